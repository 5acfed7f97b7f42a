// Slurm's commands. They are started without a shell, so their arguments stay data.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '../base/inputError';
import type { Submission } from './fileFormats';

/** Settings in these variables would hide tasks from us, make scancel ask questions, or keep sbatch from returning. */
const FILTERS = /^(SQUEUE_|SCANCEL_|SBATCH_WAIT$)/;

export interface QueuedTask {
  readonly part: number;
  /** Slurm's word: PENDING, RUNNING and so on. */
  readonly state: string;
  /** Why it waits, in Slurm's words, such as Priority or JobHeldUser. */
  readonly reason: string;
}

/** Refuses at once if there is no sbatch to run. */
export function checkSbatch(): void {
  const folders = (process.env.PATH ?? '').split(delimiter);
  if (!folders.some((folder) => existsSync(join(folder, 'sbatch')))) throw absenceOf('sbatch');
}

/** The most tasks that one array may have, if Slurm says. */
export async function mostTasks(): Promise<number> {
  const config = await call('scontrol', ['show', 'config']).catch(() => '');
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /max_array_tasks=(\d+)/].map((setting) => setting.exec(config)?.[1]);
  return Math.min(...limits.map((limit) => Number(limit ?? Number.POSITIVE_INFINITY)));
}

/** `words` end in the script's path. */
export async function submit(words: readonly string[]): Promise<Submission> {
  const answer = await call('sbatch', words);
  const [, job, cluster] = /^(?:Submitted batch job )?(\d+)(?:;(.+))?$/m.exec(answer) ?? [];
  if (job === undefined) throw new InputError(`sbatch gave no job number: ${answer.trim() || 'it printed nothing'}`);
  return { job, cluster, script: words[words.length - 1] };
}

/** The tasks of a submission that have not left the queue. */
export async function queuedTasks({ job, cluster, script }: Submission): Promise<QueuedTask[]> {
  const words = [...on(cluster), '--noheader', '--array', `--jobs=${job}`, '--format=%K|%T|%r|%o'];
  const listing = await call('squeue', words).catch((error: InputError) => {
    // Slurm forgets a job soon after its end.
    if (error.reason.includes('Invalid job id')) return '';
    throw error;
  });
  // Job numbers are used again, so a task must also run our script.
  return [...listing.matchAll(/^(\d+)\|(\w+)\|([^|]*)\|(.*)$/gm)]
    .filter(([, , , , command]) => command === script.split(/[\r\n]/)[0])
    .map(([, part, state, reason]) => ({ part: Number(part), state, reason }));
}

export async function cancel({ job, cluster }: Submission): Promise<void> {
  await call('scancel', [...on(cluster), job]);
}

/** Puts one task back in the queue. The last task of an array has the array's own job number, so that will not do. */
export async function requeue(arrayJob: string, part: number): Promise<void> {
  await call('scontrol', ['requeue', `${arrayJob}_${part}`]);
}

function on(cluster: string | undefined): string[] {
  return cluster === undefined ? [] : [`--clusters=${cluster}`];
}

function call(program: string, words: readonly string[]): Promise<string> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FILTERS.test(name)));
  return new Promise((resolve, reject) => {
    const child = execFile(program, words, { env, maxBuffer: 2 ** 28 }, (error, output, complaint) => {
      if (!error) return resolve(output);
      const cause = complaint.trim().replaceAll('\n', '; ') || `it ended with ${error.code ?? error.signal}`;
      reject(error.code === 'ENOENT' ? absenceOf(program) : new InputError(`${program} failed: ${cause}`));
    });
    child.stdin?.end();
  });
}

function absenceOf(program: string): InputError {
  return new InputError(`${program} was not found; run this on a Slurm cluster, with Slurm's commands on the PATH`);
}
