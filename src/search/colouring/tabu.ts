// Tabu search for a colouring with a given number of colours (Hertz and de Werra, 1987). Every vertex has one of them,
// and vertices move to repair the edges whose ends are alike. It is the better search on graphs without structure.
import { type Adjacency, degree } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { Meter } from '../../graph/steps';
import { type ColourSearch, NONE } from './colourSearch';

export class TabuSearch implements ColourSearch {
  readonly meter = new Meter();
  readonly colour: Int32Array;
  /** The number of edges whose ends are alike, and the least that it has been. */
  faults = 0;
  private fewestFaults = Number.POSITIVE_INFINITY;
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
    this.colour = new Int32Array(graph.vertexCount).fill(NONE);
    this.places = this.colour.slice();
    this.around = new Int32Array(graph.vertexCount * count);
    this.tabuUntil = new Float64Array(graph.vertexCount * count);
  }

  /** Gives the vertex its least harmful colour. */
  place(vertex: number): void {
    const seen = this.around.subarray(this.count * vertex, this.count * (vertex + 1));
    this.assign(vertex, seen.indexOf(seen.reduce((a, b) => Math.min(a, b))));
  }

  /** Makes the move that leaves fewest clashes, among those that are not tabu or that set a record. */
  repair(step: number): void {
    const { count, colour, around, tabuUntil, clashing, random } = this;
    this.fewestFaults = Math.min(this.fewestFaults, this.faults);
    const record = this.fewestFaults - this.faults;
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
    this.faults += around[count * vertex + to] - (from < 0 ? 0 : around[count * vertex + from]);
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
