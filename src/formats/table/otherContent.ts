// Recognises tables that hold something other than one edge a row, and would otherwise pass for edges.
import { type Advice, quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { AS_LISTS, NAME_COLUMNS, NO_ENDPOINTS } from './endpoints';
import { allDiffer, determines, holdsFractions, holdsIntegers, holdsNumbers, holdsWords, overlap } from './evidence';
import type { Parts } from './header';
import { keyOf, type Pair } from './headings';
import type { Sample } from './sample';

/** Two edges with so many columns are less likely than the two ends of many edges. */
const FEWEST_TRANSPOSED = 5;

/** A reason to refuse a table, and any other reading that may do. */
export type Fault = readonly [reason: string, advice?: Advice] | undefined;

const OTHER_COLUMNS: Advice = { code: 'no-endpoints', remedies: [{ when: 'if it does hold edges', ...NAME_COLUMNS }] };

/** Why the rows are no edges, whichever columns are taken. */
export function faultInRows({ cells: [first] }: Sample, { header, body, width }: Parts): Fault {
  const opensList = /^\w*[[(][^\])]*$/.test(first[0]) && first.slice(1).some((cell) => /^[^[(]*[\])]+$/.test(cell));
  if (!header && (opensList || (width === 1 && /^[[({].*,/.test(first[0])))) {
    return ['this is a printed list, whose brackets are no part of any name; save one edge a row, or JSON'];
  }
  if (width === 1) return [`an edge needs two vertices, but this row has one field${joinerHint(body.flat())}`];
  if (!header && holdsIntegers(first) && first.length === 1) {
    const reason =
      'the number alone on this line may be a count or a vertex; if it counts the vertices, write the number of edges beside it, and if it counts the edges, put # before it';
    return [reason, { code: 'count-row', remedies: [AS_LISTS] }];
  }
  if (
    !header &&
    holdsIntegers(first) &&
    width === 3 &&
    body.length > 2 &&
    body.slice(1).every(({ length }) => length === 2)
  ) {
    const remedies = [{ when: 'if it is Matrix Market without its banner', options: { format: 'mtx' } }];
    return ['this may be a size line, with counts; if so, put # before it', { code: 'count-row', remedies }];
  }
  const [sources, targets] = body.slice(-2).map((row) => row.slice(1));
  const isTwoRows =
    body.length === 2 ||
    (body.length === 3 && body[0].slice(1).every((cell, i) => Number(cell) - Number(body[0][1]) === i));
  if (!isTwoRows || width < FEWEST_TRANSPOSED || holdsWords(sources) !== sources.every((cell) => holdsWords([cell])))
    return undefined;
  const areEnds = overlap(sources, targets) > 0 && sources.every((cell, i) => cell !== targets[i]);
  return areEnds ? ['these two rows may be the sources and the targets; transpose them, to one edge a row'] : undefined;
}

/** Why the columns that were found, and not named by the user, are no endpoints. */
export function faultInColumns(parts: Parts, pair: Pair): Fault {
  const { columns, header } = parts;
  const [from, to] = pair.map((column) => columns[column]);
  if (to.some((cell) => /^\{.*\}$/.test(cell))) {
    return [`column ${pair[1] + 1} holds attributes, as in a multiline adjacency list; save one edge a row`];
  }
  const arrow = columns.findIndex(
    (cells) => cells.length > 0 && cells.every((cell) => /^(<?[-=]+>|<-+|[\u2190\u2192\u2194])$/.test(cell)),
  );
  if (arrow > 1 && arrow < columns.length - 1 && !header) {
    return [`column ${arrow + 1} is an arrow; put quotes around names with spaces`, OTHER_COLUMNS];
  }
  const measured = pair.find((column) => holdsFractions(columns[column]));
  if (measured !== undefined && from.length >= 3 && overlap(from, to) === 0) {
    return [`column ${measured + 1} holds measurements, not vertices`, NO_ENDPOINTS];
  }
  return header && (faultInFamilies(parts, header.headings, pair) ?? faultOfVertexTable(parts, header.headings, pair));
}

/** Neo4j numbers each kind of node apart if the headings name the kinds, as in :START_ID(Person). */
export function doubtIdSpaces({ warnings }: Draft, { header, columns }: Parts, [source, target]: Pair): void {
  const [from, to] = [source, target].map((column) => /_ID\((.*)\)$/.exec(header?.headings[column] ?? '')?.[1]);
  if (from === to || overlap(columns[source], columns[target]) === 0) return;
  warnings.doubt(
    header?.start,
    'id-spaces',
    'the ends have different kinds of id, but an id that both have is read as one vertex',
  );
}

function joinerHint(cells: readonly string[]): string {
  const mark = /[^\p{L}\d_.]+/u.exec(cells[0] ?? '')?.[0];
  if (!mark || !cells.every((cell) => cell.includes(mark))) return '';
  return `; if the ${/^\p{Pd}+$/u.test(mark) ? 'dash' : 'mark'} ${quoted(mark)} joins two names, put a comma in its place`;
}

/** In PLINK's and KING's tables, an id need only differ within a family, which has one column for both ends or one for each. */
function faultInFamilies({ columns }: Parts, headings: readonly string[], pair: Pair): Fault {
  const families = ['FID1', 'FID2'].map((own) => headings.findIndex((each) => each === own || each === 'FID'));
  const ids = pair.some((column) => families.includes(column))
    ? ['IID1', 'IID2'].map((each) => headings.indexOf(each))
    : pair;
  if ([...families, ...ids].includes(-1)) return undefined;
  const [inFamilies, inIds, inPair] = [families, ids, pair].map((two) => two.flatMap((column) => columns[column]));
  if (determines(inPair, inFamilies) && determines(inPair, inIds)) return undefined;
  const both = [families[0], ids[0]].map((column) => quoted(headings[column])).join(' and ');
  return [`the same id occurs in several families; join ${both} into one name, and likewise for the other end`];
}

/** These tables are often saved beside the edges, and each row describes one vertex. */
function faultOfVertexTable({ columns }: Parts, headings: readonly string[], pair: Pair): Fault {
  const [ids, ...rest] = columns;
  if (ids.length < 3 || !allDiffer(ids)) return undefined;
  const [first, second] = headings.map(keyOf);
  const hasName = headings.some((heading) => /^(label|name)$/i.test(heading));
  if (
    first === 'suid'
      ? hasName && pair[0] === 0
      : first === 'id' &&
        /^(label|name)$/.test(second) &&
        pair[0] < 2 &&
        overlap(columns[pair[0]], columns[pair[1]]) === 0
  ) {
    return ['this looks like a table of nodes; export the edges', OTHER_COLUMNS];
  }
  if (first !== '' || !holdsWords(ids) || rest.length < 3 || !rest.every(holdsNumbers)) return undefined;
  return ['this looks like measurements of each named row, not edges', OTHER_COLUMNS];
}
