// Asks the user where to save an export, and writes it atomically.

import * as vscode from 'vscode';
import { platform } from '#platform';
import { folderOf, nameOf } from '../fileAccess';
import { writeFile } from '../fileWriting';
import { mention } from '../notify';

interface Proposal {
  /** The dialog opens in this file's folder. */
  readonly beside: vscode.Uri;
  readonly name: string;
  /** What the dialog calls this kind of file. */
  readonly kind: string;
}

/** Nothing, if the file has been written already. */
export type Contents = string | Uint8Array | undefined;

/** Writes only where the user says. The dialog itself asks before it accepts a file that exists. */
export async function saveAs(
  { beside, name, kind }: Proposal,
  make: (target: vscode.Uri) => Contents | Promise<Contents>,
): Promise<void> {
  const { fs, workspaceFolders } = vscode.workspace;
  const elsewhere = workspaceFolders?.[0]?.uri ?? vscode.Uri.file(platform.files?.home() ?? '/');
  const target = await vscode.window.showSaveDialog({
    title: `Export ${kind}`,
    defaultUri: vscode.Uri.joinPath(fs.isWritableFileSystem(beside.scheme) ? folderOf(beside) : elsewhere, name),
    filters: { [kind]: [name.slice(name.lastIndexOf('.') + 1)] },
  });
  if (!target) return;
  const contents = await make(target);
  if (contents !== undefined) await writeFile(target, contents);
  mention(`Saved ${nameOf(target)}`);
}
