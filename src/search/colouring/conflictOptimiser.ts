// The conflict optimiser of Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo (2022). Vertices without a colour wait in a
// queue. The first takes the colour whose holders among its neighbours weigh least, and those join the queue. A vertex
// weighs more each time that it does, so the hard ones settle first. It excels on geometric graphs, where tabu search fails.
import { type Adjacency, degree } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { Meter, type Steps } from '../../graph/steps';

const NONE = -1;
/** The weight's growth and the noise on each sum are about those of the paper. */
const EXPONENT = 1.2;
const NOISE = 0.15;

/** A colour from 1 to `count` for each vertex, or nothing if `work` runs out first. It keeps those colours of `start`. */
export function* optimiseConflicts(
  graph: Adjacency,
  count: number,
  start: Uint32Array,
  random: Random,
  work: number,
): Steps<Uint32Array | undefined> {
  const search = new ConflictOptimiser(graph, count, random);
  const { meter } = search;
  for (let v = 0; v < graph.vertexCount; v++) {
    if (start[v] <= count) search.colour[v] = start[v] - 1;
    else search.place(v);
  }
  while (search.faults > 0 && meter.total < work) {
    search.repair();
    if (meter.isDue) yield meter.take();
  }
  yield meter.take() + 20 * graph.vertexCount;
  return search.faults === 0 ? Uint32Array.from(search.colour, (colour) => colour + 1) : undefined;
}

class ConflictOptimiser {
  readonly meter = new Meter();
  readonly colour: Int32Array;
  faults = 0;
  /** A ring of `faults` vertices, from `head` on. */
  private readonly queue: Uint32Array;
  private head = 0;
  private readonly waits: Uint32Array;
  private readonly weights: Float64Array;
  /** The weight of each colour around the vertex at hand, after one place for `NONE`. */
  private readonly sums: Float64Array;

  constructor(
    private readonly graph: Adjacency,
    count: number,
    private readonly random: Random,
  ) {
    this.colour = new Int32Array(graph.vertexCount).fill(NONE);
    this.queue = new Uint32Array(graph.vertexCount);
    this.waits = new Uint32Array(graph.vertexCount);
    this.weights = new Float64Array(graph.vertexCount).fill(1);
    this.sums = new Float64Array(count + 1);
  }

  place(vertex: number): void {
    this.colour[vertex] = NONE;
    this.queue[(this.head + this.faults++) % this.queue.length] = vertex;
    this.weights[vertex] = 1 + (++this.waits[vertex]) ** EXPONENT;
  }

  repair(): void {
    const { colour, weights, sums, random } = this;
    const { offsets, neighbours } = this.graph;
    const vertex = this.queue[this.head];
    const end = offsets[vertex + 1];
    this.head = (this.head + 1) % this.queue.length;
    this.faults--;
    sums.fill(0);
    for (let at = offsets[vertex]; at < end; at++) sums[colour[neighbours[at]] + 1] += weights[neighbours[at]];
    let least = Number.POSITIVE_INFINITY;
    for (let c = 1; c < sums.length; c++) {
      const sum = sums[c] < least ? sums[c] * (1 + NOISE * random()) : least;
      if (sum >= least) continue;
      least = sum;
      colour[vertex] = c - 1;
    }
    const taken = colour[vertex];
    for (let at = offsets[vertex]; least > 0 && at < end; at++)
      if (colour[neighbours[at]] === taken) this.place(neighbours[at]);
    this.meter.work += 200 + 2 * sums.length + 4 * degree(this.graph, vertex);
  }
}
