// The TypeScript face of the WebAssembly search in src/kernel/assembly/search.
import { type Adjacency, density, worth } from '../../graph/graph';
import { runToEnd, type Steps } from '../../graph/steps';
import { writeOriented } from '../../graph/subgraph';
import compiled from '../../kernel/compiled/search';
import { instantiate } from '../../kernel/instantiate';
import { Pool } from '../../kernel/pool';
import { DEFAULT_TUNING, type Tuning } from '../tuning';
import type { Branched, Subproblem } from './subproblem';

/** The most candidates that a subproblem may bring into the kernel. */
export const MOST_CANDIDATES = 65_000;

export interface Strategy {
  /** Whether large nodes sort their candidates by degree again. If not, they keep their colour order, and filter. */
  readonly resorts: boolean;
  /** Whether every clique above the floor is wanted, rather than one best. */
  readonly keepsTies: boolean;
}

export interface BestClique {
  readonly clique: number[];
  readonly isProved: boolean;
}

/** The address of a node on the kernel's stack. */
export type Frame = number;

/** See src/kernel/assembly/search/index.ts. */
interface Exports {
  memory: WebAssembly.Memory;
  listAddress: WebAssembly.Global;
  flagsAddress: WebAssembly.Global;
  cliqueAddress: WebAssembly.Global;
  rootsAddress: WebAssembly.Global;
  graphAddress: WebAssembly.Global;
  setUp(vertexCount: number, edgeCount: number, weighted: boolean): void;
  keepWhole(vertexCount: number): void;
  setTechniques(...areOn: boolean[]): void;
  setFloor(floor: number): void;
  setKeepsTies(keepsTies: boolean): void;
  setResorts(resorts: boolean): void;
  push(size: number, value: number, flagged: boolean): void;
  pushNeighbourhoods(count: number, value: number, budget: number): number;
  pop(): void;
  run(budget: number): 0 | 1 | 2;
  cliqueSize(): number;
  work(): number;
  branches(): number;
  topFrame(): Frame;
  parentOf(frame: Frame): Frame;
  depthOf(frame: Frame): number;
  describe(frame: Frame): number;
  dropBranches(frame: Frame, count: number): void;
  bound(size: number): number;
  sampleWork(frame: Frame): number;
}

/**
 * From this density on, a bit matrix of the whole graph takes less memory than its edges. Cutting subproblems out of it
 * speeds up the graphs that are split into many, such as symmetric ones.
 */
const WHOLE_MATRIX_DENSITY = 1 / 16;
const ENDLESS = 2 ** 53;
const OUTCOMES = ['finished', 'paused', 'found'] as const;

const pool = new Pool(() => instantiate<Exports>(compiled));

/** The WebAssembly search on one graph. Vertex lists go in and out here, so that no caller sees its memory. */
export class Kernel {
  private readonly loan = pool.borrow();
  private readonly list: number = this.exports.listAddress.value / 4;
  private readonly flags: number = this.exports.flagsAddress.value / 4;
  private readonly chosen: number = this.exports.cliqueAddress.value / 4;
  private readonly roots: number = this.exports.rootsAddress.value / 4;
  private view = new Uint32Array(0);
  private hasEdges = false;

  constructor(
    readonly graph: Adjacency,
    readonly tuning: Tuning = DEFAULT_TUNING,
  ) {
    const { recolouring, propagation, filtering, domination, resorting } = tuning;
    const { vertexCount, edgeCount, weights } = graph;
    this.exports.setUp(vertexCount, edgeCount, weights !== undefined);
    this.exports.setTechniques(recolouring, propagation, filtering, domination, resorting);
    if (weights) new Float64Array(this.exports.memory.buffer, this.exports.graphAddress.value).set(weights);
  }

  /** Deterministic effort so far; one unit is roughly a nanosecond. */
  get work(): number {
    return this.exports.work();
  }

  /** The branches searched so far. */
  get branches(): number {
    return this.exports.branches();
  }

  get isEmpty(): boolean {
    return this.exports.topFrame() === 0;
  }

  /** Gives the instance back. */
  close(): void {
    this.loan.end();
  }

  /** Passes on `steps` that use the kernel, and adds its work to what they count themselves. */
  *counting<Outcome>(steps: Steps<Outcome>): Steps<Outcome> {
    try {
      for (;;) {
        const before = this.work;
        const { done, value } = steps.next();
        yield this.work - before + (done ? 0 : value);
        if (done) return value;
      }
    } finally {
      steps.return(undefined as never);
    }
  }

  setFloor(floor: number): void {
    this.exports.setFloor(floor);
  }

  setStrategy({ resorts, keepsTies }: Strategy): void {
    this.exports.setResorts(resorts);
    this.exports.setKeepsTies(keepsTies);
  }

