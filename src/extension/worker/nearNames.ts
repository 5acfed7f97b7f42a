// Finds the vertices that a mistyped name may have been meant for.
import { distance } from 'fastest-levenshtein';
import type { Graph } from '../../graph/graph';
import { nameOf } from '../../graph/labels';

const MOST_SUGGESTED = 3;

/** The names that begin with the text or are a few slips from it, nearest first. Numbers are never near each other. */
export function nearNames(graph: Graph, text: string): string[] {
  if (graph.labels.kind !== 'strings' && !graph.names) return [];
  const typed = text.toLowerCase();
  const mostSlips = Math.ceil(typed.length / 3);
  const near = new Map<string, number>();
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const name = nameOf(graph, vertex);
    const slips = distance(name.toLowerCase(), typed);
    if (slips <= mostSlips || name.toLowerCase().startsWith(typed)) near.set(name, slips);
  }
  const nearestFirst = [...near].sort((a, b) => a[1] - b[1]);
  return nearestFirst.slice(0, MOST_SUGGESTED).map(([name]) => name);
}
