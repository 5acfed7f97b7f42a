export interface VerifyOptions {
  /** Check for an independent set: a clique of the complement. */
  readonly complement?: boolean;
}

/** What `ariadne verify --json` prints, and what the library's `verify` returns. */
export interface Verification {
  readonly schema: 1;
  /** Whether the set is a clique; with `complement`, an independent set. */
  readonly valid: boolean;
  /** Whether it is valid and no other vertex can join it. That does not make it maximum. */
  readonly maximal: boolean;
  readonly size: number;
  /** If it is not valid: two members with no edge between them; with `complement`, two with one. */
  readonly conflict?: readonly [string, string];
  /** If it is not valid: a label that names no vertex of the graph. */
  readonly unknownVertex?: string;
  /** If it is valid but not maximal: a vertex that can join it. */
  readonly extendedBy?: string;
}
