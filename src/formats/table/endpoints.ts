// Decides which two columns of an edge table hold the endpoints.
//
// The user's word comes first, then the usual headings. After that the main evidence is that the two endpoint columns
// draw on the same names, whereas a column of row numbers, relations or measurements does not.
import type { InputError } from '../../graph/inputError';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import {
  allDiffer,
  type Column,
  countsUp,
  determines,
  distinct,
  holdsFractions,
  holdsIntegers,
  holdsNumbers,
  holdsWords,
  overlap,
  rises,
} from './evidence';
import type { Parts } from './header';
import { findColumn, isHeading, keyOf, type Pair, twinPairs, usualPair } from './headings';

export const NAME_COLUMNS = 'set --source-column and --target-column';
/** Arrows and dashes are escaped, because one character beyond ASCII would make the whole bundle slower to load. */
const JOINER = /^[-<>=|:\u2190\u2192\u2194\u2013\u2014]+$/;
const ARROW = /^(<?[-=]+>|<-+|[\u2190\u2192\u2194])$/;
const DATE = /^(\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d\d?:\d\d|$)/;
const ROW_ID = /^(|id|index|idx|row|rowid|n[or]\.?|x|edge(id)?|unnamed:0|\.\.\.1)$/;
/** Headings that say that their column tells vertices apart, and among them those that people know vertices by. */
const IDENTIFIER = /id|name|symbol|snp|sample|gene|protein|node/i;
const PREFERRED = /iid|symbol/i;
/** With fewer rows than this, a column may count up by chance. */
const FEWEST_NUMBERED_ROWS = 5;
const MOST_SEARCHED_COLUMNS = 30;

/** `start` is the table's first row, at which any doubt is reported. */
export function findEndpoints(draft: Draft, parts: Parts, start: number): Pair {
  if (parts.width === 1) throw draft.text.refusal(start, 'an edge needs two vertices, but this row has one field');
  const chooser = new EndpointChooser(draft, parts, start);
  const [source, target] = chooser.named() ?? chooser.guessed();
  const last = Math.max(source, target);
  if (source === target) throw draft.text.refusal(start, 'the source column and the target column are the same');
  if (last < parts.width) return [source, target];
  throw draft.text.refusal(start, `there is no column ${last + 1}: the first row has ${parts.width}`);
}

/** Whether a column only tells the rows apart, as its heading shows or, in a first column without one, its counting. */
export function isRowId({ header, columns }: Parts, column: number): boolean {
  const cells = columns[column];
  if (!header) return column === 0 && countsUp(cells);
  return ROW_ID.test(keyOf(header.headings[column])) && allDiffer(cells) && !holdsFractions(cells);
}

class EndpointChooser {
  private readonly headings: readonly string[];
  private readonly columns: readonly Column[];

  constructor(
    private readonly draft: Draft,
    private readonly parts: Parts,
    private readonly start: number,
  ) {
    this.headings = parts.header?.headings ?? [];
    this.columns = parts.columns;
  }

  /** The columns that the user or the usual headings name. */
  named(): Pair | undefined {
    const { sourceColumn, targetColumn } = this.draft.options;
    const usual = usualPair(this.headings);
    const given = [sourceColumn, targetColumn];
    if (usual && (sourceColumn ?? targetColumn) === undefined) this.checkFamilies(usual);
    const [source, target] = given.map((column, end) =>
      column === undefined ? usual?.[end] : findColumn(column, this.headings),
    );
    if (source === -1 || target === -1) {
      throw this.refusal(`no row has the heading ${given.filter(isHeading).map(quoted).join(' and the heading ')}`);
    }
    if (source !== undefined && target !== undefined) return [source, target];
    if ((source ?? target) === undefined) return undefined;
    throw this.refusal('name both the source column and the target column');
  }

