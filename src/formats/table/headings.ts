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
/** These are too short or too rare to find columns by, but over two columns they still say that both are of one kind. */
const PEERS = [
  ...['u v', 'i j', 'a b', 'x y', 'caller callee', 'follower followed', 'follower followee', 'citing cited'],
  ...['winner loser', 'home away', 'player opponent', 'player rival'],
];
/** The marks that tell twin headings apart, as in protein1 and protein2, or SNP_A and SNP_B. */
const TWIN_MARKS = [
  [/(?<=\D)1(?!\d)/, '2'],
  [/(?<=\D)0$/, '1'],
  [/(?<=[a-z\s_.])A(?![a-z])/, 'B'],
  [/(?<=[\s_.])a(?![a-z])/, 'b'],
  [/(?<=[\s_.])x(?![a-z])/, 'y'],
  [/(?<=[\s_.])i(?![a-z])/, 'j'],
  [/(?<=[\s_.])l$/i, 'r'],
  [/left/i, 'right'],
  [/start/i, 'end'],
] as const;
const MOST_HEADINGS = 1000;

/** A heading without its case, spaces and underscores. Neo4j's marks for the ends of a relationship become the usual. */
export function keyOf(heading: string): string {
  const [, inExport, inImport] = /^_(start|end)$|:(start|end)_id\b/i.exec(heading) ?? [];
  const end = (inExport ?? inImport)?.toLowerCase();
  if (end) return end === 'start' ? 'source' : 'target';
  return heading.toLowerCase().replace(/^[#%]+|[\s_]/g, '');
}

export function usualPair(cells: readonly string[]): Pair | undefined {
  const keys = cells.slice(0, MOST_HEADINGS).map(keyOf);
  const pairs = USUAL.map((pair) => pair.split(' ').map((heading) => keys.indexOf(heading)));
  const found = pairs.find((pair) => !pair.includes(-1));
  return found && [found[0], found[1]];
}

/** The places of two usual headings among any number of names, if they stand together. */
export function usualHeadingsAmong(names: readonly string[]): number[] {
  const at = names.findIndex((name, i) => /^(source|from|src|node|id)/i.test(name) && usualPair(names.slice(i, i + 2)));
  return at < 0 ? [] : [at, at + 1];
}

/** Every two headings that are the same but for a role or, failing `onlyRoles`, a twin's mark. */
export function twinPairs(cells: readonly string[], { onlyRoles = false } = {}): Pair[] {
  const keys = cells.slice(0, MOST_HEADINGS).map(keyOf);
  return keys.flatMap((key, column): Pair[] => {
    const byRole = ROLES.map((pair) => pair.split(' ')).map(([from, to]) => key.replace(from, to));
    const byMark = (onlyRoles ? [] : TWIN_MARKS).map(([mark, twin]) => keyOf(cells[column].replace(mark, twin)));
    const twin = [...byRole, ...byMark].find((other) => other !== key && keys.includes(other));
    return twin === undefined ? [] : [[column, keys.indexOf(twin)]];
  });
}

export function headsEndpoints(headings: readonly string[], pair: Pair): boolean {
  const own = pair.map((column) => headings[column] ?? '');
  const keys = own.map(keyOf);
  return (
    keys[0] === keys[1] || usualPair(own) !== undefined || twinPairs(own).length > 0 || PEERS.includes(keys.join(' '))
  );
}

/** Whether a heading says that its column numbers the rows. */
export function headsRowNumbers(heading: string): boolean {
  return /^(|index|idx|row|rowid|n[or]\.?|x|edge(id)?|unnamed:0(\.\d)?|\.\.\.1)$/.test(keyOf(heading));
}

/** Whether the user gave a column by its heading, rather than by its number. */
export function isHeading(column: ReadOptions['sourceColumn']): column is string {
  return typeof column === 'string' && !/^[1-9]\d*$/.test(column);
}

/** The index of a column that the user named, or -1 if no heading matches. A heading that is a small number needs quotes. */
export function findColumn(column: string | number, headings: readonly string[]): number {
  if (!isHeading(column))
    return Number(column) > headings.length && headings.includes(String(column))
      ? headings.indexOf(String(column))
      : Number(column) - 1;
  if (/^"\d+"$/.test(column)) return headings.indexOf(column.slice(1, -1));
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

export function isLatitude(heading: string): boolean {
  return /latitud|breitengrad|(^|[^a-z]|pt)lat([^a-z]|$)/i.test(heading);
}

export function isLongitude(heading: string): boolean {
  return /longitud(?!inal)|längengrad|(^|[^a-z]|pt)(lon|lng|long)([^a-z]|$)/i.test(heading);
}

/** The columns that are headed as coordinates in a plane or a space. R heads its row numbers X, so a small x comes first. */
export function planeAxes(headings: readonly string[]): number[] | undefined {
  const find = (name: string): number =>
    headings.includes(name) ? headings.indexOf(name) : headings.slice(0, MOST_HEADINGS).map(keyOf).indexOf(name);
  const found = [
    ['x', 'y', 'z'],
    ['easting', 'northing'],
  ]
    .map((names) => names.map(find))
    .find(([x, y]) => x >= 0 && y >= 0);
  return found?.filter((column) => column >= 0);
}
