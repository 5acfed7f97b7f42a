import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Result } from '../../src/solve/result';

export const COMMAND = join(__dirname, '..', '..', 'dist', 'cli.js');
/** Runs shorter than this are repeated, since the machine's noise is a large share of them. */
const SHORT_SECONDS = 1;
const REPEATS = 5;

interface Setting {
  readonly cwd?: string;
  /** Standard input. */
  readonly input?: string;
}

export interface Timed {
  /** Wall time of the whole process; infinite if it ran out of time. */
  readonly seconds: number;
  readonly output: string;
}

export function timeOnce(program: string, args: readonly string[], limit: number, setting: Setting = {}): Timed {
  const start = performance.now();
  const options = { ...setting, timeout: Math.ceil(limit * 1000), killSignal: 'SIGKILL', maxBuffer: 2 ** 28 } as const;
  const { stdout, error } = spawnSync(program, args, { ...options, encoding: 'utf8' });
  if (error && (error as NodeJS.ErrnoException).code !== 'ETIMEDOUT') throw error;
  return { seconds: error ? Number.POSITIVE_INFINITY : (performance.now() - start) / 1000, output: stdout };
}

/** One run, or the median of several if it is short. */
export function time(program: string, args: readonly string[], limit: number, setting?: Setting): Timed {
  const runs = [timeOnce(program, args, limit, setting)];
  while (runs[0].seconds < SHORT_SECONDS && runs.length < REPEATS) runs.push(timeOnce(program, args, limit, setting));
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function nodeStartUp(): number {
  return median(Array.from({ length: REPEATS }, () => timeOnce(process.execPath, ['-e', '0'], 10).seconds));
}

/** Times `ariadne solve`. The result is absent if it ran out of time. */
export function timeSolve(args: readonly string[], limit: number): { seconds: number; result?: Result } {
  const { seconds, output } = time(process.execPath, [COMMAND, 'solve', '--json', ...args], limit);
  return { seconds, result: Number.isFinite(seconds) ? (JSON.parse(output) as Result) : undefined };
}

/** As `timeSolve`, by the median of five seeds. A run that ends without a proof counts as out of time. */
export function timeProof(args: readonly string[], limit: number): { seconds: number; values: number[] } {
  const [times, values]: number[][] = [[], []];
  // Once most seeds are out of time, so is the median.
  for (let seed = 1; seed <= REPEATS && seed - 1 - values.length < REPEATS / 2; seed++) {
    const command = [COMMAND, 'solve', '--json', '--seed', String(seed), ...args];
    const { seconds, output } = timeOnce(process.execPath, command, limit);
    const result = Number.isFinite(seconds) ? (JSON.parse(output) as Result) : undefined;
    if (result?.status === 'optimal') values.push(result.weight ?? result.size);
    times.push(result?.status === 'optimal' ? seconds : Number.POSITIVE_INFINITY);
  }
  return { seconds: median(times), values };
}