  guessed(): Pair {
    const pair =
      this.columns.length < 3 ? ([0, 1] as const) : (this.aroundJoiner() ?? this.byTwins() ?? this.byContent());
    const [from, to] = pair.map((column) => this.columns[column]);
    if (to.some((cell) => /^\{.*\}$/.test(cell))) {
      throw this.refusal(
        `column ${pair[1] + 1} holds attributes, as in a multiline adjacency list; save one edge a row`,
      );
    }
    if (this.parts.header) this.refuseOtherTables(pair);
    const measured = pair.find((column) => holdsFractions(this.columns[column]));
    if (measured === undefined || overlap(from, to) > 0 || from.length < 3) return pair;
    throw this.refusal(
      `column ${measured + 1} holds measurements, not vertices; ${NAME_COLUMNS}, or set --format matrix`,
    );
  }

  /** KING's ID1 and ID2 need only differ within a family, which has one column for both or one for each. */
  private checkFamilies(pair: Pair): void {
    const { headings, columns } = this;
    const families = ['FID1', 'FID2'].map(
      (own) => columns[headings.findIndex((each) => each === own || each === 'FID')],
    );
    if (
      !families.every(Boolean) ||
      determines(
        pair.flatMap((column) => columns[column] ?? []),
        families.flat(),
      )
    )
      return;
    throw this.refusal('the same id occurs in several families; join the family and the id into one name');
  }

  /** These tables are often saved beside the edges, and each row describes one vertex. */
  private refuseOtherTables(pair: Pair): void {
    const { headings, columns } = this;
    const [ids, ...rest] = columns;
    if (ids.length < 3 || !allDiffer(ids)) return;
    const [first, second] = headings.map(keyOf);
    const hasName = headings.some((heading) => /^(label|name)$/i.test(heading));
    const isNamed = first === 'suid' ? hasName : first === 'id' && /^(label|name)$/.test(second);
    if (isNamed && pair[0] === 0) {
      throw this.refusal(`this looks like a table of nodes; export the edges, or ${NAME_COLUMNS}`);
    }
    if (first === '' && holdsWords(ids) && rest.length > 2 && rest.every(holdsNumbers)) {
      throw this.refusal(`this looks like measurements of each named row, not edges; if not, ${NAME_COLUMNS}`);
    }
  }

  /** Rows such as "a -> b". */
  private aroundJoiner(): Pair | undefined {
    const { columns } = this;
    const holdsOnly = (pattern: RegExp, column: Column): boolean =>
      column.length > 0 && column.every((cell) => pattern.test(cell));
    if (columns.length === 3 && holdsOnly(JOINER, columns[1])) {
      this.warn(`read columns 1 and 3 as the endpoints, joined by ${quoted(columns[1][0])}`);
      return [0, 2];
    }
    const arrow = columns.findIndex((column, i) => i > 0 && holdsOnly(ARROW, column));
    if (arrow < 0 || arrow === columns.length - 1) return undefined;
    throw this.refusal(`column ${arrow + 1} is an arrow; put quotes around names with spaces, or ${NAME_COLUMNS}`);
  }

  /**
   * A table may describe each endpoint several times over, as PLINK does by family and by individual. The pair that
   * tells the most vertices apart is the one, provided that the other identifiers agree with it.
   */
  private byTwins(): Pair | undefined {
    const { headings, columns } = this;
    const namesIn = ([source, target]: Pair): Column => [...columns[source], ...columns[target]];
    const isIdentifier = ([source]: Pair): boolean => IDENTIFIER.test(headings[source]);
    const twins = twinPairs(headings).filter((pair) => !holdsFractions(namesIn(pair)));
    const first = isRowId(this.parts, 0) ? 1 : 0;
    const isLeading = (pair: Pair): boolean => pair.includes(first) || pair.includes(first + 1);
    if (!twins.some(isLeading) && this.overlapOf([first, first + 1]) > 0) return undefined;
    const candidates = twins.filter(
      (pair, i) => isIdentifier(pair) || (i === 0 && (isLeading(pair) || this.overlapOf(pair) > 0)),
    );
    const rank = (pair: Pair): number => 2 * distinct(namesIn(pair)) + Number(PREFERRED.test(headings[pair[0]]));
    const [best, ...others] = candidates.toSorted((a, b) => rank(b) - rank(a));
    const rival = others.find((pair) => isIdentifier(pair) && !determines(namesIn(best), namesIn(pair)));
    if (!rival) return best;
    const { reason } = this.ambiguity(best, rival);
    throw this.refusal(`${reason}; if it takes both to name a vertex, join them into one column`);
  }

