import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import { DEFAULT_SEED, type SolveOptions } from '../../solve/options';
import { contentOf, stampOf } from '../fileAccess';
import type { SolveUpdate } from '../worker/solve';
import { continued } from './partialResult';
import { Attempt, type Ending } from './solveJob';
import { canKeepGoing, isUnfinished, type RunRecord } from './storedRun';

const ANNOUNCE_MS = 100;

interface Activity {
  stop(): void;
}

/** One file's latest run. Every view of it is drawn from `record`. */
export class Session {
  /** The file differs from what was solved. */
  isStale = false;
  showsHighlights = false;
  /** A stamp that the file had when it held what was solved. */
  stamp?: string;
  private activity?: Activity;
  private attempt?: Attempt;
  private ending?: Promise<Ending>;
  private timer?: NodeJS.Timeout;
  private readonly changes = new vscode.EventEmitter<Session>();
  readonly onDidChange = this.changes.event;

  constructor(
    public uri: vscode.Uri,
    public record: RunRecord = { id: '', state: 'waiting', options: {}, reading: {} },
  ) {}

  get isBusy(): boolean {
    return this.activity !== undefined;
  }

  /** Asking again for what is being solved joins that run; asking anything else replaces it. */
  solve(options: SolveOptions, reading: ReadOptions): Promise<Ending> {
    const asked = JSON.stringify([options, reading]);
    const isRepeat = asked === JSON.stringify([this.record.options, this.record.reading]);
    const isGoing = isUnfinished(this.record) && !this.attempt?.isStopped && !this.isStale;
    if (this.ending && isGoing && isRepeat) return this.ending;
    return this.begin({ id: randomUUID(), state: 'reading', options, reading });
  }

  keepGoing(): Promise<Ending> | undefined {
    const { record } = this;
    if (this.isStale || this.isBusy || !canKeepGoing(record)) return undefined;
    const { literal: _literal, method = 'auto', seed = DEFAULT_SEED, ...rest } = record.options;
    const isExact = method === 'auto' || method === 'exact';
    // A heuristic would only repeat itself from the same seed, and one that has ended has no more to give.
    const change = record.result?.stoppedBy === 'method-ended' ? { method: 'auto' as const } : { seed: seed + 1 };
    const options = isExact ? record.options : { ...rest, method, seed, ...change };
    return this.begin({ ...record, options, state: 'running', shown: undefined });
  }

  stop(): void {
    this.activity?.stop();
  }

  /** Stops, and resolves once there is nothing more to learn from the run. */
  async finish(): Promise<void> {
    this.stop();
    await Promise.all([this.ending, this.attempt?.silence]);
  }

  /** Makes `activity` the one that Stop ends, until `work` settles or another takes over. */
  async occupy<Value>(activity: Activity, work: Promise<Value>): Promise<Value> {
    this.stop();
    this.activity = activity;
    this.announce();
    try {
      return await work;
    } finally {
      if (this.activity === activity) this.activity = undefined;
      this.announce();
    }
  }

  update(change: Partial<RunRecord>): void {
    this.record = { ...this.record, ...change };
    this.timer ??= setTimeout(() => this.announce(), ANNOUNCE_MS);
  }

  /** Tells the listeners now. */
  announce(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.changes.fire(this);
  }

  private begin(record: RunRecord): Promise<Ending> {
    const { options, reading, digest, recording, checkpoint, result: earlier } = record;
    let stamp: string | undefined;
    const content = stampOf(this.uri).then((before) => {
      stamp = before;
      return contentOf(this.uri);
    });
    const receive = ({ loaded, bounds, result: _final, ...parts }: SolveUpdate): void => {
      if (this.attempt !== attempt) return;
      const soFar = (loaded || bounds) && isUnfinished(this.record) ? attempt.soFar() : undefined;
      if (soFar) this.update({ state: 'running', result: continued(options, earlier, soFar) });
      if (loaded) {
        this.stamp = stamp;
        this.update({ digest: loaded.digest });
      }
      this.update(parts);
    };
    const input = { options, reading, digest, earlier: { recording, checkpoint } };
    const attempt: Attempt = new Attempt(content, input, receive);
    const ending = attempt.ending.then((ended): Ending => {
      const whole = 'result' in ended ? { result: continued(options, earlier, ended.result) } : ended;
      // A continuation that fails leaves the result that there was.
      const kept = 'failure' in whole && earlier ? { result: earlier } : whole;
      if (this.attempt === attempt) this.update({ result: undefined, ...kept, state: stateAfter(kept) });
      return whole;
    });
    this.record = record;
    this.attempt = attempt;
    this.isStale = false;
    this.showsHighlights = true;
    this.ending = this.occupy(attempt, ending);
    return this.ending;
  }
}

function stateAfter(ending: Ending): RunRecord['state'] {
  return 'result' in ending ? 'finished' : 'failed';
}
