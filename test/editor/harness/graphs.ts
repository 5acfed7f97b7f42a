import { dimacsOf } from '../../../scripts/graphs/dimacs';
import { graphWhere, randomGraph } from '../../../scripts/graphs/generators';

/** The clique 1 2 3 4, whose edges are on `KITE_LINES` (from 1), with 5 joined to 3 and 4, and 6 to 5. */
export const KITE = 'c A kite.\np edge 6 9\ne 1 2\ne 1 3\ne 3 5\ne 1 4\ne 2 3\ne 4 5\ne 2 4\ne 5 6\ne 3 4\n';
export const KITE_LINES = [3, 4, 6, 7, 9, 11];

/** Two triangles, 1 2 3 and 4 5 6, and an edge between them. */
export const TWO_TRIANGLES = 'p edge 6 7\ne 1 2\ne 1 3\ne 2 3\ne 3 4\ne 4 5\ne 4 6\ne 5 6\n';

export function dimacsWhere(vertexCount: number, isJoined: (u: number, v: number) => boolean): string {
  return dimacsOf(graphWhere(vertexCount, isJoined));
}

/** Its proof takes hours, so a run on it lasts until it is stopped. */
export function hardGraph(): string {
  return dimacsOf(randomGraph(320, 0.9, 1));
}
