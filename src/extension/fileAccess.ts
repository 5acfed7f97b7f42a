// Names and reads a file as the user has it: the text in its editor if that is unsaved, and otherwise its bytes.

import * as vscode from 'vscode';
import { platform } from '#platform';
import { InputError } from '../base/inputError';
import type { ReadOptions } from '../formats/names';
import type { Content, GraphContent } from './worker/messages';

/** Contents are copied in chunks that take a few milliseconds each, so that the extension host stays responsive. */
const CHUNK_LINES = 20_000;
const CHUNK_BYTES = 2 ** 22;

/** A document's version starts again when it is reopened, so each opening gets a random number to tell it apart. */
const openings = new WeakMap<vscode.TextDocument, number>();

export function nameOf(uri: vscode.Uri): string {
  return stepsOf(uri).at(-1) ?? '';
}

/** The name without `.gz`, `.b` and one more extension. */
export function stemOf(uri: vscode.Uri): string {
  return nameOf(uri)
    .replace(/(\.b)?(\.gz)*$/i, '')
    .replace(/(?!^)\.[^.]*$/, '');
}

export function relativePath(folder: vscode.Uri, file: vscode.Uri): string {
  const [from, to] = [folder, file].map(stepsOf);
  while (from.length > 0 && from[0] === to[0]) for (const steps of [from, to]) steps.shift();
  return [...from.map(() => '..'), ...to].join('/');
}

function stepsOf({ path }: vscode.Uri): string[] {
  return path.split('/').filter(Boolean);
}

/** Where a worker can open the file by itself, if it can. In a browser, not even a `file:` URI is on its disk. */
export function pathOf(uri: vscode.Uri): string | undefined {
  return uri.scheme === 'file' && platform.files ? uri.fsPath : undefined;
}

export function folderOf(uri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..');
}

export function isSame(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function documentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSame(document.uri, uri));
}

export function editorsOf(uri: vscode.Uri): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ document }) => isSame(document.uri, uri));
}

export async function statOf(uri: vscode.Uri): Promise<vscode.FileStat | undefined> {
  if (uri.scheme === 'untitled') return undefined;
  return vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
}

/**
 * A file's stamp is a cheap way to notice changes: it differs whenever `contentOf` would. It is absent if there is no
 * such file, or its contents cannot be had.
 */
export async function stampOf(uri: vscode.Uri): Promise<string | undefined> {
  const stat = await statOf(uri);
  const document = textToRead(uri, stat);
  if (!document) return stat && !hasHiddenEdits(uri) ? `disk ${stat.mtime} ${stat.size}` : undefined;
  if (!openings.has(document)) openings.set(document, Math.random());
  return `text ${openings.get(document)} ${document.version}`;
}

/** The table of weights that a reading names: by its URI, or by a path from the graph's folder. */
export function weightsOf(uri: vscode.Uri, { weights }: ReadOptions): vscode.Uri | undefined {
  if (weights === undefined) return undefined;
  if (/^[a-z][\w+.-]+:/i.test(weights)) return vscode.Uri.parse(weights);
  return /^([a-z]:)?[/\\]/i.test(weights)
    ? uri.with({ path: vscode.Uri.file(weights).path })
    : vscode.Uri.joinPath(folderOf(uri), weights);
}

/** As `stampOf`, for a graph with its table of weights. */
export async function graphStampOf(uri: vscode.Uri, reading: ReadOptions): Promise<string | undefined> {
  const stamps = await Promise.all([uri, weightsOf(uri, reading) ?? []].flat().map(stampOf));
  return stamps.includes(undefined) ? undefined : stamps.join();
}

export async function graphContentOf(uri: vscode.Uri, reading: ReadOptions): Promise<GraphContent> {
  const weights = weightsOf(uri, reading);
  return { ...(await contentOf(uri)), weights: weights && (await contentOf(weights)) };
}

export async function contentOf(uri: vscode.Uri): Promise<Content> {
  const name = nameOf(uri);
  const document = textToRead(uri, await statOf(uri));
  if (document) return { name, chunks: await textChunks(document) };
  if (hasHiddenEdits(uri)) {
    throw new InputError('it has unsaved edits, which extensions cannot see in a file over 50 MB; save it first', {
      file: name,
    });
  }
  const path = pathOf(uri);
  if (path !== undefined) return { name, path };
  try {
    return { name, chunks: await byteChunks(await vscode.workspace.fs.readFile(uri)) };
  } catch (error) {
    if (!(error instanceof vscode.FileSystemError)) throw error;
    const reason = error.code === 'FileNotFound' ? 'there is no such file' : `it cannot be read: ${error.message}`;
    throw new InputError(reason, { file: name });
  }
}

/** VS Code gives extensions no document for a very large file, but still says whether its tab is dirty. */
function hasHiddenEdits(uri: vscode.Uri): boolean {
  const tabs = documentOf(uri) ? [] : vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs);
  return tabs.some(({ isDirty, input }) => isDirty && input instanceof vscode.TabInputText && isSame(input.uri, uri));
}

/** Saved text is read from its bytes, since the editor may have guessed the wrong encoding. */
function textToRead(uri: vscode.Uri, stat: vscode.FileStat | undefined): vscode.TextDocument | undefined {
  const document = documentOf(uri);
  const hasNoBytes = !stat && vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined;
  return document?.isDirty || hasNoBytes ? document : undefined;
}

async function textChunks(document: vscode.TextDocument): Promise<Uint8Array[]> {
  const { version } = document;
  const chunks: Uint8Array[] = [];
  for (let line = 0; line < document.lineCount; line += CHUNK_LINES) {
    if (line > 0) await platform.yieldToEventLoop();
    if (document.version !== version) return textChunks(document);
    chunks.push(new TextEncoder().encode(document.getText(new vscode.Range(line, 0, line + CHUNK_LINES, 0))));
  }
  return chunks;
}

/** Copies the bytes, because chunks are transferred to a worker and these belong to the file system's provider. */
async function byteChunks(bytes: Uint8Array): Promise<Uint8Array[]> {
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(new Uint8Array(bytes.subarray(at, at + CHUNK_BYTES)));
    await platform.yieldToEventLoop();
  }
  return chunks;
}
