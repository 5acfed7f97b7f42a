// Works out which files and options a command is meant for, since menus, the palette and other extensions all pass
// different arguments.

import * as vscode from 'vscode';
import { InputError } from '../../base/inputError';
import { checkReadOptions } from '../../formats/checkOptions';
import { type ReadOptions, splitReadOptions } from '../../formats/names';
import type { AnyOptions } from '../../questions/index';
import { editorsOf } from '../fileAccess';
import type { Services } from '../services';
import { openExample } from './openExample';

export type Options = AnyOptions & Omit<ReadOptions, 'weighted'>;

export interface Invocation {
  /** The file or folder that was clicked, or else the file of the active panel or tab. */
  readonly uri: vscode.Uri;
  /** All that is selected in the Explorer, or just `uri`. */
  readonly uris: readonly vscode.Uri[];
  readonly options: Options;
  /** The caller has named the file, as all but the palette and the keyboard do. The Explorer also lists its selection. */
  readonly isNamed: boolean;
  readonly isListed: boolean;
  /** Which of the file's answers a CodeLens stands for: a kind of question, or `any`. */
  readonly wanted?: string;
  /** A program that passes options must not be kept waiting by a question. */
  readonly isByProgram?: boolean;
  /** The editor whose cursor and selection are meant. There is none for a click in the Explorer. */
  readonly editor?: vscode.TextEditor;
}

/** The options, if a program has passed some. An editor's title bar passes its group instead. */
export function optionsIn(argument: unknown): Options | undefined {
  const isRecord = typeof argument === 'object' && argument !== null && !Array.isArray(argument);
  return isRecord && !('groupId' in argument) ? argument : undefined;
}

/** How the options say to read the file, if they say anything of that. */
export function toldReading(options: Options): ReadOptions | undefined {
  const [told] = splitReadOptions(options);
  checkReadOptions(told);
  return 'format' in told || Object.values(told).some((value) => value !== undefined) ? told : undefined;
}

/** Asks for a file if none is named or open. Resolves to nothing if the user declines. */
export async function readInvocation(
  services: Services,
  first: unknown,
  second: unknown,
  offersExample: boolean,
): Promise<Invocation | undefined> {
  if (typeof first === 'string') throw new InputError('a file is given as a vscode.Uri, not as a string');
  const listed = [second, first].find(Array.isArray)?.filter((item) => item instanceof vscode.Uri);
  const named = first instanceof vscode.Uri ? first : listed?.[0];
  const uri = named ?? fileInFront(services) ?? (await askForFile(services, offersExample));
  if (!uri) return undefined;
  const editors = listed ? [] : editorsOf(uri);
  const editor = editors.find((each) => each === vscode.window.activeTextEditor) ?? editors[0];
  const options = optionsIn(second);
  return {
    uri,
    uris: listed?.length ? listed : [uri],
    options: options ?? {},
    isNamed: named !== undefined,
    isListed: listed !== undefined,
    wanted: typeof second === 'string' ? second : undefined,
    isByProgram: options !== undefined,
    editor,
  };
}

async function askForFile(services: Services, offersExample: boolean): Promise<vscode.Uri | undefined> {
  const [example, own] = ['Try an Example...', 'Choose a File...'];
  const chosen = offersExample ? await vscode.window.showQuickPick([example, own], { title: 'No graph is open' }) : own;
  if (chosen === example) return openExample(services);
  return chosen === own ? (await vscode.window.showOpenDialog({ title: 'Choose a File' }))?.[0] : undefined;
}

export function fileInFront({ panels }: Services): vscode.Uri | undefined {
  const { tabGroups, activeTextEditor, visibleTextEditors } = vscode.window;
  // A binary or very large file has a tab, but no editor.
  const input = tabGroups.activeTabGroup.activeTab?.input;
  const inTab = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom ? input.uri : undefined;
  const shown = [activeTextEditor, ...visibleTextEditors].flatMap((editor) => editor?.document.uri ?? []);
  return panels.active?.inquiry?.uri ?? inTab ?? shown.find(({ scheme }) => scheme !== 'output');
}
