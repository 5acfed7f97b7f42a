// Writes a small graph in each format, independently of the readers.
import type { Random } from '../../src/graph/random';

export interface Sample {
  readonly labels: readonly string[];
  /** Pairs of indices into `labels`, without loops or repeats. */
  readonly edges: readonly (readonly [number, number])[];
}

export interface Writer {
  readonly file: string;
  /** What the format can call its vertices: a run of numbers from here, single words, or any text. */
  readonly labels: 0 | 1 | 'words' | 'text';
  readonly keepsIsolated: boolean;
  /** Whether a mention's range holds the label itself. */
  readonly spellsLabels?: boolean;
  write(sample: Sample): string | Uint8Array;
}

const WORDS = ['0', '7', '007', '12', '999999999', '1000000000', '9007199254740993', '-4', '1e0', 'a', 'thë', 'thé'];
const TEXTS = [
  ...WORDS,
  'Ash Row',
  'a,b',
  'x;y',
  'say "hi"',
  '<b>&amp;',
  "o'clock",
  '日本',
  '🙂',
  '#1',
  '[x]',
  '{',
  '//',
];

export function randomSample(writer: Writer, random: Random): Sample {
  const { labels: kind } = writer;
  const pool = (kind === 'words' ? WORDS : TEXTS).map((label) => ({ label, key: random() }));
  const count = 3 + Math.floor(random() * (typeof kind === 'number' ? 70 : pool.length - 3));
  const shuffled = pool.sort((a, b) => a.key - b.key).map(({ label }) => label);
  const labels = Array.from({ length: count }, (_, v) => (typeof kind === 'number' ? String(v + kind) : shuffled[v]));
  const density = random() ** 2;
  const edges: [number, number][] = [[0, 1]];
  for (let v = 2; v < count; v++) {
    for (let u = 0; u < v; u++) if (random() < density) edges.push(random() < 0.5 ? [u, v] : [v, u]);
  }
  return { labels, edges };
}

const lines = (...parts: (string | string[])[]) => `${parts.flat().join('\n')}\n`;
const numbered = ({ edges }: Sample, before = '', after = '') =>
  edges.map(([u, v]) => `${before}${u + 1} ${v + 1}${after}`);
const named = ({ labels, edges }: Sample, row: (from: string, to: string) => string) =>
  edges.map(([u, v]) => row(labels[u], labels[v]));
