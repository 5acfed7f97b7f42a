// Checks counts, cliques and bounds against a folder's manifest, as published and with the vertices shuffled.
// npm run check:graphs -- FOLDER [--time-limit 0.5] [--method auto] [--seed 1]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readGraphFile } from '../src/runtime/readGraph';
import { runSolve } from '../src/runtime/runSolve';
import type { Method } from '../src/solve/options';
import type { Result } from '../src/solve/result';
import { shuffled } from './graphs/generators';
import { type Entry, entriesOf } from './manifest';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'time-limit': { type: 'string', default: '0.5' },
    method: { type: 'string', default: 'auto' },
    seed: { type: 'string', default: '1' },
  },
});

function contradiction({ known }: Entry, { graph, size, weight = size, upperBound }: Result): string | undefined {
  if (!known) return 'it is not in a manifest';
  if (graph.vertices !== known.vertices || graph.edges !== known.edges) {
    return `read ${graph.vertices} vertices and ${graph.edges} edges, not ${known.vertices} and ${known.edges}`;
  }
  if (upperBound < known.value) return `the bound ${upperBound} is below ${known.value}`;
  return known.isProved && weight > known.value ? `found ${weight}, above the optimum ${known.value}` : undefined;
}

async function main(): Promise<void> {
  if (positionals.length !== 1) throw new Error('Give one folder of graphs.');
  const seed = Number(values.seed);
  const counts = { passed: 0, failed: 0, proved: 0 };
  for (const entry of entriesOf(positionals[0])) {
    const { file, complement, weighted } = entry;
    const { graph } = await readGraphFile(join(positionals[0], file), { weighted });
    const options = {
      complement,
      weighted,
      seed,
      method: values.method as Method,
      timeLimit: Number(values['time-limit']),
      threads: 1,
    };
    for (const [name, variant] of [
      [file, graph],
      [`${file}, shuffled`, shuffled(graph, seed)],
    ] as const) {
      const result = await runSolve(variant, options);
      const fault = contradiction(entry, result);
      counts[fault ? 'failed' : 'passed']++;
      if (fault) console.log(`WRONG  ${name}: ${fault}`);
      else if (result.status === 'optimal') counts.proved++;
      else
        console.log(
          `open   ${name}: ${result.weight ?? result.size} to ${result.upperBound}, known ${entry.known?.value}`,
        );
    }
  }
  console.log(`${counts.proved} runs ended with a proof.\ngraphs: ${counts.passed} passed, ${counts.failed} failed`);
  if (counts.failed > 0 || counts.passed === 0) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
