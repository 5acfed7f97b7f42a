// One small graph, written as other tools write it. Each file must give that graph, and say how it was read.
import { describe, expect, test } from 'vitest';
import { neighboursOf } from '../../src/graph/graph';
import { nameOf } from '../../src/graph/labels';
import { filesNamed, read, spellEdge } from './support';

const NAMES = ['ash', 'birch', 'cedar', 'elm', 'fir', 'oak'];
const NUMBERS = ['1', '2', '3', '4', '5', '6'];
const SPACED = NAMES.map((name) => `${name} tree`);
const VERTICES = [0, 1, 2, 3, 4, 5];
const PAIRS = VERTICES.flatMap((u) => VERTICES.slice(u + 1).map((v) => [u, v]));
const isEdge = (u, v) => u !== v && (Math.max(u, v) < 4 || Math.abs(u - v) === 1);
const EDGES = PAIRS.filter(([u, v]) => isEdge(u, v));
const score = (u, v) => (u === v ? 1 : (isEdge(u, v) ? 70 + u + v : 10 + u * v) / 100);

const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const each = (pairs, row, names = NAMES) =>
  pairs.map(([u, v], i) => row(names[u], names[v], { i, u, v, s: score(u, v) }));
const nodes = (row) => NAMES.map(row);
const grid = (cell, gap, label = (_) => []) =>
  VERTICES.map((u) => [label(u), VERTICES.map((v) => cell(u, v))].flat().join(gap));
const later = (u) => VERTICES.filter((v) => v > u && isEdge(u, v));
const around = (u) => VERTICES.filter((v) => isEdge(u, v));
const named = (vertices, names = NAMES) => vertices.map((v) => names[v]);
const HALF = { minValue: 0.5 };

