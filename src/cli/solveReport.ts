// Puts a result into the rows that `solve` prints for people.
import { spellLabel } from '../formats/text';
import { plural } from '../formats/warnings';
import type { CoveredResult } from '../solve/cover';
import type { SolveOptions } from '../solve/options';
import type { Result, Stage } from '../solve/result';
import { verdictOf } from '../solve/verdict';
import { layOut, type Row } from './layout';

export const STAGE_NAMES: Record<Stage, string> = {
  reduce: 'reduction',
  ariadne: "Ariadne's dynamics",
  paper: "the paper's algorithm",
  replicator: 'replicator dynamics',
  hedge: 'Hedge dynamics',
  local: 'local search',
  exact: 'exact search',
};

/** A result for people to read. */
export function solveReport(name: string, result: CoveredResult, options: SolveOptions): string {
  const containing = options.containing === undefined ? undefined : spellLabel(options.containing);
  const { text, settled } = verdictOf(result, { ...options, containing });
  const { vertices, edges } = result.graph;
  const rows: Row[] = [
    ['Graph', `${name} (${plural(vertices, 'vertex', 'vertices')}, ${plural(edges, 'edge')})`],
    ...memberRows(result, options.complement ? 'Set' : 'Clique'),
    ...coverRows(result, options),
    ...levelRows(result),
    ...(result.notes ?? []).map((note): Row => ['Note', note]),
  ];
  return layOut(text, settled ? 'green' : 'yellow', rows);
}

function memberRows({ clique, cliques, foundBy, answer }: Result, noun: string): Row[] {
  if (clique.length === 0) return [[noun, '(none)']];
  const members: Row[] =
    cliques && cliques.length > 1
      ? cliques.map((each, index) => [`${noun} ${index + 1}`, each.map(spellLabel)])
      : [[answer === 'no' ? 'Best found' : noun, clique.map(spellLabel)]];
  return [['Found by', STAGE_NAMES[foundBy]], ...members];
}

function coverRows({ cover, status }: CoveredResult, { containing, weighted }: SolveOptions): Row[] {
  if (!cover) return [];
  const proof = status === 'optimal' && containing === undefined ? `, proved ${weighted ? 'lightest' : 'minimum'}` : '';
  return [
    ['Cover size', `${cover.length}${proof}`],
    ['Cover', cover.map(spellLabel)],
  ];
}

function levelRows({ levels }: Result): Row[] {
  const last = levels?.at(-1);
  if (!last) return [];
  const ending = `k = ${last.k}: ${last.outcome}, after ${plural(last.steps, 'step')}`;
  return [['Last level', last.note ? `${ending}. ${last.note}` : ending]];
}
