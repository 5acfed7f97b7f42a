// Reads a variable from each numeric column. A pair's value is its correlation.
import { grouped } from '../../base/grouped';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { WITHOUT_VALUE } from '../draft/edgeValues';
import { plural } from '../draft/warnings';
import { listed } from '../reading';
import { allDiffer, holdsFractions } from '../table/evidence';
import { headsRowNumbers } from '../table/headings';
import type { Sample } from '../table/sample';
import { type Derived, measurementIn, Records } from './columns';
import { Pairs, pairsAmong } from './pairs';
import { correlation, Variable } from './pearson';

const MOST_NAMED = 20;
const FEWEST_TELLING_ROWS = 5;
/** As in "Patient ID", "sample_id" and "userId", but not "acid". */
const ID_HEADING = /((^|[^A-Za-z])[Ii][Dd]|[a-z]I[Dd])\W*$/;

/** What one column holds. */
interface Cells {
  readonly column: number;
  readonly values: number[];
  numbers: number;
  words: number;
  firstWord?: { readonly offset: number; readonly shown: string };
}

export async function readObservations(draft: Draft, sample: Sample): Promise<Derived> {
  const records = new Records(draft, sample);
  const { headings, start } = records;
  const chosen = records.chosen();
  const pairs = new Pairs(draft, start, {
    code: 'too-many-pairs',
    remedies: [{ when: 'to take fewer', choose: ['columns'] }],
  });
  const candidates = chosen ?? records.all.filter((column) => !isRowNumber(records, column));
  pairs.expect(pairsAmong(candidates.length), `${grouped(candidates.length)} variables`);
  const all = await readCells(draft, records, candidates, chosen !== undefined);
  const numeric = chosen ? all : all.filter(({ numbers, words }) => numbers > 0 && words === 0);
  if (numeric.length === 0) throw records.refusal('no column holds only numbers', 'columns');
  const columns = numeric.map(({ column }) => column);
  const labels = columns.map((column) => headings?.[column] || String(column + 1));
  if (!allDiffer(labels)) {
    const repeated = labels.find((label, at) => labels.indexOf(label) !== at) ?? '';
    throw records.refusal(`two columns are headed ${quoted(repeated)}`, 'columns');
  }
  if (!chosen) tellLeftOut(draft, records, all, columns);
  if (!headings && draft.options.header === undefined) doubtFirstRow(draft, numeric, start);
  noteHeadings(draft, records, columns);
  await addPairs(
    draft,
    pairs,
    numeric.map(({ values }) => new Variable(values)),
    labels,
    start,
  );
  const size = `${plural(numeric[0].values.length, 'observation')} of ${plural(labels.length, 'variable')}`;
  return {
    graph: { ...draft.build(labels.length), labels: { kind: 'strings', values: labels } },
    kind: `${size}, with Pearson's correlation of each pair over the rows that have both`,
    header: headings !== undefined,
    columns: columns.map((column) => column + 1),
    valueName: 'correlation',
    unused: records.unused(columns),
  };
}

function isRowNumber({ headings, columns }: Records, column: number): boolean {
  const heading = headings?.[column];
  if (heading === undefined || /^x$/.test(heading) || holdsFractions(columns[column])) return false;
  return heading === '' || ((headsRowNumbers(heading) || ID_HEADING.test(heading)) && allDiffer(columns[column]));
}

/** A column that the user has chosen must hold only numbers. */
async function readCells(
  draft: Draft,
  records: Records,
  columns: readonly number[],
  areChosen: boolean,
): Promise<Cells[]> {
  const all = columns.map((column): Cells => ({ column, values: [], numbers: 0, words: 0 }));
  const styles = columns.map((column) => records.styleOf(column));
  await records.forEach((rows) => {
    for (let at = 0; at < all.length; at++) {
      const cells = all[at];
      const value = measurementIn(rows, cells.column, styles[at]);
      if (value === undefined && areChosen)
        throw rows.refusal(`${rows.show(cells.column)} in ${records.nameOf(cells.column)} is not a number`);
      if (value === undefined) cells.firstWord ??= { offset: rows.start, shown: rows.show(cells.column) };
      if (value === undefined) cells.words++;
      else if (!Number.isNaN(value)) cells.numbers++;
      cells.values.push(value ?? Number.NaN);
    }
  });
  for (const [at, style] of styles.entries())
    if (all[at].words === 0 && !draft.warnings.has('number-style') && !draft.warnings.has('hours'))
      style.report(draft.warnings, records.start);
  return all;
}

