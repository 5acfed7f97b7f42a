// The commands that count, list, partition and solve a stream.
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { hardGraph, isPosix, workspace } from '../support/command';

const COMMON = {
  schema: 1,
  version: expect.any(String),
  graph: { vertices: 5, edges: 5 },
  reading: { format: 'dimacs', description: 'Read as DIMACS.' },
  seconds: { read: expect.any(Number), solve: expect.any(Number) },
  warnings: [],
};

it('counts, in words and as JSON', () => {
  const here = workspace();
  expect(here.json('count kite.col')).toEqual({ ...COMMON, stoppedBy: 'complete', counts: { 1: '5', 2: '5', 3: '1' } });
  expect(here.json('count kite.col --size 2 --complement --containing 5').counts).toEqual({ 2: '3' });
  expect(here.run('count kite.col').stdout).toMatch(/^Cliques: 11\. .*Size 2 +█{2,} +5\n +Size 3 +█ +1\n$/s);
  expect(here.run('maximal kite.col --count').stdout).toBe('3\n');
  expect(here.run('count kite.col --size 0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--size must be'),
  });
});

it('counts the same on real threads', () => {
  const here = workspace({ 'g.col': dimacsOf(randomGraph(190, 0.6, 1)) });
  expect(here.json('count g.col --threads 3').counts).toEqual(here.json('count g.col --threads 1').counts);
});

it('lists one size, and says when the list is cut', () => {
  const here = workspace();
  expect(here.run('list kite.col --size 2 --containing 3').stdout.trim().split('\n').sort()).toEqual([
    '1 3',
    '2 3',
    '3 4',
  ]);
  expect(here.run('list kite.col --size 2 --max-results 1').stderr).toContain('there are more');
  expect(here.run('list kite.col').status).toBe(2);
});

it('partitions, writes the table, and verifies it', () => {
  const here = workspace();
  expect(here.json('partition kite.col --output p.csv')).toEqual({
    ...COMMON,
    seed: 1,
    seconds: { ...COMMON.seconds, best: expect.any(Number) },
    status: 'optimal',
    stoppedBy: 'proof',
    parts: [
      ['1', '2', '3'],
      ['4', '5'],
    ],
    lowerBound: 2,
    witness: [expect.any(String), expect.any(String)],
  });
  expect(here.run('verify kite.col p.csv')).toMatchObject({ status: 0, stdout: 'A partition into 2 cliques\n' });
  expect(here.run('verify kite.col p.csv --complement')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('(p.csv:3)'),
  });
  expect(here.run('partition kite.col --complement --output p.csv').stdout).toMatch(/^Optimal colouring: 3 colours/);
  expect(here.run('verify kite.col p.csv').stdout).toBe('A colouring with 3 colours\n');
  expect(here.run('partition kite.col --output kite.col --force').status).toBe(2);
});

it.runIf(isPosix).each([
  ['count g.col', 'the counts are incomplete'],
  ['partition g.col --complement --time-limit 200', 'Stopped on request'],
  ['list g.col --size 30 --count', 'there may be more'],
])('%s stops on Ctrl-C, and says so', async (args, words) => {
  const { child, warned, ended } = workspace({ 'g.col': hardGraph() }).start(args);
  await warned;
  child.kill('SIGINT');
  const { status, stdout, stderr } = await ended;
  expect([status, stdout + stderr]).toEqual([130, expect.stringContaining(words)]);
});

describe('solve --each', () => {
  const input = '>>graph6<<Bw\nnot a graph\n\n:An\r\nC~';

  it.each([input, gzipSync(input)])('goes on past a bad line, case %$', (input) => {
    const { status, stdout, stderr } = workspace().run('solve --each -', { input });
    expect(stdout).toBe('1\t3\toptimal\t0 1 2\tBw\n4\t2\toptimal\t0 1\t:An\n5\t4\toptimal\t0 1 2 3\tC~\n');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^<stdin>:2: [^\n]*\n$/)]);
  });

  it('answers a line before the next has come', async () => {
    const { child, printed, ended } = workspace().start('solve --each - --json --complement');
    child.stdin.write('B?\n');
    expect(JSON.parse((await printed)[0])).toMatchObject({ line: 1, size: 3, status: 'optimal' });
    child.stdin.end();
    expect((await ended).status).toBe(0);
  });

  it('is named when only the first graph is read, and refuses what is for one graph', () => {
    const here = workspace({ 'two.g6': 'Bw\nC~\n', 'a.col': '' });
    expect(here.run('solve two.g6').stderr).toContain('--each');
    expect(here.run('solve two.g6 --each --output a.sol').stderr).toContain('--output does not go with --each');
    expect(here.run('solve a.col --each').stderr).toContain('--each reads graph6 or sparse6');
  });
});
