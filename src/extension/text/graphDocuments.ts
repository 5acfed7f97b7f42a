import type * as vscode from 'vscode';
import type { Sessions } from '../runs/registry';

const OUR_LANGUAGES = ['dimacs', 'graph-data'];

/** Other languages' files are left alone until the user solves one: most `.json` or `.net` files are not graphs. */
export function isGraphDocument({ languageId, uri }: vscode.TextDocument, sessions: Sessions): boolean {
  return OUR_LANGUAGES.includes(languageId) || sessions.find(uri)?.record.result !== undefined;
}