/** Each has a file's name, its content, what the reading must say, any options, and the names if they are not NAMES. */
const EXPORTS = {
  'R write.csv, numeric ids': [
    'g.csv',
    lines(
      '"","V1","V2"',
      each(EDGES, (a, b, { i }) => `"${i + 1}",${a},${b}`, NUMBERS),
    ),
    'V1 – V2',
    {},
    NUMBERS,
  ],
  'R write.table, own headings': [
    'g.txt',
    lines(
      '"who" "whom" "n"',
      each(EDGES, (a, b, { i }) => `"${i + 1}" "${a}" "${b}" 2`),
    ),
    'who – whom',
  ],
  'R write.table, tabs': [
    'g.txt',
    lines(
      'from\tto',
      each(EDGES, (a, b, { i }) => `${2 * i}\t${a}\t${b}`, SPACED),
    ),
    'tab-separated',
    {},
    SPACED,
  ],
  'R melt': [
    'g.csv',
    lines(
      '"","Var1","Var2","value"',
      each(PAIRS, (a, b, { i, s }) => `"${i}","${a}","${b}",${s}`),
    ),
    'value ≥ 0.5',
    HALF,
  ],
  'R write.csv2 of cor': [
    'g.csv',
    lines(
      ['', ...NAMES].join(';'),
      grid(
        (u, v) => String(score(u, v)).replace('.', ','),
        ';',
        (u) => NAMES[u],
      ),
    ),
    '6 × 6',
    HALF,
  ],
  'R upper triangle': [
    'g.txt',
    lines(
      NAMES.join(' '),
      grid(
        (u, v) => (u < v ? score(u, v) : 'NA'),
        ' ',
        (u) => NAMES[u],
      ),
    ),
    'matrix',
    HALF,
  ],
  'R respelled labels': [
    'g.csv',
    lines(
      ['', ...NUMBERS.map((n) => `X${n}`)].join(),
      grid(
        (u, v) => +isEdge(u, v),
        ',',
        (u) => u + 1,
      ),
    ),
    'matrix',
    {},
    NUMBERS,
  ],
  'pandas, default columns and index': [
    'g.csv',
    lines(
      ',0,1',
      each(EDGES, (a, b, { i }) => `${i},${a},${b}`, NUMBERS),
    ),
    '"0" – "1"',
    {},
    NUMBERS,
  ],
  'pandas, saved twice': [
    'g.csv',
    lines(
      'Unnamed: 0,u,v',
      each(EDGES, (a, b, { i }) => `${i},${a},${b}`, NUMBERS),
    ),
    'u – v',
    {},
    NUMBERS,
  ],
  'pandas stack': [
    'g.csv',
    lines(
      'level_0,level_1,0',
      each(PAIRS, (a, b, { s }) => `${a},${b},${s}`),
    ),
    'level_0 – level_1',
    HALF,
  ],
  'pandas stack, unnamed': [
    'g.csv',
    lines(
      ',,0',
      each(PAIRS, (a, b, { s }) => `${a},${b},${s}`),
    ),
    'column 1 – column 2',
    HALF,
  ],
  'pandas, no header': ['g.csv', lines(each(EDGES, (a, b, { i }) => `${i},${a},${b}`)), 'column 2 – column 3'],
  'pandas, truth values': [
    'g.csv',
    lines(
      NAMES.join(),
      grid((u, v) => (isEdge(u, v) ? 'True' : 'False'), ','),
    ),
    'with labels',
  ],
  'pandas, an empty diagonal': [
    'g.csv',
    lines(grid((u, v) => (u === v ? '' : score(u, v)), ',')),
    'without labels',
    HALF,
    NUMBERS,
  ],
  'numpy savetxt': [
    'g.txt',
    lines(grid((u, v) => (1 - score(u, v)).toExponential(18), ' ')),
    'value ≤ 0.5',
    { maxValue: 0.5 },
    NUMBERS,
  ],
  'networkx edge list': [
    'g.edgelist',
    lines(each(PAIRS, (a, b, { s }) => `${a} ${b} {'kind': 'x', 'weight': ${s}}`)),
    'weight ≥ 0.5',
    HALF,
  ],
  'networkx adjacency list': [
    'g.txt',
    lines(
      '#run.py',
      '# GMT Mon Jan  1 2024',
      '# ',
      nodes((a, u) => [a, ...named(later(u))].join(' ')),
    ),
    'adjacency list',
  ],
  'networkx lists in JSON': [
    'g.json',
    JSON.stringify(Object.fromEntries(nodes((a, u) => [a, named(around(u))]))),
    'lists of neighbours',
  ],
  'lists with colons and commas': [
    'g.txt',
    lines(SPACED.map((a, u) => `${a}: ${named(around(u), SPACED).join(', ')}`)),
    'adjacency list',
    {},
    SPACED,
  ],
  'lists in brackets': [
    'g.txt',
    lines(NUMBERS.map((a, u) => `${a}: [${named(later(u), NUMBERS).join(', ')}]`)),
    'adjacency list',
    {},
    NUMBERS,
  ],
  'Gephi edges': [
    'g.csv',
    lines(
      'Source,Target,Type,Id,Label,Weight',
      each(PAIRS, (a, b, { i, s }) => `${a},${b},Undirected,${i},,${s}`),
    ),
    'Weight ≥ 0.5',
    HALF,
  ],
  'Gephi adjacency list': [
    'g.csv',
    lines(nodes((a, u) => [a, ...named(later(u))].join(';')).reverse()),
    'adjacency list',
  ],
  'Gephi GEXF': [
    'g.xml',
    lines(
      '<?xml version="1.0"?>',
      '<gexf version="1.3"><meta><creator>Gephi</creator></meta><graph><nodes>',
      nodes((a, u) => `<node id="${u}" label="${a}"><viz:size value="1"/></node>`),
      '</nodes><edges>',
      each(PAIRS, (_, __, { u, v }) => `<edge source="${u}" target="${v}"${isEdge(u, v) ? '' : ' weight="0.2"'}/>`),
      '</edges></graph></gexf>',
    ),
    'GEXF',
    HALF,
  ],
  'GEXF attributes': [
    'g.gexf',
    lines(
      '<gexf><graph><attributes class="edge"><attribute id="0" title="r" type="double"/></attributes>',
      nodes((a) => `<node id="${a}"/>`),
      each(
        PAIRS,
        (a, b, { s }) =>
          `<edge source="${a}" target="${b}"><attvalues><attvalue for="0" value="${s}"/></attvalues></edge>`,
      ),
      '</graph></gexf>',
    ),
    'r ≥ 0.5',
    { ...HALF, valueColumn: 'r' },
  ],
  'igraph GraphML': [
    'g.graphml',
    lines(
      '<graphml><key id="v_name" for="node" attr.name="name"/><key id="e_r" for="edge" attr.name="r" attr.type="double"/><graph>',
      nodes((a, u) => `<node id="n${u}"><data key="v_name">${a}</data></node>`),
      each(PAIRS, (_, __, { u, v, s }) => `<edge source="n${u}" target="n${v}">\n<data key="e_r">${s}</data></edge>`),
      '</graph></graphml>',
    ),
    'r ≥ 0.5',
    HALF,
  ],
  'igraph DOT': [
    'g.dot',
    lines(
      'graph {',
      nodes((a, u) => `${u} [ name=${a} ];`),
      each(PAIRS, (_, __, { u, v, s }) => `${u} -- ${v} [ weight=${s} ];`),
      '}',
    ),
    'weight ≥ 0.5',
    HALF,
  ],
  'GML values': [
    'g.gml',
    lines(
      'graph [',
      nodes((a, u) => `node [ id ${u} label "${a}" ]`),
      each(PAIRS, (_, __, { u, v, s }) => `edge [ source ${u} target ${v} value ${s} ]`),
      ']',
    ),
    'value ≥ 0.5',
    HALF,
  ],
  'yEd GraphML': [
    'g.graphml',
    lines(
      '<graphml><key for="node" id="d6" yfiles.type="nodegraphics"/><graph>',
      nodes(
        (a, u) =>
          `<node id="n${u}"><data key="d6"><y:ShapeNode><y:NodeLabel x="1">${a}<y:LabelModel/>\n</y:NodeLabel></y:ShapeNode></data></node>`,
      ),
      each(EDGES, (_, __, { u, v }) => `<edge source="n${u}" target="n${v}"/>`),
      '</graph></graphml>',
    ),
    'GraphML',
  ],
  'Cytoscape JSON': [
    'g.cyjs',
    JSON.stringify({
      data: {},
      elements: {
        nodes: nodes((name, u) => ({ data: { id: `7${u}`, name } })),
        edges: each(PAIRS, (_, __, { u, v, s }) => ({ data: { source: `7${u}`, target: `7${v}`, r: s } })),
      },
    }),
    'r ≥ 0.5',
    { ...HALF, valueColumn: 'r' },
  ],
  'Cytoscape SIF': ['g.sif', lines(nodes((a, u) => (u < 5 ? [a, 'pp', ...named(later(u))].join(' ') : a))), 'SIF'],
  'SIF as text': [
    'g.txt',
    lines(each(EDGES, (a, b, { i }) => `${a}\t${i % 2 ? 'binds to' : 'inhibits'}\t${b}`)),
    'column 1 – column 3',
  ],
  'STRING download': [
    'g.txt',
    lines(
      'protein1 protein2 combined_score',
      each(PAIRS, (a, b, { s }) => `${a} ${b} ${Math.round(1000 * s)}`),
    ),
    'combined_score ≥ 700',
    { minValue: 700 },
  ],
  'STRING export': [
    'g.tsv',
    lines(
      '#node1\tnode2\tnode1_string_id\tnode2_string_id\thomology\tcombined_score',
      each(EDGES, (a, b, { s }) => `${a}\t${b}\t9606.${a}\t9606.${b}\t0\t${s}`),
    ),
    'node1 – node2. 4 other columns',
  ],
  BioGRID: [
    'g.tab3.txt',
    lines(
      '#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor B\tOfficial Symbol Interactor A\tOfficial Symbol Interactor B\tExperimental System\tOrganism ID Interactor A\tOrganism ID Interactor B',
      each(
        EDGES,
        (a, b, { i, u, v }) =>
          `${103 + 7 * i}\t${60 + u}\t${60 + v}\t${a}\t${b}\t${i % 2 ? 'Two-hybrid' : 'Affinity Capture'}\t9606\t9606`,
      ),
    ),
    'Official Symbol Interactor A',
  ],
  'PLINK genome': [
    'g.genome',
    lines(
      '  FID1  IID1  FID2  IID2 RT    EZ      Z0      Z1  PI_HAT',
      each(PAIRS, (a, b, { u, v, s }) => `  F${u >> 1}  ${a}  F${v >> 1}  ${b} UN    NA  0.9  0.1  ${s}`),
    ),
    'IID1 – IID2',
    { ...HALF, valueColumn: 'PI_HAT' },
  ],
  'PLINK LD': [
    'g.ld',
    lines(
      ' CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2 ',
      each(EDGES, (a, b, { u, v, s }) => ` 1 ${100 + u} ${a} 1 ${100 + v} ${b} ${s} `),
    ),
    'SNP_A – SNP_B',
  ],
  'PLINK 2 kinship': [
    'g.kin0',
    lines(
      '#FID1\tIID1\tFID2\tIID2\tNSNP\tKINSHIP',
      each(PAIRS, (a, b, { s }) => `0\t${a}\t0\t${b}\t900\t${s}`),
    ),
    'KINSHIP ≥ 0.5',
    { ...HALF, valueColumn: 'kinship' },
  ],
  KING: [
    'g.kin',
    lines(
      'FID\tID1\tID2\tN_SNP\tKinship',
      each(EDGES, (a, b, { s }) => `F\t${a}\t${b}\t900\t${s}`),
    ),
    'ID1 – ID2',
  ],
  SNAP: [
    'g.txt',
    lines(
      '# Nodes: 6 Edges: 8',
      '# FromNodeId\tToNodeId',
      each(EDGES, (a, b) => `${a}\t${b}`, NUMBERS),
    ),
    'FromNodeId – ToNodeId',
    {},
    NUMBERS,
  ],
  KONECT: [
    'out.g',
    lines(
      '% sym posweighted',
      '% 15 6 6',
      each(PAIRS, (a, b, { s }) => `${a} ${b} ${s}`, NUMBERS),
    ),
    'column 3 ≥ 0.5',
    HALF,
    NUMBERS,
  ],
  'Excel, dates first': [
    'g.csv',
    lines(
      'Date;Caller;Callee;Minutes',
      each(EDGES, (a, b, { i }) => `0${1 + (i >> 1)}.02.2024;${a};${b};1,5`),
    ),
    'Caller – Callee',
  ],
  'Excel, padded lists': [
    'g.csv',
    lines(nodes((a, u) => [a, ...named(later(u)), '', '', ''].slice(0, 4).join())),
    'adjacency list',
  ],
  'Matrix Market': [
    'g.mtx',
    lines(
      '%%MatrixMarket matrix coordinate real symmetric',
      '6 6 15',
      each(PAIRS, (a, b, { s }) => `${b} ${a} ${-s}`, NUMBERS),
    ),
    '|value| ≥ 0.5',
    { ...HALF, absolute: true },
    NUMBERS,
  ],
  DIMACS: [
    'g.col',
    lines(
      'p edge 6 15',
      each(PAIRS, (a, b, { s }) => `e ${a} ${b} ${s}`, NUMBERS),
    ),
    '0.5 ≤ value ≤ 1',
    { ...HALF, maxValue: 1 },
    NUMBERS,
  ],
  METIS: [
    'g.graph',
    lines(
      '6 15 1',
      grid((u, v) => (u === v ? '' : `${v + 1} ${score(u, v)}`), ' '),
    ),
    'METIS',
    HALF,
    NUMBERS,
  ],
  Pajek: [
    'g.net',
    lines(
      '*Vertices 6',
      '*Edges',
      each(PAIRS, (a, b, { s }) => `${a} ${b} ${s}`, NUMBERS),
    ),
    'Pajek',
    HALF,
    NUMBERS,
  ],
};

