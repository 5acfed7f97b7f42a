// The one measure by which the endpoints are found: how well each two columns would do, in points. A point stands for
// roughly a doubling of the odds. Endpoints are two columns that draw on one large set of names, and they tend to come
// first and to have paired headings. scripts/bench/tables.ts measures the outcome on tables of known meaning.
import { allDiffer, type Column, holdsFractions, holdsWords, isMissing, respelled, rises } from './evidence';
import type { Parts } from './header';
import { headsRowNumbers, keyOf, type Pair, twinPairs, usualPair } from './headings';

const POINTS = {
  /** For each column. A column that gains nothing here looks like names. */
  noNames: -8,
  valueHeading: -4,
  times: -2.5,
  describing: -3,
  counting: -1.5,
  idHeading: -1,
  fewNames: -1.5,
  /** These are scaled by how many different edges the pair gives. Numbers are alike by chance more easily than words. */
  edges: 3,
  sameWords: 8,
  sameNumbers: 5,
  /** For the pair. */
  loops: -1,
  unlikeKinds: -2.1,
  laterNumbers: -2,
  roleHeadings: 6,
  twinHeadings: 3,
  identifierHeadings: 2.5,
  /** For each earlier column that looks like names and is passed over, and for all of them together. */
  passingOver: -2.5,
  passingOverAll: -4,
};
/** Arrows and dashes are escaped, because one character beyond ASCII would make the whole bundle slower to load. */
const NO_NAME =
  /^([-+<>=|:\u2190\u2192\u2194\u2013\u2014]+|\{.*\}|true|false|(\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|\d\d?:\d\d)([ T:].*)?)$/i;
const VALUE = /^(weights?|score|value|count|cost|dist(ance)?|time(stamp)?|year|date|rating|amount|freq(uency)?)$/;
/** Years, and the seconds of Unix time. */
const TIMES = [
  [1900, 2100],
  [9e8, 2.2e9],
];
const IDENTIFIER = /id|name|symbol|snp|sample|gene|protein|node|record/i;
/** With fewer rows than this, a column may count up or repeat itself by chance. */
const FEWEST_TELLING_ROWS = 5;
const MOST_COLUMNS = 30;

export interface ScoredPair {
  readonly pair: Pair;
  readonly points: number;
  /** From 0 to 1: how nearly the two columns draw on the same names. */
  readonly likeness: number;
  readonly isHeaded: boolean;
  /** No column before them looks like names. */
  readonly isLeading: boolean;
  /** Something speaks against one of the two, taken by itself. */
  readonly isSuspect: boolean;
  /** One of the two that holds no names at all. */
  readonly unfit?: number;
}

interface Profile {
  /** The number of each row's name, which is the same in all columns, or -1 if it has none. */
  readonly ids: Int32Array;
  readonly names: ReadonlySet<number>;
  /** The least and the greatest name, unless they are words. */
  readonly range?: readonly [number, number];
  readonly isCounting: boolean;
  points: number;
}

/** Every pair of columns, the best first. Of equal ones, the earlier goes first. */
export function scorePairs({ header, columns }: Parts): ScoredPair[] {
  const headings = header?.headings ?? [];
  const usual = usualPair(headings);
  const roles = [...(usual ? [usual] : []), ...twinPairs(headings, { onlyRoles: true })];
  const twins = [...roles, ...twinPairs(headings).filter((pair) => !startsSeries(headings, pair))];
  const weighed = [...columns.keys()].filter((column) => column < MOST_COLUMNS || twins.flat().includes(column));
  const numbers = new Map<string, number>();
  const profiles: Profile[] = [];
  for (const column of weighed) profiles[column] = profileOf(columns[column], header?.headings[column], numbers);
  weighAgainstOthers(profiles);
  const pairs = weighed.flatMap((a) =>
    weighed.filter((b) => b > a).map((b) => edgesOf([a, b], profiles, numbers.size)),
  );
  const mostEdges = Math.max(1, ...pairs.map(({ edges }) => edges));
  const scored = pairs.map(({ pair: [a, b], edges, hasLoops }): ScoredPair => {
    const [from, to] = [profiles[a], profiles[b]];
    const twin = twins.find((pair) => pair.includes(a) && pair.includes(b));
    const isRole = twin !== undefined && roles.includes(twin);
    const likeness = likenessOf(from, to);
    const passed = profiles.filter((_, column) => column < b && column !== a);
    const passing = passed.reduce((sum, { points }) => sum + Math.min(0, POINTS.passingOver - points), 0);
    const size = Math.log(1 + edges) / Math.log(1 + mostEdges);
    const terms = [
      from.points + to.points,
      size * (POINTS.edges + likeness * (from.range && to.range ? POINTS.sameNumbers : POINTS.sameWords)),
      hasLoops && !twin ? POINTS.loops : 0,
      !from.range !== !to.range ? POINTS.unlikeKinds : 0,
      to.range && passing < 0 && likeness < 0.1 && !twin ? POINTS.laterNumbers : 0,
      isRole ? POINTS.roleHeadings : Math.max(POINTS.passingOverAll, passing),
      twin && !isRole ? POINTS.twinHeadings : 0,
      twin && (twin === usual || IDENTIFIER.test(headings[a])) && likeness > 0 ? POINTS.identifierHeadings : 0,
    ];
    const points = terms.reduce((sum, term) => sum + term);
    const unfit = [a, b].find((column) => profiles[column].points <= POINTS.noNames);
    return {
      pair: twin ?? [a, b],
      points,
      likeness,
      isHeaded: !!twin,
      isLeading: passing === 0,
      isSuspect: from.points + to.points < 0,
      unfit,
    };
  });
  return scored.sort((a, b) => b.points - a.points);
}

