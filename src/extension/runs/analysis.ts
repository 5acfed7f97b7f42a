// The latest count or partition of each file. These stand apart from its `FileState`, so that they replace no clique.

import * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import type { AnalysisView, Failure, RunState } from '../../protocol';
import { graphContentOf } from '../fileAccess';
import type { AnalysisInput, AnalysisProgress, Findings } from '../worker/analyse';
import { failureOf } from '../worker/messages';
import { WorkerThread } from '../workerThread';
import { UNREAD } from './solveJob';
import type { Storage } from './storage';

/** The host would be blocked while it turned a larger partition into JSON. */
const MOST_STORED_VERTICES = 500_000;
const MOST_IDLE = 12;
const KEY = /^(count|partition) (.+)$/s;

/** Plain JSON, since it is stored across reloads of the window. */
export interface StoredAnalysis extends Partial<Findings> {
  readonly id: string;
  readonly state: RunState;
  readonly options: AnalysisInput['options'];
  readonly reading: ReadOptions;
  readonly progress?: AnalysisProgress;
  readonly failure?: Failure;
  /** As in `StoredRun`. */
  readonly accepted?: readonly string[];
}

export class Analysis {
  isStale = false;
  stamp?: string;
  showsHighlights = true;
  private isStopped = false;
  private thread?: WorkerThread;
  private readonly changes = new vscode.EventEmitter<Analysis>();
  readonly onDidChange = this.changes.event;

  constructor(
    readonly uri: vscode.Uri,
    readonly kind: AnalysisView['kind'],
    public run: StoredAnalysis,
  ) {}

  get key(): string {
    return `${this.kind} ${this.uri}`;
  }

  get isBusy(): boolean {
    return this.thread !== undefined;
  }

  /** Replaces any run that is going on. With `goesOn`, the last findings stay in view, and a partition starts from them. */
  async start(
    options: StoredAnalysis['options'],
    reading: ReadOptions,
    goesOn = false,
  ): Promise<Partial<StoredAnalysis>> {
    const { uri, kind } = this;
    const { digest, result, accepted } = this.run;
    const earlier = goesOn && digest && result ? { digest, result } : undefined;
    const thread = new WorkerThread();
    this.thread?.end();
    this.run = { ...(earlier ? this.run : { id: crypto.randomUUID(), accepted }), state: 'reading', options, reading };
    Object.assign(this, { thread, isStopped: false, isStale: false, stamp: undefined, showsHighlights: true });
    this.notify();
    const ending = await graphContentOf(uri, reading)
      .then((content) => {
        if (this.thread !== thread || this.isStopped) throw new Error(UNREAD);
        return thread.call('analyse', { content, reading, kind, options, earlier }, (progress) =>
          this.update({ state: 'running', progress }),
        );
      })
      .then(
        (findings) => ({ ...findings, state: 'finished', failure: undefined }) as const,
        // A longer search that fails leaves the findings that there were.
        (error: unknown): Partial<StoredAnalysis> =>
          earlier ? { state: 'finished' } : { state: 'failed', failure: failureOf(error) },
      );
    thread.end();
    if (this.thread !== thread) return ending;
    this.thread = undefined;
    this.update({ ...ending, progress: undefined });
    return ending;
  }

  stop(): void {
    this.isStopped = true;
    // A thread that is still reading has found nothing to hand back.
    if (this.run.state === 'reading') this.thread?.end(UNREAD);
    else this.thread?.abort();
  }

  update(change: Partial<StoredAnalysis>): void {
    this.run = { ...this.run, ...change };
    this.notify();
  }

  notify(): void {
    this.changes.fire(this);
  }
}

export class AnalysisRegistry {
  /** In order of use, with the latest last. */
  private readonly byKey = new Map<string, Analysis>();
  private readonly changes = new vscode.EventEmitter<Analysis>();
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly storage: Storage,
    private readonly isVisible: (key: string) => boolean,
  ) {}

  get all(): Analysis[] {
    return [...this.byKey.values()];
  }

  find(uri: vscode.Uri, kind: Analysis['kind']): Analysis | undefined {
    return this.byKey.get(`${kind} ${uri}`);
  }

  open(
    uri: vscode.Uri,
    kind: Analysis['kind'],
    run: StoredAnalysis = { id: '', state: 'waiting', options: {}, reading: {} },
  ): Analysis {
    const analysis = this.find(uri, kind) ?? this.create(uri, kind, run);
    this.byKey.delete(analysis.key);
    this.byKey.set(analysis.key, analysis);
    const idle = this.all.filter(({ key, isBusy }) => !isBusy && !this.isVisible(key));
    for (const { key } of idle.slice(0, -MOST_IDLE)) this.byKey.delete(key);
    return analysis;
  }

  /** The analysis that has this key, here or in storage. The key of anything else gives nothing. */
  async recall(key: string): Promise<Analysis | undefined> {
    const [, kind, file] = KEY.exec(key) ?? [];
    const run = file && (this.byKey.get(key)?.run ?? (await this.storage.load<StoredAnalysis>(key)));
    return run ? this.open(vscode.Uri.parse(file), kind as Analysis['kind'], run) : undefined;
  }

  private create(uri: vscode.Uri, kind: Analysis['kind'], saved: StoredAnalysis): Analysis {
    const analysis = new Analysis(uri, kind, saved);
    analysis.onDidChange(({ run, key, isBusy }) => {
      if (!isBusy && run !== saved && (run.partOf?.length ?? 0) <= MOST_STORED_VERTICES) this.storage.save(key, run);
      saved = run;
      this.changes.fire(analysis);
    });
    return analysis;
  }
}

export function isAnalysisKey(key: string): boolean {
  return KEY.test(key);
}
