// Checks counts, cliques and bounds against a folder's manifest, as published and with the vertices shuffled.
// Each proof of a graph as published also gets a certificate, if a small one exists, and that is checked.
// npm run check:graphs -- FOLDER [--time-limit 0.5] [--method auto] [--seed 1]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from '../src/base/inputError';
import { certificateOf } from '../src/certificate/write';
import type { Graph } from '../src/graph/graph';
import { readGraphFile } from '../src/runtime/readGraph';
import { runSolve } from '../src/runtime/runSolve';
import type { Method, SolveOptions } from '../src/solve/options';
import type { Result } from '../src/solve/result';
import { checkCertificate } from '../src/verify/certificate/check';
import type { CertificateVerification } from '../src/verify/certificate/verification';
import { shuffled } from './graphs/generators';
import { type Entry, entriesOf } from './manifest';

/** This bounds the time that is spent on a proof out of reach. */
const MOST_CERTIFICATE_BYTES = 12_000_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'time-limit': { type: 'string', default: '0.5' },
    method: { type: 'string', default: 'auto' },
    seed: { type: 'string', default: '1' },
  },
});

function contradiction({ known }: Entry, { graph, size, weight = size, upperBound }: Result): string | undefined {
  if (!known) return 'it is not in a manifest';
  if (graph.vertices !== known.vertices || graph.edges !== known.edges) {
    return `read ${graph.vertices} vertices and ${graph.edges} edges, not ${known.vertices} and ${known.edges}`;
  }
  if (upperBound < known.value) return `the bound ${upperBound} is below ${known.value}`;
  return known.isProved && weight > known.value ? `found ${weight}, above the optimum ${known.value}` : undefined;
}

/** Resolves to nothing if the certificate would be too large. */
async function certify(
  graph: Graph,
  options: SolveOptions,
  result: Result,
): Promise<CertificateVerification | undefined> {
  try {
    return await checkCertificate(graph, certificateOf(graph, options, result, { mostBytes: MOST_CERTIFICATE_BYTES }));
  } catch (error) {
    if (error instanceof InputError && error.line === undefined) return undefined;
    throw error;
  }
}

async function main(): Promise<void> {
  if (positionals.length !== 1) throw new Error('Give one folder of graphs.');
  const seed = Number(values.seed);
  const counts = { passed: 0, failed: 0, proved: 0, certified: 0 };
  for (const entry of entriesOf(positionals[0])) {
    const { file, complement, weighted } = entry;
    const { graph } = await readGraphFile(join(positionals[0], file), { weighted });
    const options = {
      complement,
      weighted,
      seed,
      method: values.method as Method,
      timeLimit: Number(values['time-limit']),
      threads: 1,
    };
    for (const [name, variant] of [
      [file, graph],
      [`${file}, shuffled`, shuffled(graph, seed)],
    ] as const) {
      const result = await runSolve(variant, options);
      const needsCertificate = variant === graph && result.status === 'optimal';
      const certificate = needsCertificate ? await certify(graph, options, result) : undefined;
      const isRejected = certificate && !(certificate.valid && certificate.upperBound === result.upperBound);
      if (certificate) counts.certified++;
      else if (needsCertificate) console.log(`large  ${name}: no small certificate`);
      const fault = isRejected ? certificate.description : contradiction(entry, result);
      counts[fault ? 'failed' : 'passed']++;
      if (fault) console.log(`WRONG  ${name}: ${fault}`);
      else if (result.status === 'optimal') counts.proved++;
      else
        console.log(
          `open   ${name}: ${result.weight ?? result.size} to ${result.upperBound}, known ${entry.known?.value}`,
        );
    }
  }
  console.log(`${counts.proved} runs ended with a proof, and ${counts.certified} certificates were checked.`);
  console.log(`graphs: ${counts.passed} passed, ${counts.failed} failed`);
  if (counts.failed > 0 || counts.passed === 0) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
