// Solves several files in turn, and keeps the rows of their table up to date.
import * as vscode from 'vscode';
import type { TableRow } from '../../protocol';
import { failureOf } from '../worker/messages';
import type { FileState } from './fileState';
import type { ResultOrFailure } from './solveJob';
import { isUnfinished, outcomeOf } from './storedRun';

const NOT_RUN = { state: 'failed', failure: { cause: 'stopped before its turn' } } as const;

/** Several files, solved one after another so that each has the threads to itself. A row's id is its file's URI. */
export class Batch {
  private current?: FileState;
  private isStopped = false;
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  constructor(public rows: readonly TableRow[]) {}

  /** The rows as they would stand if nothing more were run. */
  get settledRows(): TableRow[] {
    return this.rows.map((row) => (isUnfinished(row) ? { ...row, ...NOT_RUN } : row));
  }

  async run(
    start: (uri: vscode.Uri) => { fileState: FileState; ending: Promise<ResultOrFailure> },
  ): Promise<ResultOrFailure[]> {
    const endings: ResultOrFailure[] = [];
    for (const [index, { id }] of this.rows.entries()) {
      if (this.isStopped) break;
      this.revise(index, { state: 'running' });
      let ending: ResultOrFailure;
      try {
        const started = start(vscode.Uri.parse(id));
        this.current = started.fileState;
        ending = await started.ending;
      } catch (error) {
        ending = { failure: failureOf(error) };
      }
      endings.push(ending);
      if ('result' in ending) this.revise(index, { state: 'finished', outcome: outcomeOf(ending.result) });
      else this.revise(index, { state: 'failed', failure: ending.failure });
    }
    this.current = undefined;
    this.rows = this.settledRows;
    this.changes.fire();
    return endings;
  }

  stop(): void {
    this.isStopped = true;
    this.current?.stop();
  }

  private revise(index: number, change: Partial<TableRow>): void {
    this.rows = this.rows.with(index, { ...this.rows[index], ...change });
    this.changes.fire();
  }
}
