// The rules of a certificate's proof, each checked against the graph. docs/certificates.md states them, and says why
// they are sound.
//
// A claim is that no clique among some candidates weighs more than some room. The candidates of every open claim are a
// range of one permutation of the vertices. An inner claim only rearranges its own range, so nothing is ever copied or
// undone, and memory is linear in the graph and the depth.
import type { Adjacency } from '../../graph/graph';

/** Why a line of a certificate is not accepted. */
export class Rejection extends Error {}

export function demand(condition: boolean, otherwise: string): asserts condition {
  if (!condition) throw new Rejection(otherwise);
}

/** Up to this many vertices, edges are looked up in a table of bits, which then takes at most 2 MB. */
const MOST_TABLED = 4096;

export class Proof {
  private readonly order: Uint32Array;
  private readonly place: Uint32Array;
  private readonly table?: Uint8Array;
  /** How much of each candidate's weight the slices have covered. */
  private readonly covered: Float64Array;
  private partlyCovered = 0;
  private claim: { start: number; end: number; room: number };
  private readonly outerClaims: (typeof this.claim)[] = [];
  isComplete = false;

  /** The first claim is about the cliques that hold all of `required` and none of `excluded`. Weights must be whole. */
  constructor(
    private readonly graph: Adjacency,
    private readonly complement: boolean,
    private readonly weights: Float64Array,
    bound: number,
    required: readonly number[] = [],
    excluded: ReadonlySet<number> = new Set(),
  ) {
    const { vertexCount, offsets, neighbours } = graph;
    this.order = Uint32Array.from(weights.keys());
    this.place = this.order.slice();
    this.covered = new Float64Array(vertexCount);
    if (vertexCount <= MOST_TABLED) {
      this.table = new Uint8Array((vertexCount * MOST_TABLED) / 8);
      for (let v = 0; v < vertexCount; v++) {
        for (const u of neighbours.subarray(offsets[v], offsets[v + 1]))
          this.table[(v * MOST_TABLED + u) >> 3] |= 1 << (u & 7);
      }
    }
    this.claim = { start: 0, end: vertexCount, room: bound };
    for (const vertex of required) {
      this.claim = { ...this.removeForNeighbours(vertex), room: this.claim.room };
      this.spend(weights[vertex]);
    }
    for (let v = 0; v < vertexCount; v++)
      if ((weights[v] === 0 || excluded.has(v)) && this.isCandidate(v)) this.remove(v);
  }

  drop(vertex: number): void {
    const { start, end } = this.removeForNeighbours(vertex);
    let total = this.weights[vertex];
    for (let at = start; at < end; at++) total += this.weights[this.order[at]];
    demand(total <= this.claim.room, 'the vertex and its neighbours exceed the room');
  }

  replace(vertex: number, substitute: number): void {
    const { start, end } = this.removeForNeighbours(vertex);
    demand(this.isCandidate(substitute), 'the substitute is not another candidate');
    demand(!this.isIn(substitute, start, end), 'the substitute is joined to the vertex');
    demand(this.weights[substitute] >= this.weights[vertex], 'the substitute is lighter');
    demand(this.countJoined(substitute, start, end) === end - start, 'the substitute lacks a neighbour of the vertex');
  }

  colourClass(slice: number, members: readonly number[]): void {
    this.spend(slice);
    const { end } = this.claim;
    this.removeClass(members);
    this.cover(slice, end);
  }

  propagate(slice: number, classes: readonly (readonly number[])[]): void {
    demand(classes.length >= 2, 'it needs two classes or more');
    this.spend(slice * (classes.length - 1));
    const { end } = this.claim;
    const forced: number[] = [];
    for (const members of classes) {
      this.removeClass(members);
      const left = members.filter((vertex) => forced.every((other) => this.isJoined(vertex, other)));
      if (forced.length === classes.length - 1) demand(left.length === 0, 'a vertex is left in the last class');
      else demand(left.length === 1, 'a class before the last does not force exactly one vertex');
      forced.push(left[0]);
    }
    this.cover(slice, end);
  }

  branch(vertex: number): void {
    const neighbours = this.removeForNeighbours(vertex);
    this.outerClaims.push(this.claim);
    this.claim = { start: neighbours.start, end: neighbours.end, room: this.claim.room };
    this.spend(this.weights[vertex]);
  }

