// Chooses the order in which tables.ts eliminates the vertices. When a vertex goes, the neighbours that it still has are
// its *bag*, and they become neighbours of each other. The bags make a tree decomposition, and a bag of k vertices costs
// a table of 2^k entries, so all depends on keeping the largest small. Two greedy rules take turns, with random ties.
// Least fill suits graphs that branch like a tree, and a sweep from one end to the other suits grids and strips.
import { type Adjacency, neighboursOf } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { Meter, type Steps } from '../../graph/steps';

export interface Order {
  readonly vertices: readonly number[];
  /** Each vertex's bag. */
  readonly bags: readonly (readonly number[])[];
  /** The entries of all tables together. */
  readonly entries: number;
}

/** A try is given up at a wider bag than this. That is too wide for a table, but near enough to earn more tries. */
const MOST_WIDTH = 31;
const MOST_FILL = (MOST_WIDTH * (MOST_WIDTH - 1)) / 2;
const WORK_PER_READ = 7;

/** Further tries may cost this much for each entry of the best order so far, which is a small share of its tables. */
const WORK_PER_ENTRY = 0.3;
/** An order of up to this many times the entries allowed is a near miss. */
const NEAR_MISS = 16;

/** The best order of several tries, if it has at most `mostEntries`. */
export function* findOrder(graph: Adjacency, mostEntries: number, random: Random): Steps<Order | undefined> {
  let best: Order | undefined;
  const meter = new Meter();
  const allowance = (): number => WORK_PER_ENTRY * Math.min(best?.entries ?? 0, mostEntries);
  for (let tries = 0; tries < 2 || meter.total < allowance(); tries++) {
    const toBeat = best?.entries ?? NEAR_MISS * mostEntries;
    best = (yield* tryOrder(new Remainder(graph, meter), tries % 2 === 1, toBeat, random)) ?? best;
  }
  return best && best.entries <= mostEntries ? best : undefined;
}

/** One try at an order with fewer than `mostEntries`. */
function* tryOrder(rest: Remainder, isSweep: boolean, mostEntries: number, random: Random): Steps<Order | undefined> {
  const { length } = rest.neighbours;
  // Before a sweep, only the vertices go that are on paths or need no fill. That never widens what is left.
  const queue = new FillQueue(rest, random, isSweep ? 1 : MOST_FILL);
  const vertices: number[] = [];
  let entries = 0;
  let front: readonly number[] = [];
  for (let v = 0; v < length; v++) {
    queue.update(v);
    if (rest.meter.isDue) yield rest.meter.take();
  }
  while (vertices.length < length && entries < mostEntries) {
    let v = front.length > 0 ? rest.narrowestOf(front) : queue.next();
    const isSwept = isSweep && (front.length > 0 || v === undefined);
    if (isSwept) v ??= rest.farEnd(random);
    if (v === undefined || rest.neighbours[v].length > MOST_WIDTH) break;
    const hasFill = !isSweep && queue.fills[v] > 0;
    const bag = rest.eliminate(v);
    vertices.push(v);
    entries += 2 ** bag.length;
    if (isSwept) front = bag;
    else for (const u of hasFill ? rest.around(bag) : bag) queue.update(u);
    if (rest.meter.isDue) yield rest.meter.take();
  }
  yield rest.meter.take();
  const isFound = vertices.length === length && entries < mostEntries;
  return isFound ? { vertices, bags: rest.neighbours, entries } : undefined;
}

/** The graph that is left, with the edges that have been filled in. A vertex that has gone keeps its bag as its list. */
class Remainder {
  readonly neighbours: number[][];
  readonly isGone: Uint8Array;
  /** When each vertex first came into a bag. */
  private readonly reached: Float64Array;
  private readonly marks: Float64Array;
  private clock = 0;

