// Rebuilds a panel's content from its key, using stored results where they are no longer in memory.

import * as vscode from 'vscode';
import type { TableRow } from '../../protocol';
import { showError } from '../notify';
import { isAnalysisKey } from '../runs/analysis';
import { Batch } from '../runs/batch';
import { migrateRun } from '../runs/migration';
import { withoutSuspectRows } from '../runs/suspectProofs';
import type { Services } from '../services';
import { AnalysisContent } from './analysisContent';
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
    const { storage } = services;
    const rows = await storage.load<TableRow[]>(key, (stored, version) =>
      withoutSuspectRows(stored, version, (id) => storage.load(id, migrateRun)),
    );
    return rows && new TableContent(services, new Batch(rows), key);
  }
  if (!isAnalysisKey(key)) return recallRun(services, vscode.Uri.parse(key));
  const analysis = await services.analyses.recall(key);
  if (!analysis) return undefined;
  await services.staleWatcher.check(analysis);
  analysis.notify();
  return new AnalysisContent(services, analysis);
}

/** A file's latest run, from memory or storage, with its highlights on. */
export async function recallRun(services: Services, uri: vscode.Uri): Promise<RunContent | undefined> {
  const fileState = await services.fileStates.recall(uri);
  if (!fileState) return undefined;
  await services.staleWatcher.check(fileState);
  fileState.showsHighlights = true;
  fileState.notify();
  return new RunContent(services, fileState);
}