/** Headings such as friend1, friend2 and friend3 are no pair. */
function startsSeries(headings: readonly string[], [first]: Pair): boolean {
  const stemOf = (heading: string): string => keyOf(heading).replace(/\d+/g, '#');
  return headings.filter((heading) => stemOf(heading) === stemOf(headings[first])).length > 2;
}

function profileOf(written: Column, heading: string | undefined, numbers: Map<string, number>): Profile {
  const distinct = [...new Set(written)].filter((cell) => !isMissing(cell));
  const idOf = new Map<string, number>();
  for (const cell of distinct) {
    const name = respelled(cell);
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    idOf.set(cell, numbers.get(name) as number);
  }
  const isTelling = written.length >= FEWEST_TELLING_ROWS;
  const isCounting = isTelling && rises(written);
  // An index without a heading starts again where tables were joined.
  const isIndex =
    heading !== undefined && headsRowNumbers(heading) && (heading === '' ? !holdsWords(distinct) : rises(written));
  const areNoNames =
    isIndex || holdsFractions(distinct) || 2 * distinct.filter((cell) => NO_NAME.test(cell)).length > distinct.length;
  const key = keyOf(heading ?? '?');
  const areFew = isTelling && distinct.length ** 2 < written.length && distinct.length < 10;
  const terms = [
    /^(id)?$/.test(key) && allDiffer(written) ? POINTS.idHeading : 0,
    VALUE.test(key) ? POINTS.valueHeading : areFew ? POINTS.fewNames : 0,
  ];
  const values = holdsWords(distinct) ? undefined : distinct.map(Number);
  return {
    ids: Int32Array.from(written, (cell) => idOf.get(cell) ?? -1),
    names: new Set(idOf.values()),
    range: values && [Math.min(...values), Math.max(...values)],
    isCounting: isCounting && !areNoNames,
    points: areNoNames ? POINTS.noNames : terms.reduce((sum, term) => sum + term),
  };
}

/** A column is no endpoint if it alone counts up or holds times, or if it only says to which group the names of another belong. */
function weighAgainstOthers(profiles: readonly Profile[]): void {
  const isWithin = ({ range }: Profile, [least, most]: number[]): boolean =>
    !!range && range[0] >= least && range[1] <= most;
  const describes = (group: Profile, { ids, names }: Profile): boolean =>
    group.names.size > 1 &&
    names.size > group.names.size &&
    ids.length - names.size >= FEWEST_TELLING_ROWS &&
    determines(ids, group.ids);
  const all = profiles.filter(Boolean);
  for (const [column, profile] of all.entries()) {
    if (profile.points <= POINTS.noNames) continue;
    // Both columns of a path or a matching count up.
    if (profile.isCounting && !all[column - 1]?.isCounting && !all[column + 1]?.isCounting)
      profile.points += POINTS.counting;
    const others = all.filter((other) => other !== profile);
    if (TIMES.some((span) => isWithin(profile, span) && !others.some((other) => isWithin(other, span))))
      profile.points += POINTS.times;
    else if (others.some((other) => describes(profile, other))) profile.points += POINTS.describing;
  }
}

function determines(a: Int32Array, b: Int32Array): boolean {
  const beside = new Map<number, number>();
  for (const [row, id] of a.entries()) {
    if (id >= 0 && (beside.get(id) ?? b[row]) !== b[row]) return false;
    beside.set(id, b[row]);
  }
  return true;
}

/** How many different edges two columns give. Those that describe one thing twice, or only groups, give few. */
function edgesOf(
  pair: Pair,
  profiles: readonly Profile[],
  names: number,
): { pair: Pair; edges: number; hasLoops: boolean } {
  const [from, to] = pair.map((column) => profiles[column].ids);
  const edges = new Set<number>();
  let hasLoops = false;
  for (let row = 0; row < from.length; row++) {
    if (from[row] < 0 || to[row] < 0) continue;
    if (from[row] === to[row]) hasLoops = true;
    else edges.add(from[row] * names + to[row]);
  }
  return { pair, edges: edges.size, hasLoops };
}

/**
 * Half is the share of the names that both columns have. A sample of a large graph shows few of those, so the other half
 * is coarser: the share of their range that numbers have in common, and whether words share a few names at all.
 */
function likenessOf(a: Profile, b: Profile): number {
  const shared = [...a.names].filter((name) => b.names.has(name)).length;
  const share = shared && shared / (a.names.size + b.names.size - shared);
  if (!a.range || !b.range)
    return (share + (shared && Math.min(1, shared / Math.min(3, a.names.size, b.names.size)))) / 2;
  const [[lowA, highA], [lowB, highB]] = [a.range, b.range];
  const common =
    (1 + Math.min(highA, highB) - Math.max(lowA, lowB)) / (1 + Math.max(highA, highB) - Math.min(lowA, lowB));
  return (share + Math.max(0, common || 0)) / 2;
}
