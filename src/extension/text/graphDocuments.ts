// Decides which open documents get CodeLenses, hovers and problems.
import type * as vscode from 'vscode';
import type { FileStateRegistry } from '../runs/registry';

const OUR_LANGUAGES = ['dimacs', 'graph-data'];

/** Other languages' files are left alone until the user solves one: most `.json` or `.net` files are not graphs. */
export function isGraphDocument({ languageId, uri }: vscode.TextDocument, fileStates: FileStateRegistry): boolean {
  return OUR_LANGUAGES.includes(languageId) || (fileStates.find(uri)?.store.all.length ?? 0) > 0;
}
