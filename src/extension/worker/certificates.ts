// The jobs that write and check a certificate. Each reports the bytes so far, in words.
import { concatenated } from '../../base/bytes';
import { InputError } from '../../base/inputError';
import { type Answer, formatBytes } from '../../certificate/write';
import type { ReadOptions } from '../../formats/names';
import {
  type CertificateControls,
  certificateBytes,
  saveCertificate,
  verifyCertificateBytes,
} from '../../runtime/certificates';
import { files } from '../../runtime/files';
import type { SolveOptions } from '../../solve/options';
import { describeTimeLeft } from '../../solve/verdict';
import type { CertificateVerification } from '../../verify/certificate/verification';
import { bytesOf, loadGraph } from './content';
import type { Content, GraphContent, JobContext } from './messages';

const REPORT_MS = 200;

interface GraphFile {
  readonly content: GraphContent;
  readonly reading: ReadOptions;
}

interface Proof extends GraphFile {
  readonly digest?: string;
  readonly options: SolveOptions;
  readonly result: Answer;
  /** Where to write. Without it, the bytes are returned. */
  readonly path?: string;
}

export async function writeCertificate(proof: Proof, context: JobContext<string>): Promise<Uint8Array | undefined> {
  const { content, reading, digest, options, result, path } = proof;
  const { graph } = await loadGraph(content, { ...reading, weighted: options.weighted }, { digest });
  if (path !== undefined) return void (await saveCertificate(path, graph, options, result, controlsOf(context)));
  const chunks: Uint8Array[] = [];
  for await (const chunk of certificateBytes(graph, options, result, controlsOf(context))) chunks.push(chunk);
  return concatenated(chunks);
}

export async function checkCertificate(
  { content, reading, certificate }: GraphFile & { readonly certificate: Content },
  context: JobContext<string>,
): Promise<CertificateVerification> {
  const { graph } = await loadGraph(content, reading);
  const source = 'path' in certificate ? (await files().open(certificate.path)).chunks : await bytesOf(certificate);
  return verifyCertificateBytes(graph, source, controlsOf(context)).catch((error: unknown) => {
    const refusal = context.signal.aborted ? new InputError('the check was stopped') : error;
    throw refusal instanceof InputError ? refusal.inFile(certificate.name) : refusal;
  });
}

function controlsOf({ signal, report }: JobContext<string>): CertificateControls {
  let reportedAt = 0;
  const onProgress: CertificateControls['onProgress'] = (bytes, estimate) => {
    if (performance.now() - reportedAt < REPORT_MS) return;
    reportedAt = performance.now();
    report(estimate ? `${formatBytes(bytes)}, ${describeTimeLeft(estimate.secondsLeft)}` : formatBytes(bytes));
  };
  return { signal, onProgress };
}
