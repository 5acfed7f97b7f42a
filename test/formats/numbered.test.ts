import { describe } from 'vitest';
import { filesNamed } from './support';

describe('DIMACS', () => {
  const { reads, refuses } = filesNamed('g.col');
  reads('capitals, indents and leading zeros', 'C x\nP EDGE 3 2\nE 1 2\n  e\t02 3 ', '1~2|2~3');
  reads('a missing count', 'p edge 2\ne 1 2\n', '1~2', /^1: .*no number of edges/);
  reads('a count that is too high', 'p edge 2 5\ne 1 2\n', '1~2', /^1: .*5 edges but lists 1; it may be cut short/);
  reads('bare edges', 'p edge 3 2\n1 2\n2 3\n', '1~2|2~3', /^2: read 2 lines/);
  reads('loops, counted once', 'p edge 2 3\ne 1 2\ne 2 2\ne 1 1\n', '1~2', /^3: dropped 2 self-loops/);
  reads('vertex 0 with no p line', 'e 1 3\ne 0 1\n', '0~1|1~3|2', /^1: .*0 to 3/);
  reads('vertex 0 on an n line', 'n 0 5\np edge 2 0\n', '0|1', /^1: vertex 0/);
  refuses('0 after N', 'p edge 3 3\ne 1 2\ne 1 3\ne 1 2\ne 0 1\n', /^5: both/);
  refuses('N after 0', 'p edge 3 3\ne 0 2\ne 1 2\ne 1 3\n', /^4: both/);
  refuses('vertex 0 of none', 'p edge 0 0\ne 0 0\n', /^2: .*out of range/);
  for (const token of ['4x', '4.0', '-4', '+4', '4294967300'])
    refuses(token, `p edge 5 2\ne 1 2\ne 1 ${token}\n`, /^3:/);
  refuses('two further fields', 'p edge 3 2\ne 1 2 1\ne 1 3 1 1\n', /^3:/);
  refuses('a word for a weight', 'p edge 3 2\ne 1 2 1\ne 1 3 1x\n', /^3: "1x" is not an edge weight/);
  refuses('a late p line', 'e 1 2\np edge 2 1\n', /^2: .*before the edges/);
  refuses('an unknown line', 'p edge 2 1\r\n\r\nedge 1 2\r\n', /^3: .*"edge"/);
  refuses('comments alone', 'c one\nc two\n', /^1:/);
  refuses('an escape code, without passing it on', 'p edge 2 1\n\x1b[2J\n', /"\\u001b\[2J"/);
  filesNamed('g.gr').refuses('a road network', 'c\np sp 2 1\na 1 2 3\n', /^2: .*shortest-path/);
});

describe('binary DIMACS', () => {
  const { reads, refuses } = filesNamed('g.b');
  const file = (preamble, ...rows) => [...Buffer.from(`${preamble.length}\n${preamble}`), ...rows];
  reads('a loop, and padding that is set', file('p edge 2 2\n', 0x7f, 0xff), '1~2', /dropped 1 self-loop/);
  reads('a last row that is Ctrl-Z', file('p edge 8 3\n', 0, 0, 0, 0, 0, 0, 0, 0x1a), '4~8|5~8|7~8|1|2|3|6');
  refuses('extra bytes', file('p edge 2 1\n', 0, 0x80, 0), /^undefined: .*too long/);
  refuses('a bad preamble', file('c\np edge x 1\n', 0), /^3:/);
});

