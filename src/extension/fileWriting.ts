// Writes files so that a reader sees the old one or the new one: on the disk, or through the editor's file systems.
import * as vscode from 'vscode';
import { platform } from '#platform';
import { InputError } from '../base/inputError';
import type { Folder } from '../platform/platform';
import { files } from '../runtime/files';
import { folderOf, nameOf, pathOf } from './fileAccess';
import { failureOf } from './worker/messages';

/** Whether the browser's own dialog chooses where this file is saved. It gives leave to write that one file, and no draft. */
export function isInBrowser({ scheme }: vscode.Uri): boolean {
  return !platform.files && ['file', 'vscode-userdata', 'tmp'].includes(scheme);
}

/** On a virtual file system, the write is atomic if the provider's rename is. */
export async function writeFile(target: vscode.Uri, contents: string | Uint8Array): Promise<void> {
  const path = pathOf(target);
  if (path !== undefined) return files().write(path, contents);
  const { fs } = vscode.workspace;
  const draft = vscode.Uri.joinPath(folderOf(target), `.ariadne-${crypto.randomUUID()}.tmp`);
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
  try {
    if (isInBrowser(target)) return await fs.writeFile(target, bytes);
    await fs.writeFile(draft, bytes);
    await fs.rename(draft, target, { overwrite: true });
  } catch (error) {
    await fs.delete(draft).then(undefined, () => undefined);
    throw new InputError(`cannot be written: ${failureOf(error).cause}`, { file: nameOf(target) });
  }
}

/** A folder of the extension's storage. The disk is used where there is one, since it still answers as the window closes. */
export function storageFolder(uri: vscode.Uri): Folder {
  if (platform.files) return platform.files.folder(uri.fsPath);
  const { fs } = vscode.workspace;
  const at = (name: string): vscode.Uri => vscode.Uri.joinPath(uri, name);
  return {
    read: async (name) => fs.readFile(at(name)),
    // The browser's storage writes a file in one transaction, and makes its folder.
    write: async (name, text) => fs.writeFile(at(name), new TextEncoder().encode(text)),
    list: async () => (await fs.readDirectory(uri)).map(([name]) => name),
    modifiedAt: async (name) => (await fs.stat(at(name))).mtime,
    remove: (name) => Promise.resolve(fs.delete(at(name))).catch(() => {}),
  };
}
