// How Ariadne's dynamics fare unaided, on one thread: beside the proof of each colouring benchmark, as the panel shows
// them, and then by themselves on hard and on weighted graphs, with and without Hedge. That table has the seeds that
// reach the best known value within the given work, and the median work in millions of units.
// npm run bench:dynamics -- FOLDER [--work 2e9] [--seeds 5]
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { Recorder } from '../../src/extension/panel/data/recorder';
import type { Graph } from '../../src/graph/graph';
import { amountReached, bestAttempt } from '../../src/protocol';
import { readGraphFile } from '../../src/runtime/readGraph';
import { runSolve } from '../../src/runtime/runSolve';
import { DEFAULT_TUNING } from '../../src/search/tuning';
import type { SolveEvent } from '../../src/solve/events';
import type { Host } from '../../src/solve/host';
import { solve } from '../../src/solve/solve';
import { type Entry, entriesOf, provedColourGraphs } from '../manifest';
import { median } from './timing';

const HARD = ['DSJR500.1c', 'C500.9', 'san1000', 'brock400_4', 'brock200_4', 'DSJC1000.5', 'p_hat1000-2'];
/** A few proofs take longer than this. The dynamics have reached their best well before. */
const MOST_WATCHED_SECONDS = 8;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { work: { type: 'string', default: '2e9' }, seeds: { type: 'string', default: '5' } },
});

async function besideProofs(folder: string): Promise<void> {
  const entries = provedColourGraphs(folder);
  const misses: string[] = [];
  let longestWait = 0;
  for (const { file, omega } of entries) {
    const { graph } = await readGraphFile(join(folder, file));
    const recorder = new Recorder();
    const onEvent = (event: SolveEvent): void => recorder.add(event);
    const result = await runSolve(graph, { threads: 1, timeLimit: MOST_WATCHED_SECONDS }, { onEvent, isWatched: true });
    const { attempts, bounds } = recorder.snapshot();
    const shown = bestAttempt(attempts);
    const reached = shown ? amountReached(shown) : 0;
    if (reached < omega) misses.push(`${basename(file)} (${reached} of ${omega})`);
    const proof = bounds.find(({ best, upperBound }) => best === upperBound);
    if (proof) longestWait = Math.max(longestWait, result.seconds.solve - proof.seconds);
  }
  console.log(
    `The panel shows an attempt that reaches the optimum on ${entries.length - misses.length} of ${entries.length}.`,
  );
  console.log(
    `Missed: ${misses.join(', ') || 'none'}. The longest wait after a proof was ${longestWait.toFixed(2)} s.\n`,
  );
}

/** Runs `ariadne` until it has the known value, on a clock that counts work, so that both variants get the same. */
async function workToReach(graph: Graph, entry: Entry, seed: number, hedge: boolean): Promise<number | undefined> {
  const { value } = entry.known as NonNullable<Entry['known']>;
  let work = 0;
  const host: Host = {
    now: () => 0,
    isCancelled: () => work > Number(values.work),
    yieldToEventLoop: async () => undefined,
    onWork: (amount) => {
      work += amount;
    },
    tuning: { ...DEFAULT_TUNING, hedge, mostPatience: Infinity, dynamicsWorkPerPair: Infinity },
  };
  const result = await solve(graph, { method: 'ariadne', seed, weighted: entry.weighted, atLeast: value }, host);
  return result.answer === 'yes' ? work : undefined;
}

async function alone(folder: string): Promise<void> {
  console.log('| Graph | With Hedge | Without |\n|---|--:|--:|');
  const seeds = Array.from({ length: Number(values.seeds) }, (_, i) => i + 1);
  const entries = entriesOf(folder);
  const hard = HARD.flatMap((name) => entries.find(({ file }) => basename(file).startsWith(`${name}.c`)) ?? []);
  for (const entry of [...hard, ...entries.filter(({ weighted, known }) => weighted && known?.isProved)]) {
    const { graph } = await readGraphFile(join(folder, entry.file), { weighted: entry.weighted });
    const cells: string[] = [];
    for (const hedge of [true, false]) {
      const works: number[] = [];
      for (const seed of seeds) works.push((await workToReach(graph, entry, seed, hedge)) ?? Infinity);
      const [hits, middle] = [works.filter(Number.isFinite).length, median(works)];
      cells.push(`${hits} of ${seeds.length}${middle < Infinity ? `, in ${(middle / 1e6).toFixed(0)}` : ''}`);
    }
    console.log(`| ${basename(entry.file)} | ${cells.join(' | ')} |`);
  }
}

void besideProofs(positionals[0]).then(() => alone(positionals[0]));
