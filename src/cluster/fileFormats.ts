// The files of a cluster folder. docs/long-runs.md describes them.
import { FORMAT_NAMES, type ReadOptions } from '../formats/names';
import { CHECKPOINT_SHAPE, vertices } from '../runtime/checkpointFile';
import { ChecksummedFormat } from '../runtime/checksummedFile';
import type { Checkpoint } from '../solve/checkpoint/format';
import { count, listOf, number, oneOf, record, text } from '../solve/storedFields';

/** Written once, when all else is in place. */
export interface Manifest {
  /** Random, so that no file of another run passes for one of this, even on the same graph. */
  readonly run: string;
  /** The input's name, which helps to choose its format. */
  readonly name: string;
  readonly reading: Omit<ReadOptions, 'weighted'>;
  /** How many jobs were asked for. A small search may have fewer parts. */
  readonly jobs: number;
  /** The estimated work of each part. */
  readonly parts: readonly number[];
  /** What the search before the split took. */
  readonly seconds: number;
  /** The search as it stood before the split. */
  readonly whole: Checkpoint;
}

export interface Part {
  readonly run: string;
  readonly part: number;
  /** Time spent on it, over all attempts. */
  readonly seconds: number;
  readonly checkpoint: Checkpoint;
}

export interface Find {
  readonly run: string;
  /** The size or weight in the user's terms. */
  readonly value: number;
  readonly clique: readonly number[];
}

export interface Submission {
  readonly job: string;
  /** Set if the job went to another cluster than the default one. */
  readonly cluster?: string;
  readonly script: string;
}

const checkpoint = record(CHECKPOINT_SHAPE);

export const manifestFile = new ChecksummedFormat<Manifest>('cluster run', 1, {
  run: text,
  name: text,
  reading: record({ 'format?': oneOf(...FORMAT_NAMES), 'sourceColumn?': text, 'targetColumn?': text }),
  jobs: count,
  parts: listOf(number),
  seconds: number,
  whole: checkpoint,
});
export const partFile = new ChecksummedFormat<Part>('part', 1, { run: text, part: count, seconds: number, checkpoint });
export const findFile = new ChecksummedFormat<Find>('find', 1, { run: text, value: number, clique: vertices });
export const submissionFile = new ChecksummedFormat<Submission>('submission', 1, {
  job: text,
  'cluster?': text,
  script: text,
});
