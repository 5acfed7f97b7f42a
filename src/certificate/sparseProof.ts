// The outer steps of a proof. They work on the lists of neighbours, and cut a graph of any size into matrices.

import { InputError } from '../base/inputError';
import { componentsOf } from '../graph/components';
import { findCores } from '../graph/cores';
import { type Adjacency, degree, density, hasEdge, neighboursOf, worth } from '../graph/graph';
import { complementOf, inducedSubgraph, MOST_COMPLEMENTED, SubgraphCutter } from '../graph/subgraph';
import { proveMatrix } from './denseProof';
import { type Matrix, matrixCutter } from './matrix';
import type { Output } from './output';
import { among, type Piece, proveByPrices } from './pricedProof';
import { LargerClique, roomAfter, stepsOf, type Task } from './task';

/** From this density on, one matrix for all that is left gives a shorter proof than one for each neighbourhood. */
const LEAST_MATRIX_DENSITY = 0.3;
/** A graph whose complement is in several pieces has about this density, or more. */
const LEAST_JOIN_DENSITY = 0.5;
/** From this density on, the complement of a graph of any size is small beside the graph. */
const LEAST_COMPLEMENTED_DENSITY = 0.9;
/** A smaller part goes straight into a matrix, where the first thing tried is a colouring. */
const LEAST_PRICED = 64;

export class SparseProof {
  private readonly cut: (ids: readonly number[]) => Matrix;

  /** `graph` has weights only if they count. `best` is the best set known, and is changed with each replacement. */
  constructor(
    private readonly output: Output,
    private readonly graph: Adjacency,
    private readonly complement: boolean,
    private readonly best: Set<number>,
  ) {
    this.cut = matrixCutter(graph, complement);
  }

  /** Proves that no set among `candidates`, which ascend, weighs more than `room`. */
  prove(candidates: Uint32Array, room: number): Task {
    const subgraph = inducedSubgraph(this.graph, candidates);
    return this.complement
      ? this.byParts({ conflicts: subgraph, ids: candidates }, room)
      : this.byPeeling(subgraph, candidates, room);
  }

  /** Removes the vertices from the fringe inwards, each with few neighbours left, until the rest is dense. */
  private *byPeeling(subgraph: Adjacency, ids: Uint32Array, room: number): Task {
    const { output, graph } = this;
    const { order, position } = findCores(subgraph);
    let [peeled, edgeCount] = [0, subgraph.edgeCount];
    for (; peeled < order.length; peeled++) {
      const vertexCount = order.length - peeled;
      const least = vertexCount <= MOST_COMPLEMENTED ? LEAST_MATRIX_DENSITY : LEAST_COMPLEMENTED_DENSITY;
      const id = ids[order[peeled]];
      const later: number[] = [];
      for (const other of neighboursOf(subgraph, order[peeled])) if (position[other] > peeled) later.push(other);
      const neighbours = later.sort((a, b) => position[b] - position[a]).map((other) => ids[other]);
      if (worth(graph, [id]) + worth(graph, neighbours) <= room) {
        output.step('d', undefined, [id]);
        yield;
      } else if (2 * edgeCount >= least * vertexCount ** 2) break;
      else {
        output.step('b', undefined, [id]);
        yield this.inMatrix(neighbours, roomAfter(room, worth(graph, [id])));
      }
      edgeCount -= later.length;
    }
    const rest = order.subarray(peeled).map((vertex) => ids[vertex]);
    const ascending = rest.toSorted();
    const core = inducedSubgraph(graph, ascending);
    if (density(core) >= LEAST_JOIN_DENSITY)
      yield this.byParts({ conflicts: complementOf(core), ids: ascending }, room);
    else yield this.inMatrix([...rest].reverse(), room);
  }

