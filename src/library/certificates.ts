// The library's `verifyCertificate`, which checks its arguments and leaves the checking to src/verify.

import { InputError } from '../base/inputError';
import { verifyCertificateBytes } from '../runtime/certificates';
import { files } from '../runtime/files';
import type { CertificateVerification } from '../verify/certificate/verification';
import { checkOptionNames, tagOf } from './arguments';
import { contentsOf, type Graph } from './graph';

interface VerifyCertificateOptions {
  /** Aborting ends the check, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called every few milliseconds with the bytes that have been checked. */
  readonly onProgress?: (progress: { readonly bytes: number }) => void;
}

/** Checks a certificate, given by its path or its bytes. Rejects with an `InputError` if it is no certificate. */
export async function verifyCertificate(
  graph: Graph,
  source: string | Uint8Array,
  options: VerifyCertificateOptions = {},
): Promise<CertificateVerification> {
  const plain = contentsOf(graph).graph;
  checkOptionNames(options, { signal: 'an AbortSignal', onProgress: 'a function' });
  const controls = { signal: options.signal, onProgress: (bytes: number) => options.onProgress?.({ bytes }) };
  if (tagOf(source) === 'Uint8Array') return verifyCertificateBytes(plain, source as Uint8Array, controls);
  if (typeof source !== 'string') throw new InputError('the certificate must be a path or a Uint8Array');
  const { name, chunks } = await files().open(source);
  return verifyCertificateBytes(plain, chunks, controls).catch((error: unknown) => {
    throw error instanceof InputError ? error.inFile(name) : error;
  });
}
