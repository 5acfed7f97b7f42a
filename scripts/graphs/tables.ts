// Generates tables of edges whose meaning is known, with the columns, headings and orders that exports tend to have.
import { seededRandom } from '../../src/graph/random';

export interface KnownTable {
  readonly name: string;
  readonly text: string;
  /** Each edge once, as its two labels in order with a tab between them. */
  readonly edges: ReadonlySet<string>;
  /** A list of two or three columns that begins with its endpoints. It must raise no doubt. */
  readonly isOrdinary: boolean;
  readonly kind: string;
}

type Edge = readonly [number, number];
type Field = readonly [heading: string, cell: (row: number, edge: Edge) => string | number];

const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu wa ze lo mi na'.split(' ');
const HEADINGS = [
  'source target',
  'From To',
  'u v',
  'gene1 gene2',
  'caller callee',
  'item_a item_b',
  'V1 V2',
  'player rival',
];

export function knownTable(seed: number): KnownTable {
  const random = seededRandom(seed);
  const below = (count: number): number => Math.floor(random() * count);
  const oneOf = <Item>(items: readonly Item[]): Item => items[below(items.length)];
  const size = oneOf([8, 15, 40, 150, 1000, 6000]);
  const shape = oneOf(['random', 'random', 'skewed', 'skewed', 'contacts', 'tree', 'two-sided']);
  const pairs = edgesOf(shape, size, below);
  if (shape !== 'tree' && random() < 0.5) pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);

  const word = (id: number): string =>
    [...(id + 400).toString(20)].map((digit) => SYLLABLES[Number.parseInt(digit, 20)]).join('');
  const labels: Record<string, (id: number) => string> = {
    fromZero: String,
    fromOne: (id) => String(id + 1),
    large: (id) => String(100_003 + 7919 * id),
    words: word,
    codes: (id) => `P${10_000 + 13 * id}`,
  };
  const naming = oneOf(Object.keys(labels));
  const most = oneOf([5, 100, 5000]);
  const values: Field[] = [
    ['weight', () => 1 + below(most)],
    ['score', () => (0.01 + random()).toFixed(3)],
    ['time', (row) => 1_600_000_000 + 20 * (row >> 1)],
    ['date', () => `2021-0${1 + below(9)}-1${below(9)}`],
    ['year', () => 1990 + below(30)],
    ['kind', () => oneOf(['binds', 'blocks', 'activates'])],
  ];
  const ends = oneOf(HEADINGS)
    .split(' ')
    .map((heading, end): Field => [heading, (_, edge) => labels[naming](edge[end])]);
  const groups = ['class1', 'class2'].map(
    (heading, end): Field => [heading, (_, edge) => `${1 + (edge[end] % 2)}${'ABC'[edge[end] % 3]}`],
  );
  const index: Field = [oneOf(['', 'id', 'row']), (row) => row + 1];
  const [first, second] = values.splice(below(values.length), 1).concat(oneOf(values.map((field) => [field])));
  const layouts: Record<string, Field[]> = {
    pairs: ends,
    valued: [...ends, first],
    wide: [...ends, first, second],
    indexed: [index, ...ends, ...(random() < 0.5 ? [first] : [])],
    valueFirst: [first, ...ends],
    valueBetween: [ends[0], first, ends[1]],
    grouped: [first, ...ends, ...groups],
  };
  const layout = oneOf(['valued', 'valued', ...Object.keys(layouts)]);
  const fields = layouts[layout];
  const hasHeader = random() < 0.6;
  const [separator, extension] = oneOf([
    [',', 'csv'],
    [';', 'csv'],
    ['\t', 'tsv'],
    [index[0] === '' ? ',' : ' ', 'txt'],
  ]);
  const rows = pairs.map((edge, row) => fields.map(([, cell]) => cell(row, edge)));
  // Above two columns of words, headings that are plain words cannot be told from an edge.
  const isHeaderPlain = hasHeader && /^(u|caller|player)$/.test(ends[0][0]) && /words|codes/.test(naming);
  return {
    name: `table.${extension}`,
    text: [...(hasHeader ? [fields.map(([heading]) => heading)] : []), ...rows]
      .map((row) => `${row.join(separator)}\n`)
      .join(''),
    edges: new Set(pairs.map((edge) => edge.map(labels[naming]).sort().join('\t'))),
    isOrdinary: (layout === 'pairs' || layout === 'valued') && !isHeaderPlain,
    kind: [layout, shape, size, naming, first[0], hasHeader ? 'header' : 'bare'].join(' '),
  };
}

function edgesOf(shape: string, size: number, below: (count: number) => number): Edge[] {
  if (shape === 'tree') return Array.from({ length: size - 1 }, (_, v) => [v + 1, below(v + 1)]);
  const found = new Map<string, Edge>();
  for (let left = size * (size < 40 ? 2 : 3); left > 0; left--) {
    const u = shape === 'skewed' ? below(1 + below(1 + below(size))) : below(size);
    const v = shape === 'two-sided' ? size + below(size) : below(size);
    if (u !== v) found.set(String([u, v].sort()), shape === 'skewed' || u < v ? [u, v] : [v, u]);
  }
  const edges = [...found.values()];
  return shape === 'contacts' ? edges.flatMap((edge) => Array<Edge>(1 + below(5)).fill(edge)) : edges;
}
