// What the threads that colour one graph tell each other.

/** The argument behind a lower bound on the number of parts. */
export interface PartitionGround {
  readonly kind: 'clique' | 'odd-cycle' | 'mycielski' | 'fractional' | 'search' | 'sum' | 'fixed';
  /** These vertices alone need that many parts. Without them, it may take all. */
  readonly vertices?: readonly number[];
}

/**
 * A thread gives most of its work to the techniques that find `colours`, or to those that prove `bounds`, or to `both`.
 * One for the `programme` has only the techniques that need HiGHS.
 */
export type Role = 'both' | 'colours' | 'bounds' | 'programme';

export interface ToColourHelper {
  readonly role: Role;
  readonly seed: number;
  readonly colours: Uint32Array;
  /** A colouring with this many colours would be enough. */
  readonly target: number;
  /** The helper does this much work and then answers. Without it, it works all the time and reports what it finds. */
  readonly work?: number;
}

export interface FromColourHelper {
  readonly colours?: Uint32Array;
  readonly bound?: { readonly value: number; readonly ground: PartitionGround };
  readonly note?: string;
  /** Since the last message. */
  readonly work: number;
}
