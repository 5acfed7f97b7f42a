// Rebuilds a panel's content from its key, using stored answers where they are no longer in memory.

import * as vscode from 'vscode';
import { KINDS } from '../../questions/index';
import { statOf } from '../fileAccess';
import { showError } from '../notify';
import { Batch } from '../runs/batch';
import { loadTable } from '../runs/migration';
import type { Services } from '../services';
import type { PanelContent } from './content';
import { RunContent } from './runContent';
import { TABLE_PREFIX, TableContent } from './tableContent';
import { TRACE_PREFIX, TraceContent } from './traceContent';

/** What a panel showed before the window was reloaded, if that is still to be had. */
export async function restoreContent(services: Services, key: string): Promise<PanelContent | undefined> {
  const { renames } = services.staleWatcher;
  if (key.startsWith(TRACE_PREFIX)) {
    const file = vscode.Uri.parse(key.slice(TRACE_PREFIX.length));
    return TraceContent.read(services, file).catch((error) => void showError(error));
  }
  if (key.startsWith(TABLE_PREFIX)) {
    const table = await loadTable(services.storage, key);
    if (!table) return undefined;
    const batch = new Batch(table);
    const stats = await Promise.all(table.rows.map(({ id }) => statOf(vscode.Uri.parse(id))));
    const present = new Set(table.rows.flatMap(({ id }, index) => (stats[index] ? id : [])));
    if (stats.includes(undefined)) batch.rename((uri) => (present.has(`${uri}`) ? undefined : renames.latestName(uri)));
    const content = new TableContent(services, batch, key);
    void content.checkRows();
    return content;
  }
  const named = KINDS.find((kind) => key.startsWith(`${kind} `));
  const uri = vscode.Uri.parse(named ? key.slice(named.length + 1) : key);
  const fileState =
    (await services.fileStates.recall(uri)) ?? (await services.fileStates.recall(renames.latestName(uri)));
  const inquiry = fileState?.find(named ?? 'solve');
  if (!inquiry) return undefined;
  await services.staleWatcher.check(inquiry);
  inquiry.bringForward();
  return new RunContent(services, inquiry);
}