  /** Puts a subproblem on top of the stack. Returns its frame, or undefined if it closed at once. */
  push({ chosen, candidates, branches }: Subproblem): Frame | undefined {
    this.writeList(candidates);
    const { words, exports } = this;
    if (branches) {
      for (let i = 0, taken = 0; i < candidates.length; i++) {
        words[this.flags + i] = candidates[i] === branches[taken] ? 1 : 0;
        taken += words[this.flags + i];
      }
    }
    const below = exports.topFrame();
    exports.push(candidates.length, worth(this.graph, chosen), branches !== undefined);
    return exports.topFrame() === below ? undefined : exports.topFrame();
  }

  /** Loads the graph, unless that is done. The first search would do it too, but in one long step. */
  *load(): Steps<void> {
    if (this.hasEdges) return;
    yield* this.loadEdges();
    const { vertexCount } = this.graph;
    if (vertexCount > MOST_CANDIDATES || density(this.graph) <= WHOLE_MATRIX_DENSITY) return;
    this.exports.keepWhole(vertexCount);
  }

  /** Lists each edge at its end of higher `rank`, for `pushNeighbourhoods`. Everything else works under any rank. */
  *loadEdges(rank?: Uint32Array): Steps<void> {
    const { graph, words } = this;
    const offsets = (this.exports.graphAddress.value + (graph.weights?.byteLength ?? 0)) / 4;
    this.hasEdges = false;
    yield* writeOriented(graph, words.subarray(offsets), words.subarray(offsets + graph.vertexCount + 1), rank);
    this.hasEdges = true;
  }

  /**
   * Tries each of `roots`, after `chosen`, with its neighbours of lower rank, until one stays on the empty stack or
   * `budget` is spent. Returns how many it has tried.
   */
  pushNeighbourhoods(chosen: readonly number[], roots: Uint32Array, budget: number): number {
    this.words.set(roots, this.roots);
    return this.exports.pushNeighbourhoods(roots.length, worth(this.graph, chosen), budget);
  }

  pop(): void {
    this.exports.pop();
  }

  clear(): void {
    while (!this.isEmpty) this.pop();
  }

  /** The best clique among `candidates` that `work` finds, or the first that is worth `enough`. The stack must be empty. */
  bestAmong(candidates: readonly number[], work: number, enough = Number.POSITIVE_INFINITY): BestClique {
    let clique: number[] = [];
    this.setFloor(0);
    this.push({ chosen: [], candidates });
    const limit = this.work + work;
    // The first dive is always finished, so that there is a clique to return.
    let outcome = this.run(ENDLESS);
    while (outcome === 'found') {
      clique = this.foundVertices();
      if (worth(this.graph, clique) >= enough) break;
      this.setFloor(worth(this.graph, clique));
      outcome = this.run(Math.min(ENDLESS, limit - this.work));
    }
    this.clear();
    return { clique, isProved: outcome === 'finished' };
  }

  run(budget: number): (typeof OUTCOMES)[number] {
    return OUTCOMES[this.exports.run(budget)];
  }

  /** After `found`: the vertices that the search added to the pushed subproblem's own. */
  foundVertices(): number[] {
    return this.read(this.chosen, this.exports.cliqueSize());
  }

  /** The stack, from the bottom. */
  frames(): Frame[] {
    const frames: Frame[] = [];
    for (let frame = this.exports.topFrame(); frame !== 0; frame = this.exports.parentOf(frame)) frames.push(frame);
    return frames.reverse();
  }

  /** What is left of a frame, as a subproblem. `prefix` is the `chosen` of the subproblem at the bottom. */
  describe(frame: Frame, prefix: readonly number[]): Branched {
    const candidates = this.read(this.list, this.exports.describe(frame));
    const { words } = this;
    const branches = candidates.filter((_, i) => words[this.flags + i] !== 0);
    return { chosen: [...prefix, ...this.read(this.chosen, this.exports.depthOf(frame))], candidates, branches };
  }

  dropLastBranches(frame: Frame, count: number): void {
    this.exports.dropBranches(frame, count);
  }

  /** A bound on the size or weight of every clique among `vertices`. */
  bound(vertices: readonly number[]): number {
    this.writeList(vertices);
    return this.exports.bound(vertices.length);
  }

  /** One random sample of the work left below a frame. Its mean is the true work. */
  sampleWork(frame: Frame): number {
    return this.exports.sampleWork(frame);
  }

  private get exports(): Exports {
    return this.loan.instance;
  }

  /** Growing the memory empties every view of it. */
  private get words(): Uint32Array {
    const { memory } = this.exports;
    if (this.view.length === 0) this.view = new Uint32Array(memory.buffer);
    return this.view;
  }

  private writeList(vertices: readonly number[]): void {
    if (vertices.length > MOST_CANDIDATES) throw new RangeError('A neighbourhood is too large for the kernel.');
    if (!this.hasEdges) runToEnd(this.load());
    this.words.set(vertices, this.list);
  }

  private read(at: number, count: number): number[] {
    return Array.from(this.words.subarray(at, at + count));
  }
}