/** Years or wavelengths may head the columns. They go up in even steps, or lie outside all that is below them. */
function doubtFirstRow({ warnings }: Draft, all: readonly Cells[], start: number): void {
  const top = all.map(({ values }) => values[0]);
  const step = top[1] - top[0];
  const isEven = top.length > 2 && step !== 0 && top.every((value, at) => Math.abs(value - top[0] - at * step) < 1e-6);
  const liesOutside = ({ values: [first, ...rest] }: Cells): boolean =>
    rest.length >= FEWEST_TELLING_ROWS &&
    (!rest.some((value) => value <= first) || !rest.some((value) => value >= first));
  if (!isEven && !all.every(liesOutside)) return;
  const remedies = [{ when: 'if it is', options: { header: true } }];
  warnings.doubt(start, 'first-row', 'read the first row as an observation, though it may be a header', remedies);
}

function tellLeftOut({ warnings }: Draft, records: Records, all: readonly Cells[], used: readonly number[]): void {
  const names = records.unused(used);
  if (names.length > 0)
    warnings.add(
      records.start,
      'columns-left-out',
      `left out ${plural(names.length, 'column')} of text, row numbers or nothing: ${few(names)}`,
    );
  const { column, firstWord } = all.find(({ numbers, words }) => words > 0 && words < numbers) ?? {};
  if (column === undefined || !firstWord) return;
  const message = `left out ${records.nameOf(column)}, though most of its cells are numbers, because ${firstWord.shown} is none`;
  warnings.doubt(firstWord.offset, 'mixed-column', message);
}

/** A variable is written at its heading, or else at its first cell. */
function noteHeadings(draft: Draft, { rows, start, columns: all }: Records, columns: readonly number[]): void {
  rows.rowAt(start);
  const lacking = Math.max(0, all.length - rows.count);
  for (const [vertex, column] of columns.entries()) {
    const cell = Math.max(0, column - lacking);
    draft.noteVertex(vertex, rows.starts[cell], rows.ends[cell]);
  }
}

/** A pair without a correlation is no edge under any threshold, and so would pass for unrelated. */
async function addPairs(
  { warnings }: Draft,
  pairs: Pairs,
  variables: readonly Variable[],
  labels: readonly string[],
  start: number,
): Promise<void> {
  const gaps = { count: 0, first: '' };
  for (const [u, x] of variables.entries()) {
    for (let v = u + 1; v < variables.length; v++) {
      const r = correlation(x, variables[v]);
      if (!Number.isNaN(r)) pairs.add(u, v, r);
      else if (!x.isConstant && !variables[v].isConstant && gaps.count++ === 0)
        gaps.first = listed([labels[u], labels[v]].map(quoted));
    }
    if (pairs.isDue(((variables.length - u) * x.values.length) / 4)) await pairs.pause(u / variables.length);
  }
  const constants = labels.filter((_, vertex) => variables[vertex].isConstant).map(quoted);
  if (constants.length > 0) {
    const subject = constants.length === 1 ? 'is constant, so it has' : 'are constant, so they have';
    warnings.doubt(start, 'constant-column', `${few(constants)} ${subject} no correlations and no edges`, [
      { when: 'to take only the others', choose: ['columns'] },
    ]);
  }
  if (gaps.count > 0)
    warnings.doubt(
      start,
      WITHOUT_VALUE.code,
      `${WITHOUT_VALUE.say(gaps.count)}, such as ${gaps.first}, which do not both vary in the rows that they share`,
    );
  pairs.doubtUnfiltered('correlation');
}

function few(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? [`${grouped(names.length - MOST_NAMED)} more`] : [];
  return listed([...names.slice(0, MOST_NAMED), ...more]);
}
