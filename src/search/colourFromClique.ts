// A short try at colouring a graph with as many colours as a clique has vertices. DSATUR (Brélaz, 1979) starts from the
// clique and gives a vertex with no free colour its least harmful one. Tabu search (Hertz and de Werra, 1987) then moves
// vertices to repair the edges whose ends are alike.
import { colourGreedily } from '../graph/colouring';
import { coresInSteps } from '../graph/cores';
import { type Adjacency, degree, neighboursOf } from '../graph/graph';
import { type Random, seededRandom } from '../graph/random';
import { STEP_WORK, type Steps } from '../graph/steps';
import { inducedSubgraph } from '../graph/subgraph';

const MOST_WORK = 250_000_000;
/** A small graph gives in soon or never, so it gets only this much for each vertex and colour. */
const WORK_PER_CHOICE = 40_000;
/** DSATUR is quadratic here, so on more vertices it would use up the work by itself. */
const MOST_CORE_VERTICES = 6000;

/** A colour from 1 to the size of `clique` for each vertex, or nothing if the work ran out first. */
export function* colourFromClique(
  graph: Adjacency,
  clique: readonly number[],
  seed: number,
): Steps<Uint32Array | undefined> {
  const count = clique.length;
  const { order, coreNumber } = yield* coresInSteps(graph);
  const greedy = yield* colourGreedily(graph, order);
  if (greedy.colours <= count) return greedy.colour.slice();

  // A vertex outside this core has fewer later neighbours than there are colours, so one is always free for it.
  const core = order.filter((vertex) => coreNumber[vertex] >= count).sort();
  if (core.length > MOST_CORE_VERTICES) return undefined;
  const search = new ColourSearch(inducedSubgraph(graph, core), count, seededRandom(seed));
  const first = clique.map((vertex) => core.indexOf(vertex)).filter((index) => index >= 0);
  const budget = Math.min(MOST_WORK, WORK_PER_CHOICE * core.length * count);
  for (let step = 0, pausedAt = 0; step < core.length || search.clashing.size > 0; step++) {
    if (step < core.length) search.colourNext(first[step]);
    else search.repair(step);
    if (search.work > budget) return undefined;
    if (search.work - pausedAt < STEP_WORK) continue;
    yield search.work - pausedAt;
    pausedAt = search.work;
  }

  const colours = new Uint32Array(graph.vertexCount);
  for (const [index, vertex] of core.entries()) colours[vertex] = search.colour[index] + 1;
  const blockedFor = new Int32Array(count + 1).fill(-1);
  for (const vertex of order.toReversed()) {
    if (colours[vertex] > 0) continue;
    for (const other of neighboursOf(graph, vertex)) blockedFor[colours[other]] = vertex;
    do colours[vertex]++;
    while (blockedFor[colours[vertex]] === vertex);
  }
  return colours;
}

class ColourSearch {
  work = 0;
  /** From 0, or -1 for none yet. */
  readonly colour: Int32Array;
  /** The vertices with a neighbour of their own colour. */
  readonly clashing = new Set<number>();
  /** At `count * v + c`: how many neighbours of v have colour c, and the step until which v may not take c. */
  private readonly around: Int32Array;
  private readonly tabuUntil: Int32Array;
  /** How many colours each vertex has among its neighbours. Only DSATUR reads it. */
  private readonly saturation: Int32Array;

  constructor(
    private readonly graph: Adjacency,
    private readonly count: number,
    private readonly random: Random,
  ) {
    this.colour = new Int32Array(graph.vertexCount).fill(-1);
    this.saturation = new Int32Array(graph.vertexCount);
    this.around = new Int32Array(graph.vertexCount * count);
    this.tabuUntil = this.around.slice();
  }

  /** Colours `vertex`, which by default is the one that sees most colours, and then has most neighbours. */
  colourNext(vertex = this.mostSaturated()): void {
    const seen = this.around.subarray(this.count * vertex, this.count * (vertex + 1));
    this.assign(vertex, seen.indexOf(seen.reduce((a, b) => Math.min(a, b))));
  }

  /** Makes the move that leaves fewest clashes, among those that are not tabu. */
  repair(step: number): void {
    const { count, colour, around, tabuUntil, clashing, random } = this;
    let [best, ties, move] = [Number.POSITIVE_INFINITY, 0, -1];
    for (const vertex of clashing) {
      const own = count * vertex + colour[vertex];
      for (let at = count * vertex; at < count * (vertex + 1); at++) {
        const change = around[at] - around[own];
        if (change > best || at === own || tabuUntil[at] > step) continue;
        ties = change < best ? 1 : ties + 1;
        best = change;
        if (ties === 1 || random() * ties < 1) move = at;
      }
    }
    this.work += 200 + clashing.size * (20 + 3 * count);
    if (move < 0) return;
    const vertex = Math.floor(move / count);
    // This tenure is that of Galinier and Hao (1999).
    tabuUntil[count * vertex + colour[vertex]] = step + 1 + 10 * random() + 0.6 * clashing.size;
    this.assign(vertex, move % count);
  }

  private mostSaturated(): number {
    const { graph, colour, saturation } = this;
    let [best, bestScore] = [0, -1];
    for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
      const score = colour[vertex] < 0 ? saturation[vertex] * graph.vertexCount + degree(graph, vertex) : -1;
      if (score > bestScore) [best, bestScore] = [vertex, score];
    }
    this.work += 3 * graph.vertexCount;
    return best;
  }

  private assign(vertex: number, to: number): void {
    const { count, colour, around, clashing } = this;
    const { offsets, neighbours } = this.graph;
    const from = colour[vertex];
    colour[vertex] = to;
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      const other = neighbours[at];
      if (from >= 0 && --around[count * other + from] === 0 && colour[other] === from) clashing.delete(other);
      if (around[count * other + to]++ === 0) this.saturation[other]++;
      if (colour[other] === to) clashing.add(other);
    }
    if (around[count * vertex + to] > 0) clashing.add(vertex);
    else clashing.delete(vertex);
    this.work += 6 * degree(this.graph, vertex);
  }
}