  constructor(
    graph: Adjacency,
    readonly meter: Meter,
  ) {
    this.neighbours = Array.from({ length: graph.vertexCount }, (_, v) => [...neighboursOf(graph, v)]);
    this.isGone = new Uint8Array(graph.vertexCount);
    this.reached = new Float64Array(graph.vertexCount);
    this.marks = new Float64Array(graph.vertexCount);
    this.meter.work += 200 * graph.vertexCount + 20 * graph.edgeCount;
  }

  /** Returns the vertex's bag. */
  eliminate(v: number): readonly number[] {
    const bag = this.neighbours[v];
    this.isGone[v] = 1;
    for (const u of bag) {
      const own = this.neighbours[u];
      own.splice(own.indexOf(v), 1);
      const mark = this.mark(own);
      for (const other of bag) if (other !== u && this.marks[other] !== mark) own.push(other);
      this.reached[u] ||= mark;
    }
    return bag;
  }

  /** A bag, and the vertices with two neighbours in it. Only their fill can have changed. */
  around(bag: readonly number[]): Set<number> {
    const mark = this.mark(bag);
    const found = new Set(bag);
    for (const u of bag) {
      for (const other of this.neighbours[u]) {
        if (this.marks[other] === -mark) found.add(other);
        else if (this.marks[other] !== mark) this.marks[other] = -mark;
      }
      this.meter.work += WORK_PER_READ * this.neighbours[u].length;
    }
    return found;
  }

  /** How many edges eliminating the vertex would add. */
  fillOf(v: number): number {
    const bag = this.neighbours[v];
    const mark = this.mark(bag);
    let ends = 0;
    for (const u of bag) {
      for (const other of this.neighbours[u]) if (this.marks[other] === mark) ends++;
      this.meter.work += WORK_PER_READ * this.neighbours[u].length;
    }
    return (bag.length * (bag.length - 1) - ends) / 2;
  }

  /** The vertex that widens the front of a sweep least, and of those the one that has waited longest. */
  narrowestOf(front: readonly number[]): number {
    const { neighbours, reached } = this;
    return front.reduce((a, b) =>
      (neighbours[b].length - neighbours[a].length || reached[b] - reached[a]) < 0 ? b : a,
    );
  }

  /** A vertex that is as far as any from a random one, which is a good place to begin a sweep. */
  farEnd(random: Random): number {
    let start = Math.floor(random() * this.isGone.length);
    while (this.isGone[start]) start = (start + 1) % this.isGone.length;
    const found = new Set([start]);
    for (const v of found) for (const u of this.neighbours[v]) found.add(u);
    for (const v of found) this.reached[v] = 0;
    this.meter.work += 300 * found.size;
    return [...found][found.size - 1];
  }

  private mark(vertices: readonly number[]): number {
    this.clock++;
    for (const v of vertices) this.marks[v] = this.clock;
    this.meter.work += WORK_PER_READ * (20 + 3 * vertices.length);
    return this.clock;
  }
}

/** The vertices of at most `mostFill`, by their fill when it was last worked out. An outdated entry is skipped. */
class FillQueue {
  readonly fills: number[] = [];
  private readonly buckets: number[][] = [];
  private least = 0;

  constructor(
    private readonly rest: Remainder,
    private readonly random: Random,
    private readonly mostFill: number,
  ) {}

  update(v: number): void {
    const fill = this.rest.neighbours[v].length > MOST_WIDTH ? Infinity : this.rest.fillOf(v);
    this.fills[v] = fill;
    if (fill > this.mostFill) return;
    while (this.buckets.length <= fill) this.buckets.push([]);
    this.buckets[fill].push(v);
    this.least = Math.min(this.least, fill);
  }

  next(): number | undefined {
    for (; this.least < this.buckets.length; this.least++) {
      const bucket = this.buckets[this.least];
      while (bucket.length > 0) {
        const at = Math.floor(this.random() * bucket.length);
        const v = bucket[at];
        bucket[at] = bucket[bucket.length - 1];
        bucket.pop();
        if (!this.rest.isGone[v] && this.fills[v] === this.least) return v;
      }
    }
    return undefined;
  }
}
