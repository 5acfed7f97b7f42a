// What the paper's algorithm returns on the published .col files whose clique number is known.
// npm run paper:published -- FOLDER
import { basename, join } from 'node:path';
import { SMALLEST_K } from '../../src/dynamics';
import { readGraphFile } from '../../src/runtime/readGraph';
import { runSolve } from '../../src/runtime/runSolve';
import { MOST_PAPER_VERTICES } from '../../src/solve/options';
import type { Result } from '../../src/solve/result';
import { provedColourGraphs } from '../manifest';

const SECONDS = 30;

function outcomeOf({ size, stoppedBy, levels }: Result, omega: number): string {
  if (size === omega) return 'A maximum clique';
  if (size > 0) return 'A smaller clique';
  if (stoppedBy === 'time-limit') return `Not ended after ${SECONDS} s`;
  return levels?.at(-1)?.outcome === 'diverged' ? 'Never ends' : 'No clique at all';
}

async function main(folder: string): Promise<void> {
  const byOutcome = new Map<string, string[]>();
  for (const { file, vertices, omega } of provedColourGraphs(folder)) {
    if (vertices > MOST_PAPER_VERTICES || omega < SMALLEST_K) continue;
    const { graph } = await readGraphFile(join(folder, file));
    const result = await runSolve(graph, { method: 'paper', timeLimit: SECONDS });
    const outcome = outcomeOf(result, omega);
    console.error(`${file}: ${result.size} of ${omega} in ${result.seconds.solve.toFixed(1)} s. ${outcome}.`);
    byOutcome.set(outcome, [...(byOutcome.get(outcome) ?? []), basename(file).replace(/\.col.*/, '')]);
  }
  for (const [outcome, names] of byOutcome) console.log(`| ${outcome} | ${names.length} | ${names.join(', ')} |`);
}

void main(process.argv[2]);
