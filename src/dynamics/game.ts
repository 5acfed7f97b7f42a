// The payoff matrix of a graph, kept as one bit for each pair of vertices and multiplied in the WebAssembly kernel.
import { type Adjacency, density } from '../graph/graph';
import payoff from '../kernel/compiled/payoff';
import { instantiate } from '../kernel/instantiate';
import { Pool } from '../kernel/pool';

interface Kernel {
  heapStart(): number;
  addScaled(base: number, scale: number, direction: number, size: number, out: number): void;
  dot(a: number, b: number, size: number): number;
  leastAt(values: number, size: number): number;
  times(a: number, b: number, size: number, out: number): void;
  product(matrix: number, stride: number, size: number, self: number, vector: number, out: number): void;
  sparseProduct(offsets: number, rows: number, size: number, self: number, vector: number, out: number): void;
  normalise(logs: number, mass: number, size: number): void;
  restrict(from: number, stride: number, members: number, size: number, spare: number, to: number): void;
}

/** The paper's diagonal, Bomze's 1/2. */
export const BOMZE_DIAGONAL = 0.5;
const MOST_VECTORS = 96;
/** A look-up in the dense product covers eight pairs, so the sparse one is faster only below about this density. */
const SPARSE_DENSITY = 0.08;
/** On a smaller graph the dense product is quick enough, and the sparse one would round differently. */
const LEAST_SPARSE_VERTICES = 129;
/** The game divides by each weight, so none counts as less than this share of the mean. */
const LEAST_WEIGHT = 1e-6;
const PAGE_BYTES = 65536;

const pool = new Pool(() => instantiate<Kernel>(payoff));

/**
 * The shifted Nisan-Bomze game without strategy 0 (§4.1): C = (11ᵀ + A + δI) / 2. Its payoffs crowd just below 1, so we
 * compute with deficits, B = 11ᵀ - C: 0 for an edge, 1/2 for a non-edge and (1 - δ) / 2 on the diagonal.
 *
 * With vertex weights, B's diagonal is divided by wᵢ, and a non-edge has (1/wᵢ + 1/wⱼ) / 4. The local optima are then
 * still the maximal cliques, with shares in proportion to weight (Bomze, Pelillo and Stix, 2000).
 *
 * One game is reused for many attempts. `load` takes a region, which is a list of the graph's vertices, and `focus`
 * narrows play to some members of that region. Strategies are numbered 0..size-1 within the focus, and the entries of
 * a vector past `size` mean nothing.
 */
export class Game {
  size = 0;
  /** δ, which is added to the diagonal of the adjacency matrix. */
  diagonal = BOMZE_DIAGONAL;
  /** The graph's vertex for each member of the region. */
  region: readonly number[] = [];
  /** The region's member for each strategy. */
  readonly members: Uint32Array;
  /** Counts effort in units of roughly a nanosecond, so that budgets do not depend on the clock. */
  work = 0;
  private readonly loan = pool.borrow();
  private readonly rows: number;
  private readonly regionBits: Int32Array;
  private readonly focusBits: Int32Array;
  private readonly spareBits: Int32Array;
  private bits: Int32Array;
  private nextByte = this.kernel.heapStart();
  private readonly firstVectorByte: number;
  private memberOf = new Uint32Array(0);

  /** The game counts weights in this unit, which is their mean in the region, so that its settings suit any scale. */
  unit = 1;
  /** With weights: that of each member, the inverse of each strategy's, and room for two vectors. */
  private weighing?: { readonly weights: number[] } & Record<'inverses' | 'scaled' | 'product', Float64Array>;
  /** The rows of neighbours of a sparse graph that is the whole region. */
  private sparse?: { readonly offsets: Uint32Array; readonly rows: Uint32Array };

  constructor(capacity: number, spareWords = 0) {
    this.rows = 32 * Math.ceil((capacity + 1) / 32);
    const words = (this.rows * this.rows) / 32;
    // Growing the memory later would detach every view of it.
    const bytes = this.nextByte + 4 * (3 * words + 2 * this.rows + spareWords) + 8 * MOST_VECTORS * this.rows;
    const { memory } = this.kernel;
    const missing = bytes - memory.buffer.byteLength;
    new Uint8Array(memory.buffer).fill(0, this.nextByte, bytes);
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    this.members = this.reserve(Uint32Array, this.rows);
    this.regionBits = this.reserve(Int32Array, words);
    this.focusBits = this.reserve(Int32Array, words);
    this.spareBits = this.reserve(Int32Array, words);
    this.bits = this.regionBits;
    this.firstVectorByte = this.nextByte;
  }