  private byContent(): Pair {
    const { columns } = this;
    let first = this.startsWithRowIds() ? 1 : 0;
    while (first > 0 && this.isOldIndex(first)) first++;
    const leading: Pair = [first, first + 1];
    if (this.overlapOf(leading) > 0) return leading;
    // The edges of one vertex, with which a sorted list starts, can share no names.
    const isStar = distinct(columns[first]) === 1 && allDiffer(columns[first + 1]);
    const [best, second] = this.pairsThatShareNames(first).filter((pair) => !isStar || pair[0] <= first + 1);
    if (best === undefined) {
      const [from, middle, third] = columns.slice(first);
      if (third && middle.length > 1 && distinct(middle) === 1 && [from, middle, third].every(holdsWords)) {
        const doubt = `column ${first + 2} may name a relation; if so, ${NAME_COLUMNS}`;
        this.warn(`read ${describe(leading)} as the endpoints, though ${doubt}`);
      }
      if (third && !isStar) this.weighNextPair(first);
      return leading;
    }
    if (second && 2 * this.overlapOf(second) > this.overlapOf(best)) throw this.ambiguity(best, second);
    // A leading column that is passed over must look like no endpoint: a label for each row, or a few relations.
    const passed = leading.filter((column) => !best.includes(column)).map((column) => columns[column]);
    const fewest = Math.min(...best.map((column) => distinct(columns[column])));
    const isRelation = (column: Column): boolean => distinct(column) < fewest || 2 * distinct(column) <= column.length;
    const isAside = (column: Column): boolean =>
      isRelation(column) || !holdsWords(column) || (allDiffer(column) && best[0] > first);
    if (!passed.every(isAside) || 2 * fewest < Math.min(...leading.map((column) => distinct(columns[column])))) {
      throw this.ambiguity(leading, best);
    }
    this.warn(`read ${describe(best)} as the endpoints, since they hold the same names; if not, ${NAME_COLUMNS}`);
    return best;
  }

  /** A table gains a column of row numbers each time that R or pandas loads it and saves it again. */
  private isOldIndex(column: number): boolean {
    const [ids, , to] = this.columns.slice(column);
    if (!to || holdsFractions(to) || !isRowId(this.parts, column) || !rises(ids)) return false;
    const isCopy = ids.every((cell, row) => cell === this.columns[0][row]) && ids.length >= FEWEST_NUMBERED_ROWS;
    return isCopy || this.overlapOf([column + 1, column + 2]) > this.overlapOf([column, column + 1]);
  }

  /** The leading columns share no names. If the next two numeric ones mostly do, the first may be a year or a batch. */
  private weighNextPair(first: number): void {
    const next: Pair = [first + 1, first + 2];
    const [from, to] = next.map((column) => this.columns[column]);
    const mayBeEdges =
      from.length >= FEWEST_NUMBERED_ROWS && holdsIntegers(to) && !allDiffer(from) && !hasLoop(from, to);
    if (!mayBeEdges || distinct(to) === 1 || this.overlapOf(next) === 0) return;
    const leading: Pair = [first, first + 1];
    if (this.overlapOf(next) >= 0.5) throw this.ambiguity(leading, next);
    this.warn(
      `read ${describe(leading)} as the endpoints, though only ${describe(next)} share names; if not, ${NAME_COLUMNS}`,
    );
  }

