// How soon `auto`, on one thread, holds the best known clique of graphs that are hard or impossible to prove.
// npm run bench:heuristic -- FOLDER [--only C500.9,keller6] [--seeds 5] [--seconds 10]
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Graph } from '../../src/graph/graph';
import { readGraphFile } from '../../src/runtime/readGraph';
import { runSolve } from '../../src/runtime/runSolve';
import type { SolveEvent } from '../../src/solve/events';

/** The best known sizes, except on the last two, where those are 1100 and 80. */
const TARGETS: Record<string, number> = {
  'C500.9': 57,
  'C1000.9': 68,
  keller6: 59,
  'hamming10-4': 40,
  'p_hat1500-3': 94,
  brock400_2: 29,
  'frb45-21-1': 45,
  MANN_a81: 1098,
  'C2000.9': 76,
};
const LEAST_SUCCESS = 0.8;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: Object.keys(TARGETS).join(',') },
    seeds: { type: 'string', default: '5' },
    seconds: { type: 'string', default: '10' },
  },
});

/** The seconds until `auto` held the target, or infinity. `atLeast` is not used, since it changes the search. */
async function secondsToTarget(graph: Graph, complement: boolean, target: number, seed: number): Promise<number> {
  const stop = new AbortController();
  let seconds = Number.POSITIVE_INFINITY;
  const onEvent = (event: SolveEvent): void => {
    if (event.type !== 'bounds' || event.best < target) return;
    seconds = Math.min(seconds, event.seconds);
    stop.abort();
  };
  const options = { complement, seed, threads: 1, timeLimit: Number(values.seconds) };
  await runSolve(graph, options, { signal: stop.signal, onEvent });
  return seconds;
}

/** Prints one row, and says whether it meets the target. */
async function benchmark(folder: string, name: string): Promise<boolean> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const file = files.find((path) => basename(path).startsWith(`${name}.`));
  if (!(name in TARGETS)) throw new Error(`There is no target for ${name}.`);
  if (file === undefined) throw new Error(`${folder} holds no file for ${name}.`);
  const { graph } = await readGraphFile(join(folder, file));
  const times: number[] = [];
  for (let seed = 1; seed <= Number(values.seeds); seed++) {
    times.push(await secondsToTarget(graph, basename(file).includes('.mis'), TARGETS[name], seed));
  }
  times.sort((a, b) => a - b);
  const reached = times.filter(Number.isFinite).length;
  const shown = [times[times.length >> 1], times[times.length - 1]].map((time) =>
    Number.isFinite(time) ? time.toFixed(3) : 'missed',
  );
  console.log(`| ${[name, TARGETS[name], `${reached} of ${times.length}`, ...shown].join(' | ')} |`);
  return reached >= LEAST_SUCCESS * times.length;
}

async function main(): Promise<void> {
  if (positionals.length !== 1) throw new Error('Give one folder of graphs.');
  console.log('| Graph | Target size | Seeds that reach it | Median seconds | Slowest |');
  console.log('|---|--:|--:|--:|--:|');
  for (const name of values.only.split(',')) if (!(await benchmark(positionals[0], name))) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
