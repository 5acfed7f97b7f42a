// Runs several methods on one graph for Compare Methods. What they find is added to the answer, like any run's findings.
import type { ComparedRun, Method } from '../../protocol';
import { asSolve } from '../../questions/index';
import { withMethod } from '../../questions/solve';
import type { SolveOptions } from '../../solve/options';
import { graphContentOf } from '../fileAccess';
import type { Inquiry } from './inquiry';
import type { Job } from './job';
import { outcomeOf } from './outcome';
import { optimumOf } from './shown';

export const SECONDS_EACH = 5;

/** The options for one method in a comparison: the run's own question, but for one clique and with a short limit. */
export function comparedOptions(options: SolveOptions, method: Method): SolveOptions {
  const { all: _all, maxResults: _most, timeLimit = Infinity, ...question } = options;
  return { ...withMethod(question, method, options.literal), timeLimit: Math.min(timeLimit, SECONDS_EACH) };
}

/**
 * Runs the methods one after another on the inquiry's graph and question, so that none slows another. A method stops when
 * it reaches the proved optimum, since what is compared then is how soon it got there.
 */
export function compareMethods(inquiry: Inquiry, methods: readonly Method[]): Promise<readonly ComparedRun[]> {
  const { run, file } = inquiry;
  let runs = methods.map((method): ComparedRun => ({ method, state: 'waiting', bounds: [] }));
  let job: Job | undefined;
  let isStopped = false;

  const revise = (index: number, change: Partial<ComparedRun>): void => {
    runs = runs.with(index, { ...runs[index], ...change });
    file.store.update(run, { comparison: runs });
    file.changed();
  };
  const runAll = async (): Promise<readonly ComparedRun[]> => {
    for (const [index, method] of methods.entries()) {
      if (isStopped) {
        revise(index, { state: 'failed', failure: { cause: 'stopped before its turn' } });
        continue;
      }
      revise(index, { state: 'running' });
      const compared = { optimum: optimumOf(inquiry) };
      const input = { options: comparedOptions(run.options, method), digest: run.digest, compared };
      job = inquiry.startJob(run, graphContentOf(file.uri, run.reading), input, ({ recording }) => {
        if (recording) revise(index, { bounds: recording.bounds });
      });
      const ending = await job.ending;
      const result = 'result' in ending ? asSolve(ending.result) : undefined;
      revise(index, result ? { state: 'finished', outcome: outcomeOf(result) } : { state: 'failed', ...ending });
    }
    return runs;
  };
  const stop = (): void => {
    isStopped = true;
    job?.stop();
  };
  return inquiry.runAsActivity({ stop }, runAll());
}