test.each(Object.entries(EXPORTS))('%s', async (_, [file, content, says, options = {}, names = NAMES]) => {
  const { graph, reading, warnings } = await read(file, content, options);
  const edges = Array.from({ length: graph.vertexCount }, (_, u) =>
    [...neighboursOf(graph, u)].filter((v) => v > u).map((v) => spellEdge(nameOf(graph, u), nameOf(graph, v))),
  );
  expect(edges.flat().sort()).toEqual(each(EDGES, (a, b) => spellEdge(a, b), names).sort());
  expect(graph.vertexCount).toBe(6);
  expect(reading.description).toContain(says);
  expect(warnings.filter(({ message }) => /cut short|min-value|reverse/.test(message))).toEqual([]);
});

test.each(Object.entries(EXPORTS).filter(([, [, , , options]]) => options?.minValue && !options.valueColumn))(
  '%s asks for a threshold if none is given',
  async (_, [file, content]) => {
    const { warnings } = await read(file, content);
    expect(warnings.map(({ message }) => message).join()).toContain('--min-value');
  },
);

describe('tables that fit two layouts, or none', () => {
  const { reads, refuses } = filesNamed('g.txt');
  const numbered = lines(each(EDGES, (a, b, { i }) => `${i} ${a} ${b}`, NUMBERS));
  reads(
    'row numbers among numeric vertices',
    numbered,
    '1~2|1~3|1~4|2~3|2~4|3~4|4~5|5~6',
    /^1: read columns 2 and 3.*"1" and "2".*--source-column 1/,
  );
  refuses('equally long lists', '1 2 4\n2 1 3\n3 2 4\n4 1 3\n', /--format adjlist.*--format edgelist/);
  refuses('ids that repeat across families', 'FID1 IID1 FID2 IID2\nA 1 A 2\nA 1 B 1\nA 2 C 1\n', /"FID1".*"IID1"/);
  refuses('a table of measurements', 'gene s1 s2\na 0.5 0.1\nb 0.25 3\nc 1.5 2\nd 2 2\n', /measurements/);
  refuses('an incidence table', 'a 0 1 1\nb 1 0 1\nc 1 1 0\nd 0 0 1\ne 1 0 0\n', /not square/);
  refuses('a multiline adjacency list', 'a 2\nb {}\nc {}\nb 0\nc 0\n', /multiline/);
  refuses('printed pairs', "['a', 'b']\n['b', 'c']\n", /printed list/);
  refuses('printed tuples', '(1, 2)\n(2, 3)\n', /printed list/);
  refuses('LGL', '# a\nb 0.5\nc 1\n# b\nc 2\n', /LGL/);
  refuses('TGF', '1 a\n2 b\n#\n1 2\n', /TGF/);
  refuses('UCINET', 'dl n=2 format=edgelist1\ndata:\n1 2\n', /UCINET/);
  reads('a weighted path', '1 2 3\n2 3 1\n3 4 4\n4 5 2\n5 6 5\n6 7 1\n', '1~2|2~3|3~4|4~5|5~6|6~7');
  reads('a first edge between twins', 'v1 v2\nv3 v4\nv4 v5\n', 'v1~v2|v3~v4|v4~v5', /may be a header/);
  reads('an edge in a comment', '#a\tb\nb\tc\n', 'b~c');
  reads('two sides numbered apart', '% bip unweighted\n1 1\n1 2\n', 'L1~R1|L1~R2');
  reads('a mark for a missing name', 'from to\na NA\n', 'NA~a', /^2: .*missing/);
  filesNamed('g.txt', { header: true }).reads('a header by choice', 'a b\nb c\n', 'b~c');
  filesNamed('g.txt', { header: false }).reads('no header by choice', 'from to\nb c\n', 'b~c|from~to');
  filesNamed('g.json').refuses('a table by columns', '{"a":["x","y"],"b":["y","z"]}', /not a node-link/);
  filesNamed('g.sif').refuses('a relation without a target', 'a pp b\nb pp\n', /^2: a SIF row/);
});

describe('thresholds', () => {
  const { reads, refuses } = filesNamed('g.csv', HALF);
  reads('vertices stay', '1,2,0.5\n3,4,0.49\n5,1,NA\n', '1~2|3|4|5', /^3: dropped 1 pair without a value/);
  refuses('several candidates', 'from,to,p,q\na,b,1,2\n', /^1: .*"p" and "q"; set --value-column/);
  refuses('no candidate', 'from,to\na,b\n', /^1: .*no column/);
  refuses('a word among the values', `${'a,b,1\n'.repeat(300)}a,c,high\n`, /^301: "high" is not a number/);
  filesNamed('g.col', HALF).refuses('a file without values', 'p edge 2 1\ne 1 2\n', /^1: .*no values/);
  filesNamed('g.g6', HALF).refuses('a format without values', 'A_\n', /^1: .*no values/);
  filesNamed('g.txt').reads('a late zero', `${'1 2 1\n'.repeat(300)}1 3 0.0\n`, '1~2|1~3', /^301: .*--min-value/);
});