  static of(graph: Adjacency): Game {
    const isSparse = graph.vertexCount >= LEAST_SPARSE_VERTICES && density(graph) < SPARSE_DENSITY;
    const game = new Game(graph.vertexCount, isSparse ? graph.neighbours.length : 0);
    game.load({ ...graph, weights: undefined }, upTo(graph.vertexCount));
    if (isSparse) {
      game.sparse = {
        offsets: game.reserve(Uint32Array, game.rows),
        rows: game.reserve(Uint32Array, graph.neighbours.length),
      };
      game.sparse.offsets.set(graph.offsets);
      game.sparse.rows.set(graph.neighbours);
    }
    return game;
  }

  /** Gives the kernel back, and with it every vector. */
  close(): void {
    this.loan.end();
  }

  /** B's diagonal: what a strategy falls short by against itself. */
  get selfDeficit(): number {
    return (1 - this.diagonal) / 2;
  }

  /** Allocates a vector in the kernel's memory, as the arithmetic below needs. It lasts until the next `load`. */
  newVector(): Float64Array {
    return this.reserve(Float64Array, this.rows);
  }

  load(graph: Adjacency, region: readonly number[]): void {
    const { offsets, neighbours, vertexCount } = graph;
    const { rows, regionBits } = this;
    const size = region.length;
    if (this.memberOf.length < vertexCount) this.memberOf = new Uint32Array(vertexCount);
    const { memberOf } = this;
    for (let i = 0; i < size; i++) memberOf[region[i]] = i + 1;
    for (let column = 0; column < size; column += 32) {
      const start = (column >> 5) * rows;
      regionBits.fill(columnsFrom(column, size), start, start + size);
    }
    for (let i = 0; i < size; i++) {
      const start = offsets[region[i]];
      const end = offsets[region[i] + 1];
      regionBits[(i >> 5) * rows + i] ^= 1 << i;
      for (let at = start; at < end; at++) {
        const j = memberOf[neighbours[at]] - 1;
        if (j >= 0) regionBits[(j >> 5) * rows + i] ^= 1 << j;
      }
      this.work += 20 + 3 * (end - start);
    }
    for (let i = 0; i < size; i++) memberOf[region[i]] = 0;
    this.region = region;
    this.sparse = undefined;
    this.nextByte = this.firstVectorByte;
    this.work += 5000;
    this.weigh(graph.weights);
    this.widen();
  }

  /** Plays on the whole region. */
  widen(): void {
    this.size = this.region.length;
    this.bits = this.regionBits;
    for (let i = 0; i < this.size; i++) this.members[i] = i;
    this.invertWeights();
  }

  /** Plays on these members of the region alone. */
  focus(members: readonly number[]): void {
    const size = members.length;
    for (let i = 0; i < size; i++) this.members[i] = members[i];
    const { regionBits, spareBits, focusBits } = this;
    const list = this.members.byteOffset;
    this.kernel.restrict(regionBits.byteOffset, 4 * this.rows, list, size, spareBits.byteOffset, focusBits.byteOffset);
    this.size = size;
    this.bits = focusBits;
    this.invertWeights();
    this.work += 200 + size * (10 + size / 4 + this.region.length / 32);
  }

  get isWeighted(): boolean {
    return this.weighing !== undefined;
  }

  /** A member's weight, in the game's unit. */
  weightOf(member: number): number {
    return this.weighing ? this.weighing.weights[member] : 1;
  }

  /** The weight of some members in the game's unit, which without weights is their number. */
  worth(members: readonly number[]): number {
    return this.weighing ? members.reduce((sum, member) => sum + this.weightOf(member), 0) : members.length;
  }

  /** Each entry over its strategy's weight. The result lasts until the next product. */
  perWeight(vector: Float64Array): Float64Array {
    const { weighing } = this;
    if (weighing)
      this.kernel.times(vector.byteOffset, weighing.inverses.byteOffset, this.size, weighing.scaled.byteOffset);
    return weighing ? weighing.scaled : vector;
  }

  /** Whether two members of the region are neighbours. */
  areJoined(a: number, b: number): boolean {
    return a !== b && (this.regionBits[(b >> 5) * this.rows + a] & (1 << b)) === 0;
  }

