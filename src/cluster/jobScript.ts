// What sbatch is given. Paths reach it only as quoted shell words and as escaped file patterns, never in directives.
import { join } from 'node:path';
import { InputError } from '../graph/inputError';
import { NAMES } from './folder';
import { asRanges } from './partState';

/** Slurm's warning that the wall time is nearly up. USR1, the usual choice, would start Node's debugger. */
export const WARNING_SIGNAL = 'SIGUSR2';
const WARNING_SECONDS = 20;
/** Each would have sbatch run other tasks than ours, or none, or keep the job's number from us. */
const RESERVED = /^(-[hHkOsv]*[aWQ]|--(arr|wr|wait$|qu|test-only))/;

export interface JobArray {
  /** Absolute. */
  readonly folder: string;
  /** The words that start the `ariadne` command. */
  readonly launcher: readonly string[];
  readonly parts: readonly number[];
}

export function jobScript({ folder, launcher, parts }: JobArray): string {
  return [
    '#!/bin/sh',
    '#SBATCH --job-name=ariadne',
    `#SBATCH --array=${asRanges(parts)}`,
    '#SBATCH --requeue',
    '#SBATCH --open-mode=append',
    `#SBATCH --signal=B:${WARNING_SIGNAL.slice('SIG'.length)}@${WARNING_SECONDS}`,
    `exec ${shellWords([...launcher, 'cluster', 'task', folder])} "$SLURM_ARRAY_TASK_ID"`,
    '',
  ].join('\n');
}

/** Later options win, so the user's may replace the log's place. The array is repeated to beat SBATCH_ARRAY_INX. */
export function sbatchWords({ folder, parts }: JobArray, options: readonly string[]): string[] {
  const output = `--output=${logPattern(join(folder, NAMES.logs))}`;
  return [output, ...options, '--parsable', `--array=${asRanges(parts)}`, join(folder, NAMES.script)];
}

export function checkSbatchOptions(options: readonly string[]): void {
  if (options.length > 0 && !options[0].startsWith('-')) {
    throw new InputError(`cluster submit takes one graph, and then options for sbatch after --, not "${options[0]}"`);
  }
  const reserved = options.find((option) => RESERVED.test(option));
  if (reserved !== undefined) throw new InputError(`the sbatch option ${reserved} does not go with cluster submit`);
}

export function shellWords(words: readonly string[]): string {
  return words.map((word) => (/^[\w/.,=:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}

/** A backslash switches off every % in a pattern, and then the tasks have to share one log. */
function logPattern(logs: string): string {
  return logs.includes('\\') ? `${logs.replaceAll('\\', '\\\\')}/all.log` : `${logs.replaceAll('%', '%%')}/%a.log`;
}
