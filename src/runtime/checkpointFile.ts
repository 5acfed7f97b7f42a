import type { Subproblem } from '../search/exact/subproblem';
import { CHECKPOINT_VERSION, type Checkpoint } from '../solve/checkpoint/format';
import { type Check, count, flag, kind, listOf, number, record, type Shape, stage, text } from '../solve/storedFields';
import { ChecksummedFormat } from './checksummedFile';

const amount = kind('a number, 0 or more', (value) => Number.isFinite(value) && Number(value) >= 0);
const digest = kind('a SHA-256 digest', (value) => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value));

export const vertices = kind(
  'a list of distinct vertex numbers',
  (value) => Array.isArray(value) && value.every((item) => item === item >>> 0) && new Set(value).size === value.length,
);

const subproblemFields = record({ chosen: vertices, candidates: vertices, 'branches?': vertices, 'symmetric?': flag });

const subproblem: Check = (value, path) => {
  const fault = subproblemFields(value, path);
  if (fault) return fault;
  const { candidates, branches = [] } = value as Subproblem;
  const matched = candidates.reduce((taken, vertex) => (vertex === branches[taken] ? taken + 1 : taken), 0);
  return matched === branches.length ? undefined : `${path}.branches must be among its candidates, in their order`;
};

export const CHECKPOINT_SHAPE: Shape = {
  version: count,
  graph: digest,
  problem: digest,
  question: record({ complement: flag, weighted: flag, all: flag, 'containing?': text, 'atLeast?': amount }),
  clique: vertices,
  foundBy: stage,
  upperBound: number,
  work: record({ exact: amount, local: amount }),
  'plan?': record({ open: listOf(subproblem), resorts: flag, usesSymmetry: flag }),
  'cliques?': listOf(vertices),
  'remaining?': number,
  'isPart?': flag,
};

/** The stored form of a checkpoint: `encode` and `decode`, or `save` and `load`. docs/long-runs.md describes it. */
export const checkpointFile = new ChecksummedFormat<Checkpoint>('checkpoint', CHECKPOINT_VERSION, CHECKPOINT_SHAPE);
