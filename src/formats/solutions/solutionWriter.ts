// Writes a clique as a DIMACS solution file.
import { spellLabel } from '../bytes/text';

export const SOLUTION_VERSION = 1;

export interface SolutionToWrite {
  /** The vertices, by the labels that the graph file gives them. */
  readonly clique: readonly string[];
  /** Whether it is proved that none is larger, or heavier. */
  readonly proved: boolean;
  readonly upperBound?: number;
  /** Whether it is a clique of the complement, that is, an independent set. */
  readonly complement?: boolean;
  /** Its weight, if a weighted clique was asked for. */
  readonly weight?: number;
}

/** What the DIMACS format has no line for goes into comments, so that other tools can read the file too. */
export function formatSolution({ clique, proved, upperBound, complement, weight }: SolutionToWrite): string {
  const lines = [
    `c ariadne-solution ${SOLUTION_VERSION}`,
    `c status ${proved ? 'optimal' : 'best-found'}`,
    `c complement ${complement === true}`,
    `c weighted ${weight !== undefined}`,
    ...(weight === undefined ? [] : [`c weight ${weight}`]),
    ...(upperBound === undefined ? [] : [`c upper-bound ${upperBound}`]),
    `s cqu ${clique.length}`,
    ...clique.map((label) => `v ${spellLabel(label)}`),
  ];
  return `${lines.join('\n')}\n`;
}
