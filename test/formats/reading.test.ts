// What the reader tells its callers besides the graph: its decisions, names, a preview, and progress.
import { describe, expect, test } from 'vitest';
import { parseNumber, Text } from '../../src/formats/bytes/text';
import { splitReadOptions } from '../../src/formats/names';
import { parseSolution } from '../../src/formats/solutions/solutionReader';
import { readSource } from '../../src/formats/source';
import { previewTable } from '../../src/formats/table/preview';
import { labelOf, requireVertex } from '../../src/graph/labels';
import { seededRandom } from '../../src/graph/random';
import { readGraph, solve, verify } from '../../src/index';
import { readGraphBytes } from '../../src/runtime/readGraph';
import { checkSolution } from '../../src/verify/solution';
import { edgesOf, read } from './support';

const SCORES = 'node1\tnode2\tscore\na\tb\t0.9\nb\tc\t0.1\n';

test('the reading is one sentence, and the options that repeat it', async () => {
  const { reading } = await read('g.tsv', SCORES);
  expect(reading).toEqual({
    format: 'tsv',
    description: 'Read as a tab-separated edge table: node1 – node2. Column score is not used.',
    header: true,
    sourceColumn: 1,
    targetColumn: 2,
  });
  expect((await read('g.tsv', SCORES, splitReadOptions(reading)[0])).reading).toEqual(reading);
});

test('highlights cover only the rows that pass the threshold', async () => {
  const source = await readSource(Buffer.from(SCORES), 'g.tsv', { minValue: 0.5 });
  const lines = [];
  source.visit({ edge: ({ line }) => lines.push(line), vertex: ({ line }) => lines.push(line) });
  expect(lines).toEqual([2]);
});

test('a value is compared exactly as the bound was parsed', () => {
  const random = seededRandom(1);
  for (let i = 0; i < 5000; i++) {
    const written = ((random() - 0.5) * 10 ** (i % 7)).toFixed(i % 13);
    expect(new Text(Buffer.from(written)).number(0, written.length)).toBe(parseNumber(written));
  }
});

test('a refused table has a preview, whose options settle it', async () => {
  const content = '1 2 4\n2 1 3\n3 2 4\n4 1 3\n';
  await expect(read('g.txt', content)).rejects.toThrow();
  const { rows, roles } = await previewTable(Buffer.from(content), 'g.txt');
  expect([rows[0], roles]).toEqual([['1', '2', '4'], { sourceColumn: 1, targetColumn: 2, valueColumn: 3 }]);
  expect(edgesOf((await read('g.txt', content, roles)).graph)).toEqual(['1~2', '1~4', '2~3']);
  expect(edgesOf((await read('g.txt', content, { format: 'adjlist' })).graph)).toEqual(['1~2', '1~4', '2~3', '3~4']);
  expect(await previewTable(Buffer.from('p edge 1 0\n'), 'g.col')).toBeUndefined();
});

describe('names', () => {
  const nodes = ['Old Town', 'elm', 'elm', 'n0'].map((name, i) => ({ id: `n${i}`, name }));
  const content = JSON.stringify({
    nodes,
    edges: [
      ['n0', 'n1'],
      ['n2', 'n3'],
    ],
  });

  test('an id comes before a name, and a shared name is refused', async () => {
    const { graph } = await read('g.json', content);
    expect(['Old Town', 'n0'].map((text) => requireVertex(graph, text))).toEqual([0, 0]);
    expect(() => requireVertex(graph, 'elm')).toThrow(/several vertices have the name "elm"/);
  });

  test('a result keeps the ids, and adds the names', async () => {
    const graph = await readGraph(Buffer.from(content));
    const result = await solve(graph, { containing: 'Old Town', threads: 1 });
    expect(result).toMatchObject({ clique: ['n0', 'n1'], names: ['Old Town', 'elm'], reading: { format: 'json' } });
    expect(() => verify(graph, ['n0', 'Old Town'])).toThrow(/twice/);
  });

  test.each(['Old Town\nn1\n', '"Old Town" n1', 'Old Town, n1', '["n0","n1"]', "# best\n['n0', 'n1']\n"])(
    'the plain list %j is a solution',
    async (list) => {
      const { graph } = await read('g.json', content);
      const { members, fault } = checkSolution(graph, parseSolution(Buffer.from(list), 'list.txt'));
      expect([members.map((vertex) => labelOf(graph, vertex)), fault]).toEqual([['n0', 'n1'], undefined]);
    },
  );
});

test.each([
  ['g.col', 'p edge 2 1\n', 'e 1 2\n', ''],
  ['g.csv', 'from,to\n', 'a,b\n', ''],
  ['g.sif', '', 'a pp b\n', ''],
  ['g.graphml', '<graphml><graph>', '<edge source="a" target="b"/>', '</graph></graphml>'],
  ['g.json', '[', '["a","b"],', '["a","b"]]'],
  ['g.gml', 'graph [ node [ id 1 ] node [ id 2 ]', ' edge [ source 1 target 2 ]', ']'],
  ['g.dot', 'graph {', 'alder -- birch;', '}'],
])('a long read of %s reports its progress and can be stopped', async (name, head, row, foot) => {
  const bytes = Buffer.from(head + row.repeat(3e6 / row.length) + foot);
  const controller = new AbortController();
  const onProgress = ({ done }) => controller.abort(done);
  const done = await readGraphBytes(bytes, name, {}, { signal: controller.signal, onProgress }).catch(
    (reason) => reason,
  );
  expect(done).toBeCloseTo(0.7, 1);
});