describe('Matrix Market', () => {
  const { reads, refuses } = filesNamed('g.mtx');
  const file = (kind, body) => `%%MatrixMarket matrix ${kind}\n${body}`;
  reads('no banner', '% x\n3 3 1\n2 1\n', '1~2|3', /^1: .*banner/);
  reads('no size line', file('coordinate pattern symmetric', '2 1\n4 2\n'), '1~2|2~4|3', /^2: .*size line/);
  reads('mirrored entries', file('COORDINATE Real General', '2 2 2\n1 2 1D0\n2 1 -1e-3\n'), '1~2');
  reads('one-way entries', file('coordinate pattern general', '3 3 3\n1 2\n2 1\n2 3\n'), '1~2|2~3', /^5: .*1 arc has/);
  reads(
    'zeros',
    file('coordinate complex hermitian', '3 3 3\n2 1 0 1\n3 1 0.0 -0\n3 3 0 0\n'),
    '1~2|3',
    /^4: .*1 entry/,
  );
  reads('a symmetric array', file('array integer symmetric', '3 3\n9\n0\n1\n9\n0\n9\n'), '1~3|2');
  reads('a skew-symmetric array', file('array real skew-symmetric', '3 3\n0\n0\n-1\n'), '2~3|1');
  refuses('a short array', file('array real general', '2 2\n0\n1\n1\n'), /^2: .*4 values/);
  refuses('index 0', file('coordinate pattern general', '2 2 2\n1 2\n0 1\n'), /^4:/);
  refuses('a missing value', file('coordinate real general', '2 2 2\n1 2 1\n2 1\n'), /^4: .*no value/);
  refuses('a vector', '%%MatrixMarket vector coordinate real general\n', /^1:/);
});

describe('METIS', () => {
  const { reads, refuses } = filesNamed('g.graph');
  reads('comments among the vertices', '3 1\n3\n% not a vertex\n\n1\n\n\n', '1~3|2');
  reads('edge weights', '2 1 1\n2 7\n1 7', '1~2');
  reads('missing last lines', '4 1\n2\n1\n', '1~2|3|4', /^1: 2 vertices have no line/);
  reads('a loop', '2 2\n1 2\n1\n', '1~2', /^2: dropped 1 self-loop/);
  refuses('a neighbour without a line', '3 2\n2\n1 3\n', /^3: vertex 2 names 3/);
  refuses('a bad neighbour before a one-sided one', '3 1\n2\n\n4\n', /^4: .*outside/);
  refuses('a missing weight', '2 1 1\n2 7\n1\n', /^3: .*no edge weight/);
  refuses('data after the last vertex', '2 1\n2\n1\n\n1\n', /^5:/);
});

describe('graph6 and sparse6', () => {
  const { reads, refuses } = filesNamed('g.g6');
  reads("nauty's graph6 example", 'DQc\n', '0~2|0~4|1~3|3~4');
  reads("nauty's sparse6 example", '>>sparse6<<:Fa@x^\n', '0~1|0~2|1~2|5~6|3|4');
  reads('no vertices', '?\n', '');
  reads('several graphs', 'A_\nA?\n\nBw\n', '0~1', /^2: .*3 graphs/);
  refuses('the wrong length', 'DQ\n', /^1: .*length/);
  refuses('a stray byte', 'DQ!\n', /^1: "!"/);
  refuses('digraph6', '&DI?AO?\n', /digraph6/);
  refuses('incremental sparse6', ';Fa\n', /incremental/);
});

describe('Pajek', () => {
  const { reads, refuses } = filesNamed('g.net');
  reads('lists', '% x\n*Network n\n*vertices 4\n*edgeslist\n1 2 3\n*Arcslist\n2 3\n3 2\n', '1~2|1~3|2~3|4');
  reads('a one-way arc', '*Vertices 3\n*Edges\n1 2\n*Arcs :1 "x"\n2 3 1\n', '1~2|2~3', /^5: .*1 arc has/);
  reads('a matrix', '*Vertices 2\n1 "a b"\n2 c\n*Matrix\n0 1\n1 0\n', 'a b~c');
  reads('a two-mode matrix', '*Vertices 3 1\n*Matrix\n0 1\n', '1~3|2');
  reads('labels that repeat', '*Vertices 2\n1 a\n2 a\n*Edges\n1 2\n', '1~2');
  reads(
    'a project file',
    '*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n*Network b\n*Vertices 1\n',
    '1~2',
    /^9: .*2 graphs/,
  );
  refuses('an unknown section', '*Vertices 2\n*Links\n1 2\n', /^2:/);
  refuses('a short matrix', '*Vertices 2\n*Matrix\n0 1\n', /^2: .*1 of its 2 rows/);
});
