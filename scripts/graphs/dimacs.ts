import { type Adjacency, neighboursOf } from '../../src/graph/graph';

/** The text of a DIMACS file, with the vertices numbered from 1. */
export function dimacsOf(graph: Adjacency, ...comments: string[]): string {
  const remarks = comments.map((comment) => `c ${comment}\n`).join('');
  const weights = Array.from(graph.weights ?? [], (weight, v) => `n ${v + 1} ${weight}\n`).join('');
  return `${remarks}p edge ${graph.vertexCount} ${graph.edgeCount}\n${weights}${edgeLines(graph, 'e ')}`;
}

/** One line for each edge, with its lower end first. */
export function edgeLines(graph: Adjacency, prefix = ''): string {
  const lines: string[] = [];
  for (let u = 0; u < graph.vertexCount; u++) {
    for (const v of neighboursOf(graph, u)) if (u < v) lines.push(`${prefix}${u + 1} ${v + 1}\n`);
  }
  return lines.join('');
}
