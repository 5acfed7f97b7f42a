// Runs several methods on one graph for Compare Methods.
import type { ComparedRun, Method } from '../../protocol';
import type { SolveOptions } from '../../solve/options';
import { graphContentOf } from '../fileAccess';
import type { FileState } from './fileState';
import { amountOf } from './partialResult';
import { SolveJob } from './solveJob';
import { optimumOf, outcomeOf } from './storedRun';

export const SECONDS_EACH = 5;

/** The options for one method in a comparison: the run's own question, but for one clique and with a short limit. */
export function comparedOptions(options: SolveOptions, method: Method): SolveOptions {
  const { all: _all, maxResults: _most, literal, timeLimit = Infinity, ...question } = options;
  return { ...question, method, timeLimit: Math.min(timeLimit, SECONDS_EACH), ...(method === 'paper' && { literal }) };
}

/**
 * Runs the methods one after another on the file's graph and question, so that none slows another. A method stops when
 * it reaches the proved optimum, since what is compared then is how soon it got there.
 */
export function compareMethods(fileState: FileState, methods: readonly Method[]): Promise<readonly ComparedRun[]> {
  const { id, options, reading, digest } = fileState.run;
  let runs = methods.map((method): ComparedRun => ({ method, state: 'waiting', bounds: [] }));
  let job: SolveJob | undefined;
  let isStopped = false;
  let optimum = fileState.isStale ? undefined : optimumOf(fileState.run);

  const revise = (index: number, change: Partial<ComparedRun>): void => {
    runs = runs.with(index, { ...runs[index], ...change });
    if (fileState.run.id === id) fileState.update({ comparison: runs });
  };
  const runAll = async (): Promise<readonly ComparedRun[]> => {
    for (const [index, method] of methods.entries()) {
      if (isStopped) {
        revise(index, { state: 'failed', failure: { cause: 'stopped before its turn' } });
        continue;
      }
      revise(index, { state: 'running' });
      const input = { options: comparedOptions(options, method), reading, digest, compared: { optimum } };
      job = new SolveJob(graphContentOf(fileState.uri, fileState.run.reading), input, ({ recording }) => {
        if (recording) revise(index, { bounds: recording.bounds });
      });
      const ending = await job.ending;
      if ('result' in ending && ending.result.status === 'optimal') optimum ??= amountOf(ending.result);
      if ('result' in ending) revise(index, { state: 'finished', outcome: outcomeOf(ending.result) });
      else revise(index, { state: 'failed', failure: ending.failure });
    }
    return runs;
  };
  const stop = (): void => {
    isStopped = true;
    job?.stop();
  };
  return fileState.runAsActivity({ stop }, runAll());
}
