// The unit of work of the exact search.

/**
 * An independent piece of the exact search: the cliques made of all of `chosen` and some of `candidates`.
 * Plain data. Threads, checkpoints and cluster jobs all exchange these.
 */
export interface Subproblem {
  readonly chosen: readonly number[];
  /** Each is joined to all of `chosen`. Their order steers the colouring, and so the search. */
  readonly candidates: readonly number[];
  /** If present, only cliques with at least one of these candidates belong here. In the order of `candidates`. */
  readonly branches?: readonly number[];
  /** It came from a split by symmetry, so it is worth looking for more. */
  readonly symmetric?: boolean;
}

export type Branched = Subproblem & { readonly branches: readonly number[] };

/** Cuts a subproblem in two before branch `at`: the cliques with none of the later branches, and the rest. */
export function cutAt(subproblem: Branched, at: number): [Branched, Branched] {
  const { chosen, candidates, branches } = subproblem;
  const earlier: number[] = [];
  let next = at;
  for (const vertex of candidates) {
    if (vertex === branches[next]) next++;
    else earlier.push(vertex);
  }
  return [
    { chosen, candidates: earlier, branches: branches.slice(0, at) },
    { chosen, candidates, branches: branches.slice(at) },
  ];
}
