// What sbatch is given. Paths reach it only as quoted shell words and as escaped file patterns, never in directives.
import { join } from 'node:path';
import { InputError } from '../base/inputError';
import { NAMES } from './folder';
import { asRanges } from './partState';

/** Slurm's warning that the wall time is nearly up. USR1, the usual choice, would start Node's debugger. */
export const WARNING_SIGNAL = 'SIGUSR2';
const WARNING_SECONDS = 20;
const SIGNAL_OPTION = `--signal=B:${WARNING_SIGNAL.slice('SIG'.length)}@${WARNING_SECONDS}`;
/** The option that names an array's tasks, with its value if that is in the same word. */
const ARRAY_OPTION = /^(?:-a|--array(?:=|$))(.*)$/s;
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
    `#SBATCH ${SIGNAL_OPTION}`,
    `exec ${shellWords([...launcher, 'cluster', 'task', folder])} "$SLURM_ARRAY_TASK_ID"`,
    '',
  ].join('\n');
}

/** Later options win, so the user's may replace the log's place. Two of the script's are repeated, to beat SBATCH_ variables. */
export function sbatchWords({ folder, parts }: JobArray, given: readonly string[]): string[] {
  const output = `--output=${logPattern(join(folder, NAMES.logs))}`;
  const { options, throttle = '' } = withoutThrottle(given);
  return [
    output,
    ...options,
    '--parsable',
    SIGNAL_OPTION,
    `--array=${asRanges(parts)}${throttle}`,
    join(folder, NAMES.script),
  ];
}

export function checkSbatchOptions(given: readonly string[], jobs: number): void {
  if (given.length > 0 && !given[0].startsWith('-')) {
    throw new InputError(`cluster submit takes one graph, and then options for sbatch after --, not "${given[0]}"`);
  }
  const refuse = (option: string, why = ''): never => {
    throw new InputError(`the sbatch option ${option} does not go with cluster submit${why}`);
  };
  const { options, tasks } = withoutThrottle(given);
  const ownTasks = ', which chooses the tasks itself; --array=%N lets only N of them run at once';
  if (tasks && tasks !== `0-${jobs - 1}`) refuse(`--array=${tasks}`, ownTasks);
  for (const option of options) {
    if (option.startsWith('--si')) refuse(option, ', whose tasks need their own signal to save and requeue in time');
    if (RESERVED.test(option)) refuse(option, /^-(a|-arr)/.test(option) ? ownTasks : '');
  }
}

/** Takes out an `--array` that ends in a limit such as `%8`, which is the one part of it that is the user's to choose. */
function withoutThrottle(given: readonly string[]): { options: readonly string[]; tasks?: string; throttle?: string } {
  const at = given.findIndex((option) => ARRAY_OPTION.test(option));
  const joined = ARRAY_OPTION.exec(given[at] ?? '')?.[1];
  const [, tasks, throttle] = /^(.*)(%[1-9]\d*)$/s.exec(at < 0 ? '' : joined || (given[at + 1] ?? '')) ?? [];
  return throttle ? { options: given.toSpliced(at, joined ? 1 : 2), tasks, throttle } : { options: given };
}

export function shellWords(words: readonly string[]): string {
  return words.map((word) => (/^[\w/.,=:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(' ');
}

/** A backslash switches off every % in a pattern, and then the tasks have to share one log. */
function logPattern(logs: string): string {
  return logs.includes('\\') ? `${logs.replaceAll('\\', '\\\\')}/all.log` : `${logs.replaceAll('%', '%%')}/%a.log`;
}
