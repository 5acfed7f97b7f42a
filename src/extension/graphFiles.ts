// Tells graph files by their names, and finds them in folders.
import * as vscode from 'vscode';
import { InputError } from '../base/inputError';
import { FORMATS, formatOfName } from '../formats/names';
import { nameOf, statOf } from './fileAccess';
import { EXPORT_ENDING } from './runs/exportKinds';

const MOST_FILES = 5000;

export function isGraphName(name: string, includesGeneral: boolean): boolean {
  const plain = name.toLowerCase().replace(/\.gz$/, '');
  return Object.values(FORMATS).some(({ specific, general }) =>
    [...specific, ...(includesGeneral ? general : [])].some((extension) => plain.endsWith(extension)),
  );
}

function isTableName(name: string): boolean {
  return ['csv', 'tsv', 'xlsx'].includes(formatOfName(name) ?? '') && !EXPORT_ENDING.test(name);
}

export function isIndependentSetFile(uri: vscode.Uri): boolean {
  return /\.mis(\.gz)?$/i.test(uri.path);
}

export async function isFolder(uri: vscode.Uri): Promise<boolean> {
  return (((await statOf(uri))?.type ?? 0) & vscode.FileType.Directory) !== 0;
}

/** The files among `chosen`, and the graph files under its folders. Hidden and linked folders are passed over. */
export async function graphFilesIn(
  chosen: readonly vscode.Uri[],
  includesGeneral: boolean,
): Promise<{
  files: vscode.Uri[] /** Those tables that are left out for want of `includesGeneral`. */;
  tables: vscode.Uri[];
}> {
  const [found, tables] = [new Map<string, vscode.Uri>(), new Map<string, vscode.Uri>()];
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const search = async (folder: vscode.Uri): Promise<void> => {
    const entries = await vscode.workspace.fs.readDirectory(folder);
    for (const [name, type] of entries.sort(([a], [b]) => compare(a, b))) {
      const uri = vscode.Uri.joinPath(folder, name);
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (type === vscode.FileType.Directory) await search(uri);
      else if (type & vscode.FileType.File && isGraphName(name, includesGeneral)) found.set(uri.toString(), uri);
      else if (type & vscode.FileType.File && isTableName(name) && tables.size < MOST_FILES) tables.set(`${uri}`, uri);
      if (found.size > MOST_FILES) {
        throw new InputError(`more than ${MOST_FILES} graph files; choose a smaller folder`, { file: nameOf(folder) });
      }
    }
  };
  for (const uri of chosen) {
    if (await isFolder(uri)) await search(uri);
    else found.set(uri.toString(), uri);
  }
  return { files: [...found.values()], tables: [...tables.values()].filter((uri) => !found.has(`${uri}`)) };
}
