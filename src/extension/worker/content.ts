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

export async function digest({ content }: { readonly content: Content }): Promise<string> {
  return digestOf(await bytesOf(content));
}
