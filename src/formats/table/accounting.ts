// Holds a table that has been read against its file, and raises a doubt about whatever does not fit.
//
// A table's layout is a guess from a sample, and a user's flag may be wrong too. Nearly any text can be split into rows and
// cells, so a wrong layout seldom fails. It gives a graph with labels such as "edge(1" or "Grand Total", without edges, or of
// another size than the file states. This one check looks for those signs, whatever has caused them.

import { grouped } from '../../base/grouped';
import type { Remedy } from '../../base/inputError';
import { labelOf, vertexFinder } from '../../graph/labels';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { assumed, endpointsAt, NAME_COLUMNS } from './endpoints';
import { distinct, isWord } from './evidence';
import { headsEndpoints, keyOf, type Pair } from './headings';
import type { FoundLabels } from './labelIds';
import type { EdgeLayout, ListLayout } from './layout';
import { asMemberships } from './lookAlikes';
import { namesTotal, type Oddity, oddLabels } from './oddLabels';

/** With fewer rows than this, two columns may share no name by chance. */
const FEWEST_TELLING_ROWS = 8;
const FEWEST_FOOTED_ROWS = 5;
const MOST_FOOTER_CELLS = 4;
/** Ids of such things are numbered apart from those of their members, so that the two may share a number by chance. */
const GROUP_HEADING = /^(group|team|club|course|exam|class|project|committee|event)(id|no|code|name)?$/;
/** As in "# Nodes: 9 Edges: 10", "# 9 vertices" and KONECT's "% 10 9 9". */
const STATED_VERTICES =
  /\b(?:nodes|vertices)\s*[:=]\s*(\d+)\b|^[#%]\s*(\d+)\s+(?:nodes|vertices)\b|^%\s*\d+\s+(\d+)\s+\3\s*$/i;

/** Call this before the graph is built. `heads` are the vertices that start the rows of a list, in order, or those of a table's rows without an edge. */
export function accountFor(
  draft: Draft,
  layout: EdgeLayout | ListLayout,
  found: FoundLabels,
  heads: Uint32Array,
): void {
  const doubts = [
    ...oddLabels(draft, layout, found),
    emptiness(draft, layout, found),
    statedSize(draft, layout, found),
  ];
  // With labels that are wrong, the rows are bound to look wrong too.
  if (!doubts.some((doubt) => doubt?.[1] === 'odd-label' || doubt?.[1] === 'list-in-cell'))
    doubts.push(
      layout.shape === 'edges'
        ? (footer(draft, found, heads) ?? twoSides(draft, layout, found))
        : (markInLists(layout) ?? strayRows(draft, layout, found, heads)),
    );
  for (const doubt of doubts) if (doubt) draft.warnings.doubt(...doubt);
}

/** A pivot table ends in a row and a column of sums, in whatever language they are named. */
export function accountForMatrix(
  { warnings }: Draft,
  { names, rowStarts, isLastTotal }: { names?: readonly string[]; rowStarts: Uint32Array; isLastTotal: boolean },
): void {
  const vertex = isLastTotal ? rowStarts.length - 1 : (names?.findIndex(namesTotal) ?? -1);
  if (vertex < 0) return;
  const subject = names ? quoted(names[vertex]) : 'the last row';
  warnings.doubt(
    rowStarts[vertex],
    'totals',
    `read ${subject} as a vertex, but it looks like totals; if so, delete its row and column`,
  );
}

function emptiness(
  draft: Draft,
  { sample, shape }: EdgeLayout | ListLayout,
  { vertexCount, words }: FoundLabels,
): Oddity {
  if (vertexCount === 0) return [draft.header, 'no-edges', 'the table has a header, but no rows'];
  const mayHoldPairs = shape === 'edges' || words.some((word) => /[\s,;|]/.test(word));
  if (draft.records > 0 || vertexCount < 2 || !mayHoldPairs) return undefined;
  const message = `no row gives an edge, so each is a vertex, such as ${quoted(words.at(-1) ?? sample.cells[0][0])}; they may be split at the wrong mark`;
  return [sample.starts[0], 'no-edges', message];
}

function statedSize({ text }: Draft, { sample }: EdgeLayout | ListLayout, { vertexCount }: FoundLabels): Oddity {
  for (const start of sample.comments) {
    const stated = Number(
      STATED_VERTICES.exec(text.lossy(start, text.lineEnd(start)))
        ?.slice(1)
        .join('') ?? vertexCount,
    );
    if (stated === vertexCount) continue;
    const cause = stated > vertexCount ? '; the others have no edges, or the file is cut short' : '';
    const message = `this line says that there are ${plural(stated, 'vertex', 'vertices')}, but the rows name ${grouped(vertexCount)}`;
    return [start, 'stated-size', message + cause];
  }
  return undefined;
}

/** A last line that counts the rows, ends the list or gives its source is a vertex without edges, unlike all others. */
function footer({ ends, length, records, values }: Draft, found: FoundLabels, edgeless: Uint32Array): Oddity {
  const { numbers, words, offsets, vertexCount } = found;
  if (edgeless.length > MOST_FOOTER_CELLS || values.isFiltering || records < FEWEST_FOOTED_ROWS) return undefined;
  const isProse = (word: string): boolean => /[(:]|\s.*\s/.test(word);
  for (const vertex of edgeless.filter((each) => !ends.subarray(0, length).includes(each))) {
    const word = vertex - numbers.length;
    const isEnd = numbers[vertex] === 0 && edgeless.filter((each) => each === vertex).length === 2;
    const isCount = numbers[vertex] === records && (words.length > 0 || records > vertexCount);
    if (isEnd || isCount || (word >= 0 && isProse(words[word]) && words.filter(isProse).length <= edgeless.length))
      return [
        offsets[word],
        'odd-label',
        `read ${quoted(labelOf(found, vertex))} as a vertex without edges, though its row may be a note or a count`,
      ];
  }
  return undefined;
}

/** Some lists give each vertex's degree before its neighbours, or end each row with a mark such as 0. */
function markInLists({ sample: { cells }, shape, start }: ListLayout): Oddity {
  const lists = cells.map((row) => row.filter((cell) => cell !== '')).filter(({ length }) => length > 1);
  if (shape !== 'adjlist' || lists.length < FEWEST_FOOTED_ROWS || lists.every(({ length }) => length === 2))
    return undefined;
  // The first row may give the sizes.
  const rest = lists.slice(1);
  if (rest.every((list) => Number(list[1]) === list.length - 2))
    return [
      start,
      'wrong-shape',
      'read the second number of each row as a neighbour, though it counts those that follow',
    ];
  const last = rest[0].at(-1) ?? '';
  return rest.every((list) => list.at(-1) === last) &&
    !cells.some(([head]) => head === last) &&
    /^(0|-1|\W+)$/.test(last)
    ? [start, 'odd-label', `read ${quoted(last)} as a vertex, though it ends every row`]
    : undefined;
}

/** Two columns that never name the same vertex may be the wrong two, or may list who belongs to what. */
function twoSides(draft: Draft, layout: EdgeLayout, found: FoundLabels): Oddity {
  const { parts, source, target, others = [], isTwoSided } = layout;
  const { options, ends, length } = draft;
  const pair: Pair = [source, target];
  const isHeaded = parts.header && headsEndpoints(parts.header.headings, pair);
  if (
    isTwoSided ||
    isHeaded ||
    (options.sourceColumn ?? options.targetColumn) !== undefined ||
    draft.warnings.has('assumed-endpoints')
  )
    return undefined;
  const grouping = pair.filter((column) => GROUP_HEADING.test(keyOf(parts.header?.headings[column] ?? '')));
  const remedies = (header?: true): Remedy[] => [
    ...asMemberships(source, target, header),
    { when: 'if they are the ends of edges', options: { sourceColumn: source + 1, targetColumn: target + 1 } },
  ];
  if (grouping.length === 1)
    return [
      parts.header?.start,
      'two-sides',
      `column ${grouping[0] + 1} seems to name groups, and the other their members`,
      remedies(),
    ];
  const sides = new Uint8Array(found.vertexCount);
  for (let at = 0; at < length; at++) {
    sides[ends[at]] |= 1 << (at % 2);
    if (sides[ends[at]] === 3) return undefined;
  }
  const [from, to] = pair.map((column) => new Set(parts.columns[column]));
  // A threshold may have dropped the very rows that share a name.
  if ([...from].some((name) => to.has(name))) return undefined;
  const start = parts.header?.start ?? parts.bodyStart;
  const find = vertexFinder(found);
  for (const column of others) {
    const names = [...new Set(parts.columns[column])].filter(isWord);
    const known = names.flatMap((name) => find(name) ?? []);
    if (10 * known.length <= names.length) continue;
    const rival: Pair = [sides[known[0]] === 2 ? target : source, column];
    return [
      start,
      'assumed-endpoints',
      assumed(pair, parts),
      [endpointsAt(rival, parts), { when: 'if not', ...NAME_COLUMNS }],
    ];
  }
  // Without headings, two sides that are named alike are most likely a bipartite graph.
  const mayBeHeaded = draft.warnings.has('possible-header') || undefined;
  const kinds = new Set([...from].slice(mayBeHeaded ? 1 : 0).map(kindOf));
  if (!parts.header && [...to].some((name) => kinds.has(kindOf(name)))) return undefined;
  // A star is a graph whichever way it is meant.
  if (parts.columns[source].length < FEWEST_TELLING_ROWS || Math.min(from.size, to.size) < 2) return undefined;
  const message = `columns ${source + 1} and ${target + 1} share no name, so they may list members and their groups, and no clique has more than two vertices`;
  return [start, 'two-sides', message, remedies(mayBeHeaded)];
}

/** Numbers are one kind of name, and words another. Numbered names, such as s1 and s2, are of one kind for each stem. */
function kindOf(name: string): string {
  return /\d/.test(name) ? name.replace(/\d+/g, '0') : '';
}

/** In an adjacency list, each vertex starts one row, and the neighbours are of the same kind as those vertices. */
function strayRows(draft: Draft, { sample, shape, start }: ListLayout, found: FoundLabels, heads: Uint32Array): Oddity {
  const { vertexCount, numbers } = found;
  const rowsOf = new Uint32Array(vertexCount);
  for (const head of heads) rowsOf[head]++;
  const label = (vertex: number): string => quoted(labelOf(found, vertex));
  const [first] = sample.cells;
  const isLone = start === sample.starts[0] && first.filter((cell) => cell !== '').length === 1;
  const repeated = rowsOf.findIndex((rows, vertex) => rows > 1 + Number(isLone && vertex === heads[0]));
  const countsVertices =
    Number(first[0]) === vertexCount - 1 && !draft.ends.subarray(0, draft.length).includes(heads[0]);
  // Below a count stand edges, in which a vertex starts several rows.
  const isCount = countsVertices || (repeated >= 0 && /^\d+$/.test(first[0]));
  if (isLone && isCount && vertexCount > 2)
    return [
      start,
      'odd-label',
      `read ${label(heads[0])} as a vertex, though it may count the others; if so, put # before it`,
    ];
  if (shape === 'sif') {
    const relations = sample.cells.flatMap((row) => row.slice(1, 2));
    const vertex = relations.flatMap((name) => vertexFinder(found)(name) ?? [])[0];
    const areNames =
      vertex !== undefined || (relations.length >= FEWEST_TELLING_ROWS && 2 * distinct(relations) > relations.length);
    return areNames
      ? [start, 'wrong-shape', 'the second column is skipped as the relation, though it seems to name vertices']
      : undefined;
  }
  const others = new Set(sample.cells.slice(1).flat());
  const isApart = first.length > 1 && first.every((cell) => cell === '' || (isWord(cell) && !others.has(cell)));
  if (
    isApart &&
    draft.options.header === undefined &&
    start === sample.starts[0] &&
    heads.length > 3 &&
    rowsOf.filter((rows) => rows === 0).length < first.length
  )
    return [
      start,
      'possible-header',
      'read the first row as a vertex and its neighbours, though it may be a header',
      [{ when: 'if it is', options: { header: true } }],
    ];
  // Rows of two names are edges either way.
  if (repeated >= 0 && sample.cells.some((row) => row.filter((cell) => cell !== '').length > 2))
    return [start, 'wrong-shape', `${label(repeated)} starts several rows, so these may be edges with further columns`];
  const hasRow = (from: number, to: number): boolean => from === to || rowsOf.subarray(from, to).some(Boolean);
  const rowless = !hasRow(0, numbers.length) ? 0 : hasRow(numbers.length, vertexCount) ? undefined : numbers.length;
  if (rowless !== undefined)
    return [
      start,
      'odd-label',
      `read ${label(rowless)} as a neighbour, though nothing like it starts a row; it may be a value`,
    ];
  const isShared = draft.ends.subarray(0, draft.length).some((vertex, at) => at % 2 === 1 && rowsOf[vertex] > 0);
  if (isShared || heads.length < 3 || draft.length === 0) return undefined;
  return [
    start,
    'two-sides',
    'no neighbour starts a row, so each row may list a group and its members',
    [{ when: 'if so', options: { format: 'groups', groupColumn: 1 } }],
  ];
}
