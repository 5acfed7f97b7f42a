// biome-ignore-all lint/suspicious/noControlCharactersInRegex: these tests are about control codes
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { hardGraph, isPosix, workspace } from '../support/command';

/** Makes the given descriptors pass for a terminal of 60 columns. */
function terminalOn(...descriptors: number[]) {
  const preload = `const fs = require('fs');
    const { fstatSync } = fs;
    const faked = ${JSON.stringify(descriptors)};
    for (const fd of faked) Object.assign(fd === 1 ? process.stdout : process.stderr, { isTTY: true, columns: 60 });
    fs.fstatSync = (fd, ...rest) => (faked.includes(fd) ? { isCharacterDevice: () => true } : fstatSync(fd, ...rest));`;
  return { preload };
}

describe('on a terminal', () => {
  it('the verdict has colour, unless NO_COLOR or a dumb terminal says otherwise', () => {
    const here = workspace();
    expect(here.run('solve kite.col', terminalOn(1)).stdout).toMatch(/^\x1b\[1;32mMaximum clique: 3/);
    for (const env of [{ NO_COLOR: '1' }, { TERM: 'dumb' }]) {
      expect(here.run('solve kite.col', { ...terminalOn(1), env }).stdout).toMatch(/^Maximum[^\x1b]*$/);
    }
    expect(here.json('solve kite.col', terminalOn(1)).size).toBe(3);
  });

  it('a long clique wraps, and loses nothing', () => {
    const here = workspace({ 'full.col': dimacsOf(randomGraph(100, 1, 1)) });
    const { stdout } = here.run('solve full.col', { ...terminalOn(1), env: { NO_COLOR: '1' } });
    expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(60);
    expect(stdout.split('  Clique')[1].match(/\d+/g)).toHaveLength(100);
  });

  it.each([
    ['solve', /best \d+, at most \d+/],
    ['maximal --min-size 70', /% .* 0 maximal cliques/],
  ])('%s shows progress on one line, and erases it', (command, status) => {
    const here = workspace({ 'hard.col': hardGraph() });
    const { stdout, stderr } = here.run(`${command} hard.col --time-limit 1.5`, terminalOn(2));
    const frames = stderr.split('\r\x1b[K').slice(1);
    expect(frames.at(-2)).toMatch(status);
    expect(frames.at(-1)).toMatch(/^(hard\.col: .*\n)?$/);
    for (const frame of frames.slice(0, -1)) expect(frame).toMatch(/^.{1,59}$/);
    expect(stdout).not.toContain('\x1b');
  });
});

it('shows no progress off a terminal', () => {
  const { stderr } = workspace({ 'hard.col': hardGraph() }).run('solve hard.col --time-limit 0.6');
  expect(stderr).toMatch(/^(.*warning[^\r\x1b]*\n)+$/);
});

describe('text from outside stays text', () => {
  const LABELS = ['\x1b]0;title\x07', '\x9b31m', 'two\nlines', '\u202eevil', 'del\x7f'];
  const LIVE = /[\x00-\x09\x0b-\x1f\x7f-\x9f\u202e]/;
  const rows = LABELS.flatMap((from, index) => LABELS.slice(index + 1).map((to) => `"${from}","${to}"\n`));
  const name = isPosix ? 'a\x1b[2Jb.csv' : 'a\x9b2Jb.csv';
  const files = { [name]: `source,target\n${rows.join('')}x,x\n`, 'a.sol': 's cqu 1\nv "\\u009b31m"\n' };

  it.each([
    [['solve', name, '--containing', LABELS[0]], 0],
    [['solve', name, name, '--json'], 0],
    [['solve', name, '--complement', '--cover', '--all'], 0],
    [['solve', name, '--containing', '\x9b1m'], 2],
    [['solve', name, '--method', '\x9b1m'], 2],
    [['solve', name, '--\x1b[1m'], 2],
    [['solve', name, '--output', name], 2],
    [['solve', `no${name}`], 2],
    [['\x1b[1m'], 2],
    [['maximal', name, '--max-results', '1'], 0],
    [['info', name], 0],
    [['verify', name, 'a.sol'], 0],
  ])('%j', (args, expected) => {
    const { status, stdout, stderr } = workspace(files).run(args);
    expect(status).toBe(expected);
    expect(stdout + stderr).toMatch(/\\u00(1b|9b)/);
    expect(stdout + stderr).not.toMatch(LIVE);
  });

  it('and comes back whole from JSON and from a solution file', () => {
    const here = workspace(files);
    expect(JSON.parse(here.run(['solve', name, '--json', '--output', 'b.sol']).stdout).clique).toEqual(LABELS);
    expect(here.read('b.sol')).not.toMatch(LIVE);
    expect(here.run(['verify', name, 'b.sol']).stdout).toContain('A clique of 5 vertices. It is maximal');
  });
});
