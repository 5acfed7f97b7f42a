// The files of a cluster folder. docs/long-runs.md describes them.
import * as v from 'valibot';
import { FORMAT_NAMES } from '../formats/names';
import { ChecksummedFormat } from '../runtime/checksummedFile';
import { checkpointSchema, vertices } from '../solve/checkpoint/schema';
import { count, flag, listOf, number, object, oneOf, text } from '../solve/storedFields';

const column = v.union([text, count], 'must be a heading or a number');

const manifest = object({
  /** It is random, so that no file of another run passes for one of this, even on the same graph. */
  run: text,
  /** The input's name, which helps to choose its format. */
  name: text,
  reading: object({
    format: v.optional(oneOf(FORMAT_NAMES)),
    sourceColumn: v.optional(column),
    targetColumn: v.optional(column),
    vertexColumn: v.optional(column),
    groupColumn: v.optional(column),
    columns: v.optional(v.union([text, listOf(column)], 'must list columns')),
    header: v.optional(flag),
    minValue: v.optional(number),
    maxValue: v.optional(number),
    absolute: v.optional(flag),
    valueColumn: v.optional(column),
    mutual: v.optional(flag),
    sheet: v.optional(column),
    /** The name of the table of weights, of which the folder has a copy. */
    weights: v.optional(text),
    weightColumn: v.optional(column),
    weightSheet: v.optional(column),
  }),
  /** How many jobs were asked for. A small search may have fewer parts. */
  jobs: count,
  /** The estimated work of each part. */
  parts: listOf(number),
  /** Set once the work has been dealt again. `name` is the subfolder of its parts, and of their progress. */
  deal: v.optional(object({ name: v.pipe(text, v.regex(/^deal-\w+$/, 'must name a deal')), earlierWork: number })),
  /** What the search before the split took. */
  seconds: number,
  /** The search as it stood before the split. */
  whole: checkpointSchema,
});
const part = object({ run: text, part: count, seconds: number, checkpoint: checkpointSchema });
const find = object({ run: text, value: number, clique: vertices });
const submission = object({ job: text, cluster: v.optional(text), script: text });

/** Describes the run. It is written last, when all else of a deal is in place. */
export type Manifest = v.InferOutput<typeof manifest>;
/** One job's share of the search. `seconds` is the time spent on it, over all the tasks that have run it. */
export type Part = v.InferOutput<typeof part>;
/** A better clique that one task tells the others of. `value` is its size or weight in the user's terms. */
export type Find = v.InferOutput<typeof find>;
/** A job array that was given to Slurm. `cluster` is set if it went to another cluster than the default one. */
export type Submission = v.InferOutput<typeof submission>;

export const manifestFile = new ChecksummedFormat<Manifest>('cluster run', 4, async () => manifest);
export const partFile = new ChecksummedFormat<Part>('part', 4, async () => part);
export const findFile = new ChecksummedFormat<Find>('find', 1, async () => find);
export const submissionFile = new ChecksummedFormat<Submission>('submission', 1, async () => submission);
