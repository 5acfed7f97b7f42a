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

const plan = object({ open: listOf(subproblem), resorts: flag, usesSymmetry: flag });

/** Whole numbers, packed as storedProblem.ts says. */
const packed = v.pipe(text, v.regex(/^[\w+/=]*$/, 'must be in base64'));

const storedProblem = object({
  /** For each vertex that is kept, how many of the input's were dropped just before it. */
  gaps: v.optional(packed),
  /** The kept vertices themselves, if their order has changed. Without either field, all are kept. */
  origins: v.optional(packed),
  /** The pairs of kept vertices, by their new numbers, that have gained or lost their edge. */
  toggled: packed,
  /** The weights of the kept vertices, if any has changed. */
  weights: v.optional(listOf(amount)),
  /** These three are as in `Problem`. */
  lifting: packed,
  offset: number,
  isReduced: flag,
  /** The run searches the complement of what is kept. */
  isComplemented: flag,
});

export type StoredProblem = v.InferOutput<typeof storedProblem>;

const fields = {
  version: count,
  /** The releases that have had a hand in the proof, the oldest first. Before version 4 there is no such list. */
  releases: v.optional(listOf(text)),
  /** A digest of the input's edges, and of its weights if they count. */
  graph: digest,
  /** A digest of the restated graph (see `Problem`), whose numbering the checkpoint uses, once there is one. */
  problem: v.optional(digest),
  /** How to make that graph from the input, and to lift its sets. See src/legacy for the versions that lack this. */
  reduction: v.optional(storedProblem),
  /** The options that change what is sought, as opposed to how. */
  question: object({
    complement: flag,
    weighted: flag,
    all: flag,
    containing: v.optional(v.union([text, listOf(text)], 'must be a label or several')),
    excluding: v.optional(v.union([text, listOf(text)], 'must be a label or several')),
    atLeast: v.optional(amount),
  }),
  /** The vertices of the input that `excluding` has named. They ascend. */
  excluded: v.optional(vertices),
  /** The best set of the restated graph. */
  clique: vertices,
  foundBy: stage,
  /** The answer as vertices of the input, if it was found in another graph, as that of the watched dynamics may be. */
  inputSet: v.optional(object({ members: vertices, foundBy: stage })),
  /** A bound on the sets of the restated graph. */
  upperBound: number,
  /** The argument behind `upperBound`, and the branches searched so far. Old checkpoints have neither. */
  ground: v.optional(
    object({
      kind: oneOf([...REASON_KINDS, 'checkpoint']),
      technique: v.optional(text),
      clause: v.optional(text),
      colours: v.optional(count),
      isNumerical: v.optional(flag),
      /** Only in version 3. */
      isPriced: v.optional(flag),
      isEliminated: v.optional(flag),
    }),
  ),
  branches: v.optional(count),
  /** The work so far, over all runs and threads. */
  work: object({ exact: amount, local: amount, conflicts: v.optional(amount) }),
  /** This is absent until the search has chosen its order. Nothing is open once the search has ended. */
  plan: v.optional(plan),
  /** With `all`, these are the cliques listed so far. Once they are present, `plan` is that of the listing. */
  cliques: v.optional(listOf(vertices)),
  /** The same for each component that is listed by a search of its own, numbered as its `vertices` are. */
  lists: v.optional(listOf(object({ vertices, cliques: listOf(vertices), plan: v.optional(plan) }))),
  /** The estimated work left. */
  remaining: v.optional(number),
  /** The plan is only a part of what is open, so closing it proves nothing by itself. */
  isPart: v.optional(flag),
};

const groupFields = {
  vertices,
  /** The best set so far, as places in `vertices`, a bound on any, and whether that rests on HiGHS. */
  clique: vertices,
  upperBound: number,
  isNumerical: v.optional(flag),
  /** A group is spent if more time would not help it, as when it is too large to prove. */
  state: oneOf(['open', 'solved', 'spent']),
  turns: count,
  work: amount,
  branches: count,
};

type Fields<Entries extends v.ObjectEntries> = Readonly<v.InferOutput<v.ObjectSchema<Entries, undefined>>>;

/** Some vertices whose best set is sought by a run of its own. */
export interface Group extends Fields<typeof groupFields> {
  readonly checkpoint?: Checkpoint;
}

export interface Checkpoint extends Fields<typeof fields> {
  /** Instead of a plan, if the graph falls apart. The best set is `chosen` and the groups' best sets, in some case. */
  readonly cases?: readonly { readonly chosen: readonly number[]; readonly groups: readonly Group[] }[];
}

const group = object({ ...groupFields, checkpoint: v.optional(v.lazy(() => checkpointSchema)) });

export const checkpointSchema: v.GenericSchema<Checkpoint> = object({
  ...fields,
  cases: v.optional(listOf(object({ chosen: vertices, groups: listOf(group) }))),
});
