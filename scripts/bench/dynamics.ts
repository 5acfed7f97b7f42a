// How Ariadne's dynamics fare unaided, on one thread: beside the proof of each colouring benchmark, as the panel shows
// them, and then by themselves on DIMACS graphs that are hard for them.
// npm run bench:dynamics -- FOLDER [--seconds 2] [--seeds 5]
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { Recorder } from '../../src/extension/panel/data/recorder';
import { bestAttempt, sizeReached } from '../../src/protocol';
import { readGraphFile } from '../../src/runtime/readGraph';
import { runSolve } from '../../src/runtime/runSolve';
import type { SolveEvent } from '../../src/solve/events';
import { entriesOf, provedColourGraphs } from '../manifest';

const HARD = ['DSJR500.1c', 'C500.9', 'san1000', 'brock400_4', 'brock200_4', 'DSJC1000.5', 'p_hat1000-2'];
/** A few proofs take longer than this. The dynamics have reached their best well before. */
const MOST_WATCHED_SECONDS = 8;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '2' }, seeds: { type: 'string', default: '5' } },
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
    const reached = shown ? sizeReached(shown) : 0;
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

async function alone(folder: string): Promise<void> {
  console.log('| Graph | Best known | Reached, by seed | Seconds, by seed |\n|---|---:|---|---|');
  for (const name of HARD) {
    const entry = entriesOf(folder).find(({ file }) => basename(file).startsWith(`${name}.c`));
    if (!entry?.known) throw new Error(`The manifest of ${folder} has no ${name}.`);
    const { graph } = await readGraphFile(join(folder, entry.file));
    // The known size only ends a run early, once it has nothing left to find.
    const options = { method: 'ariadne', timeLimit: Number(values.seconds), atLeast: entry.known.value } as const;
    const results = [];
    for (let seed = 1; seed <= Number(values.seeds); seed++) results.push(await runSolve(graph, { ...options, seed }));
    const [sizes, seconds] = [results.map(({ size }) => size), results.map(({ seconds }) => seconds.solve.toFixed(2))];
    console.log(`| ${name} | ${entry.known.value} | ${sizes.join(', ')} | ${seconds.join(', ')} |`);
  }
}

void besideProofs(positionals[0]).then(() => alone(positionals[0]));
