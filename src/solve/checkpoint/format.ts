import type { Adjacency } from '../../graph/graph';
import { InputError } from '../../graph/inputError';
import type { Plan } from '../../search/exact/plan';
import type { SolveOptions } from '../options';
import type { Stage } from '../result';

export const CHECKPOINT_VERSION = 1;

/** The options that change what is sought, as opposed to how. */
export interface Question {
  readonly complement: boolean;
  readonly weighted: boolean;
  readonly all: boolean;
  readonly containing?: string;
  readonly atLeast?: number;
}

/** What a checkpoint belongs to. */
export interface Identity {
  readonly version: number;
  /** A digest of the input's edges, and of its weights if they count. */
  readonly graph: string;
  readonly question: Question;
  /** A digest of the restated graph (see `Problem`), whose numbering the checkpoint uses. */
  readonly problem: string;
}

/** Where a search stands. */
export interface SearchState {
  /** Absent until the search has chosen its order. Nothing is open once it has ended. */
  readonly plan?: Plan;
  /** With `all`, once the optimum is proved and `plan` is for listing: the cliques listed so far. */
  readonly cliques?: readonly (readonly number[])[];
  /** Effort so far, over all runs and threads. One unit is roughly a nanosecond. */
  readonly work: { readonly exact: number; readonly local: number };
  /** The estimated work left. */
  readonly remaining?: number;
  /** `plan` is only a part of what is open, so closing it proves nothing by itself. */
  readonly isPart?: boolean;
}

/** All that is needed to go on with a search later. Plain JSON data. */
export interface Checkpoint extends Identity, SearchState {
  readonly clique: readonly number[];
  readonly foundBy: Stage;
  readonly upperBound: number;
}

export async function identityOf(input: Adjacency, graph: Adjacency, options: SolveOptions): Promise<Identity> {
  const { complement = false, weighted = false, all = false, containing, atLeast } = options;
  const inputDigest = await digestOf({ ...input, weights: weighted ? input.weights : undefined });
  return {
    version: CHECKPOINT_VERSION,
    graph: inputDigest,
    question: { complement, weighted, all, containing, atLeast },
    problem: graph.neighbours === input.neighbours ? inputDigest : await digestOf(graph),
  };
}

/** Refuses a checkpoint that belongs to something else. */
export function checkIdentity(saved: Identity, expected: Identity): void {
  if (saved.version !== expected.version) {
    throw new InputError(`the checkpoint has version ${saved.version}, and this release reads ${expected.version}`);
  }
  for (const name of ['complement', 'weighted', 'all', 'containing', 'atLeast'] as const) {
    const [was, is] = [saved, expected].map(({ question }) => JSON.stringify(question[name]) ?? 'not set');
    if (was !== is)
      throw new InputError(`the checkpoint is for another question: ${name} was ${was}, and now is ${is}`);
  }
  if (saved.graph !== expected.graph || saved.problem !== expected.problem) {
    throw new InputError('the checkpoint is for another graph');
  }
}

/** The kernel trusts its vertex numbers, so those from a file are checked first. */
export function checkVertices({ clique, cliques = [], plan }: Checkpoint, vertexCount: number): void {
  const lists = [clique, ...cliques, ...(plan?.open ?? []).flatMap(({ chosen, candidates }) => [chosen, candidates])];
  if (lists.some((list) => list.some((vertex) => vertex >= vertexCount))) {
    throw new InputError('the checkpoint is damaged: it names a vertex that the graph does not have');
  }
}

async function digestOf({ offsets, neighbours, weights }: Adjacency): Promise<string> {
  const sha = async (data: ArrayBufferView): Promise<Buffer> =>
    Buffer.from(await crypto.subtle.digest('SHA-256', data as BufferSource));
  const parts = await Promise.all([offsets, neighbours, weights ?? new Float64Array()].map(sha));
  return (await sha(Buffer.concat(parts))).toString('hex');
}
