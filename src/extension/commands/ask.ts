// What all commands that ask a question have in common: they start runs on one file or many, and open their panel.

import type * as vscode from 'vscode';
import { InputError } from '../../base/inputError';
import type { AnyResult, Kind } from '../../questions/index';
import { folderOf, nameOf, relativePath } from '../fileAccess';
import { graphFilesIn, isFolder } from '../graphFiles';
import { present } from '../panel/present';
import { TABLE_PREFIX, TableContent } from '../panel/tableContent';
import { Batch } from '../runs/batch';
import type { Ending } from '../runs/job';
import type { SavedRow } from '../runs/records';
import type { Services } from '../services';
import { includesGeneralFiles, optionsFor } from '../settings';
import type { Invocation, Options } from './invocation';
import { start, withImpliedOptions } from './start';

/** A failure that the panel already shows, so that it needs no notification. */
export class ShownFailure extends InputError {}

type FileResult = Ending & { readonly file: string };

/**
 * One file gets its panel and its highlights; several files, or a folder, get a table. Resolves to what this run has found
 * by itself, as the command line's JSON has it.
 */
export async function ask(
  services: Services,
  { uri, uris, options: given }: Invocation,
  kind: Kind,
  question: Options = {},
): Promise<AnyResult | FileResult[]> {
  const options = withImpliedOptions({ ...given, ...question });
  return uris.length > 1 || (await isFolder(uri))
    ? askMany(services, uris, kind, options)
    : askOne(services, uri, kind, options);
}

export async function askOne(services: Services, uri: vscode.Uri, kind: Kind, options: Options): Promise<AnyResult> {
  const { inquiry, ending } = await start(services, uri, kind, options);
  await present(services, inquiry);
  return resultOf(uri, await ending);
}

export function resultOf(uri: vscode.Uri, ending: Ending): AnyResult {
  if ('result' in ending) return ending.result;
  throw new ShownFailure(ending.failure.cause, { file: nameOf(uri), line: ending.failure.line });
}

async function askMany(
  services: Services,
  chosen: readonly vscode.Uri[],
  kind: Kind,
  options: Options,
): Promise<FileResult[]> {
  // Invalid options are refused here once, rather than in every row of the table.
  optionsFor(kind, chosen[0], options);
  const found = await graphFilesIn(chosen, includesGeneralFiles());
  // A folder that has nothing but tables can only have been chosen for them.
  const [files, skipped] = found.files.length > 0 ? [found.files, found.tables] : [found.tables, []];
  if (files.length === 0) {
    const hint = includesGeneralFiles() ? '' : '. To include .txt and .json, turn on ariadne.menusOnGeneralFiles';
    throw new InputError(`there are no graph files in this folder${hint}`, { file: nameOf(chosen[0]) });
  }
  const base = chosen.length === 1 ? chosen[0] : folderOf(chosen[0]);
  const rowOf = (uri: vscode.Uri): SavedRow => ({ id: `${uri}`, file: relativePath(base, uri), state: 'waiting' });
  const batch = new Batch({ kind, options, rows: files.map(rowOf), skipped: skipped.map(rowOf) });
  // Asking again of the same files starts their table afresh.
  const key = `${TABLE_PREFIX}${kind === 'solve' ? '' : `${kind} `}${chosen.join(' ')}`;
  const content = new TableContent(services, batch, key);
  services.panels.stop(key);
  services.panels.show(content);
  return (await content.run()).map((ending, index) => ({ file: batch.table.rows[index].file, ...ending }));
}
