import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { sideBySide } from '../../scripts/graphs/families';
import { randomGraph } from '../../scripts/graphs/generators';
import { METHODS } from '../../src/solve/options';
import { hardGraph, KITE, workspace } from '../support/command';
import { cliqueNumberByBruteForce } from '../support/reference';

describe('ariadne solve', () => {
  it('prints a short aligned report, without colour', () => {
    const { status, stdout, stderr } = workspace().run('solve kite.col');
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout.replace(/in .*s\n/, 'in TIME\n')).toBe(
      [
        'Maximum clique: 3, proved in TIME',
        'No larger clique: dropping the vertices with too few neighbours leaves none.',
        '  Graph     kite.col (5 vertices, 5 edges)',
        '  Reading   Read as DIMACS.',
        '  Found by  reduction',
        '  Clique    1 2 3\n',
      ].join('\n'),
    );
  });

  it('agrees with brute force on several files, and names each in its JSON', () => {
    const graphs = Array.from({ length: 20 }, (_, seed) => randomGraph(seed, 0.2 + 0.03 * seed, seed));
    const files = Object.fromEntries(graphs.map((graph, index) => [`g${index}.col`, dimacsOf(graph)]));
    const { stdout } = workspace(files).run(['solve', '--json', ...Object.keys(files)]);
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject(
      graphs.map((graph, index) => ({
        file: `g${index}.col`,
        status: 'optimal',
        size: cliqueNumberByBruteForce(graph),
      })),
    );
  });

  it('goes on after a bad file, and exits 2 at the end', () => {
    const here = workspace({ 'kite.col': KITE, 'bad.col': 'p edge 2 1\ne 1 x\n' });
    const { status, stdout, stderr } = here.run('solve bad.col kite.col absent.col kite.col');
    expect(status).toBe(2);
    expect(stdout.match(/Maximum clique: 3/g)).toHaveLength(2);
    expect(stderr).toMatch(/^bad\.col:2: .*"x".*\nabsent\.col: there is no such file\n$/);
  });

  it('reads standard input, gzipped or not', () => {
    for (const input of [KITE, gzipSync(KITE)]) expect(workspace().json('solve -', { input }).size).toBe(3);
  });

  it('puts warnings on standard error, and in the JSON too', () => {
    const { stdout, stderr } = workspace({ 'loop.col': 'p edge 2 2\ne 1 2\ne 2 2\n' }).run('solve loop.col --json');
    expect(stderr).toBe('loop.col:3: warning: dropped 1 self-loop\n');
    expect(JSON.parse(stdout).warnings).toEqual([{ code: 'self-loops', line: 3, message: 'dropped 1 self-loop' }]);
  });

  it('does not say "maximum" without a proof', () => {
    const { status, stdout } = workspace({ 'hard.col': hardGraph() }).run('solve hard.col --time-limit 0.2');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Best found: \d+\. At most \d+\. Stopped at the time limit\n/);
    expect(stdout).not.toMatch(/maximum/i);
  });

  it.each(METHODS)('runs --method %s', (method) => {
    const result = workspace().json(`solve kite.col --method ${method} --seed 7 --threads 1`);
    expect(result).toMatchObject({ method, clique: ['1', '2', '3'], upperBound: 3 });
  });

  it('gives equal results for equal seeds', () => {
    const here = workspace({ 'g.col': dimacsOf(randomGraph(90, 0.6, 3)) });
    const [first, second] = [1, 2].map(() => ({ ...here.json('solve g.col --seed 5 --threads 1'), seconds: 0 }));
    expect(first).toEqual(second);
  });

  it.each([
    ['--at-least 3', { answer: 'yes' }, 'Yes: there is a clique of size 3 or more'],
    ['--at-least 4', { answer: 'no' }, 'No: there is no clique of size 4 or more, proved'],
    ['--containing 5', { clique: ['4', '5'] }, 'Maximum clique containing 5: 2, proved'],
    ['--weighted', { clique: ['4', '5'], weight: 11.5 }, 'Heaviest clique: weight 11.5 (2 vertices), proved'],
    ['--complement', { size: 2, graph: { edges: 5 } }, 'Maximum independent set: 2, proved'],
    ['--all --containing 4', { cliques: { length: 2 }, truncated: false }, 'There are 2 of them'],
    ['--all --complement --max-results 2', { cliques: { length: 2 }, truncated: true }, 'Listed 2; there may be more'],
    ['--complement --containing 5 --weighted', { weight: 11.5 }, 'Heaviest independent set containing 5'],
  ])('answers %s', (flags, fields, words) => {
    const here = workspace({ 'g.col': `${KITE}n 5 10.5\n` });
    expect(here.json(`solve g.col ${flags}`)).toMatchObject(fields);
    expect(here.run(`solve g.col ${flags}`).stdout).toContain(words);
  });

  it('gives the vertex cover', () => {
    const here = workspace({ 'path.col': 'p edge 3 2\ne 1 2\ne 2 3\n' });
    expect(here.json('solve path.col --complement --cover')).toMatchObject({ clique: ['1', '3'], cover: ['2'] });
    expect(here.run('solve path.col --complement --cover').stdout).toMatch(
      /Cover size +1, proved minimum\n +Cover +2\n/,
    );
    expect(here.run('solve path.col --complement --cover --containing 2').stdout).toMatch(/Cover size +2\n/);
  });

  it('hints at --complement for a .mis file', () => {
    const here = workspace({ 'kite.mis': KITE });
    expect(here.run('solve kite.mis').stderr).toMatch(/^kite\.mis: hint: .*--complement/);
    expect(here.run('solve kite.mis --complement').stderr).toBe('');
  });

  it('passes on the format and the columns', () => {
    const here = workspace({ 'mail.dat': 'when,sender,reader\n1,Ash Row,Bay\n2,Bay,Elm\n3,Elm,Ash Row\n' });
    const { stdout } = here.run('solve mail.dat --format csv --source-column sender --target-column 3');
    expect(stdout).toMatch(/Clique +"Ash Row" Bay Elm\n/);
  });

  it('loads no large library and no costly part of Node for a small DIMACS file', () => {
    const preload = `process.on('exit', () => require('fs').writeSync(2,
      [...Object.keys(require.cache), ...process.moduleLoadList].join('\\n')))`;
    const loaded = workspace().run('solve kite.col --json', { preload }).stderr.split('\n');
    expect(loaded.some((name) => name.endsWith('cli.js'))).toBe(true);
    const costly = /vendor\.|^NativeModule (child_process|crypto|net|stream|tty|zlib|worker_threads|fs\/promises)$/;
    expect(loaded.filter((name) => costly.test(name))).toEqual([]);
  });

  it("turns on Node's compile cache, where there is one, before it loads the bundle", () => {
    const preload = `require('node:module').enableCompileCache = () =>
      console.error(Object.keys(require.cache).some((name) => name.endsWith('cli.run.js')))`;
    expect(workspace().run('solve kite.col', { preload })).toMatchObject({ status: 0, stderr: 'false\n' });
  });
});

it('gives the helper threads of each component that component', () => {
  const blobs = [1, 2].map((seed) => randomGraph(200 + 10 * seed, 0.17, seed));
  const here = workspace({
    'both.col': dimacsOf(sideBySide(blobs)),
    'a.col': dimacsOf(blobs[0]),
    'b.col': dimacsOf(blobs[1]),
  });
  const [a, b] = ['a.col', 'b.col'].map((file) => here.json(`solve ${file} --complement --threads 1`).size);
  const both = here.json('solve both.col --complement --threads 2');
  expect([both.status, both.size, both.notes]).toEqual(['optimal', a + b, undefined]);
});

it('warns of weights that sums would lose', () => {
  const here = workspace({ 'g.col': 'p edge 3 1\nn 1 1e20\nn 2 0.25\nn 3 2\ne 1 2\n' });
  expect(here.run('solve g.col --weighted').stderr).toContain('weights as small as 0.25 are lost');
  expect(here.run('solve g.col').stderr).toBe('');
});
