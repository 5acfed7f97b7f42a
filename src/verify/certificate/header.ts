// Reads the lines that open a certificate, which number the vertices and say what is to be proved.

import { spellLabel } from '../../formats/bytes/text';
import type { Graph } from '../../graph/graph';
import { labelOf, vertexFinder } from '../../graph/labels';
import { restrictionClause } from '../../graph/required';
import { findFault } from '../cliqueCheck';
import { demand, Proof, Rejection } from './rules';
import type { ValidCertificate } from './verification';

export interface Header {
  /** The graph's vertex for each of the certificate's numbers, the first at index 0. */
  readonly vertices: readonly number[];
  /** Absent if the certificate claims no bound. */
  readonly proof?: Proof;
  /** The outcome, if all that follows is accepted. */
  readonly verification: ValidCertificate;
}

/** Takes the certificate's version at the first `yield`, and then one line at each. */
export function* readHeader(graph: Graph): Generator<void, Header, string> {
  const version = Number(yield);
  const { vertexCount } = graph;
  demand((yield) === `vertices ${vertexCount}`, `expected "vertices ${vertexCount}", as in this graph`);
  let line = yield;
  const hasLabels = line.startsWith('label ');
  const find = vertexFinder(graph);
  const isNumbered = new Uint8Array(vertexCount);
  const vertices: number[] = [];
  while (vertices.length < vertexCount) {
    const label = hasLabels ? labelIn(line) : String(vertices.length + 1);
    const vertex = find(label);
    if (vertex === undefined || labelOf(graph, vertex) !== label)
      throw new Rejection(`the graph has no vertex ${spellLabel(label.slice(0, 80))}`);
    demand(isNumbered[vertex]++ === 0, 'a label is listed twice');
    vertices.push(vertex);
    if (hasLabels) line = yield;
  }
  const vertexOf = (word: string): number => vertexNumbered(vertices, Number(word));

  const [, subject, measure] = match(line, /^question (clique|independent-set) (size|weight)$/, 'a question');
  const [complement, isWeighted] = [subject !== 'clique', measure === 'weight'];
  const weights = isWeighted ? wholeWeightsOf(graph) : new Float64Array(vertexCount).fill(1);
  line = yield;
  const required: number[] = [];
  for (; /^containing [1-9]\d*$/.test(line) && (version > 1 || required.length === 0); line = yield) {
    required.push(vertexOf(line.split(' ')[1]));
  }
  const excluded = new Set<number>();
  for (; /^excluding [1-9]\d*$/.test(line) && version > 2; line = yield) excluded.add(vertexOf(line.split(' ')[1]));
  const [containing, ...alsoContaining] = required.map((vertex) => labelOf(graph, vertex));

  const [keyword, ...words] = line.split(' ');
  demand(keyword === 'set' && words.every((word) => /^[1-9]\d*$/.test(word)), 'expected a set');
  const members = words.map(vertexOf);
  demand(!findFault(graph, members, complement), `the set is not ${complement ? 'independent' : 'a clique'}`);
  demand(
    required.every((vertex) => members.includes(vertex)),
    'the set lacks the vertex that it must contain',
  );
  demand(!members.some((vertex) => excluded.has(vertex)), 'the set has a vertex that it must do without');
  const value = members.reduce((sum, vertex) => sum + weights[vertex], 0);

  const [, limit] = match(yield, /^bound (none|0|[1-9]\d*)$/, 'a bound');
  const bound = limit === 'none' ? undefined : Number(limit);
  demand(bound === undefined || Number.isSafeInteger(bound), 'the bound is too large');
  const facts = {
    maximum: bound === value,
    complement,
    ...(containing !== undefined && { containing }),
    ...(alsoContaining.length > 0 && { alsoContaining }),
    ...(excluded.size > 0 && { excluding: [...excluded].map((vertex) => labelOf(graph, vertex)) }),
    clique: members.map((vertex) => labelOf(graph, vertex)),
    size: members.length,
    ...(isWeighted && { weight: value }),
    ...(bound !== undefined && { upperBound: bound }),
  };
  return {
    vertices,
    proof: bound === undefined ? undefined : new Proof(graph, complement, weights, bound, required, excluded),
    verification: { schema: 1, valid: true, description: describe(facts), ...facts },
  };
}

export function vertexNumbered(vertices: readonly number[], number: number): number {
  demand(number >= 1 && number <= vertices.length, 'a vertex number is out of range');
  return vertices[number - 1];
}

function match(line: string, pattern: RegExp, expected: string): RegExpExecArray {
  const found = pattern.exec(line);
  demand(found !== null, `expected ${expected}`);
  return found;
}

function labelIn(line: string): string {
  const [, text] = match(line, /^label (".*")$/s, 'a label');
  try {
    return JSON.parse(text) as string;
  } catch {
    throw new Rejection('the label is not a JSON string');
  }
}

function wholeWeightsOf({ vertexCount, weights = new Float64Array() }: Graph): Float64Array {
  demand(weights.length === vertexCount, 'the graph has no usable vertex weights');
  const isWhole = weights.every((weight) => Number.isInteger(weight) && weight >= 0);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  demand(isWhole && Number.isSafeInteger(total), 'the weights are not whole numbers with a total below 2^53');
  return weights;
}

function describe(facts: Omit<ValidCertificate, 'schema' | 'valid' | 'description'>): string {
  const { maximum, complement, containing, alsoContaining = [], excluding, size, weight, upperBound } = facts;
  const noun = complement ? 'independent set' : 'clique';
  const subject =
    noun + restrictionClause({ containing: [containing ?? [], alsoContaining].flat(), excluding }, spellLabel);
  const [best, measure] = weight === undefined ? ['maximum', 'size'] : ['heaviest', 'weight'];
  if (maximum) return `Valid certificate: the ${best} ${subject} has ${measure} ${upperBound}`;
  if (upperBound !== undefined) return `Valid certificate: there is no ${subject} of ${measure} above ${upperBound}`;
  const found = `${complement ? 'an' : 'a'} ${subject} of ${measure} ${weight ?? size}`;
  return `Valid certificate: there is ${found}. It claims no upper bound`;
}
