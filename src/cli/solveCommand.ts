// `ariadne solve`: solves each file in turn, prints its result and saves any files that were asked for.

import { InputError } from '../base/inputError';
import { splitReadOptions } from '../formats/names';
import { inputName } from '../platform/inputs';
import type { LoadedGraph } from '../runtime/readGraph';
import { type RunControls, runSolve } from '../runtime/runSolve';
import type { BoundsEvent } from '../solve/events';
import { checkOptions, type SolveOptions } from '../solve/options';
import type { Result, StageName } from '../solve/result';
import { describeTimeLeft, formatAmount, formatSeconds, STAGE_NAMES } from '../solve/verdict';
import { checkCoverOptions, withCover } from '../solve/vertexCover';
import { stderr, stdout } from './channel';
import { jsonLine } from './escape';
import { spellFlag, withImpliedFlags } from './flags';
import { checkInputs, forEachFile, loadGraph } from './input';
import { Interrupt } from './interrupt';
import { reportFailure, tell } from './messages';
import { type Status, withProgressBar } from './progressBar';
import type { SolveFlags } from './solveFlags';
import { solveReport } from './solveReport';

export async function solveCommand(paths: readonly string[], given: SolveFlags): Promise<number> {
  const flags = withImpliedFlags(given);
  const [, { json, cover, output, table, trace, certificate, force, checkpoint, each, ...options }] =
    splitReadOptions(flags);
  checkOptions(options, spellFlag);
  checkCoverOptions(flags, spellFlag);
  checkInputs(paths, flags);
  if (each) return (await import('./eachCommand')).eachCommand(paths, flags, options);
  const writesFiles = (output ?? table ?? trace ?? certificate) !== undefined;
  if (force && !writesFiles) throw new InputError('--force needs --output, --table, --trace or --certificate');
  const files = writesFiles ? await (await import('./outputFiles')).OutputFiles.reserve(paths, flags) : undefined;
  const resumable =
    checkpoint === undefined
      ? undefined
      : await (await import('./resumableSolve')).ResumableSolve.open(checkpoint, paths, flags);

  const interrupt = new Interrupt();
  const { signal } = interrupt;
  let [reports, savingCode] = [0, 0];
  const solveFile = async (path: string): Promise<void> => {
    const name = inputName(path);
    const loaded = await interrupt.unlessStuck(loadGraph(path, flags));
    if (!options.complement && /\.mis(\.gz)?$/i.test(path)) {
      tell(`${name}: hint: a .mis file usually asks for an independent set; add --complement for that`);
    }
    const onEvent = files?.begin(name, loaded.graph, options);
    const solve = (more?: RunControls) =>
      solveWithProgress(loaded, options, { ...more, signal, onEvent, isWatched: trace !== undefined });
    const result = withCover(await (resumable?.around(solve) ?? solve()), loaded.graph, flags);
    if (json) stdout.write(jsonLine(paths.length > 1 ? { file: path, ...result } : result));
    else stdout.write((reports++ > 0 ? '\n' : '') + solveReport(name, result, options, loaded.graph));
    for (const failure of (await files?.save(loaded.graph, result, options)) ?? []) savingCode = reportFailure(failure);
    await files?.saveCertificate(loaded.graph, options, result, signal);
  };
  const exitCode = await forEachFile(paths, solveFile, signal);
  await files?.close();
  return interrupt.exitCode ?? Math.max(exitCode, savingCode);
}

function solveWithProgress(loaded: LoadedGraph, options: SolveOptions, controls: RunControls): Promise<Result> {
  let stage: StageName = 'reduce';
  let bounds: BoundsEvent | undefined;
  const watch: RunControls['onEvent'] = (event) => {
    controls.onEvent?.(event);
    if (event.type === 'stage') stage = event.stage;
    if (event.type === 'bounds') bounds = { ...bounds, ...event };
  };
  const status = (): Status => {
    const best = bounds ? [`best ${formatAmount(bounds.best)}`] : [];
    const most = bounds && Number.isFinite(bounds.upperBound) ? [`at most ${formatAmount(bounds.upperBound)}`] : [];
    const left = bounds?.secondsLeft === undefined ? [] : [describeTimeLeft(bounds.secondsLeft)];
    const limit = Number.isFinite(options.timeLimit) ? [`stops at ${formatSeconds(options.timeLimit ?? 0)}`] : [];
    return { done: bounds?.done, text: [...best, ...most, ...limit, ...left, STAGE_NAMES[stage]].join(', ') };
  };
  // With no listener, the solvers build no events.
  const onEvent = stderr.isSmart ? watch : controls.onEvent;
  return withProgressBar(status, () => runSolve(loaded.graph, options, { ...controls, onEvent, reading: loaded }));
}
