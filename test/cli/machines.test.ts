// The command on machines that differ from a developer's own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { CLI, hardGraph, KITE, workspace } from '../support/command';

/** A program that solves as the editor does, several times at once. It prints the sizes, and the heaps of its threads. */
function solvingInWorkers(count: number): string {
  const contents = `import { WorkerThread } from './src/extension/workerThread';
    const heaps = [];
    process.on('worker', ({ resourceLimits }) => heaps.push(resourceLimits.maxOldGenerationSizeMb));
    const input = { content: { name: 'planted.col', path: 'examples/planted.col' }, reading: {}, kind: 'solve', options: {} };
    Promise.all(Array.from({ length: ${count} }, async () => {
      let size;
      const thread = new WorkerThread();
      await thread.call('solve', input, ({ result }) => { size ??= result?.size; });
      thread.end();
      return size;
    })).then((sizes) => console.log(JSON.stringify({ sizes, heaps })));`;
  const define = { __dirname: JSON.stringify(resolve('dist')) };
  const options = { bundle: true, platform: 'node', write: false, minify: true, define } as const;
  return buildSync({ ...options, stdin: { contents, resolveDir: '.' } }).outputFiles[0].text;
}

describe.runIf(process.platform === 'linux')('under a limit on address space', () => {
  const limited = (gigabytes, words) => [
    '-c',
    `ulimit -v ${gigabytes * 2 ** 20} && exec "$@"`,
    'sh',
    process.execPath,
    ...words,
  ];

  it.each([8, 16, 32])('of %i GB, the command proves on several threads', (gigabytes) => {
    const here = workspace({ 'g.col': dimacsOf(randomGraph(230, 0.8, 1)) });
    const words = limited(gigabytes, [CLI, 'solve', 'g.col', '--threads', '3', '--json']);
    const { status, stdout, stderr } = spawnSync('sh', words, { cwd: here.folder, encoding: 'utf8' });
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', size: here.json('solve g.col').size });
    expect(JSON.parse(stdout)).not.toHaveProperty('notes');
  });

  it('starts only the threads that fit, and says so', () => {
    const here = workspace({ 'g.col': dimacsOf(randomGraph(230, 0.8, 1)) });
    const words = limited(8, [CLI, 'solve', 'g.col', '--threads', '64', '--json']);
    const { stdout } = spawnSync('sh', words, { cwd: here.folder, encoding: 'utf8' });
    expect(JSON.parse(stdout)).toMatchObject({ status: 'optimal', notes: [expect.stringContaining('ulimit -v')] });
  });

  it('a signal still gives the best so far', async () => {
    const child = spawn('sh', limited(16, [CLI, 'solve', 'g.col']), {
      cwd: workspace({ 'g.col': hardGraph() }).folder,
    });
    await once(child.stderr, 'data');
    child.kill('SIGTERM');
    const [[printed], [status]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
    expect([String(printed).split(':')[0], status]).toEqual(['Best found', 143]);
  });

  it('killing the command ends the solver too', async () => {
    const child = spawn('sh', limited(16, [CLI, 'solve', 'g.col', '--time-limit', '200']), {
      cwd: workspace({ 'g.col': hardGraph() }).folder,
    });
    await once(child.stderr, 'data');
    let printed = '';
    child.stdout.on('data', (chunk) => {
      printed += chunk;
    });
    child.kill('SIGKILL');
    // The solver holds the same pipes, so they close only when it has gone.
    await once(child, 'close');
    expect(printed).toBe('');
  });

  it("the editor's worker solves", () => {
    const { stdout } = spawnSync('sh', limited(8, ['-e', solvingInWorkers(1)]), { encoding: 'utf8' });
    expect(JSON.parse(stdout)).toEqual({ sizes: [10], heaps: [] });
  });

  it('the library names the true cause', () => {
    const program = `const { readGraph, solve } = require(${JSON.stringify(resolve('dist/index.js'))});
      readGraph('examples/planted.col').then(solve).catch(({ message }) => console.log(message));`;
    const { stdout } = spawnSync('sh', limited(8, ['-e', program]), { encoding: 'utf8' });
    expect(stdout).toMatch(/address space .*--disable-wasm-trap-handler/);
  });
});

it("in Electron, the editor's threads together stay within the heap that they share", () => {
  const program = `process.versions.electron = '34'; ${solvingInWorkers(4)}`;
  const { stdout } = spawnSync(process.execPath, ['-e', program], { encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual({ sizes: [10, 10, 10, 10], heaps: [1536, 1536] });
});

it('expands a pattern that the shell has left, unless it matches nothing', () => {
  const here = workspace({ 'b.col': KITE, 'a(1).col': KITE, '.hidden.col': KITE, 'c.txt': '1 2\n' });
  const files = (pattern) =>
    here
      .run(['solve', pattern, '--json'])
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line).file);
  expect(files('*.c?l')).toEqual(['a(1).col', 'b.col']);
  expect(here.run(['info', 'a(?).*']).stdout).toMatch(/^a\(1\)\.col/);
  expect(here.run(['solve', '*.clq']).stderr).toContain('*.clq: there is no such file');
});

it('saves a file that something else holds for a moment, as virus scanners do on Windows', () => {
  const here = workspace();
  const preload = `const { promises } = require('fs'); const { rename } = promises; let held = 3;
    promises.rename = async (...paths) => { if (held-- > 0) throw Object.assign(new Error(), { code: 'EBUSY' }); return rename(...paths); };`;
  expect(here.run('solve kite.col --output best.sol', { preload }).status).toBe(0);
  expect(here.read('best.sol')).toContain('s cqu 3');
});

it('runs the scripts of a checkout that is reached through a link', () => {
  const link = workspace({}).path('checkout');
  symlinkSync(resolve('.'), link, 'junction');
  const { stdout } = spawnSync(process.execPath, ['--import', 'tsx', `${link}/scripts/checkLayers.ts`], {
    encoding: 'utf8',
  });
  expect(stdout).toContain('Imports point downwards');
});
