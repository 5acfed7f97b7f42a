// Recognises the headings of endpoint columns, and finds the columns that the user names.
import type { ReadOptions } from '../names';

export type Pair = readonly [source: number, target: number];

/** These mark a header wherever they stand, even below notes. */
const USUAL = ['source target', 'from to', 'src dst', 'node1 node2', 'id1 id2'];
/** These may also be parts of two headings, as in FromNodeId and ToNodeId. */
const ROLES = [
  ...['source target', 'from to', 'src dst', 'src dest', 'source destination', 'origin destination', 'head tail'],
  ...['sender receiver', 'sender recipient', 'parent child', 'bait prey', 'ego alter', 'regulator target'],
];
/** The marks that tell twin headings apart, as in protein1 and protein2, or SNP_A and SNP_B. */
const TWIN_MARKS = [
  [/(?<=\D)1(?!\d)/, '2'],
  [/(?<=\D)0$/, '1'],
  [/(?<=[a-z\s_.])A(?![a-z])/, 'B'],
  [/(?<=[\s_.])a(?![a-z])/, 'b'],
  [/(?<=[\s_.])x(?![a-z])/, 'y'],
  [/(?<=[\s_.])i(?![a-z])/, 'j'],
] as const;
const MOST_HEADINGS = 1000;

export function keyOf(heading: string): string {
  return heading.toLowerCase().replace(/^[#%]+|[\s_]/g, '');
}

export function usualPair(cells: readonly string[]): Pair | undefined {
  const keys = cells.slice(0, MOST_HEADINGS).map(keyOf);
  const pairs = USUAL.map((pair) => pair.split(' ').map((heading) => keys.indexOf(heading)));
  const found = pairs.find((pair) => !pair.includes(-1));
  return found && [found[0], found[1]];
}

/** Every two headings that are the same but for a role or a twin's mark, in the order of the columns. */
export function twinPairs(cells: readonly string[]): Pair[] {
  const keys = cells.slice(0, MOST_HEADINGS).map(keyOf);
  return keys.flatMap((key, column): Pair[] => {
    const byRole = ROLES.map((pair) => pair.split(' ')).map(([from, to]) => key.replace(from, to));
    const byMark = TWIN_MARKS.map(([mark, twin]) => keyOf(cells[column].replace(mark, twin)));
    const twin = [...byRole, ...byMark].find((other) => other !== key && keys.includes(other));
    return twin === undefined ? [] : [[column, keys.indexOf(twin)]];
  });
}

/** Whether the user gave a column by its heading, rather than by its number. */
export function isHeading(column: ReadOptions['sourceColumn']): column is string {
  return typeof column === 'string' && !/^[1-9]\d*$/.test(column);
}

/** The index of a column that the user named, or -1 if no heading matches. */
export function findColumn(column: string | number, headings: readonly string[]): number {
  if (!isHeading(column)) return Number(column) - 1;
  return headings.includes(column) ? headings.indexOf(column) : headings.map(keyOf).indexOf(keyOf(column));
}

/** The endpoints' columns, if a row holds the headings that the user named or the usual ones. */
export function knownPair(cells: readonly string[], { sourceColumn, targetColumn }: ReadOptions): Pair | undefined {
  const usual = usualPair(cells);
  if (!usual && !isHeading(sourceColumn) && !isHeading(targetColumn)) return undefined;
  const [source, target] = [sourceColumn, targetColumn].map((column, end) =>
    column === undefined ? (usual?.[end] ?? end) : findColumn(column, cells),
  );
  return source < 0 || target < 0 ? undefined : [source, target];
}
