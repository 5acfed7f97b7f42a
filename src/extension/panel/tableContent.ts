// The panel content for several files, which shows their results as a table.
import * as vscode from 'vscode';
import type { HostMessage, PanelMessage } from '../../protocol';
import { saveAs } from '../commands/saveAs';
import type { Batch } from '../runs/batch';
import type { Services } from '../services';
import type { PanelContent } from './content';
import { tableCsv } from './data/tableCsv';

export const TABLE_PREFIX = 'table ';

/** The results of several files. */
export class TableContent implements PanelContent {
  readonly title: string;
  readonly onDidChange: vscode.Event<unknown>;

  constructor(
    private readonly services: Services,
    private readonly batch: Batch,
    readonly key: string,
  ) {
    const count = batch.rows.length;
    this.title = `Ariadne: ${count} ${count === 1 ? 'file' : 'files'}`;
    this.onDidChange = batch.onDidChange;
    batch.onDidChange(() => services.storage.save(key, batch.settledRows));
  }

  message(): HostMessage {
    return { type: 'table', key: this.key, rows: this.batch.rows };
  }

  stop(): void {
    this.batch.stop();
  }

  async act(message: PanelMessage): Promise<void> {
    const rows = new Map(this.batch.rows.map((row) => [row.id, row]));
    if (message.type === 'openRow' && rows.has(message.id)) {
      const uri = vscode.Uri.parse(message.id);
      const hasResult = await this.services.fileStates.recall(uri);
      await vscode.commands.executeCommand(hasResult ? 'ariadne.showResult' : 'ariadne.solve', uri);
    } else if (message.type === 'exportTable') {
      const beside = vscode.Uri.parse(this.batch.rows[0].id);
      const shown = message.ids.flatMap((id) => rows.get(id) ?? []);
      // The byte order mark makes Excel read the file names as UTF-8.
      await saveAs({ beside, name: 'cliques.csv', kind: 'Table' }, () => `\uFEFF${tableCsv(shown)}`);
    }
  }
}
