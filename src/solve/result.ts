// The result of a run. Its fields are public, so they may be added to but never changed.

import type { Diagnostic } from '../base/inputError';
import type { Level } from '../dynamics/iteration';
import type { Reading } from '../formats/reading';
import type { Method } from './options';

/** A part of a run. `reduce` is core reduction with its greedy clique; the others are the methods themselves. */
export type StageName = 'reduce' | Exclude<Method, 'auto'>;

/** Why no better clique exists. */
export interface Reason {
  /** What closed the proof. `bound` is any bound other than a plain colouring. */
  readonly kind: 'colouring' | 'search' | 'reduction' | 'bound';
  /** The colours of a `colouring`, or the branches of a `search`, where they were counted. */
  readonly count?: number;
  /** One line for people. */
  readonly description: string;
}

/** What the command prints under `--json`, and what the library and the editor's commands return. */
export interface Result {
  readonly schema: 1;
  /** The release of Ariadne that made it. Only a result that the editor has stored from before 0.3.0 lacks this. */
  readonly version?: string;
  /** As read, before `complement`. */
  readonly graph: { readonly vertices: number; readonly edges: number };
  readonly method: Method;
  /** As `version`, this and `seconds.best` are new in 0.3.0. */
  readonly seed?: number;
  /** `optimal` only with a proof. */
  readonly status: 'optimal' | 'best-found';
  /** `proof` also when `atLeast` has its answer. */
  readonly stoppedBy: 'proof' | 'time-limit' | 'cancelled' | 'method-ended';
  readonly size: number;
  /** With `weighted`. */
  readonly weight?: number;
  /** Always valid; a weight with `weighted`. */
  readonly upperBound: number;
  /** Present with a proof: if `status` is `optimal`, or `answer` is `no`. */
  readonly reason?: Reason;
  /** The input's own labels; empty if the method found none. */
  readonly clique: readonly string[];
  /** The name of each vertex of `clique`, if the input has names beside its ids. */
  readonly names?: readonly string[];
  readonly foundBy: StageName;
  /** The stage that had a clique as good as this one before it was found, if another did. */
  readonly firstReachedBy?: StageName;
  /** `best` is the part of `solve` after which an answer as good as this was first reached. */
  readonly seconds: { readonly read: number; readonly solve: number; readonly best?: number };
  readonly warnings: readonly Diagnostic[];
  /** How the file was read, if the graph came from one. */
  readonly reading?: Reading;
  /** With `atLeast`. */
  readonly answer?: 'yes' | 'no' | 'unknown';
  /** With `all`. */
  readonly cliques?: readonly (readonly string[])[];
  /** The names of those cliques' vertices, if the input has names. */
  readonly cliqueNames?: readonly (readonly string[])[];
  /** With `all`: whether `cliques` may lack some, because of `maxResults` or an early stop. */
  readonly truncated?: boolean;
  /** With method `paper`: how each level k ended. */
  readonly levels?: readonly Level[];
  /** Remarks that are not about faults in the input, such as that its weights were not used. */
  readonly notes?: readonly string[];
}
