// `ariadne colour` and `partition --exact`, as a person types them.
import { expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { cycle, mycielskian, sideBySide } from '../../scripts/graphs/families';
import { randomGraph, shuffled } from '../../scripts/graphs/generators';
import { hardGraph, isPosix, KITE, workspace } from '../support/command';

const RING = dimacsOf(cycle(5));
const WHEEL = `from,to\n${[...'abcde'].map((v, i) => `${v},${'bcdea'[i]}\n${v},=hub\n`).join('')}e,tail\n`;

it('a ring of five needs three colours, which only the exact search proves', () => {
  const here = workspace({ 'ring.col': RING });
  const { seconds, ...proved } = here.json('colour ring.col');
  expect(proved).toMatchObject({ status: 'optimal', lowerBound: 3, reason: { kind: 'odd-cycle' } });
  for (const args of ['color ring.col', 'partition ring.col --complement --exact'])
    expect(here.json(args)).toEqual({ ...proved, seconds: expect.any(Object) });
  const brief = here.json('partition ring.col --complement --time-limit 0.05');
  expect([brief.status, brief.lowerBound, brief.witness.length]).toEqual(['best-found', 2, 2]);
  expect(here.run('partition ring.col --time-limit 0.05').stdout).toContain('--exact searches until it has a proof');
});

it.each([
  ['colour', 'mycielski', 8, shuffled([1, 2, 3, 4, 5].reduce(mycielskian, cycle(5)), 1)],
  ['partition --exact', 'sum', 3000, sideBySide(Array(1000).fill(cycle(5)))],
])('%s gives a proof by %s', (command, kind, lowerBound, graph) => {
  const result = workspace({ 'g.col': dimacsOf(graph) }).json(`${command} g.col --time-limit 60`);
  expect(result).toMatchObject({ status: 'optimal', lowerBound, reason: { kind } });
});

it('one thread gives one result, also with HiGHS, and more threads the same number', () => {
  const here = workspace({ 'g.col': dimacsOf(randomGraph(100, 0.9, 1)) });
  const [first, second, shared] = [1, 1, 3].map((threads) => ({
    ...here.json(`colour g.col --threads ${threads}`),
    seconds: 0,
  }));
  expect([second, shared.lowerBound, shared.status]).toEqual([first, first.parts.length, 'optimal']);
});

it('says why, and the table keeps that', () => {
  const here = workspace({ 'wheel.csv': WHEEL });
  expect(here.run('colour wheel.csv --output t.csv').stdout).toMatch(
    /These 6 vertices alone need 4\.\n.*Need 4 +a b =hub c d e\n$/s,
  );
  expect(here.read('t.csv')).toMatch(
    /^vertex,part,evidence,ariadne-partition 2 colours\r\n.*,"Optimal colouring: 4 .* alone need 4\."\r\n/,
  );
  expect([here.read('t.csv').match(/^\S+,\d,1,/gm).length, here.read('t.csv').match(/^.*,0,/gm)]).toEqual([
    6,
    [expect.stringMatching(/^tail/)],
  ]);
  // This is the frozen sample of the table's version 2.
  expect(here.run(['verify', 'wheel.csv', `${process.cwd()}/test/partition/version2.csv`]).stdout).toBe(
    'A colouring with 4 colours\n',
  );
  expect(here.json('colour wheel.csv --fixed t.csv')).toMatchObject({ status: 'optimal', lowerBound: 4 });
});

it.each([
  ['--colours 3', 'yes', 'Yes: 3 colours are enough'],
  ['--colors 2', 'no', 'No: 2 colours are too few'],
  ['--colours 0', 'no', 'No: 0 colours are too few'],
])('%s answers %s', (flag, answer, words) => {
  const here = workspace({ 'ring.col': RING });
  expect(here.json(`colour ring.col ${flag}`)).toMatchObject({ answer, stoppedBy: 'proof' });
  expect(here.run(`colour ring.col ${flag}`)).toMatchObject({ status: 0, stdout: expect.stringContaining(words) });
});

it('fixed colours keep their numbers, and can make more colours necessary', () => {
  const path = 'p edge 4 3\ne 1 2\ne 2 3\ne 3 4\n';
  const here = workspace({
    'path.col': path,
    'ends.csv': 'vertex,colour\n1,2\n2,\n4,2\n',
    'late.csv': 'vertex;color\n1;5\n',
  });
  const ends = here.json('colour path.col --fixed ends.csv');
  expect(ends).toMatchObject({ status: 'optimal', lowerBound: 3, reason: { kind: 'fixed' } });
  expect(ends.parts[1]).toEqual(['1', '4']);
  expect(here.json('colour path.col --fixed ends.csv --colours 2').answer).toBe('no');
  const { parts, reason } = here.json('colour path.col --fixed late.csv');
  expect([parts.length, parts[4].includes('1'), reason.description]).toEqual([
    5,
    true,
    'A vertex is fixed to colour 5.',
  ]);
});

it.each([
  ['vertex,colour\n1,2\n4,1\n3,2\n', 'f.csv:4: "1" on line 2 and "3" are joined, but both are fixed to colour 2'],
  ['vertex,colour\n1,2\n1,3\n', 'f.csv:3: "1" is fixed to colour 2 on line 2, and also to colour 3'],
  ['vertex,colour\n9,1\n', 'f.csv:2: the graph has no vertex "9"'],
  ['vertex,colour\n1,red\n', 'f.csv:2: the colour of "1" must be a whole number from 1 to 3000, not "red"'],
  ['vertex,colour\n1,0\n', 'not 0'],
  ['vertex,colour\n1 3\n', 'f.csv:2: the graph has no vertex "1 3"'],
  ['id,group,vertex,colour\n4,1,1,3\n5,2,2,3\n', '"1" on line 2 and "2" are joined, but both are fixed to colour 3'],
  ['1,1\n', 'f.csv:1: fixed colours need a CSV or TSV table with the headings'],
])('the fixed table %j is refused', (table, words) => {
  const { status, stdout, stderr } = workspace({ 'kite.col': KITE, 'f.csv': table }).run(
    'colour kite.col --fixed f.csv',
  );
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(words)]);
});

it('takes several files, and goes on past one that is missing', () => {
  const { status, stdout } = workspace({ 'a.col': RING, 'b.col': KITE }).run('colour a.col none.col b.col --json');
  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([status, lines.map(({ file, status }) => `${file} ${status}`)]).toEqual([
    2,
    ['a.col optimal', 'b.col optimal'],
  ]);
});

it.runIf(isPosix)('stops on Ctrl-C with both bounds', async () => {
  const { child, warned, ended } = workspace({ 'g.col': hardGraph() }).start('colour g.col --colours 150');
  await warned;
  child.kill('SIGINT');
  expect(await ended).toMatchObject({
    status: 130,
    stdout: expect.stringMatching(/^Unknown whether 150 .* At least \d+\. Stopped on request/),
  });
});

it('keeps a doubt beside the verdict in the table that it saves', () => {
  const here = workspace({ 'short.col': 'p edge 3 3\ne 1 2\n' });
  here.run('colour short.col --output t.csv');
  expect(here.read('t.csv')).toMatch(/Optimal colouring: 2 colours.*but the graph may not be the one that you meant/);
});
