// The vertices that every clique of a question must contain, and those that it must do without.

import { InputError } from '../base/inputError';
import { type Adjacency, type Graph, hasEdge, neighboursOf } from './graph';
import { requireVertex, vertexFinder } from './labels';

export interface Requirement {
  /** One vertex's label, or several. */
  readonly containing?: string | readonly string[];
  readonly excluding?: string | readonly string[];
  readonly complement?: boolean;
}

export function requiredLabels({ containing = [] }: Requirement): string[] {
  return typeof containing === 'string' ? [containing] : [...new Set(containing)];
}

export function excludedLabels({ excluding }: Requirement): string[] {
  return requiredLabels({ containing: excluding });
}

/** Whether the question is about only some of the graph's cliques, so that its proof says nothing of the others. */
export function isRestricted(question: Requirement): boolean {
  return requiredLabels(question).length + excludedLabels(question).length > 0;
}

/** As " containing A, B without C", or nothing. */
export function restrictionClause(question: Requirement, spell: (label: string) => string = String): string {
  const clause = (word: string, labels: string[]): string =>
    labels.length > 0 ? ` ${word} ${labels.map(spell).join(', ')}` : '';
  return clause('containing', requiredLabels(question)) + clause('without', excludedLabels(question));
}

/** The two lists of a question, once a vertex is wanted or is to be done without. */
export function askedAbout(
  question: Requirement,
  label: string,
  isWanted: boolean,
): Record<'containing' | 'excluding', string[]> {
  const [containing, excluding] = [requiredLabels(question), excludedLabels(question)].map((labels) =>
    labels.filter((each) => each !== label),
  );
  (isWanted ? containing : excluding).push(label);
  return { containing, excluding };
}

/** They ascend. One that the answer must also contain is refused. */
export function excludedVertices(graph: Graph, question: Requirement): number[] {
  const labels = excludedLabels(question);
  if (labels.length === 0) return [];
  const find = vertexFinder(graph);
  const vertices = new Set(labels.map((label) => find(label) ?? requireVertex(graph, label)));
  const both = requiredLabels(question).find((label) => vertices.has(find(label) ?? -1));
  if (both !== undefined) throw new InputError(`no answer can both contain ${JSON.stringify(both)} and do without it`);
  return [...vertices].sort((a, b) => a - b);
}

/** Refuses vertices that cannot all be in one answer, and names two that cannot. */
export function requiredVertices(graph: Graph, question: Requirement): number[] {
  const { complement = false } = question;
  const labels = new Map(requiredLabels(question).map((label) => [requireVertex(graph, label), label]));
  const vertices = [...labels.keys()];
  for (const [index, v] of vertices.entries()) {
    const u = vertices.slice(0, index).find((earlier) => hasEdge(graph, earlier, v) === complement);
    if (u === undefined) continue;
    const pair = [u, v].map((vertex) => JSON.stringify(labels.get(vertex))).join(' and ');
    const [noun, article] = complement ? ['independent set', 'an'] : ['clique', 'no'];
    throw new InputError(`no ${noun} contains all of these vertices: there is ${article} edge between ${pair}`);
  }
  return vertices;
}

interface Demands {
  readonly required: readonly number[];
  readonly excluded: readonly number[];
  readonly complement: boolean;
}

/** The other vertices, short of those excluded, that can stand in one clique with all of `required`, or in one independent set. They ascend. */
export function joinersOf(graph: Adjacency, { required, excluded, complement }: Demands): Uint32Array {
  const all = (): Uint32Array => new Uint32Array(graph.vertexCount).map((_, v) => v);
  const candidates = required.length > 0 && !complement ? neighboursOf(graph, required[0]) : all();
  const isExcluded = new Set(excluded);
  return candidates.filter(
    (v) => !isExcluded.has(v) && required.every((u) => u !== v && hasEdge(graph, u, v) !== complement),
  );
}
