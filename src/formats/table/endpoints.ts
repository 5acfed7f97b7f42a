// Decides which two columns of an edge table hold the endpoints. The choice is one of three things:
//
// - Declared, if the user names them, if there are only two columns, or if no other pair is plausible.
// - Assumed, if pairScores.ts prefers one pair but another is plausible. The graph is read, with a doubt.
// - Unclear, if the two are level. The table is refused, with a remedy for each.
import type { Remedy } from '../../base/inputError';
import { type Advice, quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { determines, isMissing } from './evidence';
import type { Parts } from './header';
import { findColumn, isHeading, type Pair, usualPair } from './headings';
import { type ScoredPair, scorePairs } from './pairScores';

export const NAME_COLUMNS: Remedy = { choose: ['sourceColumn', 'targetColumn'] };
/** For a table whose columns hold no vertices. */
export const NO_ENDPOINTS: Advice = {
  code: 'no-endpoints',
  remedies: [{ options: { format: 'matrix' } }, NAME_COLUMNS],
};
export const AS_LISTS: Remedy = { when: 'if each row is a vertex and its neighbours', options: { format: 'adjlist' } };
/** The leads over the next pair, in points, that make a choice clear, and that make even an unexpected one sure. */
const LEADS = { clear: 0.5, sure: 6 };
/** Of several ways to name the same vertices, people know them by these. */
const FAMILIAR = /iid|symbol/i;

export interface Endpoints {
  readonly pair: Pair;
  /** If the sample showed no name at both ends: the other columns, which the whole file may yet favour. */
  readonly others?: readonly number[];
}

/** `start` is the table's first row, at which any doubt is reported. */
export function findEndpoints(draft: Draft, parts: Parts, start: number): Endpoints {
  const refusal = (reason: string, advice?: Advice): Error => draft.text.refusal(start, reason, advice);
  const named = namedPair(draft, parts, refusal);
  if (named || parts.width === 2) return { pair: named ?? [0, 1] };
  const [best, rival] = contenders(parts);
  if (best.unfit !== undefined && (best.likeness === 0 || !best.isLeading)) {
    throw refusal(`column ${best.unfit + 1} holds measurements, not vertices`, NO_ENDPOINTS);
  }
  const lead = best.points - (rival?.points ?? -Infinity);
  if (rival && lead < LEADS.clear && !best.isHeaded && !(best.isLeading && best.pair[0] === 0)) {
    const pairs = [best.pair, rival.pair].sort(([a, b], [c, d]) => a - c || b - d);
    const readings = pairs.map((pair) => describe(pair, parts)).join(', or ');
    const remedies = [...pairs.map((pair) => ({ options: optionsFor(pair) })), NAME_COLUMNS];
    throw refusal(`the endpoints may be ${readings}`, { code: 'unclear-endpoints', remedies });
  }
  if (rival && lead < (isExpected(best, rival, parts) ? LEADS.clear : LEADS.sure)) {
    const remedies = [endpointsAt(rival.pair, parts), ...asLists(best, rival), { when: 'if not', ...NAME_COLUMNS }];
    draft.warnings.doubt(start, 'assumed-endpoints', assumed(best.pair, parts), remedies);
    return { pair: best.pair };
  }
  if (!parts.header && best.pair[1] > best.pair[0] + 1)
    draft.warnings.add(start, 'endpoints', `read ${describe(best.pair, parts)} as the endpoints`);
  const others = [...parts.columns.keys()].filter((column) => !best.pair.includes(column));
  return { pair: best.pair, others: best.likeness === 0 && !best.isHeaded ? others : undefined };
}

/** Whether anyone would take the pair for the endpoints at first sight. Any other needs a much greater lead. */
function isExpected(best: ScoredPair, rival: ScoredPair, { width, header }: Parts): boolean {
  if (width > 3 && best.isSuspect) return false;
  return (
    best.isHeaded ||
    (best.isLeading && !rival.isHeaded && (width === 3 || header !== undefined || best.likeness > 0.25))
  );
}

/** The warning for a choice that may be wrong. */
export function assumed(pair: Pair, parts: Parts): string {
  const [from, to] = pair.map((column) => parts.columns[column]);
  const row = Math.max(
    0,
    from.findIndex((cell, i) => !isMissing(cell) && !isMissing(to[i])),
  );
  const edge = `so the first edge joins ${quoted(from[row] ?? '')} and ${quoted(to[row] ?? '')}`;
  return `read ${describe(pair, parts)} as the endpoints, ${edge}`;
}

export function endpointsAt(pair: Pair, parts: Parts): Remedy {
  return { when: `if they are ${describe(pair, parts)}`, options: optionsFor(pair) };
}

function namedPair({ options }: Draft, { header, width }: Parts, refusal: (reason: string) => Error): Pair | undefined {
  const given = [options.sourceColumn, options.targetColumn];
  if (given.every((column) => column === undefined)) return undefined;
  const headings = header?.headings ?? [];
  const [source, target] = given.map((column, end) =>
    column === undefined ? usualPair(headings)?.[end] : findColumn(column, headings),
  );
  if (source === -1 || target === -1) {
    throw refusal(`no row has the heading ${given.filter(isHeading).map(quoted).join(' and the heading ')}`);
  }
  if (source === undefined || target === undefined) throw refusal('name both the source column and the target column');
  if (source === target) throw refusal('the source column and the target column are the same');
  const last = Math.max(source, target);
  if (last >= width) throw refusal(`there is no column ${last + 1}: the first row has ${width}`);
  return [source, target];
}

/**
 * The best pair, and the best that would give another graph. A table may describe each endpoint several times over, as
 * by id, symbol and species. The pair that tells the most vertices apart then stands for all that it determines.
 */
function contenders(parts: Parts): [best: ScoredPair, rival?: ScoredPair] {
  const scored = scorePairs(parts);
  const namesIn = ({ pair }: ScoredPair): string[] => pair.flatMap((column) => parts.columns[column]);
  const implies = (a: ScoredPair, b: ScoredPair): boolean => determines(namesIn(a), namesIn(b));
  const isFamiliar = ({ pair }: ScoredPair): boolean => FAMILIAR.test(parts.header?.headings[pair[0]] ?? '');
  const twins = scored[0].isHeaded
    ? scored.filter(({ isHeaded, points }) => isHeaded && points > scored[0].points - LEADS.sure)
    : [];
  const best = twins.reduce(
    (chosen, other) => (isFamiliar(other) && !isFamiliar(chosen) && implies(other, chosen) ? other : chosen),
    scored[0],
  );
  const echoes = twins.filter((other) => implies(best, other)).flatMap(({ pair }) => pair);
  return [best, scored.find((other) => other !== best && !other.pair.every((column) => echoes.includes(column)))];
}

/** Three columns that draw on the same names may be a vertex and its neighbours. */
function asLists(best: ScoredPair, rival: ScoredPair): Remedy[] {
  const mayBeLists = best.pair[0] === rival.pair[0] && rival.likeness > 0.5 && best.likeness > 0.5;
  return mayBeLists ? [AS_LISTS] : [];
}

function describe(pair: Pair, { header }: Parts): string {
  const headings = header ? ` (${pair.map((column) => quoted(header.headings[column])).join(', ')})` : '';
  return `columns ${pair[0] + 1} and ${pair[1] + 1}${headings}`;
}

function optionsFor([source, target]: Pair): Remedy['options'] {
  return { sourceColumn: source + 1, targetColumn: target + 1 };
}
