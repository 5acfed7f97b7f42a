// Asks the user where to save an export, and writes it.

import * as vscode from 'vscode';
import { platform } from '#platform';
import { folderOf, nameOf } from '../fileAccess';
import { isInBrowser, writeFile } from '../fileWriting';
import { mention } from '../notify';
import type { Services } from '../services';

interface Proposal {
  /** The dialog opens in this file's folder. */
  readonly beside: vscode.Uri;
  readonly name: string;
  /** What the dialog calls this kind of file. */
  readonly kind: string;
}

/** Nothing, if the file has been written already. */
export type Contents = string | Uint8Array | undefined;

/** Writes only where the user says, and resolves to the name. The dialog itself asks before it accepts a file that exists. */
export async function saveAs(
  { globalStorageUri, panels }: Services,
  { beside, name, kind }: Proposal,
  make: (target: vscode.Uri) => Contents | Promise<Contents>,
): Promise<string | undefined> {
  const { fs, workspaceFolders } = vscode.workspace;
  const elsewhere = workspaceFolders?.[0]?.uri ?? vscode.Uri.file(platform.files?.home() ?? '/');
  // The examples are kept in a hidden folder, where nobody would find an export.
  const isUsable = fs.isWritableFileSystem(beside.scheme) && !beside.path.startsWith(`${globalStorageUri.path}/`);
  const defaultUri = vscode.Uri.joinPath(isUsable ? folderOf(beside) : elsewhere, name);
  // In a browser without a dialog for saving, VS Code would download the graph instead.
  const downloader = isInBrowser(defaultUri) ? panels.downloader : undefined;
  const filters = { [kind]: [name.slice(name.lastIndexOf('.') + 1)] };
  const target = downloader
    ? defaultUri
    : await vscode.window.showSaveDialog({ title: `Export ${kind}`, defaultUri, filters });
  if (!target) return undefined;
  const contents = await make(target);
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
  if (bytes && downloader) downloader.download(name, bytes);
  else if (contents !== undefined) await writeFile(target, contents);
  mention(`${downloader ? 'Downloaded' : 'Saved'} ${nameOf(target)}`);
  return nameOf(target);
}
