import type { ComparedRun, Method } from '../../protocol';
import { contentOf } from '../files';
import { Attempt } from './attempt';
import { outcomeOf } from './runRecord';
import type { Session } from './session';

export const SECONDS_EACH = 5;

/** Runs the methods one after another on the session's graph and question, so that none slows another. */
export function compareMethods(session: Session, methods: readonly Method[]): Promise<readonly ComparedRun[]> {
  const { id, options, reading, digest } = session.record;
  const timeLimit = Math.min(options.timeLimit ?? Infinity, SECONDS_EACH);
  let runs = methods.map((method): ComparedRun => ({ method, state: 'waiting', bounds: [] }));
  let attempt: Attempt | undefined;
  let isStopped = false;

  const revise = (index: number, change: Partial<ComparedRun>): void => {
    runs = runs.with(index, { ...runs[index], ...change });
    if (session.record.id === id) session.update({ comparison: runs });
  };
  const runAll = async (): Promise<readonly ComparedRun[]> => {
    for (const [index, method] of methods.entries()) {
      if (isStopped) {
        revise(index, { state: 'failed', failure: { cause: 'stopped before its turn' } });
        continue;
      }
      revise(index, { state: 'running' });
      const literal = method === 'paper' ? options.literal : undefined;
      const input = { options: { ...options, method, timeLimit, literal }, reading, digest };
      attempt = new Attempt(contentOf(session.uri), input, ({ recording }) => {
        if (recording) revise(index, { bounds: recording.bounds });
      });
      const ending = await attempt.ending;
      if ('result' in ending) revise(index, { state: 'finished', outcome: outcomeOf(ending.result) });
      else revise(index, { state: 'failed', failure: ending.failure });
    }
    return runs;
  };
  const stop = (): void => {
    isStopped = true;
    attempt?.stop();
  };
  return session.occupy({ stop }, runAll());
}
