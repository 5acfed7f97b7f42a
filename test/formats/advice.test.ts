// Advice is offered only once it has been tried, and everything in a table is accounted for.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { AS_FLAGS } from '../../src/formats/advice';
import { readGraph, solve } from '../../src/index';
import { filesNamed, read } from './support';

const rows = (count, row) => Array.from({ length: count }, (_, i) => `${row(i)}\n`).join('');
const refusalOf = (...file) => read(...file).then(expect.unreachable, (error) => error);
const doubtsOf = async (...file) => (await read(...file)).warnings.filter(({ doubt }) => doubt).map(({ code }) => code);

describe('a remedy', () => {
  test('is data, with the graph that it gives', async () => {
    expect(await refusalOf('g.txt', '1 2 3\n2 1 3\n3 1 2\n')).toMatchObject({
      code: 'unclear-shape',
      line: 1,
      remedies: [{ options: { format: 'adjlist' }, gives: { vertices: 3, edges: 3 } }, expect.anything()],
    });
  });

  test.each([
    ['named counts', 'NODES = 4\nARCS = 3\n1 2\n2 3\n3 4\n'],
    ['edges with a value on some rows', 'a b 3\na c\nb c 5\nc d\n'],
    ['edges with remarks', 'a b\na c old friend\nb c\n'],
    ['lists with weights', 'a b 3 c 5\nb a 3\nc a 5 d 1\nd c 1\n'],
    ['lists that end in 0', rows(6, (i) => `${i + 1} ${((i + 1) % 6) + 1}${i % 2 ? ` ${((i + 2) % 6) + 1}` : ''} 0`)],
    ['a count above edges', '9\n1 2\n1 3\n2 3\n3 4\n'],
    ['a list of groups', 'maths Ann Bo Cy\nart Bo Di\nlaw Ann Di Ed Cy\n'],
  ])('is not offered if it would misread %s, and the same flag gets a doubt', async (_, content) => {
    expect((await refusalOf('g.txt', content)).message).not.toContain('adjlist');
    expect(await doubtsOf('g.txt', content, { format: 'adjlist' })).not.toEqual([]);
  });

  test('is tried on the first rows of a long file, and says so', async () => {
    const { warnings } = await read('g.csv', `who,whom\n${rows(20_000, (i) => `p${i},p${i + 1}`)}`);
    expect(warnings[0]).toMatchObject({ remedies: [{ options: { header: true }, gives: { isSample: true } }] });
  });

  test("is worded for the library, and a file's text in it is safe to paste into a shell", async () => {
    const { warnings } = await readGraph(Buffer.from('a b 0\nb c 1\n'));
    expect(warnings[0]).toMatchObject({ code: 'zero-values', message: expect.stringMatching(/set minValue$/) });
    expect(AS_FLAGS('sheet', "it's $(x)")).toBe(`--sheet 'it'\\''s $(x)'`);
  });

  test('settles only what it names', async () => {
    const content = `u v\n${rows(12, (i) => `${i} ${i + 1}`)}end here\n`;
    expect(await doubtsOf('g.txt', content, { header: false })).toEqual(['odd-label']);
  });
});

test.each([
  ['terms', 'g.txt', rows(6, (i) => `link(n${i}, n${i + 1});`), 'no-edges'],
  ['terms below a header', 'g.txt', `from to\n${rows(6, (i) => `link(n${i} n${i + 1})`)}`, 'odd-label'],
  ['a count above lists that are numbered from 0', 'g.adjlist', '3\n0 1 2\n1 2\n2\n', 'odd-label'],
  ['a count among names', 'g.csv', '4,\na,b\nb,c\nc,d\n', 'odd-label'],
  ['totals in a long table', 'g.csv', 'from,to,n\na,b,1\nb,c,2\nc,d,4\nGrand Total,e,7\n', 'totals'],
  ['totals in any language', 'g.csv', ';a;b;c;Gesamt\na;0;2;0;2\nb;2;0;1;3\nc;0;1;0;1\nGesamt;2;3;1;6\n', 'totals'],
  ['a stated number of vertices', 'g.txt', '% sym\n% 2 5 5\n1 2\n2 3\n', 'stated-size'],
  ['sizes above a file that is cut short', 'g.txt', `9 30\n${rows(8, (i) => `${i + 1} ${i + 2}`)}`, 'stated-size'],
  ['pairs that are split at the wrong mark', 'g.csv', 'links;\n1 2\n2 3\n', 'no-edges'],
  [
    'memberships',
    'g.csv',
    `actor,film,year\n${rows(12, (i) => `${'abcd'[i % 4]}x,${'pqr'[i % 3]}y,200${i % 2}`)}`,
    'two-sides',
  ],
  ['degrees in lists', 'g.adjlist', '1 2 2 3\n2 2 1 3\n3 3 1 2 4\n4 2 3 5\n5 1 4\n', 'wrong-shape'],
  ['a header above lists', 'g.adjlist', 'name friends\na b c\nb a\nc a d\nd c\n', 'possible-header'],
  ['a third number after the sizes', 'g.txt', `9 7 4\n${rows(7, (i) => `${i + 1} ${i + 2} ${20 + i}`)}`, 'stated-size'],
  ['a rule under the header', 'g.txt', 'source target\n------ -------\na b\nb c\n', 'odd-label'],
  ['a footer', 'g.csv', `from,to\n${rows(6, (i) => `n${i},n${i + 1}`)}(6 rows)\n`, 'odd-label'],
  ['a row of zeros at the end', 'g.txt', `${rows(6, (i) => `${i + 1} ${i + 2}`)}0 0\n`, 'odd-label'],
  ['numbered groups', 'g.csv', 'user_id,group_id\n1,2\n2,1\n3,1\n', 'two-sides'],
  ['correlations beside p-values', 'g.csv', 'from,to,r,p\na,b,0.2,0.5\na,c,0.4,0.3\nb,c,0.9,0.01\n', 'needs-threshold'],
  ['three correlations', 'g.csv', 'from,to,r\na,b,0.2\na,c,0.4\nb,c,0.9\n', 'needs-threshold'],
  ['one correlation', 'g.csv', ',a,b,c\na,1,0.3,NA\nb,0.3,1,NA\nc,NA,NA,1\n', 'needs-threshold'],
])('%s raises a doubt', async (_, name, content, code) => {
  expect(await doubtsOf(name, content)).toContain(code);
});

