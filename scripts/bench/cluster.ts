// Simulates a proof on a cluster. The parts are really dealt, searched and joined, by the code that `ariadne cluster`
// uses, but they take turns on one core. Each job's clock is the work that its part has counted.
// npm run bench:cluster -- GRAPH [--jobs 64] [--redeals 2] [--complement] [--weighted]
import { parseArgs } from 'node:util';
import { SharedProof, splitProof } from '../../src/cluster/sharedProof';
import type { Graph } from '../../src/graph/graph';
import { readGraphFile } from '../../src/runtime/readGraph';
import { plainHost, runSolve } from '../../src/runtime/runSolve';
import { type Checkpoint, isClosed } from '../../src/solve/checkpoint/format';
import type { SolveOptions } from '../../src/solve/options';

/** A job's turn. The jobs' clocks differ by up to one turn when they are stopped, which counts as idle time. */
const TURN_SECONDS = 0.25;
const TARGET_BUSY_SHARE = 0.8;

function workOf({ work }: Checkpoint): number {
  return work.exact + work.local;
}

/** Runs the parts side by side, until only `leaving` of them are unfinished. */
async function runParts(graph: Graph, options: SolveOptions, parts: Checkpoint[], leaving: number): Promise<void> {
  const clockOf = (index: number): number => workOf(parts[index]);
  const running = new Set(parts.keys());
  while (running.size > leaving) {
    const next = [...running].reduce((a, b) => (clockOf(b) < clockOf(a) ? b : a));
    // A part leaves only when it is furthest behind, for only then have the others had as much time as it.
    if (isClosed(parts[next])) running.delete(next);
    else {
      const onCheckpoint = (checkpoint: Checkpoint): void => {
        parts[next] = checkpoint;
      };
      const timeLimit = leaving > 0 ? TURN_SECONDS : undefined;
      const { stoppedBy } = await runSolve(graph, { ...options, timeLimit }, { resume: parts[next], onCheckpoint });
      if (stoppedBy === 'proof' && !isClosed(parts[next])) return;
    }
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      jobs: { type: 'string', default: '64' },
      redeals: { type: 'string', default: '2' },
      complement: { type: 'boolean' },
      weighted: { type: 'boolean' },
    },
  });
  if (positionals.length !== 1) throw new Error('Name one graph, such as one that takes minutes to prove.');
  const jobs = Number(values.jobs);
  const options = { complement: values.complement, weighted: values.weighted, threads: 1 };
  const { graph } = await readGraphFile(positionals[0], options);
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  console.log('A simulation. The work is dealt again when half of the jobs have finished. No job waits in a queue.\n');
  console.log('| Deal | Seconds to deal | Work of all jobs | Longest job | Busy |\n|--:|--:|--:|--:|--:|');

  let dealingFrom = process.uptime();
  let { whole, parts } = await splitProof(graph, options, plainHost(), { jobs });
  if (parts.length === 0) throw new Error('This graph was proved before the split. Choose a harder one.');
  let [done, held] = [0, 0];
  for (let deal = 0; parts.length > 0; deal++) {
    const dealing = process.uptime() - dealingFrom;
    await runParts(graph, options, parts, deal < Number(values.redeals) ? jobs >> 1 : 0);
    const works = parts.map(workOf);
    const [sum, longest] = [works.reduce((a, b) => a + b), Math.max(...works)];
    [done, held] = [done + sum, held + jobs * longest];
    const cells = [deal + 1, dealing.toFixed(1), sum.toPrecision(3), longest.toPrecision(3)];
    console.log(`| ${cells.join(' | ')} | ${percent(sum / jobs / longest)} |`);

    dealingFrom = process.uptime();
    const proof = await SharedProof.open(graph, options, plainHost(), whole);
    const { status, size } = await proof.join(parts);
    if (status === 'optimal') console.log(`\nProved: ${size} vertices.`);
    whole = proof.joined;
    parts = status === 'optimal' ? [] : await (await SharedProof.open(graph, options, plainHost(), whole)).split(jobs);
  }
  const minutes = process.cpuUsage().user / 60e6;
  console.log(
    `The ${jobs} jobs were ${percent(done / held)} busy. The simulation took ${minutes.toFixed(1)} CPU minutes.`,
  );
  if (done / held < TARGET_BUSY_SHARE) process.exitCode = 1;
}

void main();
