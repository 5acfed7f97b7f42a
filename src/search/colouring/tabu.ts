// Tabu search for a colouring with a given number of colours (Hertz and de Werra, 1987). Every vertex has one of them,
// and vertices move to repair the edges whose ends are alike.
import type { Cores } from '../../graph/cores';
import { type Adjacency, degree, neighboursOf } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { Meter, type Steps } from '../../graph/steps';
import { inducedSubgraph } from '../../graph/subgraph';

export interface Attempt {
  /** A colouring from 1. Vertices whose colour is above `count` get their least harmful one. */
  readonly start: Uint32Array;
  readonly count: number;
  readonly random: Random;
  /** The most work, for the number of vertices that take part. */
  readonly budget: (vertexCount: number) => number;
}

/** A colour from 1 to `count` for each vertex, or nothing if the work ran out first. */
export function* recolour(graph: Adjacency, cores: Cores, attempt: Attempt): Steps<Uint32Array | undefined> {
  const { start, count, random } = attempt;
  const { order, coreNumber } = cores;
  // A vertex outside this core has fewer later neighbours than there are colours, so one is always free for it. Those
  // inside have at least as many neighbours, so a table of vertices and colours is no larger than the graph.
  const core = order.filter((vertex) => coreNumber[vertex] >= count).sort();
  const search = new ColourSearch(inducedSubgraph(graph, core), count, random);
  const { meter } = search;
  for (const isKept of [true, false]) {
    for (const [index, vertex] of core.entries()) {
      if (start[vertex] <= count === isKept)
        search.assign(index, isKept ? start[vertex] - 1 : search.leastHarmful(index));
      if (meter.isDue) yield meter.take();
    }
  }
  for (let step = 1, left = attempt.budget(core.length); search.clashes > 0; step++) {
    search.repair(step);
    if (!meter.isDue) continue;
    left -= meter.work;
    yield meter.take();
    if (left < 0) return undefined;
  }

  const colours = new Uint32Array(graph.vertexCount);
  for (const [index, vertex] of core.entries()) colours[vertex] = search.colour[index] + 1;
  const blockedFor = new Int32Array(count + 1).fill(-1);
  for (const vertex of order.toReversed()) {
    if (colours[vertex] > 0) continue;
    for (const other of neighboursOf(graph, vertex)) blockedFor[colours[other]] = vertex;
    do colours[vertex]++;
    while (blockedFor[colours[vertex]] === vertex);
    meter.work += 100 + 10 * degree(graph, vertex);
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  return colours;
}

class ColourSearch {
  readonly meter = new Meter();
  /** From 0, or -1 for none yet. */
  readonly colour: Int32Array;
  /** The number of edges whose ends are alike, and the least that it has been. */
  clashes = 0;
  private fewestClashes = Number.POSITIVE_INFINITY;
  /** The vertices with a neighbour of their own colour, and where each stands among them, or -1. */
  private readonly clashing: number[] = [];
  private readonly places: Int32Array;
  /** At `count * v + c`: how many neighbours of v have colour c, and the step until which v may not take c. */
  private readonly around: Int32Array;
  private readonly tabuUntil: Float64Array;

  constructor(
    private readonly graph: Adjacency,
    private readonly count: number,
    private readonly random: Random,
  ) {
    this.colour = new Int32Array(graph.vertexCount).fill(-1);
    this.places = this.colour.slice();
    this.around = new Int32Array(graph.vertexCount * count);
    this.tabuUntil = new Float64Array(graph.vertexCount * count);
  }

  leastHarmful(vertex: number): number {
    const seen = this.around.subarray(this.count * vertex, this.count * (vertex + 1));
    return seen.indexOf(seen.reduce((a, b) => Math.min(a, b)));
  }

  /** Makes the move that leaves fewest clashes, among those that are not tabu or that set a record. */
  repair(step: number): void {
    const { count, colour, around, tabuUntil, clashing, random } = this;
    this.fewestClashes = Math.min(this.fewestClashes, this.clashes);
    const record = this.fewestClashes - this.clashes;
    let best = this.graph.vertexCount;
    let ties = 0;
    let move = -1;
    for (const vertex of clashing) {
      const own = count * vertex + colour[vertex];
      const present = around[own];
      for (let at = count * vertex, end = at + count; at < end; at++) {
        const change = around[at] - present;
        if (change > best || at === own || (tabuUntil[at] > step && change >= record)) continue;
        ties = change < best ? 1 : ties + 1;
        best = change;
        if (ties === 1 || random() * ties < 1) move = at;
      }
    }
    this.meter.work += 100 + clashing.length * (20 + 2 * count);
    if (move < 0) return;
    const vertex = Math.floor(move / count);
    // This tenure is that of Galinier and Hao (1999).
    tabuUntil[count * vertex + colour[vertex]] = step + 1 + 10 * random() + 0.6 * clashing.length;
    this.assign(vertex, move % count);
  }

  assign(vertex: number, to: number): void {
    const { count, colour, around } = this;
    const { offsets, neighbours } = this.graph;
    const from = colour[vertex];
    colour[vertex] = to;
    this.clashes += around[count * vertex + to] - (from < 0 ? 0 : around[count * vertex + from]);
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
      const other = neighbours[at];
      if (from >= 0 && --around[count * other + from] === 0 && colour[other] === from) this.mark(other, false);
      if (around[count * other + to]++ === 0 && colour[other] === to) this.mark(other, true);
    }
    this.mark(vertex, around[count * vertex + to] > 0);
    this.meter.work += 20 + 6 * degree(this.graph, vertex);
  }

  private mark(vertex: number, isClashing: boolean): void {
    const { clashing, places } = this;
    if (isClashing === places[vertex] >= 0) return;
    if (isClashing) places[vertex] = clashing.push(vertex) - 1;
    else {
      const last = clashing.pop() as number;
      if (last !== vertex) clashing[places[vertex]] = last;
      places[last] = places[vertex];
      places[vertex] = -1;
    }
  }
}
