// The command's side of certificates: `solve --certificate` writes one, and `verify` checks one.
import { formatBytes, MOST_CERTIFICATE_BYTES } from '../certificate/write';
import type { Graph } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { saveCertificate, verifyCertificateBytes } from '../runtime/certificates';
import type { InputStream } from '../runtime/inputFile';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import type { CertificateVerification } from '../verify/certificate/verification';
import { withProgressBar } from './progressBar';

/** Resolves to the file's size, in words. */
export async function writeWithProgress(
  path: string,
  graph: Graph,
  options: SolveOptions,
  result: Result,
  signal: AbortSignal,
): Promise<string> {
  let written = 0;
  const onProgress = (bytes: number): void => {
    written = bytes;
  };
  const limit = formatBytes(MOST_CERTIFICATE_BYTES);
  await withProgressBar(
    () => ({ text: `writing the certificate, ${formatBytes(written)} of at most ${limit}` }),
    () => saveCertificate(path, graph, options, result, { signal, onProgress }),
  );
  return formatBytes(written);
}

export function checkWithProgress(graph: Graph, { name, size, chunks }: InputStream): Promise<CertificateVerification> {
  let done: number | undefined;
  const onProgress = (bytes: number): void => {
    done = size ? Math.min(1, bytes / size) : undefined;
  };
  return withProgressBar(
    () => ({ text: 'checking the certificate', done }),
    () => verifyCertificateBytes(graph, chunks, { onProgress }),
  ).catch((error: unknown) => {
    throw error instanceof InputError ? error.inFile(name) : error;
  });
}