  /** Each component of the conflicts is a part. */
  private *byParts(whole: Piece, givenRoom: number): Task {
    const { output } = this;
    const isLeft = new Uint8Array(whole.ids.length).fill(1);
    yield* this.replaceDominated(whole, isLeft);
    const { conflicts, ids } = among(whole, (vertex) => isLeft[vertex] === 1);
    const isBestMaximum = this.shareOfBest(ids) === givenRoom;
    const cutter = new SubgraphCutter(conflicts);
    const pieceOf = (part: Uint32Array): Piece => ({ conflicts: cutter.among(part), ids: part.map((v) => ids[v]) });
    const parts = componentsOf(conflicts).sort((a, b) => a.length - b.length);
    // The largest part gets whatever room is left, so its own optimum is never needed.
    const largest = parts.pop() ?? new Uint32Array();
    let room = givenRoom;
    for (const part of parts) {
      const members = Array.from(part, (vertex) => ids[vertex]);
      if (part.length === 1) {
        room = roomAfter(room, worth(this.graph, members));
        output.step('c', worth(this.graph, members), members);
        yield;
        continue;
      }
      const piece = pieceOf(part);
      const optimum = isBestMaximum ? this.shareOfBest(piece.ids) : yield* this.optimumOf(piece);
      room = roomAfter(room, optimum);
      output.step('p', optimum, members);
      yield* this.inPiece(piece, optimum);
    }
    yield* this.inPiece(pieceOf(largest), room);
  }

  /** A vertex can replace a lighter one with which it conflicts, if it has no conflict that the other has not. */
  private *replaceDominated({ conflicts, ids }: Piece, isLeft: Uint8Array): Task {
    const { weights } = conflicts;
    const waiting = Array.from(ids.keys()).sort((a, b) => degree(conflicts, a) - degree(conflicts, b));
    const isWaiting = isLeft.slice();
    // The list grows while it is read, so that each vertex is looked at again after it has lost a conflict.
    for (const substitute of waiting) {
      isWaiting[substitute] = 0;
      if (!isLeft[substitute]) continue;
      const rivals = neighboursOf(conflicts, substitute).filter((vertex) => isLeft[vertex] === 1);
      this.output.work += 100 + 50 * degree(conflicts, substitute);
      for (const vertex of rivals) {
        if (weights && weights[vertex] > weights[substitute]) continue;
        if (!rivals.every((other) => other === vertex || !isLeft[other] || hasEdge(conflicts, vertex, other))) continue;
        this.output.step('r', undefined, [vertex, substitute], ids);
        isLeft[vertex] = 0;
        if (this.best.delete(ids[vertex])) this.best.add(ids[substitute]);
        for (const other of neighboursOf(conflicts, vertex)) {
          if (!isWaiting[other]) waiting.push(other);
          isWaiting[other] = 1;
        }
      }
      yield;
    }
  }

  /** The least room that a part can be proved with. The best set's share of the part is usually that already. */
  private *optimumOf(part: Piece): Generator<undefined, number, void> {
    for (let room = this.shareOfBest(part.ids); ; ) {
      this.output.trials++;
      try {
        for (const _ of stepsOf(this.inPiece(part, room))) yield;
        return room;
      } catch (error) {
        if (!(error instanceof LargerClique)) throw error;
        room += error.excess;
      } finally {
        this.output.trials--;
      }
    }
  }

  private shareOfBest(ids: Uint32Array): number {
    return worth(this.graph, Array.from(ids.filter((id) => this.best.has(id))));
  }

  private *inPiece(piece: Piece, room: number): Task {
    const { output, best } = this;
    const { length } = piece.ids;
    if (length >= LEAST_PRICED) {
      const steps = proveByPrices(output, piece, { room, best, mayBranch: length > MOST_COMPLEMENTED });
      for (let step = steps.next(); step.value !== false; step = steps.next()) {
        if (step.done) return;
        output.work += step.value;
        yield;
      }
    }
    yield this.inMatrix(Array.from(piece.ids), room);
  }

  private *inMatrix(ids: readonly number[], room: number): Task {
    if (ids.length > MOST_COMPLEMENTED) {
      throw new InputError(
        `its rules leave ${ids.length} vertices in one piece, which no cover by cliques settles, and the limit for a search is ${MOST_COMPLEMENTED}`,
      );
    }
    this.output.work += 1000 + 10 * ids.length ** 2;
    yield* proveMatrix(this.output, this.cut(ids), room);
  }
}
