// Writes a colouring as a DIMACS solution file.
import type { Colouring } from '../../graph/colouring';
import type { Graph } from '../../graph/graph';
import { labelOf } from '../../graph/labels';
import { spellLabel } from '../bytes/text';

export const COLOURING_VERSION = 1;

/** One line `l VERTEX COLOUR` for each vertex that has a colour. With `complement` the colours are cliques. */
export function formatColouring(graph: Graph, { colours, count, isOptimal }: Colouring, complement = false): string {
  const lines = [
    `c ariadne-colouring ${COLOURING_VERSION}`,
    `c status ${isOptimal ? 'optimal' : colours.includes(0) ? 'partial' : 'complete'}`,
    `c complement ${complement}`,
    `s col ${count}`,
  ];
  colours.forEach((colour, vertex) => {
    if (colour > 0) lines.push(`l ${spellLabel(labelOf(graph, vertex))} ${colour}`);
  });
  return `${lines.join('\n')}\n`;
}
