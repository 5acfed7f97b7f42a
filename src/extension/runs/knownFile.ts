// What is known of one graph file: its store of answers, what was last asked of it, and the user's choices for it.
import * as vscode from 'vscode';
import { type ReadOptions, splitWeightSource } from '../../formats/names';
import type { Doubt } from '../../protocol';
import type { AnyOptions, Kind } from '../../questions/index';
import type { Inspector } from '../inspector';
import type { Answer, FileRecord, Run, Subject } from './records';
import { type Rename, renamedReading, renamedSubject } from './renames';
import { acceptanceOf, isUnfinished } from './shown';
import { finished, Store } from './store';

const NOTIFY_MS = 100;

export class KnownFile {
  readonly store: Store;
  /** The latest run of each kind. The kind that was last in front comes last. */
  readonly latest = new Map<Kind, Run>();
  /** The kind whose answer is marked in the text. A clique's highlights and a partition's tints could not be read together. */
  markedKind?: Kind;
  accepted: readonly string[];
  /** Another file has been given this one's name. */
  isReplaced = false;
  proofs: FileRecord['proofs'];
  private timer?: ReturnType<typeof setTimeout>;
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  constructor(
    public uri: vscode.Uri,
    readonly inspector: Inspector,
    /** How the user has chosen to read the file, and where its weights were when they were last wanted. */
    public reading: ReadOptions,
    { answers, latest, accepted = [], proofs }: FileRecord = { answers: [], latest: [] },
  ) {
    [this.store, this.accepted, this.proofs] = [new Store(answers), accepted, proofs];
    for (const asked of latest) {
      const run = asked.failure ? asked : this.store.find(asked)?.run;
      if (run) this.latest.set(run.kind, run);
    }
  }

  /** No thread survives the window, so unfinished work is stored as if it had ended here. */
  get record(): FileRecord {
    const answers = this.store.all.map(
      (answer): Answer => ({
        ...answer,
        run: finished(answer.run),
        comparison: answer.comparison?.filter((run) => !isUnfinished(run)),
      }),
    );
    const latest = [...this.latest].flatMap(([kind, run]) => {
      const kept = run.failure || this.store.find(run) ? run : answers.findLast((each) => each.run.kind === kind)?.run;
      return kept ? { ...kept, result: undefined, recording: undefined } : [];
    });
    return { answers, latest, accepted: this.accepted, proofs: this.proofs };
  }

  bringForward(kind: Kind): void {
    const run = this.latest.get(kind);
    if (!run) return;
    this.latest.delete(kind);
    this.latest.set(kind, run);
    if (kind !== 'count') this.markedKind = kind;
    this.use(run);
    this.notify();
  }

  use(subject: Subject): void {
    this.store.use(subject, [...this.latest.values()]);
  }

  /** Weights belong to the question, so one without weights leaves the choice of them as it was. */
  keepReading({ options, reading }: Pick<Subject, 'options' | 'reading'>): void {
    const [source] = splitWeightSource(options.weighted ? reading : this.reading);
    this.reading = JSON.parse(JSON.stringify({ ...reading, ...source }));
  }

  /** Follows a rename of the file, which was called `was`, or of a table of its weights. */
  followRename(was: vscode.Uri, rename: Rename): void {
    const renamed = (run: Run): Run => renamedSubject(run, was, rename);
    const runs = [...this.latest.values(), ...this.store.all.map(({ run }) => run)];
    const reading = renamedReading(this.reading, was, rename);
    if (reading === this.reading && runs.every((run) => renamed(run) === run)) return;
    if (runs.some((run) => renamed(run).digest !== run.digest)) this.proofs = undefined;
    this.store.restate(renamed);
    for (const [kind, run] of this.latest) this.latest.set(kind, renamed(run));
    this.reading = reading;
    this.notify();
  }

  accept(subject: Subject, doubt: Doubt): void {
    const isAnswered = (each: string): boolean => this.store.all.some(({ run }) => each.startsWith(`${run.digest} `));
    this.accepted = [...this.accepted.filter(isAnswered), acceptanceOf(subject, doubt)];
    this.notify();
  }

  /** Tells the listeners in a moment, so as to gather changes. */
  changed(): void {
    this.timer ??= setTimeout(() => this.notify(), NOTIFY_MS);
  }

  notify(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.changes.fire();
  }
}

/** How a file with this choice of reading is read for a question. A table of weights may name further vertices. */
export function readingFor(chosen: ReadOptions, { weighted }: AnyOptions = {}): ReadOptions {
  return weighted ? chosen : splitWeightSource(chosen)[1];
}
