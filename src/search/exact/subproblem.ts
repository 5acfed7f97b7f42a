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
  const later = branches.slice(at);
  const isLater = new Set(later);
  return [
    { chosen, candidates: candidates.filter((vertex) => !isLater.has(vertex)), branches: branches.slice(0, at) },
    { chosen, candidates, branches: later },
  ];
}

/** A long computation that pauses at each `yield`, so that its caller can stop it or attend to other things. */
export type Steps<Outcome> = Generator<void, Outcome, void>;
