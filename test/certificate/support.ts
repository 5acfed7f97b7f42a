import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { graphOf, numberedFromOne } from '../../scripts/graphs/generators';
import { InputError } from '../../src/base/inputError';
import { certificateOf } from '../../src/certificate/write';
import { type Graph, hasEdge, worth } from '../../src/graph/graph';
import { requireVertex } from '../../src/graph/labels';
import { complementOf, inducedSubgraph } from '../../src/graph/subgraph';
import type { SolveOptions } from '../../src/solve/options';
import { solve } from '../../src/solve/solve';
import { checkCertificate } from '../../src/verify/certificate/check';
import type { CertificateVerification } from '../../src/verify/certificate/verification';
import { steppingHost } from '../support/hosts';
import { optimumByPlainSearch } from '../support/reference';

/** The worked example of the manual. */
export function workedExample(): { graph: Graph; text: string } {
  const [[, edges], [, text]] = readFileSync('docs/certificates.md', 'utf8').matchAll(/^```text\n(.*?)^```/gms);
  const pairs = [...edges.matchAll(/(\d)-(\d)/g)].map(([, u, v]) => [Number(u) - 1, Number(v) - 1]);
  return { graph: numberedFromOne(graphOf(9, pairs)), text };
}

export async function certify(graph: Graph, options: SolveOptions = {}): Promise<string> {
  const result = await solve(graph, options, steppingHost());
  return Buffer.concat([...certificateOf(graph, options, result)]).toString();
}

export function check(graph: Graph, text: string): Promise<CertificateVerification> {
  return checkCertificate(graph, [Buffer.from(text)]);
}

export function optimumOf(graph: Graph, { complement, weighted, containing }: SolveOptions): number {
  const sought = { ...(complement ? complementOf(graph) : graph), weights: weighted ? graph.weights : undefined };
  if (containing === undefined) return optimumByPlainSearch(sought);
  const centre = [containing].flat().map((label) => requireVertex(graph, label));
  const around = Uint32Array.from(Array(graph.vertexCount).keys()).filter((v) =>
    centre.every((u) => hasEdge(sought, u, v)),
  );
  return worth(sought, centre) + optimumByPlainSearch(inducedSubgraph(sought, around));
}

/** Whatever the bytes are, the checker must end in one of its three ways, and may accept only what is true. */
export async function checkAnyBytes(graph: Graph, bytes: Uint8Array): Promise<'read' | 'refused'> {
  const outcome = await checkCertificate(graph, [bytes]).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (outcome) assert.doesNotMatch(outcome.description, /\p{Cc}/u);
  if (!outcome?.valid) return 'refused';
  const { size, weight, upperBound = Number.POSITIVE_INFINITY } = outcome;
  const optimum = optimumOf(graph, { ...outcome, weighted: weight !== undefined });
  assert((weight ?? size) <= optimum && optimum <= upperBound, 'a false certificate was accepted');
  return 'read';
}