  /** The members of the region that are joined to all of `clique`, ascending. */
  commonNeighbours(clique: readonly number[]): number[] {
    const { regionBits, rows } = this;
    const size = this.region.length;
    const common: number[] = [];
    for (let column = 0; column < size; column += 32) {
      let open = columnsFrom(column, size);
      for (let i = 0; i < clique.length && open !== 0; i++) {
        const member = clique[i];
        open &= ~regionBits[(column >> 5) * rows + member];
        if (member >> 5 === column >> 5) open &= ~(1 << member);
      }
      for (; open !== 0; open &= open - 1) common.push(column + 31 - Math.clz32(open & -open));
    }
    this.work += 100 + (size * clique.length) / 16 + 8 * common.length;
    return common;
  }

  /** The entry of B for two strategies, as if there were no weights. */
  entry(i: number, j: number): number {
    return i === j ? this.selfDeficit : ((this.bits[(j >> 5) * this.rows + i] >>> j) & 1) / 2;
  }

  /** out = B·vector. */
  multiply(vector: Float64Array, out: Float64Array): void {
    const { size, sparse } = this;
    if (sparse && this.bits === this.regionBits) {
      const { offsets, rows } = sparse;
      this.kernel.sparseProduct(
        offsets.byteOffset,
        rows.byteOffset,
        size,
        this.selfDeficit,
        vector.byteOffset,
        out.byteOffset,
      );
      this.work += 100 + 8 * size + rows.length;
      return;
    }
    if (this.weighing) this.multiplyWeighted(vector, this.weighing.product, out);
    else this.product(vector, out);
  }

  /** Shifts `logs` so that their exponentials, which go to `mass`, sum to 1. */
  normalise(logs: Float64Array, mass: Float64Array): void {
    this.kernel.normalise(logs.byteOffset, mass.byteOffset, this.size);
    this.work += 100 + 10 * this.size;
  }

  /** out = base + scale·direction. */
  addScaled(base: Float64Array, scale: number, direction: Float64Array, out: Float64Array): void {
    this.kernel.addScaled(base.byteOffset, scale, direction.byteOffset, this.size, out.byteOffset);
  }

  dot(a: Float64Array, b: Float64Array): number {
    return this.kernel.dot(a.byteOffset, b.byteOffset, this.size);
  }

  /** The first strategy with the least value. */
  leastAt(values: Float64Array): number {
    return this.kernel.leastAt(values.byteOffset, this.size);
  }

  /** With the weights on the diagonal of W, B is the mean of W⁻¹B₁ and B₁W⁻¹, where B₁ is the game without weights. */
  private multiplyWeighted(vector: Float64Array, spare: Float64Array, out: Float64Array): void {
    this.product(this.perWeight(vector), out);
    this.product(vector, spare);
    this.addScaled(out, 1, this.perWeight(spare), out);
    this.addScaled(out, -0.5, out, out);
  }

  private product(vector: Float64Array, out: Float64Array): void {
    const { size } = this;
    this.kernel.product(this.bits.byteOffset, 4 * this.rows, size, this.selfDeficit, vector.byteOffset, out.byteOffset);
    this.work += 100 + size * (12 + size / 16);
  }

  private weigh(all: Float64Array | undefined): void {
    const own = all && this.region.map((vertex) => all[vertex]);
    this.unit = own?.reduce((sum, weight) => sum + weight / own.length, 0) || 1;
    this.weighing = own && {
      weights: own.map((weight) => Math.max(LEAST_WEIGHT, weight / this.unit)),
      inverses: this.newVector(),
      scaled: this.newVector(),
      product: this.newVector(),
    };
  }

  private invertWeights(): void {
    const { weighing, members } = this;
    for (let i = 0; weighing && i < this.size; i++) weighing.inverses[i] = 1 / weighing.weights[members[i]];
  }

  private get kernel(): Kernel & { memory: WebAssembly.Memory } {
    return this.loan.instance;
  }

  private reserve<View extends ArrayBufferView>(
    Kind: new (buffer: ArrayBuffer, byteOffset: number, length: number) => View,
    length: number,
  ): View {
    const view = new Kind(this.kernel.memory.buffer, this.nextByte, length);
    this.nextByte += view.byteLength;
    return view;
  }
}

/** The numbers 0..count-1. */
export function upTo(count: number): number[] {
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) numbers.push(i);
  return numbers;
}

/** A bit for each of the 32 columns from `column` on that lies below `size`. */
function columnsFrom(column: number, size: number): number {
  return (-1 >>> Math.max(0, column + 32 - size)) | 0;
}
