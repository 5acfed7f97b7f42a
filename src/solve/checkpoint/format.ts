// A checkpoint is all that is needed to go on with a search later. This file ties one to its graph and question.

import { platform } from '#platform';
import { concatenated, hexOf } from '../../base/bytes';
import { InputError } from '../../base/inputError';
import type { Adjacency } from '../../graph/graph';
import { excludedLabels, requiredLabels } from '../../graph/required';
import type { SolveOptions } from '../options';
import type { Checkpoint, Group } from './schema';

export const CHECKPOINT_VERSION = 4;

export type { Checkpoint, Group };

/** What a checkpoint belongs to. */
export type Identity = Pick<Checkpoint, 'version' | 'graph' | 'problem' | 'question'>;

/** Where a search stands. */
export type Progress = Pick<Checkpoint, 'plan' | 'cases' | 'cliques' | 'lists' | 'remaining'>;

/** `input` has weights only if they count. `graph` is what the run searches, once the question is restated. */
export function identityOf(input: Adjacency, options: SolveOptions, graph?: Adjacency): Identity {
  const { complement = false, weighted = false, all = false, atLeast } = options;
  const [containing, excluding] = [requiredLabels(options).sort(), excludedLabels(options).sort()].map((labels) =>
    labels.length > 1 ? labels : labels[0],
  );
  const inputDigest = digestOf(input);
  return {
    version: CHECKPOINT_VERSION,
    graph: inputDigest,
    question: { complement, weighted, all, containing, excluding, atLeast },
    problem: graph && (graph.neighbours === input.neighbours ? inputDigest : digestOf(graph)),
  };
}

/** Whether nothing is left to search. For one part of a proof, that is all that it can achieve. */
export function isClosed({ plan, cases }: Checkpoint): boolean {
  return cases ? cases.every(({ groups }) => groups.every(({ state }) => state !== 'open')) : plan?.open.length === 0;
}

/** The work of the search that a checkpoint saves. That of local search is left out, since it leaves only a set. */
export function workOf({ work, cases = [] }: Checkpoint): number {
  const inGroups = cases.flatMap(({ groups }) => groups).reduce((sum, group) => sum + group.work, 0);
  return work.exact + (work.conflicts ?? 0) + inGroups;
}

/** Refuses a checkpoint that belongs to something else. */
export function checkIdentity(saved: Identity, expected: Identity): void {
  if (saved.version < 1 || saved.version > CHECKPOINT_VERSION) {
    throw new InputError(`the checkpoint has version ${saved.version}, which this release cannot use here`);
  }
  for (const name of ['complement', 'weighted', 'all', 'containing', 'excluding', 'atLeast'] as const) {
    const [was, is] = [saved, expected].map(({ question }) => JSON.stringify(question[name]) ?? 'not set');
    if (was !== is)
      throw new InputError(`the checkpoint is for another question: ${name} was ${was}, and now is ${is}`);
  }
  if (saved.graph !== expected.graph || (saved.problem && expected.problem && saved.problem !== expected.problem)) {
    throw new InputError('the checkpoint is for another graph');
  }
}

/** The kernel trusts its vertex numbers, so those from a file are checked first. */
export function checkVertices(saved: Partial<Checkpoint>, vertexCount: number): void {
  const { clique = [], cliques = [], plan, cases = [] } = saved;
  const lists = [
    clique,
    ...cliques,
    ...(plan?.open ?? []).flatMap(({ chosen, candidates }) => [chosen, candidates]),
    ...cases.flatMap(({ chosen, groups }) => [chosen, ...groups.map(({ vertices }) => vertices)]),
  ];
  for (const { groups } of cases) for (const { clique, vertices } of groups) checkVertices({ clique }, vertices.length);
  if (lists.some((list) => list.some((vertex) => vertex >= vertexCount))) {
    throw new InputError('the checkpoint is damaged: it names a vertex that the graph does not have');
  }
}

export function digestOf({ offsets, neighbours, weights = new Float64Array() }: Adjacency): string {
  const hashes = [offsets, neighbours, weights].map(({ buffer, byteOffset, byteLength }) =>
    platform.sha256(new Uint8Array(buffer, byteOffset, byteLength)),
  );
  return hexOf(platform.sha256(concatenated(hashes)));
}
