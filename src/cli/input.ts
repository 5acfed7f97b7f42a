// Reads the graph files that a command is given, and reports their faults.

import { InputError } from '../base/inputError';
import { checkReadOptions } from '../formats/checkOptions';
import { type ReadOptions, splitReadOptions } from '../formats/names';
import { inputName } from '../platform/inputs';
import { type LoadedGraph, readGraphFile } from '../runtime/readGraph';
import { stdout } from './channel';
import { spellFlag } from './flags';
import { Interrupt } from './interrupt';
import { EXIT, reportFailure, warn } from './messages';
import { withProgressBar } from './progressBar';

/** Refuses what can be refused before any file is read. */
export function checkInputs(paths: readonly string[], flags: ReadOptions, table?: string): void {
  checkReadOptions(flags, spellFlag);
  if ([...paths, table].includes('')) throw new InputError('a file name is empty');
  const reads = [...paths, table, ...paths.map(() => flags.weights)].filter((path) => path === '-');
  if (reads.length > 1) throw new InputError('standard input (-) can be read only once');
}

/** Reads a graph, and prints its warnings. */
export async function loadGraph(path: string, flags: ReadOptions): Promise<LoadedGraph> {
  const options = { ...splitReadOptions(flags)[0], weighted: flags.weighted };
  let done: number | undefined;
  const onProgress = (progress: { done: number }): void => {
    done = progress.done;
  };
  const read = (): Promise<LoadedGraph> => readGraphFile(path, options, { onProgress });
  // Someone may be typing the graph on the terminal that the bar would be drawn on.
  const loaded = await (path === '-' ? read() : withProgressBar(() => ({ text: 'reading', done }), read));
  warn(inputName(path), loaded.warnings);
  return loaded;
}

/** A file that fails is reported and does not stop the others. Resolves to the worst exit code. */
export async function forEachFile(
  paths: readonly string[],
  handle: (path: string) => Promise<void>,
  signal?: AbortSignal,
): Promise<number> {
  let exitCode: number = EXIT.ok;
  for (const path of paths) {
    try {
      await handle(path);
    } catch (error) {
      exitCode = Math.max(exitCode, reportFailure(error, inputName(path)));
    }
    await stdout.drained;
    if (stdout.failure || signal?.aborted) break;
  }
  return exitCode;
}

/** Reads one graph for a command that can be stopped, and answers a question on it. Resolves to the exit code. */
export async function onGraph(
  path: string,
  flags: ReadOptions,
  answer: (loaded: LoadedGraph, interrupt: Interrupt) => Promise<void>,
): Promise<number> {
  checkInputs([path], flags);
  const interrupt = new Interrupt();
  const exitCode = await forEachFile([path], async () =>
    answer(await interrupt.unlessStuck(loadGraph(path, flags)), interrupt),
  );
  return interrupt.exitCode ?? exitCode;
}
