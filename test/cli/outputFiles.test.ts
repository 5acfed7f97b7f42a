import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseTrace } from '../../src/trace/parse';
import { CLI, hardGraph, isPosix, KITE, workspace } from '../support/command';

const FLAGS = ['--output', '--trace'];

/** Makes every write of some data fail as a full disk does, after its first byte. */
const FULL_DISK = `const { promises } = require('fs');
const { writeFile } = promises;
promises.writeFile = async (file, data) => {
  if (data === '') return;
  await writeFile(file, 'c');
  throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
};`;

/** Permissions do not bind root, so once the command is loaded, a root process becomes an ordinary user. */
const AS_ORDINARY_USER = `const { promises } = require('fs');
const { stat } = promises;
promises.stat = (path) => (process.getuid() === 0 && process.setuid(65534), stat(path));`;

describe('--output and --trace', () => {
  it('write a solution that verifies and a trace that opens, and may replace them', () => {
    const here = workspace();
    for (const flags of ['', '--complement']) {
      const result = here.json(`solve kite.col --output a.sol --trace a.jsonl ${flags}`);
      expect(here.json('verify kite.col a.sol')).toMatchObject({ valid: true, maximal: true, size: result.size });
      const trace = parseTrace(here.read('a.jsonl'));
      expect(trace).toMatchObject({ result, warnings: [], header: { graph: { name: 'kite.col' } } });
      expect(trace.header.options).toEqual(flags ? { complement: true } : {});
      expect(trace.events.length).toBeGreaterThan(0);
    }
    expect(here.list()).toEqual(['a.jsonl', 'a.sol', 'kite.col']);
  });

  it('do not save a proof about one vertex as a proof about the graph', () => {
    const here = workspace();
    here.run('solve kite.col --containing 5 --output a.sol');
    expect(here.read('a.sol')).toContain('s cqu 2');
    expect(here.read('a.sol')).not.toMatch(/optimal|upper-bound/);
  });

  it.each(FLAGS)("%s replaces a user's file only with --force, or if it is empty", (flag) => {
    const here = workspace({ 'kite.col': KITE, 'theirs.sol': 's cqu 1\nv 1\n', empty: '' });
    const refusal = expect.stringMatching(/^theirs\.sol: this file exists.*--force/);
    expect(here.run(`solve kite.col ${flag} theirs.sol`)).toEqual({ status: 2, stdout: '', stderr: refusal });
    expect(here.read('theirs.sol')).toBe('s cqu 1\nv 1\n');
    expect(here.run(`solve kite.col ${flag} theirs.sol --force`).status).toBe(0);
    expect(here.run(`solve kite.col ${flag} empty`).status).toBe(0);
    for (const name of ['theirs.sol', 'empty']) expect(here.read(name)).toContain('ariadne-');
  });

  it.each(FLAGS)('%s never replaces the graph, under any of its names', (flag) => {
    const here = workspace();
    fs.linkSync(here.path('kite.col'), here.path('linked'));
    for (const name of ['./kite.col', 'linked']) {
      expect(here.run(`solve kite.col ${flag} ${name} --force`).stderr).toContain('this is the graph being solved');
    }
    const input = fs.openSync(here.path('kite.col'), 'r');
    const args = [CLI, 'solve', '-', flag, 'kite.col', '--force'];
    expect(spawnSync(process.execPath, args, { cwd: here.folder, stdio: [input] }).status).toBe(2);
    fs.closeSync(input);
    expect(here.read('kite.col')).toBe(KITE);
  });

  it.each(FLAGS)('%s is checked before a search that would never end', (flag) => {
    const here = workspace({ 'hard.col': hardGraph() });
    const causes = { 'no/such.out': 'its folder does not exist', '.': 'it is a folder', 'new/': 'it is a folder' };
    for (const [name, cause] of Object.entries(causes)) {
      const stderr = `${name}: cannot be written: ${cause}\n`;
      expect(here.run(`solve hard.col ${flag} ${name}`)).toEqual({ status: 2, stdout: '', stderr });
    }
  });

  it('still print the result on a full disk, and keep the earlier files whole', () => {
    const here = workspace();
    here.run('solve kite.col --output a.sol --trace a.jsonl');
    const before = here.list().map(here.read);
    expect(here.run('solve kite.col --output a.sol --trace a.jsonl', { preload: FULL_DISK })).toEqual({
      status: 2,
      stdout: expect.stringContaining('Maximum clique: 3'),
      stderr: 'a.sol: cannot be written: the disk is full\na.jsonl: cannot be written: the disk is full\n',
    });
    expect(here.list().map(here.read)).toEqual(before);
  });

  it('leave nothing behind when the run is refused', () => {
    const here = workspace();
    expect(here.run('solve kite.col --containing 9 --output a.sol --trace a.jsonl').status).toBe(2);
    expect(here.list()).toEqual(['kite.col']);
  });
});

