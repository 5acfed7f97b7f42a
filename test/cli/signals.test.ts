import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { graphOf } from '../../scripts/graphs/generators';
import { hardGraph, isPosix, KITE, workspace } from '../support/command';

describe.runIf(isPosix)('a signal', () => {
  it.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ] as const)('%s prints and saves the best so far, skips the other files and exits %d', async (signal, status) => {
    const here = workspace({ 'hard.col': hardGraph(), 'kite.col': KITE });
    for (const rest of ['--output a.sol --trace a.jsonl', 'kite.col']) {
      const { child, warned, ended } = here.start(`solve hard.col --json ${rest}`);
      await warned;
      child.kill(signal);
      const outcome = await ended;
      expect(outcome.status).toBe(status);
      expect(JSON.parse(outcome.stdout)).toMatchObject({ status: 'best-found', stoppedBy: 'cancelled' });
      expect(JSON.parse(outcome.stdout).size).toBeGreaterThan(20);
    }
    expect(here.run('verify hard.col a.sol').status).toBe(0);
    expect(here.list()).toEqual(['a.jsonl', 'a.sol', 'hard.col', 'kite.col']);
  });

  it('that comes twice at once, as through npx, still gets the result', async () => {
    const preload = `process.once('SIGINT', () => setImmediate(() => process.emit('SIGINT')))`;
    const { child, warned, ended } = workspace({ 'hard.col': hardGraph() }).start('solve hard.col', { preload });
    await warned;
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ status: 130, stdout: expect.stringContaining('Stopped on request') });
  });

  it('that comes again ends a command that is stuck, and leaves no draft', async () => {
    const here = workspace({ 'hard.col': hardGraph() });
    const preload = `require('fs').promises.rename = () => new Promise(() => setInterval(() => {}, 1000))`;
    const { child, warned, printed, ended } = here.start('solve hard.col --output a.sol', { preload });
    await warned;
    child.kill('SIGINT');
    await printed;
    await sleep(300);
    child.kill('SIGINT');
    expect((await ended).status).toBe(130);
    expect(here.list()).toEqual(['hard.col']);
  });

  it.each([
    ['-', { status: 130 }],
    ['pipe', { signal: 'SIGINT' }],
  ])('ends the wait for input that never comes from %s', async (input, end) => {
    const here = workspace();
    execFileSync('mkfifo', [here.path('pipe')]);
    // The event loop first turns once the command is waiting.
    const preload = `setImmediate(() => console.error('waiting'))`;
    const { child, warned, ended } = here.start(`solve ${input}`, { preload });
    await warned;
    child.kill('SIGINT');
    expect(await ended).toMatchObject(end);
  });

  it('ends a listing on a whole line, and says that it is not complete', async () => {
    const { child, printed, ended } = workspace({ 'hard.col': hardGraph() }).start('maximal hard.col');
    await printed;
    child.kill('SIGINT');
    const { status, stdout, stderr } = await ended;
    expect([status, stdout.at(-1)]).toEqual([130, '\n']);
    const listed = /listed ([\d,]+) maximal cliques and stopped on request/.exec(stderr)[1];
    expect(Number(listed.replaceAll(',', ''))).toBe(stdout.split('\n').length - 1);
  });

  it('ends a listing whose reader has stalled', async () => {
    const { child, printed } = workspace({ 'hard.col': hardGraph() }).start('maximal hard.col');
    await printed;
    child.stdout.pause();
    await sleep(300);
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([143, null]);
  });
});

describe('a closed pipe', () => {
  it('ends an endless listing quietly', async () => {
    const { child, printed, ended } = workspace({ 'hard.col': hardGraph() }).start('maximal hard.col');
    await printed;
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/^(.*warning.*\n)+$/) });
  });

  it.each([
    ['solve kite.col hard.col', 0],
    ['solve wide.col --complement --json', 0],
    ['info kite.col', 0],
    ['--help', 0],
    ['verify kite.col bad.sol', 1],
  ])('ends ariadne %s quietly', async (args, status) => {
    const files = {
      'hard.col': hardGraph(),
      'wide.col': dimacsOf(graphOf(2000, [])),
      'bad.sol': 's cqu 2\nv 1\nv 5\n',
    };
    const { child, ended } = workspace({ 'kite.col': KITE, ...files }).start(args);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status, stderr: '' });
  });

  it('on either stream does not cost the solution file', async () => {
    const here = workspace({ 'loop.col': `${KITE}e 1 1\n` });
    const { child, ended } = here.start('solve loop.col --output a.sol');
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await ended).status).toBe(0);
    expect(here.read('a.sol')).toContain('s cqu 3');
  });
});
