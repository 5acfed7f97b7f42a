// The command's side of certificates: `solve --certificate` writes one, and `verify` checks one.

import { InputError } from '../base/inputError';
import { formatBytes, MOST_CERTIFICATE_BYTES } from '../certificate/write';
import type { Graph } from '../graph/graph';
import type { InputStream } from '../platform/platform';
import { type CertificateControls, saveCertificate, verifyCertificateBytes } from '../runtime/certificates';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { describeTimeLeft } from '../solve/verdict';
import type { CertificateVerification } from '../verify/certificate/verification';
import { type Status, withProgressBar } from './progressBar';

/** Resolves to the file's size, in words. */
export async function writeWithProgress(
  path: string,
  graph: Graph,
  options: SolveOptions,
  result: Result,
  signal: AbortSignal,
): Promise<string> {
  let written = 0;
  let status: Status = { text: 'writing the certificate' };
  const onProgress: CertificateControls['onProgress'] = (bytes, estimate) => {
    written = bytes;
    const rest = estimate
      ? `, ${describeTimeLeft(estimate.secondsLeft)}`
      : ` of at most ${formatBytes(MOST_CERTIFICATE_BYTES)}`;
    status = { text: `writing the certificate, ${formatBytes(bytes)}${rest}`, done: estimate?.done };
  };
  await withProgressBar(
    () => status,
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
