// Puts a result into the rows that `solve` prints for people.
import { spellLabel } from '../formats/bytes/text';
import { plural } from '../formats/draft/warnings';
import type { Graph } from '../graph/graph';
import { nameFinder } from '../graph/labels';
import { excludedLabels, isRestricted, requiredLabels } from '../graph/required';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { STAGE_NAMES, verdictOf } from '../solve/verdict';
import type { CoveredResult } from '../solve/vertexCover';
import { type Row, report } from './layout';

/** A result for people to read. With the `graph`, lists other than the best clique get their names too. */
export function solveReport(name: string, result: CoveredResult, options: SolveOptions, graph?: Graph): string {
  const nameOf = graph?.names && nameFinder(graph);
  const [containing, excluding] = [requiredLabels(options), excludedLabels(options)].map((labels) =>
    labels.map(spellLabel),
  );
  const verdict = { ...verdictOf(result, { ...options, containing, excluding }), reason: result.reason?.description };
  return report(name, result, verdict, [
    ...memberRows(result, options.complement ? 'Set' : 'Clique', nameOf),
    ...coverRows(result, options, nameOf),
    ...levelRows(result),
    ...(result.notes ?? []).map((note): Row => ['Note', note]),
  ]);
}

type NameOf = (label: string) => string;

/** A list of vertices by label, and below it by name if they have names. */
export function listRows(title: string, labels: readonly string[], names: readonly string[] | undefined): Row[] {
  const row: Row = [title, labels.map(spellLabel)];
  return names ? [row, ['Names', names.map(spellLabel)]] : [row];
}

function memberRows(
  { clique, names, cliques, foundBy, firstReachedBy, answer }: Result,
  noun: string,
  nameOf?: NameOf,
): Row[] {
  if (clique.length === 0) return [[noun, '(none)']];
  const members: Row[] =
    cliques && cliques.length > 1
      ? cliques.flatMap((each, index) => listRows(`${noun} ${index + 1}`, each, nameOf && each.map(nameOf)))
      : listRows(answer === 'no' ? 'Best found' : noun, clique, names);
  const first = firstReachedBy ? `, after ${STAGE_NAMES[firstReachedBy]} had found one as good` : '';
  return [['Found by', STAGE_NAMES[foundBy] + first], ...members];
}

function coverRows({ cover, status }: CoveredResult, options: SolveOptions, nameOf?: NameOf): Row[] {
  if (!cover) return [];
  const proof =
    status === 'optimal' && !isRestricted(options) ? `, proved ${options.weighted ? 'lightest' : 'minimum'}` : '';
  return [['Cover size', `${cover.length}${proof}`], ...listRows('Cover', cover, nameOf && cover.map(nameOf))];
}

function levelRows({ levels }: Result): Row[] {
  const last = levels?.at(-1);
  if (!last) return [];
  const ending = `k = ${last.k}: ${last.outcome}, after ${plural(last.steps, 'step')}`;
  return [['Last level', last.note ? `${ending}. ${last.note}` : ending]];
}
