// Writes the certificate of a proved result. The proof comes from a second search, which knows the optimum and uses only
// the rules of docs/certificates.md. It is apart from the first, so that one is free of logging, and this one is
// a second opinion on it.
//
// Read sparseProof.ts next, which cuts the graph into pieces. pricedProof.ts settles a piece of any size by cliques, and
// denseProof.ts and colourClasses.ts search one that fits a matrix.

import { InputError } from '../base/inputError';
import { type Graph, worth } from '../graph/graph';
import { labelOf, requireVertex, vertexFinder } from '../graph/labels';
import { excludedVertices, joinersOf, requiredVertices } from '../graph/required';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { CERTIFICATE_OPENING } from '../verify/certificate/check';
import { type Cost, estimateCost } from './estimate';
import { Output } from './output';
import { SparseProof } from './sparseProof';
import { roomAfter, stepsOf, type Task } from './task';

export const MOST_CERTIFICATE_BYTES = 1_000_000_000;
/** A proof that grows slowly must be given up too, so each byte of the limit allows only this much work. */
const WORK_PER_BYTE = 200;
const SLICE_WORK = 3_000_000;
/** Most proofs are over before this much work, and need no estimate. That gets no more than the second amount. */
const WORK_BEFORE_ESTIMATE = 500_000_000;
const MOST_ESTIMATE_WORK = 8_000_000_000;
/** An estimate can be too high, so it must pass a limit by this factor to end the writing. */
const HOPELESS = 2;

/** The parts of a result that a certificate stands for. */
export type Answer = Pick<Result, 'status' | 'answer' | 'clique'>;

/** Refuses a question that can have no certificate. Without the graph it judges the options alone. */
export function checkCertifiable({ all, weighted }: SolveOptions, graph?: Graph): void {
  if (all) throw new InputError('a certificate cannot show that a list of all maximum cliques is complete');
  const weights = (weighted && graph?.weights) || new Float64Array();
  if (weights.every(Number.isInteger) && Number.isSafeInteger(weights.reduce((a, b) => a + b, 0))) return;
  throw new InputError('a certificate needs whole weights, with a total below 2^53');
}

/**
 * Yields the certificate in pieces, each a few milliseconds' work and possibly empty. It throws an `InputError` whose
 * reason says why there is no certificate, or a plain error if the two searches disagree. Once there is an estimate,
 * `onShare` is told with each piece what share of the work is done.
 */
export function* certificateOf(
  input: Graph,
  question: SolveOptions,
  result: Answer,
  { mostBytes = MOST_CERTIFICATE_BYTES, onShare }: { mostBytes?: number; onShare?: (done: number) => void } = {},
): Generator<Uint8Array, void, void> {
  checkCertifiable(question, input);
  if (question.atLeast === undefined ? result.status !== 'optimal' : result.answer === 'unknown') {
    throw new InputError('the search ended without a proof');
  }
  const [output, scratch] = [new Output(), new Output()];
  const steps = stepsOf(writeAll(output, input, question, result));
  const mostWork = Math.max(WORK_BEFORE_ESTIMATE, WORK_PER_BYTE * mostBytes);
  const excessOf = ({ bytes, work }: Cost, factor: number): string | undefined => {
    const limit = `the limit of ${formatBytes(mostBytes)}`;
    if (bytes > factor * mostBytes) return `the proof would pass ${limit}`;
    return work > factor * mostWork ? `the proof takes more work than ${limit} allows` : undefined;
  };
  let estimate: Cost | undefined;
  for (let [bytes, isDone] = [0, false]; !isDone; ) {
    const before = output.work;
    while (!isDone && output.work < before + SLICE_WORK) isDone = steps.next().done === true;
    bytes += output.length;
    const excess = excessOf({ bytes, work: output.work }, 1);
    if (excess) throw new InputError(excess);
    if (estimate) onShare?.(output.work / estimate.work);
    yield output.take();
    if (isDone || before >= WORK_BEFORE_ESTIMATE || output.work < WORK_BEFORE_ESTIMATE) continue;
    const limits = { mostWork: MOST_ESTIMATE_WORK, isHopeless: (cost: Cost) => excessOf(cost, HOPELESS) !== undefined };
    estimate = yield* inSlices(estimateCost(writeAll(scratch, input, question, result), scratch, limits), scratch);
    const foreseen = estimate && excessOf(estimate, HOPELESS);
    if (foreseen) throw new InputError(`a sample of its branches shows that ${foreseen}`);
  }
}

/** Yields an empty piece whenever the steps have done a slice of work on `output`. */
function* inSlices<Outcome>(
  steps: Generator<void, Outcome, void>,
  output: Output,
): Generator<Uint8Array, Outcome, void> {
  for (let end = SLICE_WORK; ; ) {
    const { done, value } = steps.next();
    if (done) return value;
    if (output.work < end) continue;
    end = output.work + SLICE_WORK;
    yield new Uint8Array();
  }
}

function* writeAll(output: Output, input: Graph, question: SolveOptions, result: Answer): Task {
  const { complement = false, weighted, atLeast } = question;
  const graph = { ...input, weights: weighted ? input.weights : undefined };
  const find = vertexFinder(input);
  const best = result.clique.map((label) => find(label) ?? requireVertex(input, label));
  const [centre, excluded] = [requiredVertices(input, question), excludedVertices(input, question)];
  // No set weighs as much as 2^53, so a larger bound would say no more.
  const bound = atLeast === undefined ? worth(graph, best) : Math.min(Math.ceil(atLeast) - 1, Number.MAX_SAFE_INTEGER);
  const needsProof = result.answer !== 'yes';

  // Others have written checkers for version 1, so a later one is written only for a question that needs it.
  output.line(`${CERTIFICATE_OPENING}${excluded.length > 0 ? 3 : centre.length > 1 ? 2 : 1}`);
  output.line(`vertices ${input.vertexCount}`);
  const needsLabels = input.labels.kind !== 'range' || input.labels.first !== 1;
  for (let vertex = 0; needsLabels && vertex < input.vertexCount; vertex++) {
    output.line(`label ${quote(labelOf(input, vertex))}`);
    yield;
  }
  output.line(`question ${complement ? 'independent-set' : 'clique'} ${weighted ? 'weight' : 'size'}`);
  for (const vertex of centre) output.line(`containing ${vertex + 1}`);
  for (const vertex of excluded) output.line(`excluding ${vertex + 1}`);
  output.line(['set', ...best.map((vertex) => vertex + 1)].join(' '));
  output.line(`bound ${needsProof ? bound : 'none'}`);
  if (!needsProof) return;

  const candidates = joinersOf(graph, { required: centre, excluded, complement }).filter(
    (vertex) => graph.weights?.[vertex] !== 0,
  );
  const proof = new SparseProof(output, graph, complement, new Set(best));
  yield* proof.prove(candidates, roomAfter(bound, worth(graph, centre)));
}

/** "512 bytes", "3.4 kB", "120 MB", "1 GB". */
export function formatBytes(bytes: number): string {
  const power = [3, 2, 1].find((each) => bytes >= 0.9995 * 1000 ** each);
  return power ? `${Number((bytes / 1000 ** power).toPrecision(3))} ${' kMG'[power]}B` : `${bytes} bytes`;
}

/** A JSON string in ASCII, so that no label can act on a terminal that shows the file. */
function quote(label: string): string {
  return JSON.stringify(label).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
