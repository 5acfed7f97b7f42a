// `ariadne cluster status`: prints the bounds and the state of each part.

import { InputError } from '../../base/inputError';
import { ClusterFolder } from '../../cluster/folder';
import { asRanges, type PartState } from '../../cluster/partState';
import { liveSubmissions } from '../../cluster/queue';
import type { QueuedTask } from '../../cluster/slurm';
import { faultNotes, readStatus } from '../../cluster/status';
import type { SolveOptions } from '../../solve/options';
import type { Result } from '../../solve/result';
import { formatAmount, formatSeconds, verdictOf } from '../../solve/verdict';
import { stdout } from '../channel';
import { jsonLine } from '../escape';
import { layOut, type Row } from '../layout';
import { EXIT, warn } from '../messages';

const STATES = { finished: 'Finished', running: 'Running', waiting: 'Waiting', stopped: 'Stopped' } as const;
type State = keyof typeof STATES;

export async function status(dir: string, { json }: { json?: boolean }): Promise<number> {
  const folder = await ClusterFolder.open(dir);
  // The queue comes first, so that a task which ends in between is not taken for a stopped one.
  const queue = await askQueue(folder);
  const { result, parts, done, isSuspect } = await readStatus(folder);
  const states = Object.keys(STATES) as State[];
  const inState = (state: State): number[] =>
    parts.filter((part) => stateOf(part, queue ?? []) === state).map(({ index }) => index);
  if (json) {
    const faulty = parts.filter(({ faults }) => faults.length > 0).map(({ index }) => index);
    const byState = Object.fromEntries(states.map((state) => [state, inState(state)]));
    stdout.write(jsonLine({ schema: 1, done, parts: { ...byState, faulty }, result }));
    return EXIT.ok;
  }
  const isSettled = result.stoppedBy === 'proof';
  const share = isSettled ? 'done' : `about ${Math.floor(100 * done)}% done`;
  const waiting = (queue ?? []).filter(({ state, reason }) => state === 'PENDING' && reason !== 'None');
  const reasons = [...new Set(waiting.map(({ reason }) => reason))];
  const rows: Row[] = [
    ['Graph', folder.manifest.name],
    ['Search', `${share}, in ${formatSeconds(result.seconds.solve)} over all tasks`],
    ...states
      .map((state) => ({ name: queue || state !== 'stopped' ? STATES[state] : 'Unfinished', some: inState(state) }))
      .filter(({ some }) => some.length > 0)
      .map(({ name, some }): Row => [name, `${some.length} of ${parts.length} (${asRanges(some)})`]),
    ...(reasons.length > 0 ? [['Waiting for', reasons.join(', ')] as const] : []),
    ...(isSuspect ? (result.notes ?? []) : faultNotes(parts)).map((note): Row => ['Note', note]),
  ];
  if (isSettled) rows.push(['Next', '"ariadne cluster collect" gives the result']);
  else if (queue && inState('stopped').length > 0) rows.push(['Next', 'submit again to run the stopped parts']);
  stdout.write(layOut(interimVerdict(result, folder.options), isSettled ? 'green' : 'yellow', rows));
  return EXIT.ok;
}

/** The verdict on a run that may still be going on. */
export function interimVerdict(result: Result, options: SolveOptions): string {
  const { settled, headline, text } = verdictOf(result, options);
  return settled ? text : `${headline}. At most ${formatAmount(result.upperBound)}`;
}

/** Warns and resolves to nothing if Slurm cannot be asked. A part that then runs twice wastes only time. */
export async function askQueue(folder: ClusterFolder): Promise<QueuedTask[] | undefined> {
  try {
    return (await liveSubmissions(folder)).flatMap(({ tasks }) => tasks);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(folder.path, [{ message: `it is not known which tasks are running (${error.message})` }]);
    return undefined;
  }
}

function stateOf({ index, isFinished }: PartState, queue: readonly QueuedTask[]): State {
  if (isFinished) return 'finished';
  const task = queue.find(({ part }) => part === index);
  if (!task) return 'stopped';
  return ['RUNNING', 'COMPLETING'].includes(task.state) ? 'running' : 'waiting';
}
