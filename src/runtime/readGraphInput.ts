// Gets a file's bytes from disk or standard input.
import { createReadStream, promises, readFileSync, statSync } from 'node:fs';
import { LIMITS, TOO_LARGE } from '../formats/limits';
import { InputError } from '../graph/inputError';

const STANDARD_INPUT = '<stdin>';
const LARGE = 2 ** 24;
const PARTS = 4;
const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read the file',
  EPERM: 'there is no permission to read the file',
};

/** What messages call the input at `path`. */
export function inputName(path: string): string {
  return path === '-' ? STANDARD_INPUT : path;
}

/** The bytes at `path` as they are stored; `-` is standard input. */
export async function readInput(path: string): Promise<Uint8Array> {
  const file = inputName(path);
  try {
    return path === '-' ? await drain(process.stdin) : await readPath(path);
  } catch (error) {
    if (error instanceof InputError) throw error.inFile(file);
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(REASONS[code] ?? `the file cannot be read (${code})`, { file });
  }
}

/** A regular file is quickest to read in one call. Anything else may block, and must not keep Ctrl-C waiting. */
async function readPath(path: string): Promise<Uint8Array> {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new InputError(REASONS.EISDIR);
  if (stats.size > LIMITS.bytes) throw new InputError(TOO_LARGE);
  if (!stats.isFile()) return drain(createReadStream(path));
  return stats.size < LARGE ? readFileSync(path) : readInParts(path, stats.size);
}

/** Most of a large read goes on faulting in fresh memory, which Node's I/O threads can do side by side. */
async function readInParts(path: string, size: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  const file = await promises.open(path);
  const readPart = async (_: unknown, part: number): Promise<void> => {
    const end = Math.floor((size * (part + 1)) / PARTS);
    for (let at = Math.floor((size * part) / PARTS); at < end; ) {
      const { bytesRead } = await file.read(bytes, at, end - at, at);
      if (bytesRead === 0) throw new InputError('the file shrank while it was being read');
      at += bytesRead;
    }
  };
  await Promise.all(Array.from({ length: PARTS }, readPart)).finally(() => file.close());
  return bytes;
}

/** A pipe has no size to check beforehand. */
async function drain(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > LIMITS.bytes) throw new InputError(TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}
