// A reading that may not be the one that was meant must say so, and a plain file must not.
import { describe, expect, test } from 'vitest';
import { endingOf } from '../../scripts/bench/tables';
import { knownTable } from '../../scripts/graphs/tables';
import { filesNamed, read } from './support';

const rows = (count, row) => Array.from({ length: count }, (_, i) => `${row(i)}\n`).join('');
const doubtsOf = async (...file) =>
  (await read(...file)).warnings.filter(({ doubt }) => doubt).map(({ message }) => message);

test.each([
  ['g.col', 'p edge 3 3\ne 1 2\n', {}, /cut short/],
  ['g.txt', '1 2\n2 3\n4', {}, /cut short/],
  ['g.csv', ',a,b,c,d\na,1,.2,.3,.4\nb,.2,1,.5,.6\nc,.3,.5,1,.7\nd,.4,.6,.7,1\n', {}, /--min-value/],
  ['g.csv', 'a,b,match\n1,2,1\n2,3,0\n3,4,1\n', {}, /value 0/],
  ['g.csv', 'from,to,r\na,b,1\nb,c,NA\n', { minValue: 1 }, /without a value/],
  ['g.csv', 'from,to,kind,SUID\na,b,x,7\nb,c,x,8\n', { minValue: 8 }, /compared "SUID"/],
  ['g.tsv', 'from\tto\tn\na\tb\t1,200\nb\tc\t30\n', { minValue: 8 }, /"1,200" as 1.2/],
  ['g.txt', `${rows(9, (i) => `${i} ${i + 1}`)}u v\n`, {}, /"u".*header or a note/],
  ['g.csv', 'source,target\na,b\nb,c\nfrom,to\nc,d\n', {}, /"from".*header/],
  ['g.csv', 'source,target\n1,2;3\n2,3\n3,1;2\n', {}, /"2;3".*several/],
  ['g.csv', ':START_ID(Person),:END_ID(Film)\n1,2\n2,1\n', {}, /kinds of id/],
  ['g.csv', 'a,b\nb,c\n', { mutual: true }, /no arc has a reverse/],
])('%s %j raises a doubt', async (name, content, options, doubt) => {
  expect(await doubtsOf(name, content, options)).toEqual([expect.stringMatching(doubt)]);
});

test.each([
  ['g.col', 'p edge 3 1\ne 1 1\ne 1 2\ne 2 1\ne 2 3\n'],
  ['g.txt', '# Directed graph\n1 2\n2 3\n'],
  ['g.csv', 'u,v\n1,2\n2,2\n3\n2,4\n'],
  ['g.txt', rows(30, (i) => `${i % 11} ${(7 * i) % 13} ${i % 10}`)],
  ['g.txt', 'a -> b\nb -> c\n'],
])('housekeeping in %s %j raises none', async (name, content) => {
  const { warnings } = await read(name, content);
  expect(warnings).not.toEqual([]);
  expect(warnings.filter(({ doubt }) => doubt)).toEqual([]);
});

describe('the whole file is the evidence', () => {
  test('when its first rows all start at one vertex', async () => {
    const hub = rows(3000, (i) => `hub,${i % 2 ? 'binds' : 'blocks'},p${i}`);
    const { reading } = await read('g.csv', hub + rows(3000, (i) => `p${i},binds,p${(7 * i + 1) % 3000}`));
    expect([reading.sourceColumn, reading.targetColumn]).toEqual([1, 3]);
  });

  test('when only the whole shows which columns share their names', async () => {
    const head = rows(200, (i) => `a${i},note${i},b${i}`) + rows(200, (i) => `b${i},x${i},c${i}`);
    const tail = rows(40_000, (i) => `d${i},y${i},e${i}`);
    expect(await doubtsOf('g.csv', head + tail)).toEqual([
      expect.stringMatching(/--source-column 1 and --target-column 3/),
    ]);
  });
});

test('generated tables: ordinary lists are read rightly and in peace, and few others are wrong without a doubt', async () => {
  const tables = Array.from({ length: 500 }, (_, seed) => knownTable(seed)).filter(({ text }) => text.length < 20_000);
  const endings = [];
  for (const table of tables) endings.push([table.isOrdinary, await endingOf(table)]);
  const count = (ordinary, pattern) => endings.filter(([is, ending]) => is === ordinary && pattern.test(ending)).length;
  expect(count(true, /^right$/)).toBe(count(true, /./));
  expect(count(false, /without a doubt/)).toBeLessThan(count(false, /./) / 50);
});

