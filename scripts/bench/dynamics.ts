// The best clique that a dynamics method finds on nine DIMACS graphs, on one thread.
// npm run bench:dynamics -- FOLDER [--method ariadne] [--seconds 2 | --work 2e9] [--seeds 3]
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Graph } from '../../src/graph/graph';
import { readGraphFile } from '../../src/runtime/readGraph';
import { runDynamicsMethod } from '../../src/solve/stages/dynamics/index';
import { newRun } from '../paper/play';

/** Published clique numbers. They only end a run early, once it has nothing left to find. */
const OMEGA = {
  'C125.9': 34,
  brock200_2: 12,
  brock200_4: 17,
  'hamming8-4': 16,
  'san200_0.7_1': 30,
  'gen200_p0.9_55': 55,
  'p_hat500-3': 50,
  'DSJC1000.5': 15,
  'p_hat1000-2': 46,
};
const TARGET = 8;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    method: { type: 'string', default: 'ariadne' },
    seconds: { type: 'string', default: '2' },
    work: { type: 'string' },
    seeds: { type: 'string', default: '3' },
  },
});

async function readNamed(folder: string, name: string): Promise<Graph> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const file = files.find((path) => basename(path).replace(/\.clq(\.b)?(\.gz)?$/, '') === name);
  if (!file) throw new Error(`There is no ${name}.clq under ${folder}.`);
  return (await readGraphFile(join(folder, file))).graph;
}

async function main(): Promise<void> {
  const [folder] = positionals;
  const method = (['ariadne', 'replicator', 'hedge'] as const).find((name) => name === values.method);
  if (!folder || !method) throw new Error('Give a folder of DIMACS graphs; --method is ariadne, replicator or hedge.');
  const work = values.work === undefined ? undefined : Number(values.work);
  const timeLimit = work === undefined ? Number(values.seconds) : undefined;
  const solved = new Array<number>(Number(values.seeds)).fill(0);
  console.log('| Graph | ω | Best, by seed | Seconds, by seed |\n|---|---:|---|---|');
  for (const [name, omega] of Object.entries(OMEGA)) {
    const graph = await readNamed(folder, name);
    const [sizes, seconds]: [number[], string[]] = [[], []];
    for (const index of solved.keys()) {
      const run = newRun(graph, { timeLimit, seed: index + 1 });
      run.tighten(omega);
      await runDynamicsMethod(run, method, undefined, work);
      seconds.push(run.seconds.toFixed(2));
      sizes.push(run.checkedLabels(run.clique).length);
      if (run.best === omega) solved[index]++;
    }
    console.log(`| ${name} | ${omega} | ${sizes.join(', ')} | ${seconds.join(', ')} |`);
  }
  console.log(`\nOptima, by seed: ${solved.join(', ')} of ${Object.keys(OMEGA).length}. The target is ${TARGET}.`);
  if (method === 'ariadne' && solved.some((optima) => optima < TARGET)) process.exitCode = 1;
}

void main();
