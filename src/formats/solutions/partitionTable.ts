// A partition as a table of vertex and part. The heading of a last column gives the version and the kind of the
// parts, since a comment line would be in the way in a spreadsheet. Version 2 has the verdict in that column's first row,
// and a column `evidence`, which is 1 for the vertices that alone need as many parts as the lower bound says.
import { InputError } from '../../base/inputError';
import { parseNumber, quoted, Text } from '../bytes/text';
import { Cells } from '../table/rows/cells';
import { tableText, unescapedCell } from './csv';

const VERSIONS = ['1', '2'];
/** A table may have several of these headings, such as an `id` beside the `vertex`. The earlier in each list counts. */
const VERTEX = ['vertex', 'node', 'id'];
const PART = ['colour', 'color', 'part', 'group', 'class'];
/** The row of headings, and its first separator. Excel's line that names the separator may stand before it. */
const FIRST_ROW = /^\uFEFF?(sep=.\r?\n)?([^,;\t\r\n]*([,;\t]).*)/;
const MOST_HEADING_BYTES = 256;
const MARK = /^ariadne-partition (\S+) (\S+)$/;
/** How one of our own tables begins. */
export const PARTITION_OPENING = /^\uFEFF?vertex[,\t]part[,\t](name[,\t])?(evidence[,\t])?ariadne-partition /;

export interface PartitionFile {
  readonly isOurs: boolean;
  /** Whether the parts are colours, if the file says. */
  readonly complement?: boolean;
  /** The file says that it leaves some vertices out. */
  readonly isPartial?: boolean;
  readonly rows: readonly { readonly vertex: string; readonly part: string; readonly line: number }[];
}

interface Partition {
  readonly parts: readonly (readonly string[])[];
  readonly names?: readonly (readonly string[])[];
}

export interface Evidence {
  readonly vertices: readonly string[];
  readonly verdict: string;
}

export function formatPartition(
  { parts, names }: Partition,
  complement = false,
  fileName = '',
  evidence?: Evidence,
): string {
  const mark = `ariadne-partition ${evidence ? 2 : 1} ${complement ? 'colours' : 'cliques'}`;
  // Without a smaller subgraph, it is all the vertices that need so many parts.
  const needy = new Set(evidence?.vertices.length === 0 ? parts.flat() : evidence?.vertices);
  const rows = parts
    .flatMap((part, index) => part.map((label, i) => [label, index + 1, ...(names ? [names[index][i]] : [])]))
    .map((row, at) =>
      evidence ? [...row, +needy.has(row[0] as string), at === 0 ? evidence.verdict : ''] : [...row, ''],
    );
  return tableText(
    [['vertex', 'part', ...(names ? ['name'] : []), ...(evidence ? ['evidence'] : []), mark], ...rows],
    fileName,
  );
}

export function isPartitionTable(start: Uint8Array): boolean {
  const row = FIRST_ROW.exec(new TextDecoder().decode(start.subarray(0, MOST_HEADING_BYTES)))?.[2] ?? '';
  const headings = row.split(/[,;\t]/).map((cell) => cell.replaceAll('"', '').trim());
  return [VERTEX, PART].every((names) => columnOf(names, headings) >= 0);
}

function columnOf(names: readonly string[], headings: readonly string[]): number {
  const lower = headings.map((heading) => heading.toLowerCase());
  return names.map((name) => lower.indexOf(name)).find((column) => column >= 0) ?? -1;
}

/** Throws an `InputError` if the table is malformed. Whether it fits a graph is for `verifyPartition` to say. */
export function parsePartition(bytes: Uint8Array, name: string, allowsBlanks = false): PartitionFile {
  try {
    const text = new Text(bytes);
    const [, preamble = '', , separator = ','] = FIRST_ROW.exec(text.peek(0, MOST_HEADING_BYTES)) ?? [];
    return readRows(new Cells(text, preamble.length, separator.charCodeAt(0), false), allowsBlanks);
  } catch (error) {
    throw error instanceof InputError ? error.inFile(name) : error;
  }
}

/** The rows of a table of fixed colours. A vertex whose colour is left blank is free, and what is no number stays text. */
export function parseFixed(
  bytes: Uint8Array,
  name: string,
): { vertex: string; colour: number | string; line: number }[] {
  if (!isPartitionTable(bytes))
    throw new InputError('fixed colours need a CSV or TSV table with the headings "vertex" and "colour"', {
      file: name,
      line: 1,
    });
  const { isOurs, rows } = parsePartition(bytes, name, true);
  return rows.map(({ vertex, part, line }) => ({
    vertex: isOurs ? unescapedCell(vertex) : vertex,
    colour: parseNumber(part) ?? part,
    line,
  }));
}

function readRows(cells: Cells, allowsBlanks: boolean): PartitionFile {
  const { text } = cells;
  cells.advance();
  const headings = Array.from({ length: cells.count }, (_, column) => cells.field(column));
  const [, version, kind] = headings.map((heading) => MARK.exec(heading)).find(Boolean) ?? [];
  if (version !== undefined && (!VERSIONS.includes(version) || !['colours', 'cliques'].includes(kind)))
    throw cells.refusal(`partition format ${quoted(`${version} ${kind}`)} needs a later release of Ariadne`);
  const [vertex, part] = [VERTEX, PART].map((names) => columnOf(names, headings));
  if (vertex < 0 || part < 0) throw cells.refusal('a partition needs the headings "vertex" and "part"');
  const rows: PartitionFile['rows'][number][] = [];
  for (let [at, line] = [0, 1]; cells.advance(); ) {
    for (; at < cells.start; line++) at = text.nextLine(at);
    if (cells.isEmptyFrom(0)) continue;
    if (cells.isEmpty(vertex) || (cells.isEmpty(part) && !allowsBlanks))
      throw cells.refusal('a row needs a vertex and its part');
    rows.push({ vertex: cells.field(vertex), part: cells.isEmpty(part) ? '' : cells.field(part), line });
  }
  const complement = kind === undefined ? /^colou?r$/i.test(headings[part]) || undefined : kind === 'colours';
  return { isOurs: version !== undefined, complement, rows };
}