describe('numbers', () => {
  const { reads, refuses } = filesNamed('g.csv', { minValue: 1000 });
  reads('thousands in a comma-separated file', 'from,to,n\na,b,"1,200"\nb,c,999\n', 'a~b|c');
  reads('decimal commas there', 'from,to,n\na,b,"1,200"\nb,c,"0,5"\nc,d,1000\n', 'c~d|a|b');
  reads('thousands beside decimal commas', 'from;to;n\na;b;1.200\nb;c;0,5\nc;d;1.000,5\n', 'a~b|c~d');
  refuses('one bad cell', 'from,to,n\na,b,1\nb,c,<0.001\nc,d,2\n', /^3: "<0.001" is not a number/);
  const late = `${rows(5000, (i) => `${i % 2} ${2 + (i % 2)}`)}3.0 1e+00\n2.0 1e+10\n10000000000 0\n`;
  filesNamed('g.txt').reads('floats far down', late, '0~10000000000|0~2|10000000000~2|1~3', /^5001: read 4 names/);
});

describe('matrices below a count', () => {
  const { reads, refuses } = filesNamed('g.phy', { maxValue: 0.1 });
  const wrapped = '    3\nSquir Monk 0.0 0.1\n 0.5\nLemur 0.1 0.0\n 0.4\nBos 0.5 0.4\n 0.0\n';
  reads('a square with wrapped rows', wrapped, 'Lemur~Squir Monk|Bos');
  reads('a triangle with its diagonal', '3\na 0\nb 0.1 0\nc 0.3 0.2 0\n', 'a~b|c');
  reads('a triangle of numbered rows', '3\n7\n8 0.1\n9 0.3 0.2\n', '7~8|9');
  refuses('one that is cut short', '4\na\nb 0.1\nc 0.3 0.2\n', /^1: this line counts 4 rows, but .* 3/);
  filesNamed('g.txt').reads('digits', '3\n010\n100\n000\n', '1~2|3');
});

describe('edge values follow their formats', () => {
  const gexf = (
    edge,
  ) => `<gexf><graph><attributes class="edge"><attribute id="w" title="Weight" type="float"><default>3</default>
    </attribute></attributes><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"/>${edge}</graph></gexf>`;
  const { reads } = filesNamed('g.gexf', { minValue: 2 });
  reads('a declared default', gexf('<edge source="b" target="c"><attvalue for="w" value="1"/></edge>'), 'a~b|c');
  reads(
    "the edge's own weight",
    gexf('<edge source="b" target="c" weight="2"><attvalue for="w" value="1"/></edge>'),
    'a~b|b~c',
  );
  const strict = 'strict graph { a -- b [weight=5]; b -- a; b -- c [weight=1]; c -- b [weight=5]; c -- d }';
  filesNamed('g.dot', { minValue: 2 }).reads('a strict graph', strict, 'a~b|b~c|d');
  filesNamed('g.csv', { minValue: 2 }).reads(
    'a second header',
    'from,to,r\na,b,3\nr,to,from\n1,c,b\n4,d,c\n',
    'a~b|c~d',
    /^3: .*order/,
  );
});

describe('mutual arcs', () => {
  const reads = (name, ...rest) => filesNamed(name, { mutual: true }).reads('only returned arcs', ...rest);
  reads('g.csv', '1,2\n2,1\n2,3\n', '1~2|3');
  reads('g.csv', 'source,target,type\na,b,knows\nb,a,likes\nb,c,knows\n', 'a~b|c');
  reads('g.csv', 'Source,Target,Type\na,b,Undirected\nb,c,Directed\n', 'a~b|c');
  reads('g.csv', '0,1,0\n1,0,1\n0,0,0\n', '1~2|3');
  reads('g.adjlist', 'a b c\nb a\n', 'a~b|c');
  reads('g.dot', 'digraph { a -> b -> a -> c }', 'a~b|c');
  reads('g.json', '{"links":[{"source":1,"target":2},{"source":2,"target":1},{"source":2,"target":3}]}', '1~2|3');
  reads('g.col', 'p edge 2 1\ne 1 2\n', '1~2', /undirected/);
});
