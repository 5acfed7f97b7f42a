// The host's side of the panel's threshold section: the spread of a file's values, and the size at every threshold.
import { withoutThreshold } from '../../formats/names';
import type { ThresholdCurve, ThresholdRule } from '../../protocol';
import { statOf } from '../fileAccess';
import type { Inspector } from '../inspector';
import { withSettings } from '../settings';
import { failureOf } from '../worker/messages';
import { WorkerThread } from '../workerThread';
import type { Exploration, FileState } from './fileState';
import type { StoredRun } from './storedRun';

/** Every pair is held in memory with its place in the text, which takes many times the file's size. */
const MOST_BYTES = 2 ** 26;

export function explorationOf({ exploration, run, isStale }: FileState): Partial<Exploration> {
  // While a run reads, its digest is not known yet.
  const isCurrent = exploration && !isStale && (run.digest === undefined || exploration.subject === subjectOf(run));
  return isCurrent ? exploration : {};
}

export async function showValues(inspector: Inspector, fileState: FileState, rule: ThresholdRule): Promise<void> {
  const { uri, run } = fileState;
  const isTooLarge = ((await statOf(uri))?.size ?? 0) > MOST_BYTES;
  const spread =
    isTooLarge || run.reading.mutual
      ? { cause: isTooLarge ? 'the file has more than 64 MB' : 'only mutual arcs count' }
      : await inspector.ask(uri, 'spread', rule).catch(failureOf);
  fileState.exploration = { subject: subjectOf(run), spread };
  fileState.notify();
}

export function setThreshold(
  inspector: Inspector,
  fileState: FileState,
  { bound, absolute }: ThresholdRule,
  value: number,
): unknown {
  const { uri, run } = fileState;
  const { timeLimit: _limit, ...question } = run.options;
  const reading = { ...withoutThreshold(run.reading), [bound]: value, ...(absolute && { absolute }) };
  return fileState.solve(withSettings(uri, question), reading, () => inspector.ask(uri, 'loaded'));
}

export async function traceCurve(inspector: Inspector, fileState: FileState): Promise<void> {
  const { uri, run, exploration } = fileState;
  if (!exploration || !('rule' in exploration.spread) || fileState.isBusy) return;
  const { spread } = exploration;
  const thread = new WorkerThread();
  const show = (points: ThresholdCurve['points'], isRunning: boolean): void => {
    if (fileState.exploration?.spread === spread)
      fileState.exploration = { ...exploration, curve: { points, isRunning } };
    fileState.notify();
  };
  let latest: ThresholdCurve['points'] = [];
  try {
    show(latest, true);
    const input = { ...(await inspector.ask(uri, 'pairs', spread.rule)), options: run.options };
    const job = thread.call('thresholdCurve', input, (points) => show(points, true));
    latest = await fileState.runAsActivity({ stop: () => thread.abort() }, job);
  } finally {
    thread.end();
    show(latest, false);
  }
}

function subjectOf({ digest, reading, options: { complement, weighted, containing } }: StoredRun): string {
  return JSON.stringify([digest, withoutThreshold(reading), complement, weighted, containing]);
}
