// The host's side of the panel's threshold section: the spread of a file's values, and the size at every threshold.
import { type ReadOptions, withoutThreshold } from '../../formats/names';
import type { RunMessage, RunView, ThresholdCurve, ThresholdRule } from '../../protocol';
import { statOf } from '../fileAccess';
import { withSettings } from '../settings';
import { failureOf } from '../worker/messages';
import { WorkerThread } from '../workerThread';
import type { Exploration, Inquiry } from './inquiry';
import type { Run } from './records';
import { questionKey, sourceKey } from './store';

/** Every pair is held in memory with its place in the text, which takes many times the file's size. */
const MOST_BYTES = 2 ** 26;

export function explorationOf(inquiry: Inquiry): Pick<RunView, 'threshold'> & Pick<RunMessage, 'spread' | 'curve'> {
  const { exploration, run, isStale } = inquiry;
  const held = <Value>(part: { key: string; value: Value } | undefined, key: string): Value | undefined =>
    part?.key === key ? part.value : undefined;
  const own = thresholdOf(run.reading);
  const rule = held(exploration.rule, sourceKey(run)) ?? own?.rule;
  if (!rule || isStale || run.kind !== 'solve' || run.failure) return {};
  return {
    threshold: own && spreadKey(run, own.rule) === spreadKey(run, rule) ? own : { rule },
    spread: held(exploration.spread, spreadKey(run, rule)),
    curve: held(exploration.curve, curveKey(run, rule)),
  };
}

export async function showValues(inquiry: Inquiry, rule: ThresholdRule): Promise<void> {
  const { uri, run, file } = inquiry;
  const key = spreadKey(run, rule);
  if (inquiry.form?.cause !== undefined && !thresholdOf(run.reading)) inquiry.form.close();
  explore(inquiry, { rule: { key: sourceKey(run), value: rule } });
  if (inquiry.exploration.spread?.key === key) return;
  const isTooLarge = ((await statOf(uri))?.size ?? 0) > MOST_BYTES;
  const value =
    isTooLarge || run.reading.mutual
      ? { cause: isTooLarge ? 'the file has more than 64 MB' : 'only mutual arcs count' }
      : await file.inspector.askAs(uri, run.reading, 'spread', rule).catch(failureOf);
  explore(inquiry, { spread: { key, value } });
}

export function setThreshold(inquiry: Inquiry, { bound, absolute }: ThresholdRule, value: number): unknown {
  const { uri, run, file } = inquiry;
  const { timeLimit: _limit, ...question } = run.options;
  const reading = { ...withoutThreshold(run.reading), [bound]: value, ...(absolute && { absolute }) };
  inquiry.exploration = { ...inquiry.exploration, rule: undefined };
  return inquiry.ask(withSettings(uri, question), reading, () => file.inspector.askAs(uri, reading, 'loaded'));
}

export async function traceCurve(inquiry: Inquiry): Promise<void> {
  const { uri, run, file } = inquiry;
  const { spread } = explorationOf(inquiry);
  if (!spread || !('rule' in spread) || inquiry.isBusy) return;
  const key = curveKey(run, spread.rule);
  const thread = new WorkerThread();
  let latest: ThresholdCurve['points'] = [];
  const show = (points: ThresholdCurve['points'], isRunning = true): void => {
    latest = points;
    explore(inquiry, { curve: isRunning || points.length > 0 ? { key, value: { points, isRunning } } : undefined });
  };
  try {
    show(latest);
    const input = { ...(await file.inspector.askAs(uri, run.reading, 'pairs', spread.rule)), options: run.options };
    const job = thread.call('thresholdCurve', input, show);
    latest = await inquiry.runAsActivity({ stop: () => thread.abort() }, job);
  } finally {
    thread.end();
    if (inquiry.exploration.curve?.key === key) show(latest, false);
  }
}

function explore(inquiry: Inquiry, change: Exploration): void {
  inquiry.exploration = { ...inquiry.exploration, ...change };
  inquiry.file.notify();
}

/** A threshold with two bounds, or on arcs that must be returned, is left to the reading's form. */
function thresholdOf({ minValue, maxValue, absolute, mutual }: ReadOptions): RunView['threshold'] {
  const value = minValue ?? maxValue;
  if (value === undefined || mutual || (minValue !== undefined && maxValue !== undefined)) return undefined;
  return { rule: { bound: minValue === undefined ? 'maxValue' : 'minValue', absolute }, value };
}

function spreadKey(run: Run, { bound, absolute = false }: ThresholdRule): string {
  return `${sourceKey({ ...run, reading: withoutThreshold(run.reading) })} ${bound} ${absolute}`;
}

function curveKey(run: Run, rule: ThresholdRule): string {
  return `${spreadKey(run, rule)} ${questionKey(run, ['goal'])}`;
}