const size = ({ labels, edges }: Sample) => `${labels.length} ${edges.length}`;
const cell = (label: string) => (/[",;#]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label);
const markup = (label: string) => label.replace(/[<&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function matrixOf({ labels, edges }: Sample): number[][] {
  const matrix = labels.map(() => labels.map(() => 0));
  for (const [u, v] of edges) matrix[u][v] = matrix[v][u] = 1;
  return matrix;
}

function listsOf({ labels, edges }: Sample): [string, string[]][] {
  return labels.map((label, v) => [label, edges.filter(([from]) => from === v).map(([, to]) => labels[to])]);
}

function packed(bits: number[], width: number, padding: number): number[] {
  return Array.from({ length: Math.ceil(bits.length / width) }, (_, i) =>
    Array.from({ length: width }, (_, j) => bits[i * width + j] ?? padding).reduce((sum, bit) => 2 * sum + bit),
  );
}

const bitsOf = (value: number, width: number) =>
  Array.from({ length: width }, (_, i) => (value >> (width - 1 - i)) & 1);

function sixBits(count: number, bits: number[], padding: number): string {
  const head = count < 63 ? bitsOf(count, 6) : [...bitsOf(63, 6), ...bitsOf(count, 18)];
  return String.fromCharCode(...packed([...head, ...bits], 6, padding).map((value) => value + 63));
}

function sparse6({ labels, edges }: Sample): string {
  const width = Math.ceil(Math.log2(labels.length));
  const bits: number[] = [];
  let current = 0;
  for (const [u, v] of edges.map((edge) => [Math.min(...edge), Math.max(...edge)])) {
    if (v > current + 1) bits.push(1, ...bitsOf(v, width));
    bits.push(v === current + 1 ? 1 : 0, ...bitsOf(u, width));
    current = v;
  }
  // Padding of ones alone would read as a loop on the last vertex.
  if (labels.length === 2 ** width && current === labels.length - 2 && (6 - (bits.length % 6)) % 6 > width)
    bits.push(0);
  return lines(`:${sixBits(labels.length, bits, 1)}`);
}

function binary(sample: Sample): Uint8Array {
  const preamble = lines('c binary', `p edge ${size(sample)}`);
  const rows = matrixOf(sample).flatMap((row, v) => packed(row.slice(0, v + 1), 8, 0));
  return Uint8Array.from([...Buffer.from(`${preamble.length}\n${preamble}`), ...rows]);
}

function metis(sample: Sample, code: string, before: string, after: string): string {
  const rows = matrixOf(sample).map(
    (row) => before + row.flatMap((bit, v) => (bit ? `${v + 1}${after}` : [])).join(' '),
  );
  return lines('% lists', `${size(sample)}${code}`, rows);
}

function matrixMarket(sample: Sample, field: string, value: string): string {
  const banner = `%%MatrixMarket matrix coordinate ${field} symmetric`;
  return lines(banner, `${sample.labels.length} ${size(sample)}`, numbered(sample, '', value));
}

function numeric(file: string, write: Writer['write'], spellsLabels = true, labels: 0 | 1 = 1): Writer {
  return { file, labels, keepsIsolated: true, spellsLabels, write };
}

function table(file: string, labels: 'words' | 'text', write: Writer['write']): Writer {
  return { file, labels, keepsIsolated: false, spellsLabels: true, write };
}

function declared(file: string, write: Writer['write'], spellsLabels = false): Writer {
  return { file, labels: 'text', keepsIsolated: true, spellsLabels, write };
}

export const WRITERS: readonly Writer[] = [
  numeric('plain.col', (sample) => lines('c é', `p edge ${size(sample)}`, numbered(sample, 'e '))),
  numeric('capitals.txt', (sample) => lines('C note', `P EDGE ${size(sample)}`, numbered(sample, 'E ', ' 2.5'))),
  numeric('pace.gr', (sample) => lines(`p td ${size(sample)}`, numbered(sample))),
  numeric('binary.clq.b', binary, false),
  numeric('pattern.mtx', (sample) => matrixMarket(sample, 'pattern', '')),
  numeric('complex.mtx', (sample) => matrixMarket(sample, 'complex', ' 0 -1.5e-3')),
  numeric('real.mtx', (sample) => matrixMarket(sample, 'real', ' 0.25')),
  numeric(
    'array.mtx',
    (sample) =>
      lines(
        '%%MatrixMarket matrix array real general',
        `${sample.labels.length} ${sample.labels.length}`,
        matrixOf(sample).flat().map(String),
      ),
    false,
  ),
  numeric('plain.graph', (sample) => metis(sample, '', '', '')),
  numeric('weights.graph', (sample) => metis(sample, ' 111 2', '1 2 3 ', ' 4')),
  numeric('bare-matrix.txt', (sample) => lines(matrixOf(sample).map((row) => row.join(' '))), false),
  numeric(
    'dense.g6',
    (sample) =>
      lines(
        sixBits(
          sample.labels.length,
          matrixOf(sample).flatMap((row, v) => row.slice(0, v)),
          0,
        ),
      ),
    false,
    0,
  ),
  numeric('sparse.s6', sparse6, false, 0),
  table('snap.txt', 'words', (sample) =>
    lines(
      '# A network',
      named(sample, (u, v) => `${u}\t${v}`),
    ),
  ),
  table('networkx.edgelist', 'words', (sample) => lines(named(sample, (u, v) => `${u} ${v} {'a': 1, 'b': 2}`))),
  table('gephi.csv', 'text', (sample) =>
    lines(
      'Id,Target,Source,Type',
      named(sample, (u, v) => `1,${cell(v)},${cell(u)},Undirected`),
    ),
  ),
  table('excel.csv', 'text', (sample) =>
    lines(
      'sep=;',
      ';;',
      'From;To;Score',
      named(sample, (u, v) => `${cell(u)};${cell(v)};0,5`),
    ),
  ),
  table('tabs.tsv', 'text', (sample) =>
    lines(
      'src\tdst',
      named(sample, (u, v) => `${cell(u)}\t${cell(v)}`),
    ),
  ),
  declared('labelled-matrix.csv', (sample) =>
    lines(
      ['', ...sample.labels.map(cell)].join(),
      matrixOf(sample).map((row, v) => [cell(sample.labels[v]), ...row].join()),
    ),
  ),
  declared(
    'graph.graphml',
    (sample) =>
      lines(
        '<?xml version="1.0"?>',
        '<graphml><graph edgedefault="undirected">',
        named(sample, (u, v) => `<edge source="${markup(u)}" target="${markup(v)}"/>`),
        sample.labels.map((label) => `<node id="${markup(label)}"/>`),
        '</graph></graphml>',
      ),
    true,
  ),
  declared(
    'graph.gexf',
    (sample) =>
      lines(
        '<?xml version="1.0"?>',
        '<gexf version="1.3"><graph><nodes>',
        sample.labels.map((label) => `<node id="${markup(label)}" label="x"/>`),
        '</nodes><edges>',
        named(sample, (u, v) => `<edge source="${markup(u)}" target="${markup(v)}" weight="2.5"/>`),
        '</edges></graph></gexf>',
      ),
    true,
  ),
  declared(
    'graph.sif',
    (sample) =>
      lines(
        named(sample, (u, v) => `${cell(u)}\tbinds to\t${cell(v)}`),
        sample.labels.map(cell),
      ),
    true,
  ),
  declared('lists.json', (sample) => JSON.stringify(Object.fromEntries(listsOf(sample))), true),
  numeric('networkx.adjlist', (sample) =>
    lines(
      '# networkx',
      listsOf(sample).map((row) => row.flat().join(' ')),
    ),
  ),
  numeric('colons.txt', (sample) => lines(listsOf(sample).map(([v, list]) => `${v}: ${list.join(' ')}`))),
  table('indexed.csv', 'text', (sample) =>
    lines(
      '"","V1","V2"',
      named(sample, (u, v) => `${cell(u)},${cell(v)}`).map((row, i) => `"${i + 1}",${row}`),
    ),
  ),
  table('cytoscape.csv', 'text', (sample) =>
    lines(
      'interaction,name,shared name',
      named(sample, (u, v) => `pp,${cell(`${u} (pp) ${v}`)},`),
    ),
  ),
  {
    file: 'matrix.csv',
    labels: 'text',
    keepsIsolated: true,
    write({ labels, edges }) {
      const bit = (u: number, v: number): number =>
        Number(edges.some((edge) => u !== v && edge.includes(u) && edge.includes(v)));
      return lines(
        ['', ...labels.map(cell)].join(),
        labels.map((label, u) => [cell(label), ...labels.map((_, v) => bit(u, v))].join()),
      );
    },
  },
  declared('graph.gml', ({ labels, edges }) =>
    lines(
      'graph [',
      labels.map((label, v) => `node [ id ${v} label "${markup(label)}" ]`),
      edges.map(([u, v]) => `edge [ source ${u} target ${v} ]`),
      ']',
    ),
  ),
  declared('graph.net', (sample) =>
    lines(
      `*Vertices ${sample.labels.length}`,
      sample.labels.map((label, v) => `${v + 1} "${label}" 0.1 0.2`),
      '*Edges',
      numbered(sample, '', ' 1'),
    ),
  ),
  declared(
    'graph.dot',
    (sample) =>
      lines(
        'graph {',
        sample.labels.map((label) => JSON.stringify(label)),
        named(sample, (u, v) => `${JSON.stringify(u)} -- ${JSON.stringify(v)};`),
        '}',
      ),
    true,
  ),
  declared(
    'graph.json',
    ({ labels, edges }) =>
      JSON.stringify({
        links: edges.map(([u, v]) => ({ source: labels[u], target: labels[v] })),
        nodes: labels.map((id) => ({ id })),
      }),
    true,
  ),
];
