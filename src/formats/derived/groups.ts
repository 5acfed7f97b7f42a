// Reads who is in which group, and joins the items that share one. A pair's value is the number of groups that it shares.
import { grouped } from '../../base/grouped';
import { quoted } from '../bytes/text';
import { Uint32List } from '../bytes/uint32List';
import type { Draft } from '../draft/draft';
import { LIMITS } from '../limits';
import { allDiffer, countsUp, holdsWords, isWord, overlap } from '../table/evidence';
import { findColumn, isHeading } from '../table/headings';
import { LabelIds } from '../table/labelIds';
import { oddWordAmong } from '../table/oddLabels';
import type { Rows } from '../table/rows/rows';
import type { Sample } from '../table/sample';
import { type Derived, Records } from './columns';
import { Pairs, pairsAmong } from './pairs';

/** With fewer rows than this, a row or a column may differ from the rest by chance. */
const FEWEST_TELLING_ROWS = 4;
const NO_GROUP = /^(|NA|NaN|nan|NULL|#?N\/A|<NA>|\\N)$/;

/** The items are the ids that `ids` keeps. Each has its group at the same place of `groups`. */
class Memberships {
  readonly ids: LabelIds;
  readonly groups = new Uint32List();
  /** Where each group is first written. */
  readonly starts: number[] = [];
  private readonly byName = new Map<string, number>();

  constructor(private readonly draft: Draft) {
    this.ids = new LabelIds(draft);
  }

  /** Rows that give the same name are one group. Without a name, this one is a group by itself. */
  groupOf(rows: Rows, name?: string): number {
    const known = name === undefined ? undefined : this.byName.get(name);
    if (known !== undefined) return known;
    if (name !== undefined && this.byName.size === LIMITS.namedVertices)
      throw rows.refusal(`there are more groups than the limit of ${grouped(LIMITS.namedVertices)}`);
    if (name !== undefined) this.byName.set(name, this.starts.length);
    return this.starts.push(rows.start) - 1;
  }

  add(rows: Rows, column: number, group: number): void {
    const id = this.ids.idOf(rows, column);
    this.ids.keep(id);
    this.groups.push(group);
    this.draft.noteVertex(id, rows.starts[column], rows.ends[column]);
  }
}

export async function readGroups(draft: Draft, sample: Sample): Promise<Derived> {
  const memberships = new Memberships(draft);
  const isLong = draft.options.vertexColumn !== undefined;
  const decided = await (isLong ? readMemberships : readLists)(draft, sample, memberships);
  const found = memberships.ids.finish();
  const odd = oddWordAmong(found);
  if (odd) draft.warnings.doubt(...odd);
  await addPairs(draft, memberships, found.vertexCount, sample.starts[0]);
  return { ...decided, valueName: 'shared groups', graph: { ...draft.build(found.vertexCount), labels: found.labels } };
}

async function readMemberships(
  draft: Draft,
  sample: Sample,
  memberships: Memberships,
): Promise<Omit<Derived, 'graph'>> {
  const { vertexColumn = 1, groupColumn, header } = draft.options;
  const records = new Records(draft, sample);
  const item = records.find(vertexColumn, 'vertexColumn');
  if (groupColumn === undefined && records.columns.length !== 2)
    throw records.refusal('it is not clear which column holds the groups', 'groupColumn');
  const group = groupColumn === undefined ? 1 - item : records.find(groupColumn, 'groupColumn');
  if (item === group) throw records.refusal('the items and the groups are in the same column', 'groupColumn');
  const isLone = (column: number): boolean => records.columns[column].lastIndexOf(records.columns[column][0]) === 0;
  if (header === undefined && !records.headings && [item, group].every(isLone)) doubtFirstRow(draft, sample);
  await records.forEach((rows) => {
    // An empty item only says that its group has none.
    if (rows.isEmpty(item)) return;
    const name = rows.field(group);
    memberships.add(rows, item, memberships.groupOf(rows, NO_GROUP.test(name) ? undefined : name));
  });
  return {
    kind: `memberships: those in ${records.nameOf(item)} are joined if they share one in ${records.nameOf(group)}`,
    header: records.headings !== undefined,
    vertexColumn: item + 1,
    groupColumn: group + 1,
    unused: records.unused([item, group]),
  };
}

async function readLists(draft: Draft, sample: Sample, memberships: Memberships): Promise<Omit<Derived, 'graph'>> {
  const { rows, cells, starts } = sample;
  const { groupColumn } = draft.options;
  const [top, ...below] = cells.map((row) => row.filter((cell) => cell !== ''));
  const isOverNumbers = below.length > 0 && top.every(isWord) && !holdsWords(below.flat());
  // pandas and R give their row names no heading.
  const isIndexed = cells.length > 1 && cells[0][0] === '' && cells.slice(1).every(([head]) => head !== '');
  const header = draft.options.header ?? (isHeading(groupColumn) || isOverNumbers || isIndexed);
  const marks = below.map((row) => row.slice(1));
  if (marks.some((row) => !allDiffer(row)) && marks.flat().every((cell) => /^([01](\.0)?|true|false)$/i.test(cell)))
    throw draft.text.refusal(
      starts[0],
      'these cells only mark who is in a group; save a row for each membership instead, as melt does in pandas',
    );
  const named = groupColumn === undefined ? (header && isIndexed ? 0 : -1) : findColumn(groupColumn, cells[0]);
  if (groupColumn !== undefined && (named < 0 || cells.every(({ length }) => length <= named)))
    throw draft.text.refusal(starts[0], `there is no column ${quoted(String(groupColumn))}`);
  const others = new Set(below.flat());
  if (draft.options.header === undefined && !header && !top.some((cell) => others.has(cell)))
    doubtFirstRow(draft, sample);
  if (named < 0) doubtGroupNames(draft, header ? below : [top, ...below], starts[0], header ? top : undefined);
  rows.rowAt(starts[0]);
  for (rows.next = header ? rows.next : starts[0]; rows.nextRow(); ) {
    const group = memberships.groupOf(rows, named < 0 || rows.isEmpty(named) ? undefined : rows.field(named));
    for (let column = 0; column < rows.count; column++) {
      // R and pandas fill the short rows of a table with such marks.
      const isFilling = rows.ends[column] - rows.starts[column] <= 4 && NO_GROUP.test(rows.field(column));
      if (column !== named && !isFilling) memberships.add(rows, column, group);
    }
    if (draft.pacer.isDue(rows.next)) await draft.pacer.pause(rows.next);
  }
  const naming = named < 0 ? '' : `, named in column ${named + 1}`;
  return {
    kind: `groups, one to a row${naming}: items are joined if they share one`,
    header,
    groupColumn: named < 0 ? undefined : named + 1,
  };
}

function doubtFirstRow({ warnings }: Draft, { cells, starts }: Sample): void {
  if (cells.length < FEWEST_TELLING_ROWS || !cells[0].every((cell) => cell === '' || isWord(cell))) return;
  warnings.doubt(
    starts[0],
    'first-row',
    'read the first row like the others, though it has no name in common with them',
    [{ when: 'if it is a header', options: { header: true } }],
  );
}

/** Whatever names a group would be joined to all its items, and make each clique one larger. */
function doubtGroupNames(
  { warnings }: Draft,
  lists: readonly (readonly string[])[],
  start: number,
  headings?: readonly string[],
): void {
  const [heads, rest] = [lists.map(([head]) => head), lists.flatMap((list) => list.slice(1))];
  const stems = headings?.map((heading) => heading.replace(/\d+$/, ''));
  const isHeadedApart = stems !== undefined && stems.length > 2 && stems[0] !== stems[1] && stems[1] === stems[2];
  const arePairs = lists.every(({ length }) => length === 2);
  // In sorted lists the first items may never come later, but then they repeat.
  const isApart = countsUp(heads) || ((arePairs || allDiffer(heads)) && !allDiffer(rest) && overlap(heads, rest) === 0);
  if (!isHeadedApart && (lists.length < FEWEST_TELLING_ROWS || !isApart)) return;
  const when = 'if it names the groups';
  const remedies = arePairs
    ? [
        { when, options: { vertexColumn: 2, groupColumn: 1 } },
        { when: 'if column 2 does', options: { vertexColumn: 1, groupColumn: 2 } },
      ]
    : [{ when, options: { groupColumn: 1 } }];
  warnings.doubt(start, 'group-names', 'read column 1 as items, though it is unlike the other columns', remedies);
}

/** Counts, for one item at a time, how often each later item is in a group with it. */
async function addPairs(draft: Draft, memberships: Memberships, vertexCount: number, start: number): Promise<void> {
  const [items, groups] = [memberships.ids.kept.view(), memberships.groups.view()];
  const groupsOf = listsOf(items, groups, vertexCount, memberships.starts.length);
  const itemsOf = listsOf(groups, items, memberships.starts.length, vertexCount);
  const pairs = new Pairs(draft, start);
  let work = 0;
  for (const [group, offset] of memberships.starts.entries()) {
    const { length } = itemsOf(group);
    if (length > 1) pairs.expect(pairsAmong(length), `a group of ${grouped(length)} items`, offset);
    work += pairsAmong(length);
  }
  if (work === 0 && vertexCount > 1)
    draft.warnings.doubt(
      start,
      'no-edges',
      'no group has two items; if a cell lists several, give each a cell of its own, as Text to Columns does in a spreadsheet',
    );
  if (work > LIMITS.groupPairs)
    throw draft.text.refusal(
      start,
      `the groups hold ${grouped(work)} pairs between them, and the limit is ${grouped(LIMITS.groupPairs)}`,
    );
  const [shared, met] = [new Uint32Array(vertexCount), new Uint32Array(vertexCount)];
  for (let u = 0; u < vertexCount; u++) {
    let [count, steps] = [0, 0];
    for (const group of groupsOf(u)) {
      const others = itemsOf(group);
      for (let at = 0; at < others.length; at++)
        if (others[at] > u && shared[others[at]]++ === 0) met[count++] = others[at];
      steps += others.length;
    }
    for (let at = 0; at < count; at++) {
      pairs.add(u, met[at], shared[met[at]]);
      shared[met[at]] = 0;
    }
    if (pairs.isDue(steps)) await pairs.pause(u / vertexCount);
  }
}

/** For each key, the different values that stand beside it. An item that is listed twice is in its group once. */
function listsOf(
  keys: Uint32Array,
  values: Uint32Array,
  keyCount: number,
  valueCount: number,
): (key: number) => Uint32Array {
  const starts = new Uint32Array(keyCount + 1);
  for (const key of keys) starts[key + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const [ends, lists] = [starts.slice(), new Uint32Array(keys.length)];
  for (let at = 0; at < keys.length; at++) lists[ends[keys[at]]++] = values[at];
  const lastKey = new Int32Array(valueCount).fill(-1);
  for (let key = 0; key < keyCount; key++) {
    ends[key] = starts[key];
    for (let at = starts[key]; at < starts[key + 1]; at++) {
      if (lastKey[lists[at]] !== key) lists[ends[key]++] = lists[at];
      lastKey[lists[at]] = key;
    }
  }
  return (key) => lists.subarray(starts[key], ends[key]);
}