  private startsWithRowIds(): boolean {
    const [ids, from, to] = this.columns;
    if (this.headings[0] === '') return this.headings[1] !== '';
    if (holdsFractions(to) || (holdsWords(from) !== holdsWords(to) && this.overlapOf([1, 2]) === 0)) return false;
    const [asEndpoint, asIds] = [this.overlapOf([0, 1]), this.overlapOf([1, 2])];
    const isHeadedSo = this.parts.header !== undefined && isRowId(this.parts, 0);
    if (isHeadedSo && (asEndpoint === 0 || (asIds > 0 && countsUp(ids)))) return true;
    const mayBeFiltered = rises(ids) && holdsIntegers(from) && !allDiffer(from) && asIds > asEndpoint;
    if (!(countsUp(ids) || mayBeFiltered) || ids.length < FEWEST_NUMBERED_ROWS) return false;
    if (!holdsIntegers(from)) {
      if (asIds === 0 && asEndpoint === 0) throw this.ambiguity([0, 1], [1, 2]);
      return asIds > asEndpoint;
    }
    // The first column of a path, a tree or a list of nearest neighbours counts up too, and a weight may follow.
    if (distinct(to) === 1 || countsUp(from.slice(0, -1)) || 2 * asIds < asEndpoint) return false;
    if (hasLoop(from, to) && !hasLoop(ids, from)) return false;
    if (asEndpoint === 0 && asIds > 0 && countsUp(ids)) {
      this.warn(`read columns 2 and 3 as the endpoints, since column 1 numbers the rows; if not, ${NAME_COLUMNS}`);
      return true;
    }
    throw this.ambiguity([0, 1], [1, 2]);
  }

  /** Best first. Small numbers coincide too easily to count, except on both sides of a few words of relation. */
  private pairsThatShareNames(first: number): Pair[] {
    const columns = this.columns.slice(0, MOST_SEARCHED_COLUMNS);
    const words = columns.flatMap((column, i) =>
      i >= first && holdsWords(column) && !column.every((cell) => DATE.test(cell)) ? [i] : [],
    );
    const pairs = words.flatMap((a) => words.filter((b) => b > a).map((b): Pair => [a, b]));
    const [from, middle, to] = columns.slice(first);
    const isTriple = to && holdsIntegers(from) && holdsIntegers(to) && holdsWords(middle);
    if (isTriple && 2 * distinct(middle) <= middle.length) pairs.push([first, first + 2]);
    // Two columns that mostly agree row by row describe one thing twice.
    const differ = ([a, b]: Pair): boolean =>
      2 * columns[a].filter((cell, row) => cell !== columns[b][row]).length > from.length;
    return pairs
      .filter((pair) => this.overlapOf(pair) > 0 && differ(pair))
      .sort((a, b) => this.overlapOf(b) - this.overlapOf(a));
  }

  private overlapOf([a, b]: Pair): number {
    return overlap(this.columns[a], this.columns[b]);
  }

  private ambiguity(...pairs: Pair[]): InputError {
    const named = (pair: Pair): string =>
      this.parts.header
        ? `${describe(pair)} (${pair.map((i) => quoted(this.headings[i])).join(', ')})`
        : describe(pair);
    const flags = pairs.map(([a, b]) => `set --source-column ${a + 1} and --target-column ${b + 1}`);
    return this.refusal(`the endpoints may be ${pairs.map(named).join(', or ')}; ${flags.join(', or ')}`);
  }

  private warn(message: string): void {
    this.draft.warnings.add(this.start, message);
  }

  private refusal(reason: string): InputError {
    return this.draft.text.refusal(this.start, reason);
  }
}

function hasLoop(from: Column, to: Column): boolean {
  return from.some((cell, row) => cell === to[row]);
}

function describe([source, target]: Pair): string {
  return `columns ${source + 1} and ${target + 1}`;
}
