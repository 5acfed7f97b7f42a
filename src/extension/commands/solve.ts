// The Solve command, which starts runs on one file or many and opens their panel.

import type * as vscode from 'vscode';
import { InputError } from '../../base/inputError';
import { namesWeights, splitReadOptions } from '../../formats/names';
import type { Result } from '../../protocol';
import { editorsOf, folderOf, nameOf, relativePath } from '../fileAccess';
import { graphFilesIn, isFolder } from '../graphFiles';
import type { PanelContent } from '../panel/content';
import { RunContent } from '../panel/runContent';
import { TABLE_PREFIX, TableContent } from '../panel/tableContent';
import { Batch } from '../runs/batch';
import type { FileState } from '../runs/fileState';
import type { ResultOrFailure } from '../runs/solveJob';
import type { Services } from '../services';
import { includesGeneralFiles, withSettings } from '../settings';
import { fileColumn, isShowable, openTab } from '../text/reveal';
import { type Invocation, type Options, toldReading } from './invocation';

/** A larger file takes the editor longer to open than to solve, so it is opened only on request. */
const MOST_OPENED_BYTES = 16 * 2 ** 20;

/** A failure that the panel already shows, so that it needs no notification. */
export class ShownFailure extends InputError {}

type FileResult = ResultOrFailure & { readonly file: string };

/** One file gets its panel and its highlights; several files, or a folder, get a table. */
export async function solve(
  services: Services,
  invocation: Invocation,
  question: Options = {},
): Promise<Result | FileResult[]> {
  const options = { ...invocation.options, ...question };
  if (invocation.uris.length > 1 || (await isFolder(invocation.uri)))
    return solveMany(services, invocation.uris, options);
  return solveOne(services, invocation.uri, options);
}

export async function solveOne(services: Services, uri: vscode.Uri, options: Options): Promise<Result> {
  const { fileState, ending } = start(services, uri, options);
  await present(services, new RunContent(services, fileState));
  return resultOf(uri, await ending);
}

export function resultOf(uri: vscode.Uri, ending: ResultOrFailure): Result {
  if ('result' in ending) return ending.result;
  throw new ShownFailure(ending.failure.cause, { file: nameOf(uri), line: ending.failure.line });
}

/** Shows a file and its panel side by side. */
export async function present(
  { panels }: Services,
  content: PanelContent & { readonly uri: vscode.Uri },
): Promise<void> {
  const { uri, key } = content;
  const joined = panels.columnOf(key);
  const column = fileColumn(uri, joined);
  if (editorsOf(uri).length === 0 && (await isShowable(uri, MOST_OPENED_BYTES))) await openTab(uri, column);
  // While the window is empty, VS Code opens a panel meant for the second column in the first.
  panels.show(content, joined === undefined || joined === column ? column + 1 : joined);
}

function start(
  { fileStates }: Services,
  uri: vscode.Uri,
  given: Options,
): { fileState: FileState; ending: Promise<ResultOrFailure> } {
  const [told, [, asked]] = [toldReading(given), splitReadOptions(given)];
  const options = withSettings(uri, told && namesWeights(told) ? { weighted: true, ...asked } : asked);
  const fileState = fileStates.open(uri);
  // A file that was told how to be read is read so for every later question too.
  return { fileState, ending: fileState.solve(options, told ?? fileState.run.reading) };
}

async function solveMany(services: Services, chosen: readonly vscode.Uri[], options: Options): Promise<FileResult[]> {
  // Invalid options are refused here once, rather than in every row of the table.
  withSettings(chosen[0], options);
  const files = await graphFilesIn(chosen, includesGeneralFiles());
  if (files.length === 0) {
    const hint = includesGeneralFiles() ? '' : '. To include .txt, .csv and .json, turn on ariadne.menusOnGeneralFiles';
    throw new InputError(`there are no graph files in this folder${hint}`, { file: nameOf(chosen[0]) });
  }
  const base = chosen.length === 1 ? chosen[0] : folderOf(chosen[0]);
  const nameInTable = (uri: vscode.Uri): string => relativePath(base, uri);
  const batch = new Batch(files.map((uri) => ({ id: uri.toString(), file: nameInTable(uri), state: 'waiting' })));
  // Asking again for the same files starts their table afresh.
  const key = `${TABLE_PREFIX}${chosen.join(' ')}`;
  services.panels.stop(key);
  services.panels.show(new TableContent(services, batch, key));
  const endings = await batch.run((uri) => start(services, uri, options));
  return endings.map((ending, index) => ({ file: batch.rows[index].file, ...ending }));
}
