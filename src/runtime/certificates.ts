// Writes and checks certificates, with progress and a way to stop, for the command, the library and the editor.

import { platform } from '#platform';
import { InputError } from '../base/inputError';
import { type Answer, certificateOf } from '../certificate/write';
import type { Graph } from '../graph/graph';
import type { SolveOptions } from '../solve/options';
import { checkCertificate } from '../verify/certificate/check';
import type { CertificateVerification } from '../verify/certificate/verification';
import { files } from './files';

const CHUNK_BYTES = 2 ** 18;
/** The time left is told from the pace of at least this long. */
const LEAST_PACE_SECONDS = 0.3;

export interface CertificateControls {
  readonly signal?: AbortSignal;
  /** Called every few milliseconds with the bytes so far, and while writing with an estimate if there is one. */
  readonly onProgress?: (bytes: number, estimate?: { readonly done: number; readonly secondsLeft: number }) => void;
}

/**
 * The bytes of a result's certificate, for a file or any other sink. If it is stopped or out of reach, this
 * throws an `InputError` that says why there is no certificate, and the bytes so far must be thrown away.
 */
export async function* certificateBytes(
  graph: Graph,
  question: SolveOptions,
  result: Answer,
  controls: CertificateControls & { readonly mostBytes?: number } = {},
): AsyncGenerator<Uint8Array> {
  let first: { done: number; time: number } | undefined;
  let estimate: { done: number; secondsLeft: number } | undefined;
  const onShare = (done: number): void => {
    first ??= { done, time: performance.now() };
    const seconds = (performance.now() - first.time) / 1000;
    // A proof that has outlasted its estimate is better shown with none.
    const isKnown = seconds > LEAST_PACE_SECONDS && done < 1;
    estimate = isKnown ? { done, secondsLeft: (seconds * (1 - done)) / (done - first.done) } : undefined;
  };
  const { signal, onProgress, mostBytes } = controls;
  try {
    const chunks = certificateOf(graph, question, result, { mostBytes, onShare });
    yield* paced(chunks, { signal, onProgress: (bytes) => onProgress?.(bytes, estimate) });
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`no certificate was written: ${error.reason}`);
    const isStopped = signal?.aborted && error === signal.reason;
    throw isStopped ? new InputError('no certificate was written: it was stopped on request') : error;
  }
}

/** As `certificateBytes`, into a file that appears whole or not at all. */
export function saveCertificate(path: string, ...request: Parameters<typeof certificateBytes>): Promise<void> {
  return files()
    .write(path, certificateBytes(...request))
    .catch((error: unknown) => {
      throw error instanceof InputError ? error.inFile(path) : error;
    });
}

/** Rejects with an `InputError` if the source is no certificate, and with the signal's reason if it is stopped. */
export function verifyCertificateBytes(
  graph: Graph,
  source: Uint8Array | AsyncIterable<Uint8Array>,
  controls: CertificateControls = {},
): Promise<CertificateVerification> {
  return checkCertificate(graph, paced(ArrayBuffer.isView(source) ? [source] : source, controls));
}

async function* paced(
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  { signal, onProgress }: CertificateControls,
): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  for await (const chunk of chunks) {
    let at = 0;
    do {
      signal?.throwIfAborted();
      const piece = chunk.subarray(at, at + CHUNK_BYTES);
      if (piece.length > 0) yield piece;
      bytes += piece.length;
      onProgress?.(bytes);
      await platform.yieldToEventLoop();
      at += CHUNK_BYTES;
    } while (at < chunk.length);
  }
}