describe.runIf(isPosix)('--output and --trace on POSIX', () => {
  it('refuse a read-only file or folder', () => {
    const here = workspace({ 'kite.col': KITE, 'kept.sol': 'c ariadne-solution 1\n' });
    fs.mkdirSync(here.path('locked'), 0o555);
    fs.chmodSync(here.path('kept.sol'), 0o444);
    for (const folder of [here.home, here.folder]) fs.chmodSync(folder, 0o777);
    for (const name of ['kept.sol', 'locked/a.sol']) {
      const { status, stderr } = here.run(`solve kite.col --output ${name} --force`, { preload: AS_ORDINARY_USER });
      expect([status, stderr]).toEqual([2, `${name}: cannot be written: permission denied\n`]);
    }
  });

  it('survive a real failure to write, as does standard output', () => {
    const here = workspace();
    const limited = (rest) =>
      spawnSync('sh', ['-c', `ulimit -f 0; "$0" "$1" solve kite.col ${rest}`, process.execPath, CLI], {
        cwd: here.folder,
        encoding: 'utf8',
      });
    expect(limited('--output a.sol --trace a.jsonl')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('Maximum clique: 3'),
      stderr: expect.stringMatching(/^a\.sol: cannot be written.*\na\.jsonl: cannot be written.*\n$/),
    });
    expect(here.list()).toEqual(['kite.col']);
    const stderr = expect.stringMatching(/^ariadne: standard output cannot be written: .*\n$/);
    expect(limited('> report.txt')).toMatchObject({ status: 2, stderr });
  });

  it("write through a link, and keep the file's permissions", () => {
    const here = workspace({ 'kite.col': KITE, 'real.sol': '' });
    fs.chmodSync(here.path('real.sol'), 0o660);
    fs.symlinkSync('real.sol', here.path('link.sol'));
    here.run('solve kite.col --output link.sol');
    expect(fs.lstatSync(here.path('link.sol')).isSymbolicLink()).toBe(true);
    expect(fs.statSync(here.path('real.sol')).mode & 0o777).toBe(0o660);
    expect(here.read('real.sol')).toContain('s cqu 3');
  });

  it('write into a named pipe, and do not replace it', async () => {
    const here = workspace();
    execFileSync('mkfifo', [here.path('pipe')]);
    const { ended } = here.start('solve kite.col --output pipe');
    expect(await fs.promises.readFile(here.path('pipe'), 'utf8')).toContain('s cqu 3');
    expect((await ended).status).toBe(0);
    expect(fs.statSync(here.path('pipe')).isFIFO()).toBe(true);
  });

  it('spare a file that appeared during the run', async () => {
    const here = workspace({ 'hard.col': hardGraph() });
    const { child, warned, ended } = here.start('solve hard.col --output a.sol --trace a.jsonl --threads 1');
    await warned;
    for (const name of ['a.sol', 'a.jsonl']) fs.writeFileSync(here.path(name), 'mine');
    child.kill('SIGINT');
    expect((await ended).stdout).toContain('Best found');
    expect(['a.sol', 'a.jsonl'].map(here.read)).toEqual(['mine', 'mine']);
    expect(here.list()).toHaveLength(3);
  });
});
