// Rebuilds a panel's content from its key, using stored answers where they are no longer in memory.

import * as vscode from 'vscode';
import { KINDS } from '../../questions/index';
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
  if (key.startsWith(TRACE_PREFIX)) {
    const file = vscode.Uri.parse(key.slice(TRACE_PREFIX.length));
    return TraceContent.read(services, file).catch((error) => void showError(error));
  }
  if (key.startsWith(TABLE_PREFIX)) {
    const table = await loadTable(services.storage, key);
    const content = table && new TableContent(services, new Batch(table), key);
    void content?.checkRows();
    return content;
  }
  const named = KINDS.find((kind) => key.startsWith(`${kind} `));
  const fileState = await services.fileStates.recall(vscode.Uri.parse(named ? key.slice(named.length + 1) : key));
  const inquiry = fileState?.find(named ?? 'solve');
  if (!inquiry) return undefined;
  await services.staleWatcher.check(inquiry);
  inquiry.bringForward();
  return new RunContent(services, inquiry);
}
