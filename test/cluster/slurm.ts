// npm run test:cluster: the built command on a real two-node Slurm.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { edgeLines } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { partFile } from '../../src/cluster/fileFormats';
import { setup as build } from '../support/build';
import { LoopbackSlurm, until } from './loopback';

const slurm = new LoopbackSlurm();
const CLI = resolve('dist', 'cli.js');
const ariadne = (...words: string[]) => slurm.run(process.execPath, CLI, ...words);
const json = async (...words: string[]) => JSON.parse(await ariadne(...words, '--json'));

function writeGraph(name: string, vertexCount: number, density: number): string {
  writeFileSync(join(slurm.home, name), edgeLines(randomGraph(vertexCount, density, 1)));
  return name;
}

function runIn(dir: string, graph: string, jobs: number) {
  const path = (...names: string[]) => join(slurm.home, dir, ...names);
  return {
    submit: async () => {
      const report = await ariadne(
        'cluster',
        'submit',
        graph,
        '--jobs',
        `${jobs}`,
        '--dir',
        dir,
        '--prepare',
        '0.01',
        '--',
        '--time=30',
      );
      const [, job, parts] = /^Submitted job (\d+): .*\((.*)\)/.exec(report) ?? assert.fail(report);
      return { job, parts };
    },
    progress: async (part: number) => (await partFile.load(path('progress', `${part}.jsonl`)))?.checkpoint,
    log: (name: number | 'all') => {
      const file = path('logs', `${name}.log`);
      return existsSync(file) ? readFileSync(file, 'utf8') : '';
    },
  };
}

/** Makes one task stop itself just after its first save, so that a kill lands midway on any machine. */
function pauseAtFirstSave(part: number, name = 'paused'): string {
  const [hook, marker] = [join(slurm.home, 'pause.cjs'), join(slurm.home, name)];
  writeFileSync(
    hook,
    `const fs = require('fs');
    if (process.env.SLURM_ARRAY_TASK_ID === '${part}' && !fs.existsSync(${JSON.stringify(marker)})) {
      const [{ uptime }, { rename }] = [process, fs.promises];
      process.uptime = () => 1000 * uptime();
      fs.promises.rename = async (from, to) => {
        await rename(from, to);
        if (!to.includes('progress')) return;
        fs.writeFileSync(${JSON.stringify(marker)}, '');
        fs.promises.rename = rename;
        process.kill(process.pid, 'SIGSTOP');
      };
    }`,
  );
  slurm.env.NODE_OPTIONS = `--require ${JSON.stringify(hook)}`;
  return marker;
}

async function provesDespiteAKill(): Promise<void> {
  const [dir, graph] = [`it's "50%" $HOME %j`, writeGraph('slow.edges', 250, 0.8)];
  const run = runIn(dir, graph, 4);
  const marker = pauseAtFirstSave(1);
  const { job, parts } = await run.submit();
  assert.equal(parts, '0-3');
  await until('part 1 has saved', () => existsSync(marker));
  await slurm.run('scancel', '--batch', '--signal=KILL', `${job}_1`);
  await slurm.drained();
  assert.ok((await run.progress(1)).work.exact > 0);
  const nodes = await slurm.run('squeue', '--noheader', '--states=all', '--format=%N');
  assert.deepEqual(new Set(nodes.split('\n')), new Set(['n1', 'n2']));

  const partial = await json('cluster', 'collect', dir);
  assert.deepEqual([partial.status, partial.notes], ['best-found', ['Part 1 is unfinished.']]);
  assert.equal((await run.submit()).parts, '0-3');
  const alone = await json('solve', graph, '--threads', '1');
  await slurm.drained();
  assert.match(run.log(1), /starting.*starting.*finished/s);
  const { status, size } = await json('cluster', 'collect', dir);
  assert.deepEqual([status, size], ['optimal', alone.size]);
}

async function dealsARunningProofAgain(): Promise<void> {
  const [dir, graph] = ['uneven', writeGraph('long.edges', 270, 0.82)];
  const run = runIn(dir, graph, 2);
  const marker = pauseAtFirstSave(1, 'paused-again');
  const { job } = await run.submit();
  await until('part 1 has saved', () => existsSync(marker));
  await until('part 0 has finished', () => run.log(0).includes('finished'));
  const { done, parts } = await json('cluster', 'status', dir);
  assert.deepEqual([parts.finished, parts.running], [[0], [1]]);

  // Cancelling a job also wakes it, so part 1 saves once more and leaves.
  const again = await run.submit();
  assert.deepEqual([again.job === job, again.parts], [false, '0-1']);
  assert.ok((await json('cluster', 'status', dir)).done > 0.8 * done);
  await slurm.drained();
  const { status, size } = await json('cluster', 'collect', dir);
  assert.deepEqual([status, size], ['optimal', (await json('solve', graph)).size]);
}

async function requeuesAndCancels(): Promise<void> {
  const [dir, graph] = ['back\\slash %a', writeGraph('endless.edges', 300, 0.92)];
  await assert.rejects(runIn(dir, graph, 9).submit(), /allows a job array 8 tasks/);
  const run = runIn(dir, graph, 2);
  const { job } = await run.submit();
  await until('both parts have saved', async () => (await run.progress(0)) && run.progress(1));
  assert.deepEqual((await json('cluster', 'status', dir)).parts.running, [0, 1]);
  await assert.rejects(run.submit(), /Nothing was submitted/);

  // The last task has the array's own job number. It gets the warning that Slurm sends before a time limit.
  await slurm.run('scancel', '--batch', '--signal=USR2', `${job}_1`);
  await until('part 1 is back', () => run.log('all').includes('part 1: resuming'));
  assert.doesNotMatch(run.log('all'), /part 0: (stopped|resuming)/);

  await ariadne('cluster', 'cancel', dir);
  await slurm.drained();
  assert.match(run.log('all'), /part 0: stopped, and saved/);
  assert.deepEqual((await json('cluster', 'status', dir)).parts.stopped, [0, 1]);
}

async function main(): Promise<void> {
  build();
  try {
    await slurm.start();
    for (const scenario of [provesDespiteAKill, dealsARunningProofAgain, requeuesAndCancels]) {
      await scenario();
      console.log(`passed: ${scenario.name}`);
    }
  } catch (error) {
    console.error(error, `\nThe logs are in ${slurm.home}`);
    process.exitCode = 1;
  }
  await slurm.stop();
  if (!process.exitCode) slurm.remove();
}

void main();
