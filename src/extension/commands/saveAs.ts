// Asks the user where to save an export, and writes it atomically.
import { randomUUID } from 'node:crypto';
import { homedir } from 'node:os';
import { posix } from 'node:path';
import * as vscode from 'vscode';
import { InputError } from '../../graph/inputError';
import { writeAtomically } from '../../runtime/atomicWrite';
import { folderOf, nameOf } from '../fileAccess';
import { mention } from '../notify';
import { failureOf } from '../worker/messages';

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
  const elsewhere = workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
  const target = await vscode.window.showSaveDialog({
    title: `Export ${kind}`,
    defaultUri: vscode.Uri.joinPath(fs.isWritableFileSystem(beside.scheme) ? folderOf(beside) : elsewhere, name),
    filters: { [kind]: [posix.extname(name).slice(1)] },
  });
  if (!target) return;
  const contents = await make(target);
  if (contents !== undefined) {
    await (target.scheme === 'file'
      ? writeAtomically(target.fsPath, contents)
      : writeVirtual(target, Buffer.from(contents)));
  }
  mention(`Saved ${nameOf(target)}`);
}

/** Writes to a virtual file system through a temporary file, so the write is atomic if the provider's rename is. */
async function writeVirtual(target: vscode.Uri, bytes: Uint8Array): Promise<void> {
  const { fs } = vscode.workspace;
  const draft = vscode.Uri.joinPath(folderOf(target), `.ariadne-${randomUUID()}.tmp`);
  try {
    await fs.writeFile(draft, bytes);
    await fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    await fs.delete(draft).then(undefined, () => undefined);
    throw new InputError(`cannot be written: ${failureOf(error).cause}`, { file: nameOf(target) });
  }
}
