// The panel content for several files, which shows their answers as a table.
import * as vscode from 'vscode';
import type { HostMessage, PanelMessage, TableMessage } from '../../protocol';
import { questionOf } from '../../questions/index';
import { saveAs } from '../commands/saveAs';
import { start } from '../commands/start';
import type { Batch } from '../runs/batch';
import { nounOf } from '../runs/exportKinds';
import type { Ending } from '../runs/job';
import type { Services } from '../services';
import type { PanelContent } from './content';
import { tableCsv } from './data/tableCsv';
import { present } from './present';

export const TABLE_PREFIX = 'table ';

export class TableContent implements PanelContent {
  readonly onDidChange: vscode.Event<unknown>;
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly services: Services,
    private readonly batch: Batch,
    readonly key: string,
  ) {
    this.onDidChange = batch.onDidChange;
    this.listeners = vscode.Disposable.from(
      // A table is not pushed out of storage by the records of its own files.
      batch.onDidChange(() => services.storage.save(key, batch.settled, true)),
      services.fileStates.onDidChange(({ inquiries }) => {
        for (const inquiry of inquiries) batch.follow(inquiry);
      }),
      services.staleWatcher.watch(batch),
    );
  }

  get title(): string {
    const { kind, options = {}, rows } = this.batch.table;
    const noun = nounOf({ kind, options });
    return `Ariadne: ${rows.length} ${rows.length === 1 ? 'file' : 'files'}${noun ? ` (${noun})` : ''}`;
  }

  message(): HostMessage & TableMessage {
    const { kind, options, rows, skipped } = this.batch.table;
    const question = options && questionOf(kind).title(options);
    const shown = rows.map(({ subject: _subject, stamp: _stamp, ...row }) => row);
    return { type: 'table', key: this.key, kind, question, rows: shown, skipped: skipped?.length };
  }

  run(): Promise<Ending[]> {
    const { kind, options = {} } = this.batch.table;
    return this.batch.run((uri) => start(this.services, uri, kind, options));
  }

  async checkRows(): Promise<void> {
    for (const row of this.batch.watched) await this.services.staleWatcher.check(row);
  }

  stop(): void {
    this.batch.stop();
  }

  dispose(): void {
    this.listeners.dispose();
  }

  async act(message: PanelMessage): Promise<void> {
    if (message.type === 'openRow') await this.openRow(message.id);
    else if (message.type === 'includeTables') {
      this.batch.includeSkipped();
      await this.run();
    } else if (message.type === 'exportTable') {
      await this.checkRows();
      const table = this.message();
      const byId = new Map(table.rows.map((row) => [row.id, row]));
      const rows = message.ids.flatMap((id) => byId.get(id) ?? []);
      const proposal = { beside: vscode.Uri.parse(table.rows[0].id), name: 'cliques.csv', kind: 'Table' };
      // The byte order mark makes Excel read the file names as UTF-8.
      await saveAs(this.services, proposal, () => `\uFEFF${tableCsv({ ...table, rows })}`);
    }
  }

  /** Shows the answer that the row stands for, which need not be its file's latest. If that is gone, it is asked again. */
  private async openRow(id: string): Promise<void> {
    const { services } = this;
    const { kind, options = {}, rows } = this.batch.table;
    const row = rows.find((each) => each.id === id);
    if (!row) return;
    const uri = vscode.Uri.parse(id);
    const file = await services.fileStates.open(uri);
    const answer = row.subject && file.store.find(row.subject);
    if (answer) file.open(kind).show(answer, { looked: true });
    const latest = file.find(kind);
    const isShown = answer || row.state === 'running' || (row.failure && latest?.run.failure);
    await present(services, isShown && latest ? latest : (await start(services, uri, kind, options)).inquiry);
  }
}
