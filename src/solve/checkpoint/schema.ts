// What a checkpoint holds. docs/long-runs.md describes the file.
import * as v from 'valibot';
import { count, flag, listOf, number, object, oneOf, REASON_KINDS, stage, text } from '../storedFields';

const amount = v.pipe(number, v.minValue(0, 'must be a number, 0 or more'));
const digest = v.pipe(text, v.regex(/^[0-9a-f]{64}$/, 'must be a SHA-256 digest'));

/** A checkpoint can list millions of vertices, so each list is checked in one pass and not item by item. */
export const vertices = v.custom<readonly number[]>(
  (value) => Array.isArray(value) && value.every((item) => item === item >>> 0) && new Set(value).size === value.length,
  'must be a list of distinct vertex numbers',
);

const subproblem = v.pipe(
  object({ chosen: vertices, candidates: vertices, branches: v.optional(vertices), symmetric: v.optional(flag) }),
  v.forward(
    v.check(
      ({ candidates, branches = [] }) =>
        candidates.reduce((taken, vertex) => (vertex === branches[taken] ? taken + 1 : taken), 0) === branches.length,
      'must be among its candidates, in their order',
    ),
    ['branches'],
  ),
);

export const checkpointSchema = object({
  version: count,
  /** A digest of the input's edges, and of its weights if they count. */
  graph: digest,
  /** A digest of the restated graph (see `Problem`), whose numbering the checkpoint uses. */
  problem: digest,
  /** The options that change what is sought, as opposed to how. */
  question: object({
    complement: flag,
    weighted: flag,
    all: flag,
    containing: v.optional(text),
    atLeast: v.optional(amount),
  }),
  clique: vertices,
  foundBy: stage,
  upperBound: number,
  /** The argument behind `upperBound`, and the branches searched so far. Old checkpoints have neither. */
  ground: v.optional(object({ kind: oneOf([...REASON_KINDS, 'checkpoint']), colours: v.optional(count) })),
  branches: v.optional(count),
  /** The work so far, over all runs and threads. */
  work: object({ exact: amount, local: amount }),
  /** This is absent until the search has chosen its order. Nothing is open once the search has ended. */
  plan: v.optional(object({ open: listOf(subproblem), resorts: flag, usesSymmetry: flag })),
  /** With `all`, these are the cliques listed so far. Once they are present, `plan` is that of the listing. */
  cliques: v.optional(listOf(vertices)),
  /** The estimated work left. */
  remaining: v.optional(number),
  /** The plan is only a part of what is open, so closing it proves nothing by itself. */
  isPart: v.optional(flag),
});
