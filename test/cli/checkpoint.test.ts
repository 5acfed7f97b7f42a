import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { seededRandom } from '../../src/graph/random';
import { checkpointFile } from '../../src/runtime/checkpointFile';
import { hardGraph, isPosix, KITE, workspace } from '../support/command';

const WORK_PER_SECOND = 8e6;
const SLOW = dimacsOf(randomGraph(230, 0.8, 1));

describe('--checkpoint', () => {
  it('ends a proof in slices, on changing numbers of threads', () => {
    const here = workspace({ 'slow.col': SLOW });
    const slice = (limit, threads) =>
      here.run(`solve slow.col --json --checkpoint c --time-limit ${limit} --threads ${threads}`);
    expect(slice(0.001, 1).stderr).toBe('c: saved; the same command goes on from here\n');
    let result = { status: 'best-found' };
    for (let round = 0; result.status !== 'optimal'; round++) {
      const { stdout, stderr } = slice(0.05 * 1.5 ** round, 1 + (round % 2));
      expect(stderr).toMatch(/^c: resuming/);
      result = JSON.parse(stdout);
    }
    expect(result).toMatchObject({ size: here.json('solve slow.col').size });
    expect(JSON.parse(slice(0.001, 1).stdout).status).toBe('optimal');
    expect(here.list()).toEqual(['c', 'slow.col']);
  });

  it.runIf(isPosix).each(['SIGINT', 'SIGTERM'] as const)('saves the printed clique on %s', async (signal) => {
    const here = workspace({ 'hard.col': hardGraph() });
    const { child, warned, ended } = here.start('solve hard.col --json --checkpoint c');
    await warned;
    child.kill(signal);
    const { size } = JSON.parse((await ended).stdout);
    expect((await checkpointFile.decode(here.read('c'))).clique).toHaveLength(size);
  });

  it('refuses what it cannot use, and leaves it untouched', () => {
    const here = workspace({ 'kite.col': KITE, 'other.col': KITE.replace('e 4 5', 'e 1 5') });
    here.run('solve kite.col --checkpoint c');
    writeFileSync(here.path('cut'), here.read('c').slice(0, -20));
    const before = here.list().map(here.read);
    for (const [args, message] of [
      ['other.col --checkpoint c', 'c: the checkpoint is for another graph'],
      ['kite.col --checkpoint c --complement', 'c: the checkpoint is for another question: complement'],
      ['kite.col --checkpoint cut', 'cut: the checkpoint is damaged'],
      ['kite.col --checkpoint kite.col', 'kite.col: this is not an Ariadne checkpoint'],
      ['kite.col --checkpoint no/c', 'no/c: cannot be written: its folder does not exist'],
      ['kite.col --checkpoint new --output ./new', 'ariadne: --output and --checkpoint name the same file'],
      ['kite.col --checkpoint new --method local', 'ariadne: --checkpoint does not go with --method local'],
      ['kite.col other.col --checkpoint new', 'ariadne: --checkpoint goes with one graph, not 2'],
    ]) {
      const { status, stdout, stderr } = here.run(`solve ${args}`);
      expect([status, stdout, stderr.slice(0, message.length)]).toEqual([2, '', message]);
    }
    expect(here.list().map(here.read)).toEqual(before);
  });

  it('only warns when saving fails', () => {
    const preload = `require('fs').promises.rename = async () => { throw Object.assign(new Error(), { code: 'ENOSPC' }) }`;
    expect(workspace().run('solve kite.col --checkpoint c', { preload })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Maximum clique: 3'),
      stderr: expect.stringContaining('c: warning: the checkpoint cannot be written: the disk is full'),
    });
  });
});

/**
 * Counts the work of every search kernel, writes it down when the process ends, and sends kill -9 at `killAt`, or in
 * the midst of the next save. The clock runs on work and waits for the disk, so the machine's speed plays no part.
 */
function meter(killAt: number, waitsForSave: boolean): string {
  return `
    const [kernels, { Instance }] = [[], WebAssembly];
    let local = 0;
    WebAssembly.Instance = function (module) {
      const exports = { ...new Instance(module).exports };
      const { work, search } = exports;
      if (work) kernels.push(work);
      if (search) exports.search = (...args) => { const done = search(...args); local += done; return done; };
      return { exports };
    };
    const spent = () => kernels.reduce((sum, work) => sum + work(), local);
    const record = () => require('fs').writeFileSync('spent', String(spent()));
    process.on('exit', record);
    const dieIfDue = () => { if (spent() >= ${killAt}) { record(); process.kill(process.pid, 'SIGKILL'); } };
    process.uptime = () => {
      if (!${waitsForSave}) dieIfDue();
      return spent() / ${WORK_PER_SECOND};
    };
    const [{ promises }, soon] = [require('fs'), setImmediate];
    const { rename } = promises;
    promises.rename = (...args) => { dieIfDue(); return rename(...args); };
    const isWriting = () => process.getActiveResourcesInfo().some((name) => name.includes('Req'));
    globalThis.setImmediate = (next) => soon(() => (isWriting() ? setImmediate(next) : next()));`;
}

it('kill -9, again and again, changes nothing and costs at most 1.3 times the work', async () => {
  const here = workspace({ 'slow.col': dimacsOf(randomGraph(250, 0.8, 1)) });
  const random = seededRandom(1);
  const attempt = (killAt: number, flags = '') => {
    const { stdout } = here.run(`solve slow.col --json --threads 1 ${flags}`, {
      preload: meter(killAt, random() < 0.3),
    });
    return { result: stdout && JSON.parse(stdout), spent: Number(here.read('spent')) };
  };
  const uncut = attempt(Number.POSITIVE_INFINITY);
  let [kills, total] = [0, 0];
  for (; ; kills++) {
    const { result, spent } = attempt((0.01 + 0.16 * random()) * uncut.spent, '--checkpoint c');
    total += spent;
    expect(total / uncut.spent).toBeLessThanOrEqual(1.3);
    if (existsSync(here.path('c'))) await checkpointFile.decode(readFileSync(here.path('c')));
    if (!result) continue;
    expect(result).toMatchObject({ status: 'optimal', size: uncut.result.size });
    break;
  }
  expect(kills).toBeGreaterThanOrEqual(8);
});
