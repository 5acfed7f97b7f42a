// Checks a set of vertices, or a file of any kind that the editor exports, against a graph. Certificates have their own job.

import { InputError } from '../../base/inputError';
import { plural } from '../../formats/draft/warnings';
import { parseColouring } from '../../formats/solutions/colouringReader';
import { PARTITION_OPENING, parsePartition } from '../../formats/solutions/partitionTable';
import { parseSolution } from '../../formats/solutions/solutionReader';
import { VERTEX_TABLE_OPENING } from '../../formats/solutions/vertexTable';
import { type Graph, neighboursOf } from '../../graph/graph';
import { labelOf, vertexFinder } from '../../graph/labels';
import { vertexCover } from '../../solve/vertexCover';
import { type PartitionVerification, verifyPartition } from '../../verify/partition';
import { describeVerification, type Verification, verify } from '../../verify/set';
import { checkSolution } from '../../verify/solution';

export interface Checked {
  readonly verification: Verification | PartitionVerification;
  /** Whole sentences, and the line at fault if there is one. */
  readonly text: string;
  readonly line?: number;
}

const OPENING_BYTES = 200;
/** How each kind of export begins. A vertex cover is a plain list, which only its name tells from a solution. */
const OPENINGS = {
  solution: /^c ariadne-solution /,
  colouring: /^c ariadne-colouring /,
  partition: PARTITION_OPENING,
  vertices: VERTEX_TABLE_OPENING,
  counts: /^size,(count|at least)\r?\n/,
  result: /^\{\s*"schema": ?1,/,
  trace: /^\{"type":"header","format":"ariadne-trace"/,
};

export function exportKindOf(bytes: Uint8Array, name: string): keyof typeof OPENINGS | 'cover' | undefined {
  const opening = new TextDecoder().decode(bytes.subarray(0, OPENING_BYTES));
  const kinds = Object.keys(OPENINGS) as (keyof typeof OPENINGS)[];
  return kinds.find((kind) => OPENINGS[kind].test(opening)) ?? (/\bcover\.txt$/i.test(name) ? 'cover' : undefined);
}

export function checkSet(graph: Graph, labels: readonly string[], complement = false): Checked {
  const verification = verify(graph, labels, { complement });
  return { verification, text: `${describeVerification(verification, { complement })}.` };
}

/** `complement` is for a file that does not say whether it holds an independent set. */
export async function checkFile(graph: Graph, bytes: Uint8Array, name: string, complement: boolean): Promise<Checked> {
  const kind = exportKindOf(bytes, name) ?? (/\.[ct]sv$/i.test(name) ? 'partition' : 'solution');
  switch (kind) {
    case 'partition':
    case 'colouring': {
      const parts = (kind === 'partition' ? parsePartition : parseColouring)(bytes, name);
      const verification = verifyPartition(graph, parts, parts.complement ?? false);
      return { verification, text: `${verification.description}.`, line: verification.line };
    }
    case 'counts':
      throw new InputError('a count names no vertices to check; count the cliques again to compare', { file: name });
    case 'vertices':
      return checkEither(graph, parseSolution(bytes, name).labels);
    case 'result':
      return checkResult(graph, bytes, name);
    case 'trace': {
      const { parseTrace } = await import('../../trace/parse');
      const { header, result } = parseTrace(new TextDecoder().decode(bytes), name);
      if (!result) throw new InputError('the trace ends before its result', { file: name });
      return checkSet(graph, result.clique, header.options.complement);
    }
    default:
      return checkList(graph, bytes, name, complement, kind === 'cover');
  }
}

function checkList(graph: Graph, bytes: Uint8Array, name: string, usual: boolean, isCover: boolean): Checked {
  // A graph without edges has an empty cover.
  if (isCover && bytes.length === 0) return checkCover(graph, []);
  const file = parseSolution(bytes, name);
  const complement = file.complement ?? usual;
  const { members, fault, warnings } = checkSolution(graph, file, complement);
  if (fault && members.length === 0) throw new InputError(fault.message, { file: name, line: fault.line });
  const labels = members.map((vertex) => labelOf(graph, vertex));
  if (isCover) return checkCover(graph, labels);
  const { verification, text } = checkSet(graph, labels, complement);
  return { verification, text: text + warnings.map(({ message }) => ` Note: ${message}.`).join('') };
}

/** The vertices outside a cover are an independent set, and the verification is that of this set. */
function checkCover(graph: Graph, cover: readonly string[]): Checked {
  const verification = verify(graph, vertexCover(graph, cover), { complement: true });
  const text = verification.conflict
    ? `Not a vertex cover: it has neither end of the edge between ${verification.conflict.join(' and ')}.`
    : `A vertex cover of ${plural(cover.length, 'vertex', 'vertices')}.`;
  return { verification, text };
}

/** Only a proved result says whether it is an independent set, so any other is taken for whichever it is. */
function checkResult(graph: Graph, bytes: Uint8Array, file: string): Checked {
  let result: { clique?: unknown; reason?: { description?: unknown } };
  try {
    result = JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new InputError(`not valid JSON: ${(error as Error).message}`, { file });
  }
  if (!Array.isArray(result.clique)) throw new InputError('this result has no "clique" to check', { file });
  const labels = result.clique.map(String);
  if (!result.reason) return checkEither(graph, labels);
  return checkSet(graph, labels, /^No \w+ independent set/.test(String(result.reason.description)));
}

/** A set that does not say what it is, is taken for the kind that it comes closer to. */
function checkEither(graph: Graph, labels: readonly string[]): Checked {
  const members = new Set(labels.map(vertexFinder(graph)));
  let ends = 0;
  for (const v of members) if (v !== undefined) ends += neighboursOf(graph, v).filter((u) => members.has(u)).length;
  return checkSet(graph, labels, 2 * ends < members.size * (members.size - 1));
}
