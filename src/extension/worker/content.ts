// Reads and hashes, on the worker thread, the file contents that the host has sent or named.
import { createHash } from 'node:crypto';
import { InputError } from '../../graph/inputError';
import { readInput } from '../../runtime/inputFile';
import type { Content } from './messages';

export async function bytesOf(content: Content): Promise<Uint8Array> {
  if ('chunks' in content) return Buffer.concat(content.chunks);
  try {
    return await readInput(content.path);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file: content.name }) : error;
  }
}

/** The hash by which a result is tied to the exact bytes that were solved. */
export function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** The bytes with their hash. If an earlier hash is given and differs, they are refused. */
export async function solvedBytes(content: Content, earlier?: string): Promise<{ bytes: Uint8Array; digest: string }> {
  const bytes = await bytesOf(content);
  const digest = digestOf(bytes);
  if (earlier && earlier !== digest) throw new InputError('it has changed since it was solved', { file: content.name });
  return { bytes, digest };
}

export async function digest({ content }: { readonly content: Content }): Promise<string> {
  return digestOf(await bytesOf(content));
}