describe('a first row of sizes', () => {
  const { reads } = filesNamed('g.txt');
  const told = /^1: read the first row as the numbers of vertices and edges/;
  reads('from 0', '4 2\n0 1\n1 2\n', '0~1|1~2|3', told);
  reads('above weights', '4 2\n1 2 7\n2 3 9\n', '1~2|2~3|4', told);
  filesNamed('g.txt', { header: false }).reads('as an edge', '4 2\n1 2\n2 3\n', '1~2|2~3|2~4');

  test('is borne out only by the whole of a long file', async () => {
    const body = rows(30_000, (i) => `${1 + (i % 40_000)} ${2 + i}`);
    const sizes = async (first) => {
      const { graph, warnings } = await read('g.txt', first + body);
      return [graph.vertexCount, graph.edgeCount, warnings.map(({ code, doubt }) => (doubt ? `${code}?` : code))];
    };
    expect(await sizes('40000 30000\n')).toEqual([40_000, 30_000, ['size-row']]);
    expect(await sizes('20000 700\n')).toEqual([30_001, 30_001, []]);
    expect(await sizes('40000 50000\n')).toEqual([30_003, 30_001, ['stated-size?']]);
  });
});

describe('under a threshold', () => {
  const { reads } = filesNamed('g.csv', { minValue: 0.5, absolute: true });
  const constant = ',a,b,k\na,1,0.9,NA\nb,0.9,1,NA\nk,NA,NA,1\n';
  reads(
    'a constant variable is named',
    constant,
    'a~b|k',
    /^4: dropped 2 pairs without a value.*"k" has no values at all/,
  );
  reads('a blank triangle is no gap', ',a,b,c\na,1,,\nb,0.9,1,\nc,0.1,0.2,1\n', 'a~b|c');
  reads('a gap in the other one is', ',a,b,c\na,1,,\nb,0.9,1,\nc,,0.2,1\n', 'a~b|c', /such as "a" and "c"/);
});

describe('the library', () => {
  const nodes = [{ key: 'a', attributes: { weight: 5 } }, { key: 'b' }, { key: 'c', attributes: { weight: 2 } }];
  const json = (all) => Buffer.from(JSON.stringify({ nodes: all, edges: [{ source: 'b', target: 'c' }] }));

  test('solves with weights that only some nodes have, and doubts them, as the command does', async () => {
    const graph = await readGraph(json(nodes));
    expect((await solve(graph)).warnings).toEqual([]);
    expect(await solve(graph, { weighted: true })).toMatchObject({
      weight: 5,
      warnings: [{ code: 'missing-weights', doubt: true }],
    });
    const negative = await readGraph(json([{ key: 'a', attributes: { weight: -1 } }, ...nodes.slice(1)]));
    await expect(solve(negative, { weighted: true })).rejects.toThrow(/:1: the vertex weight -1 is negative/);
  });

  test.each(['new Uint8Array([49, 32, 50])', 'new Uint8Array([49, 32, 50]).buffer'])(
    'reads %s of another realm',
    async (code) => {
      expect((await readGraph(runInNewContext(code))).edgeCount).toBe(1);
    },
  );
});
