// A checkpoint is all that is needed to go on with a search later. This file ties one to its graph and question.
import type { InferOutput } from 'valibot';
import type { Adjacency } from '../../graph/graph';
import { InputError } from '../../graph/inputError';
import type { SolveOptions } from '../options';
import type { checkpointSchema } from './schema';

export const CHECKPOINT_VERSION = 1;

export type Checkpoint = Readonly<InferOutput<typeof checkpointSchema>>;

/** What a checkpoint belongs to. */
export type Identity = Pick<Checkpoint, 'version' | 'graph' | 'problem' | 'question'>;

/** Where a search stands. */
export type SearchState = Pick<Checkpoint, 'plan' | 'cliques' | 'work' | 'remaining' | 'isPart'>;

/** `graph` is `input` as the options restate it. */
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
