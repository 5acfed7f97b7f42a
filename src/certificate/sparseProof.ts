// The outer steps of a proof. They work on the lists of neighbours, and cut a graph of any size into matrices.
import { componentsOf } from '../graph/components';
import { findCores } from '../graph/cores';
import { type Adjacency, degree, density, hasEdge, neighboursOf, worth } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { complementOf, inducedSubgraph, MOST_COMPLEMENTED } from '../graph/subgraph';
import { proveMatrix } from './denseProof';
import { type Matrix, matrixCutter } from './matrix';
import type { Output } from './output';
import { LargerClique, roomAfter, stepsOf, type Task } from './task';

/** From this density on, one matrix for all that is left gives a shorter proof than one for each neighbourhood. */
const LEAST_MATRIX_DENSITY = 0.3;
/** A graph whose complement is in several pieces has about this density, or more. */
const LEAST_JOIN_DENSITY = 0.5;

export class SparseProof {
  private readonly cut: (ids: readonly number[]) => Matrix;

  /** `graph` has weights only if they count. `best` is the best set known. */
  constructor(
    private readonly output: Output,
    private readonly graph: Adjacency,
    private readonly complement: boolean,
    private readonly best: ReadonlySet<number>,
  ) {
    this.cut = matrixCutter(graph, complement);
  }

  /** Proves that no set among `candidates`, which ascend, weighs more than `room`. */
  prove(candidates: Uint32Array, room: number): Task {
    const subgraph = inducedSubgraph(this.graph, candidates);
    return this.complement ? this.byParts(subgraph, candidates, room) : this.byPeeling(subgraph, candidates, room);
  }

  /** Removes the vertices from the fringe inwards, each with few neighbours left, until the rest is dense. */
  private *byPeeling(subgraph: Adjacency, ids: Uint32Array, room: number): Task {
    const { output, graph } = this;
    const { order, position } = findCores(subgraph);
    let [peeled, edgeCount] = [0, subgraph.edgeCount];
    for (; peeled < order.length; peeled++) {
      const vertexCount = order.length - peeled;
      const id = ids[order[peeled]];
      const later: number[] = [];
      for (const other of neighboursOf(subgraph, order[peeled])) if (position[other] > peeled) later.push(other);
      const neighbours = later.sort((a, b) => position[b] - position[a]).map((other) => ids[other]);
      if (worth(graph, [id]) + worth(graph, neighbours) <= room) {
        output.step('d', undefined, [id]);
        yield;
      } else if (vertexCount <= MOST_COMPLEMENTED && 2 * edgeCount >= LEAST_MATRIX_DENSITY * vertexCount ** 2) break;
      else {
        output.step('b', undefined, [id]);
        yield this.inMatrix(neighbours, roomAfter(room, worth(graph, [id])));
      }
      edgeCount -= later.length;
    }
    const rest = order.subarray(peeled).map((vertex) => ids[vertex]);
    const ascending = rest.toSorted();
    const core = inducedSubgraph(graph, ascending);
    if (density(core) >= LEAST_JOIN_DENSITY) yield this.byParts(complementOf(core), ascending, room);
    else yield this.inMatrix([...rest].reverse(), room);
  }

  /** `conflicts` has an edge between two candidates that cannot stand in one set. Each of its components is a part. */
  private *byParts(conflicts: Adjacency, ids: Uint32Array, givenRoom: number): Task {
    const { output } = this;
    const isLeft = new Uint8Array(ids.length).fill(1);
    yield this.replaceDominated(conflicts, ids, isLeft);
    const left = Uint32Array.from(ids.keys()).filter((vertex) => isLeft[vertex] === 1);
    const parts = componentsOf(inducedSubgraph(conflicts, left))
      .map((component) => Array.from(component, (vertex) => ids[left[vertex]]))
      .sort((a, b) => a.length - b.length);
    // The largest part gets whatever room is left, so its own optimum is never needed.
    const largest = parts.pop() ?? [];
    let room = givenRoom;
    for (const part of parts) {
      const optimum = part.length === 1 ? worth(this.graph, part) : yield* this.optimumOf(part);
      room = roomAfter(room, optimum);
      output.step(part.length === 1 ? 'c' : 'p', optimum, part);
      yield part.length === 1 ? undefined : this.inMatrix(part, optimum);
    }
    yield this.inMatrix(largest, room);
  }

  /** A vertex can replace a lighter one with which it conflicts, if it has no conflict that the other has not. */
  private *replaceDominated(conflicts: Adjacency, ids: Uint32Array, isLeft: Uint8Array): Task {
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
        for (const other of neighboursOf(conflicts, vertex)) {
          if (!isWaiting[other]) waiting.push(other);
          isWaiting[other] = 1;
        }
      }
      yield;
    }
  }

  /** The least room that a part can be proved with. The best set's share of the part is usually that already. */
  private *optimumOf(part: readonly number[]): Generator<undefined, number, void> {
    const known = part.filter((id) => this.best.has(id));
    for (let room = worth(this.graph, known); ; ) {
      this.output.trials++;
      try {
        for (const _ of stepsOf(this.inMatrix(part, room))) yield;
        return room;
      } catch (error) {
        if (!(error instanceof LargerClique)) throw error;
        room += error.excess;
      } finally {
        this.output.trials--;
      }
    }
  }

  private inMatrix(ids: readonly number[], room: number): Task {
    if (ids.length > MOST_COMPLEMENTED) {
      throw new InputError(
        `its rules leave ${ids.length} vertices in one piece, and the limit is ${MOST_COMPLEMENTED}`,
      );
    }
    this.output.work += 1000 + 10 * ids.length ** 2;
    return proveMatrix(this.output, this.cut(ids), room);
  }
}
