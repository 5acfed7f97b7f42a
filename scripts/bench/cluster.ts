// Splits one proof as `cluster submit` does, runs the parts one after another, and projects the speed-up.
// npm run bench:cluster -- GRAPH [--jobs 16,64,256] [--complement] [--weighted] [--prepare SECONDS]
import { parseArgs } from 'node:util';
import { SharedProof, splitProof } from '../../src/cluster/sharedProof';
import type { Graph } from '../../src/graph/graph';
import { readGraphFile } from '../../src/runtime/readGraph';
import { nodeHost, runSolve } from '../../src/runtime/runSolve';
import type { Checkpoint } from '../../src/solve/checkpoint/format';
import type { SolveOptions } from '../../src/solve/options';

const TARGET = { jobs: 64, efficiency: 0.8 };

interface Measured {
  readonly checkpoint: Checkpoint;
  readonly size: number;
  readonly seconds: number;
  readonly work: number;
}

async function measure(graph: Graph, options: SolveOptions, resume?: Checkpoint): Promise<Measured> {
  const saved: Checkpoint[] = [];
  const { size, seconds } = await runSolve(graph, options, {
    resume,
    onCheckpoint: (last) => saved.splice(0, 1, last),
  });
  const [checkpoint] = saved;
  return { checkpoint, size, seconds: seconds.solve, work: checkpoint.work.exact + checkpoint.work.local };
}

/** Prints one row, and returns the efficiency by time. No part hears of another's clique, which errs on the slow side. */
async function project(graph: Graph, options: SolveOptions, alone: Measured, jobs: number, seconds?: number) {
  const startedAt = process.uptime();
  const { whole, parts } = await splitProof(graph, options, nodeHost(), { jobs, seconds });
  const splitting = process.uptime() - startedAt;
  if (parts.length === 0) throw new Error('This graph was proved before the split. Choose a harder one.');
  const runs: Measured[] = [];
  for (const part of parts) runs.push(await measure(graph, options, part));
  const proof = await SharedProof.open(graph, options, nodeHost(), whole);
  const { status, size } = await proof.join(runs.map(({ checkpoint }) => checkpoint));
  if (status !== 'optimal' || (!options.weighted && size !== alone.size)) throw new Error('The answers differ.');

  const [times, works] = [runs.map((run) => run.seconds), runs.map((run) => run.work)];
  const sum = (amounts: number[]): number => amounts.reduce((a, b) => a + b, 0);
  const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;
  const speedUp = alone.seconds / (splitting + Math.max(...times));
  const cells = [
    jobs,
    `${whole.clique.length} of ${alone.checkpoint.clique.length}`,
    (sum(works) / alone.work).toFixed(2),
    percent(sum(works) / jobs / Math.max(...works)),
    ...[splitting, Math.min(...times), sum(times) / runs.length, Math.max(...times)].map((time) => time.toFixed(2)),
    percent(alone.seconds / Math.max(...times) / jobs),
    speedUp.toFixed(1),
    percent(speedUp / jobs),
  ];
  console.log(`| ${cells.join(' | ')} |`);
  return speedUp / jobs;
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      jobs: { type: 'string', default: '16,64,256' },
      prepare: { type: 'string' },
      complement: { type: 'boolean' },
      weighted: { type: 'boolean' },
    },
  });
  if (positionals.length !== 1) throw new Error('Name one graph, such as one that takes minutes to prove.');
  const options = { complement: values.complement, weighted: values.weighted, threads: 1 };
  const { graph } = await readGraphFile(positionals[0], options);
  const alone = await measure(graph, options);
  console.log(`One thread: ${alone.seconds.toFixed(1)} s, ${alone.work.toPrecision(3)} units of work.`);
  console.log(
    'The speed-up is a projection: that time over the split and the slowest part, with no wait in a queue.\n',
  );
  const headings =
    'Jobs | Clique at the split | Work, against one thread | Balance of work | Split (s) | Fastest part (s) | ' +
    'Mean (s) | Slowest (s) | Efficiency of the parts | Projected speed-up | Efficiency';
  console.log(`| ${headings} |\n|${'---:|'.repeat(headings.split('|').length)}`);
  for (const jobs of values.jobs.split(',').map(Number)) {
    const efficiency = await project(graph, options, alone, jobs, values.prepare ? Number(values.prepare) : undefined);
    if (jobs !== TARGET.jobs || efficiency >= TARGET.efficiency) continue;
    console.error(`Missed: the target at ${jobs} jobs is an efficiency of ${100 * TARGET.efficiency}%.`);
    process.exitCode = 1;
  }
}

void main();
