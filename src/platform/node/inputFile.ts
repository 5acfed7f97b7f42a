// Gets a file's bytes from disk or standard input.

import { closeSync, createReadStream, promises as fs, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../base/inputError';
import { inputName, MOST_BYTES, TOO_LARGE } from '../inputs';
import type { ByteSource, InputStream } from '../platform';

/** This is enough to tell a file's kind by its first words. */
const START_BYTES = 64;
const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read the file',
  EPERM: 'there is no permission to read the file',
};

/** The bytes at `path` as they are stored; `-` is standard input. */
export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return path === '-' ? await drain(process.stdin) : await readPath(path);
  } catch (error) {
    throw explained(error, inputName(path));
  }
}

export function readIfPresent(path: string): Promise<Uint8Array | undefined> {
  // A second try gets past a stale NFS handle, or else puts the fault into words.
  return fs
    .readFile(path)
    .catch(({ code }: NodeJS.ErrnoException) => (code === 'ENOENT' ? undefined : readInput(path)));
}

export async function openInput(path: string): Promise<InputStream> {
  const name = inputName(path);
  let size: number | undefined;
  async function* read(): AsyncGenerator<Uint8Array> {
    try {
      if (path !== '-') size = statSync(path).size || undefined;
      yield* path === '-' ? process.stdin : createReadStream(path);
    } catch (error) {
      throw explained(error, name);
    }
  }
  const rest = read();
  let start = Buffer.alloc(0);
  while (start.length < START_BYTES) {
    const { done, value } = await rest.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield start;
      yield* rest;
    } finally {
      await rest.return(undefined);
    }
  }
  return { name, size, start, chunks: chunks() };
}

/** All the bytes of an open input, within the limit on size that `readInput` has. */
export function readRest({ name, size = 0, chunks }: InputStream): Promise<Uint8Array> {
  if (size > MOST_BYTES) throw new InputError(TOO_LARGE, { file: name });
  return drain(chunks).catch((error: unknown) => {
    throw explained(error, name);
  });
}

/** Puts a failure to read a file into words. */
export function explained(error: unknown, file: string): unknown {
  if (error instanceof InputError) return error.inFile(file);
  const { code } = error as NodeJS.ErrnoException;
  return code === undefined ? error : new InputError(REASONS[code] ?? `the file cannot be read (${code})`, { file });
}

/** A regular file is quickest to read in one call. Anything else may block, and must not keep Ctrl-C waiting. */
async function readPath(path: string): Promise<Uint8Array> {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new InputError(REASONS.EISDIR);
  if (stats.size > MOST_BYTES) throw new InputError(TOO_LARGE);
  return stats.isFile() ? readFileSync(path) : drain(createReadStream(path));
}

export async function withSource<Result>(
  path: string,
  use: (source: ByteSource) => Promise<Result>,
): Promise<Result | undefined> {
  let descriptor: number | undefined;
  try {
    const stats = path === '-' ? undefined : statSync(path);
    if (!stats?.isFile() || stats.size > MOST_BYTES) return undefined;
    const opened = openSync(path, 'r');
    descriptor = opened;
    return await use({
      size: stats.size,
      read: (target, position) => readSync(opened, target, 0, target.length, position),
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.syscall === undefined) throw error;
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A pipe has no size to check beforehand. */
async function drain(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > MOST_BYTES) throw new InputError(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}
