// Proves a claim on lists of conflicts by classes alone, or with a few branches that classes close at once.
import { type Adjacency, degree, hasEdge } from '../graph/graph';
import type { Steps } from '../graph/steps';
import { inducedSubgraph } from '../graph/subgraph';
import type { Output } from './output';
import { type PricedClique, pricedCliques, totalPrice } from './pricedCliques';

/** Each branch takes new prices for the whole piece, twice. One is enough for a ring, whose cliques are only just too dear. */
const MOST_BRANCHES = 8;

/** Some candidates, with an edge between any two that cannot stand in one set. */
export interface Piece {
  readonly conflicts: Adjacency;
  /** The input's vertex for each vertex here. */
  readonly ids: Uint32Array;
}

/** What is left of a piece after the branches, or what a branch leads to, and its priced cliques. */
interface Priced {
  readonly ids: Uint32Array;
  readonly cliques: readonly PricedClique[];
  readonly branch?: number;
}

export function among({ conflicts, ids }: Piece, isKept: (vertex: number) => boolean): Piece {
  const kept = Uint32Array.from(ids.keys()).filter(isKept);
  return { conflicts: inducedSubgraph(conflicts, kept), ids: kept.map((vertex) => ids[vertex]) };
}

/** Writes the proof and ends the claim, or writes nothing. It returns which. `best` is a heavy set of the input. */
export function* proveByPrices(
  output: Output,
  whole: Piece,
  { room, best, mayBranch }: { room: number; best: ReadonlySet<number>; mayBranch: boolean },
): Steps<boolean> {
  function* pricedWithin({ conflicts, ids }: Piece, most: number): Steps<Priced | undefined> {
    const isInSet = Uint8Array.from(ids, (id) => Number(best.has(id)));
    const cliques = yield* pricedCliques(conflicts, isInSet, most);
    return totalPrice(cliques) <= most ? { ids, cliques } : undefined;
  }
  const branches: Priced[] = [];
  let piece = whole;
  let last = yield* pricedWithin(piece, room);
  while (!last && mayBranch && branches.length < MOST_BRANCHES && piece.ids.length > 0) {
    const { conflicts, ids } = piece;
    const hub = ids.reduce((most, _, v) => (degree(conflicts, v) > degree(conflicts, most) ? v : most), 0);
    const beside = among(piece, (v) => v !== hub && !hasEdge(conflicts, hub, v));
    const priced = yield* pricedWithin(beside, room - (conflicts.weights?.[hub] ?? 1));
    if (!priced) return false;
    branches.push({ ...priced, branch: ids[hub] });
    piece = among(piece, (v) => v !== hub);
    last = yield* pricedWithin(piece, room);
  }
  if (!last) return false;
  for (const { ids, cliques, branch } of [...branches, last]) {
    if (branch !== undefined) output.step('b', undefined, [branch]);
    for (const { price, members } of cliques) {
      output.step('c', price, members, ids);
      yield 0;
    }
    output.step('e');
  }
  return true;
}
