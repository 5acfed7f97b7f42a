import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { hardGraph, KITE, workspace } from '../support/command';
import { maximalCliquesByBruteForce } from '../support/reference';

const linesOf = (text: string) => text.split('\n').slice(0, -1).sort();

describe('ariadne maximal', () => {
  it('lists what brute force finds', () => {
    const graph = randomGraph(24, 0.5, 9);
    const expected = maximalCliquesByBruteForce(graph).map((clique) => clique.map((v) => v + 1).join(' '));
    const { status, stdout, stderr } = workspace({}).run('maximal -', { input: dimacsOf(graph) });
    expect([status, linesOf(stdout), stderr]).toEqual([0, expected.sort(), '']);
  });

  it.each([
    ['--min-size 3', ['1 2 3']],
    ['--min-size 4', []],
    ['--containing 4', ['3 4', '4 5']],
    ['--complement --containing 4', ['1 4', '2 4']],
    ['--max-results 3', ['1 2 3', '3 4', '4 5']],
  ])('takes %s', (flags, lines) => {
    const { stdout, stderr } = workspace().run(`maximal kite.col ${flags}`);
    expect([linesOf(stdout), stderr]).toEqual([lines, '']);
  });

  it('says when the list is cut', () => {
    const here = workspace({ 'kite.col': KITE, 'hard.col': hardGraph() });
    const cut = here.run('maximal kite.col --max-results 2');
    expect(linesOf(cut.stdout)).toHaveLength(2);
    expect(cut.stderr).toBe('kite.col: listed 2 maximal cliques and stopped at --max-results; there are more\n');
    const late = here.run('maximal hard.col --min-size 70 --time-limit 0.1');
    expect(late).toMatchObject({ status: 0, stderr: expect.stringContaining('stopped at the time limit') });
  });

  it('quotes labels that could be misread', () => {
    const here = workspace({ 'g.csv': 'source,target\nAsh Row,Zürich\nZürich,"""x"""\n"""x""",Ash Row\n' });
    expect(here.run('maximal g.csv').stdout).toBe('"Ash Row" Zürich "\\"x\\""\n');
  });

  it('waits for a slow reader', async () => {
    const preload = `process.on('exit', () => console.error('writes', writes));
      let writes = 0;
      const { write } = process.stdout;
      process.stdout.write = function (...args) { writes += this.writableLength > 0; return write.apply(this, args); };`;
    const { child, printed, ended } = workspace({ 'hard.col': hardGraph() }).start('maximal hard.col', { preload });
    await printed;
    child.stdout.pause();
    await sleep(500);
    child.stdout.destroy();
    // No batch was queued behind another.
    expect((await ended).stderr).toContain('writes 0\n');
  });
});

describe('ariadne verify', () => {
  it.each([
    ['1 2 3', '', 0, 'A clique of 3 vertices. It is maximal: no other vertex can join it', { maximal: true }],
    ['1 2', '', 0, 'A clique of 2 vertices. It is not maximal: 3 can join it', { extendedBy: '3' }],
    ['3 4 5', '', 1, 'Not a clique: there is no edge between 3 and 5 (a.sol:4)', { conflict: ['3', '5'] }],
    ['1 9', '', 1, 'Not a clique: the graph has no vertex 9 (a.sol:3)', { unknownVertex: '9' }],
    ['0 1 2', '', 0, 'A clique of 3 vertices. It is maximal: no other vertex can join it', { warnings: [{ line: 2 }] }],
    ['5', '--complement', 0, 'An independent set of 1 vertex. It is not maximal: 1 can join it', { complement: true }],
    ['4 5', '--complement', 1, 'Not an independent set: there is an edge between 4 and 5 (a.sol:3)', { size: 2 }],
  ])('judges %s %s', (members, flags, status, sentence, fields) => {
    const lines = members.split(' ').map((label) => `v ${label}\n`);
    const here = workspace({ 'kite.col': KITE, 'a.sol': `s cqu ${lines.length}\n${lines.join('')}` });
    expect(here.run(`verify kite.col a.sol ${flags}`)).toMatchObject({ status, stdout: `${sentence}\n` });
    expect(here.json(`verify kite.col a.sol ${flags}`)).toMatchObject({ valid: status === 0, ...fields });
  });

  it('refuses a malformed solution', () => {
    const { status, stderr } = workspace().run('verify kite.col -', { input: 's cqu 2\nv 1\nv 1\n' });
    expect([status, stderr]).toEqual([2, '<stdin>:3: vertex 1 is listed twice\n']);
  });
});

describe('ariadne info', () => {
  it('prints aligned facts', () => {
    expect(workspace({ 'g.col': KITE.replace('5 5', '6 5') }).run('info g.col').stdout).toBe(
      [
        'g.col',
        '  Format          DIMACS',
        '  Reading         Read as DIMACS.',
        '  Vertices        6 (1 isolated)',
        '  Edges           5',
        '  Density         0.333',
        '  Degree          0 to 3, mean 1.7',
        '  Components      2',
        '  Degeneracy      2',
        '  Vertex weights  none',
        '  Clique number   3\n',
      ].join('\n'),
    );
  });

  it('goes on after a bad file', () => {
    const { status, stdout } = workspace().run('info absent.col kite.col --json');
    expect([status, JSON.parse(stdout).file]).toEqual([2, 'kite.col']);
  });
});