  part(room: number, members: readonly number[]): void {
    this.demandWholeWeights();
    this.spend(room);
    const { end } = this.claim;
    for (const vertex of members) this.remove(vertex);
    this.outerClaims.push(this.claim);
    this.claim = { start: this.claim.end, end, room };
  }

  end(): void {
    demand(this.claim.start === this.claim.end, 'candidates are left');
    const outer = this.outerClaims.pop();
    if (outer) this.claim = outer;
    else this.isComplete = true;
  }

  /** An amount too large to be exact is also larger than any room, so rounding cannot help a false proof. */
  private spend(amount: number): void {
    demand(amount <= this.claim.room, 'it needs more than the room that is left');
    this.claim.room -= amount;
  }

  private demandWholeWeights(): void {
    demand(this.partlyCovered === 0, 'a candidate is only partly covered');
  }

  private removeClass(members: readonly number[]): void {
    demand(members.length > 0, 'a class is empty');
    const { end } = this.claim;
    for (const vertex of members) this.remove(vertex);
    for (const vertex of members) {
      demand(this.countJoined(vertex, this.claim.end, end) === 0, 'two vertices of a class are joined');
    }
  }

  /** Gives a slice to each vertex that was removed since the candidates ended at `end`, and puts back any with more. */
  private cover(slice: number, end: number): void {
    const { covered } = this;
    for (let at = this.claim.end; at < end; at++) {
      const vertex = this.order[at];
      if (covered[vertex] > 0) this.partlyCovered--;
      covered[vertex] += slice;
      if (covered[vertex] >= this.weights[vertex]) covered[vertex] = 0;
      else this.move(vertex, this.claim.end++);
      if (covered[vertex] > 0) this.partlyCovered++;
    }
  }

  /** Removes a candidate, and gathers the candidates that are joined to it into a range. */
  private removeForNeighbours(vertex: number): { start: number; end: number } {
    this.demandWholeWeights();
    this.remove(vertex);
    const { start, end } = this.claim;
    const { offsets, neighbours } = this.graph;
    let split = start;
    if (end - start < offsets[vertex + 1] - offsets[vertex]) {
      for (let at = start; at < end; at++) if (this.hasEdge(vertex, this.order[at])) this.move(this.order[at], split++);
    } else {
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        if (this.isCandidate(neighbours[at])) this.move(neighbours[at], split++);
      }
    }
    return this.complement ? { start: split, end } : { start, end: split };
  }

  /** How many vertices of a range are joined to `vertex`. It reads the range or the row, whichever is shorter. */
  private countJoined(vertex: number, start: number, end: number): number {
    const { offsets, neighbours } = this.graph;
    let edges = 0;
    if (end - start < offsets[vertex + 1] - offsets[vertex]) {
      for (let at = start; at < end; at++) if (this.hasEdge(vertex, this.order[at])) edges++;
    } else {
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) if (this.isIn(neighbours[at], start, end)) edges++;
    }
    return this.complement ? end - start - edges - Number(this.isIn(vertex, start, end)) : edges;
  }

  /** A removed vertex is no candidate, so this also rejects one that a step lists twice. */
  private remove(vertex: number): void {
    demand(this.isCandidate(vertex), 'a vertex is not a candidate, or is listed twice');
    this.move(vertex, --this.claim.end);
  }

  private move(vertex: number, to: number): void {
    const { order, place } = this;
    const other = order[to];
    order[place[vertex]] = other;
    place[other] = place[vertex];
    order[to] = vertex;
    place[vertex] = to;
  }

  private isCandidate(vertex: number): boolean {
    return this.isIn(vertex, this.claim.start, this.claim.end);
  }

  private isIn(vertex: number, start: number, end: number): boolean {
    return this.place[vertex] >= start && this.place[vertex] < end;
  }

  /** The two vertices must differ. */
  private isJoined(vertex: number, other: number): boolean {
    return this.hasEdge(vertex, other) !== this.complement;
  }

  private hasEdge(vertex: number, other: number): boolean {
    if (this.table) return (this.table[(vertex * MOST_TABLED + other) >> 3] & (1 << (other & 7))) !== 0;
    const { offsets, neighbours } = this.graph;
    let [low, high] = [offsets[vertex], offsets[vertex + 1]];
    while (low < high) {
      const middle = low + ((high - low) >>> 1);
      if (neighbours[middle] === other) return true;
      if (neighbours[middle] < other) low = middle + 1;
      else high = middle;
    }
    return false;
  }
}
