// Asks one question of several files in turn, and keeps the rows of their table in step with what is known of each.
import * as vscode from 'vscode';
import { relativePath } from '../fileAccess';
import { failureOf } from '../worker/messages';
import type { Inquiry } from './inquiry';
import type { Ending } from './job';
import { figuresOf } from './outcome';
import type { SavedRow, SavedTable } from './records';
import { type Rename, renamedSubject } from './renames';
import { doubtsOf, isUnfinished } from './shown';
import type { Watched } from './staleWatcher';
import { questionKey } from './store';

const NOT_RUN = { state: 'failed', failure: { cause: 'stopped before its turn' } } as const;

export type Start = (uri: vscode.Uri) => Promise<{ inquiry: Inquiry; ending: Promise<Ending> }>;

/** The files are run one after another, so that each has the threads to itself. */
export class Batch {
  /** For each row, what tells it that its file has changed. */
  watched: Watched[] = [];
  private current?: Inquiry;
  private isRunning = false;
  private isStopped = false;
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  constructor(public table: SavedTable) {
    this.watchRows();
  }

  /** The table as it would stand if nothing more were run. */
  get settled(): SavedTable {
    return { ...this.table, rows: this.table.rows.map((row) => (isUnfinished(row) ? { ...row, ...NOT_RUN } : row)) };
  }

  /** Runs the rows that are waiting, and resolves to their own endings. */
  async run(start: Start): Promise<Ending[]> {
    const endings: Ending[] = [];
    if (this.isRunning) return endings;
    [this.isRunning, this.isStopped] = [true, false];
    for (let index = 0; index < this.table.rows.length && !this.isStopped; index++)
      if (this.table.rows[index].state === 'waiting') endings.push(await this.runRow(index, start));
    [this.current, this.isRunning, this.table] = [undefined, false, this.settled];
    this.changes.fire();
    return endings;
  }

  includeSkipped(): void {
    const { rows, skipped = [] } = this.table;
    this.table = { ...this.table, rows: [...rows, ...skipped], skipped: [] };
    this.watchRows();
  }

  /** Takes over whatever has been learnt of a file since its row was made. */
  follow(inquiry: Inquiry): void {
    const { file, kind, run, answer: latest, isStale, stamp } = inquiry;
    const index = this.table.rows.findIndex(({ id }) => id === file.uri.toString());
    const { subject, state } = this.table.rows[index] ?? {};
    const { options = {} } = this.table;
    // A file that has failed may have been mended, and asked the table's question by itself.
    const isMended =
      state === 'failed' && !isStale && latest && questionKey(run) === questionKey({ kind: this.table.kind, options });
    if (isMended && !isUnfinished(run)) {
      const asked = { kind, options: run.options, reading: run.reading, digest: run.digest };
      this.revise(index, {
        state: 'finished',
        failure: undefined,
        subject: asked,
        outcome: figuresOf(latest.result),
        stamp,
      });
      this.follow(inquiry);
    }
    if (!subject || kind !== subject.kind) return;
    // The file may have changed, and have been asked the same again.
    const renewed = { ...subject, digest: run.digest };
    const isRenewed = latest && !isStale && file.store.find(renewed) === latest;
    const answer = isRenewed ? latest : file.store.find(subject);
    if (!answer) return;
    this.revise(index, {
      outcome: figuresOf(answer.result),
      doubt: doubtsOf({ run: answer.run, answer, file })[0]?.message,
      ...(isRenewed && run.digest !== subject.digest && { subject: renewed, stale: false, stamp }),
    });
  }

  /** Follows the renaming of files, and of tables of weights. A row shows its file's path from the folder that was chosen. */
  rename(rename: Rename): void {
    const renamed = (row: SavedRow): SavedRow => {
      const was = vscode.Uri.parse(row.id);
      const now = rename(was) ?? was;
      const subject = row.subject && renamedSubject(row.subject, was, rename);
      const stamp = subject?.digest === row.subject?.digest ? row.stamp : undefined;
      if (now === was) return { ...row, subject, stamp };
      const base = vscode.Uri.joinPath(was, ...row.file.split('/').map(() => '..'));
      return { ...row, id: `${now}`, file: relativePath(rename(base) ?? base, now), subject, stamp };
    };
    this.table = { ...this.table, rows: this.table.rows.map(renamed), skipped: this.table.skipped?.map(renamed) };
    this.watchRows();
    this.changes.fire();
  }

  stop(): void {
    this.isStopped = true;
    this.current?.stop();
  }

  private async runRow(index: number, start: Start): Promise<Ending> {
    this.revise(index, { state: 'running' });
    try {
      const { inquiry, ending: pending } = await start(vscode.Uri.parse(this.table.rows[index].id));
      const { id, kind, options, reading } = inquiry.run;
      this.current = inquiry;
      if (this.isStopped) inquiry.stop();
      const ending = await pending;
      if ('failure' in ending) this.revise(index, { state: 'failed', ...ending });
      else {
        const digest = inquiry.file.store.all.find(({ run }) => run.id === id)?.run.digest;
        const subject = { kind, options, reading, digest };
        this.revise(index, { state: 'finished', outcome: figuresOf(ending.result), subject, stamp: inquiry.stamp });
        this.follow(inquiry);
      }
      return ending;
    } catch (error) {
      this.revise(index, { state: 'failed', failure: failureOf(error) });
      return { failure: failureOf(error) };
    }
  }

  private watchRows(): void {
    const rowAt = (index: number): SavedRow => this.table.rows[index];
    this.watched = this.table.rows.map(({ id }, index) => ({
      uri: vscode.Uri.parse(id),
      get run() {
        return rowAt(index).subject ?? { reading: {} };
      },
      get stamp() {
        return rowAt(index).stamp;
      },
      see: (digest, stamp) => {
        const { subject } = rowAt(index);
        if (subject) this.revise(index, digest === subject.digest ? { stale: false, stamp } : { stale: true });
      },
    }));
  }

  private revise(index: number, change: Partial<SavedRow>): void {
    const { rows } = this.table;
    const row = { ...rows[index], ...change };
    if (JSON.stringify(row) === JSON.stringify(rows[index])) return;
    this.table = { ...this.table, rows: rows.with(index, row) };
    this.changes.fire();
  }
}
