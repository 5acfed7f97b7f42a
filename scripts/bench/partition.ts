// `ariadne partition` against networkx's DSATUR, by the median of some seeds. Build first.
// npm run bench:partition -- FILE... [--cliques] [--seconds 10] [--seeds 5] [--python /usr/bin/python3]
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import type { PartitionResult } from '../../src/partition/result';
import { readGraphFile } from '../../src/runtime/readGraph';
import { edgeLines } from '../graphs/dimacs';
import { COMMAND, median, timeOnce } from './timing';

const LIMIT = 60;
const NETWORKX = `
import sys, networkx
graph = networkx.empty_graph(range(1, int(sys.argv[1]) + 1))
graph.add_edges_from(tuple(map(int, line.split())) for line in sys.stdin)
if sys.argv[2] == 'true': graph = networkx.complement(graph)
print(len(set(networkx.greedy_color(graph, 'DSATUR').values())))`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cliques: { type: 'boolean', default: false },
    seconds: { type: 'string' },
    seeds: { type: 'string', default: '5' },
    python: { type: 'string' },
  },
});

function partition(file: string, seed: number): PartitionResult {
  const flags = [
    ...(values.cliques ? [] : ['--complement']),
    ...(values.seconds ? ['--time-limit', values.seconds] : []),
  ];
  const command = [COMMAND, 'partition', file, '--json', '--seed', String(seed), ...flags];
  return JSON.parse(timeOnce(process.execPath, command, LIMIT + Number(values.seconds ?? 0)).output) as PartitionResult;
}

/** Infinite if networkx is not asked for, or runs out of time. */
async function dsatur(file: string): Promise<number> {
  if (!values.python) return Infinity;
  const { graph } = await readGraphFile(file);
  const command = ['-c', NETWORKX, String(graph.vertexCount), String(values.cliques)];
  return Number(timeOnce(values.python, command, LIMIT, { input: edgeLines(graph) }).output || Infinity);
}

async function main(): Promise<void> {
  const tally = { optimal: 0, fewer: 0, more: 0 };
  console.log('| Graph | Parts | Lower bound | Seconds | DSATUR |\n|---|--:|--:|--:|--:|');
  for (const file of positionals) {
    const results = Array.from({ length: Number(values.seeds) }, (_, index) => partition(file, index + 1));
    const of = (figure: (result: PartitionResult) => number): number => median(results.map(figure));
    const [parts, bound, peer] = [
      of(({ parts }) => parts.length),
      of(({ lowerBound }) => lowerBound),
      await dsatur(file),
    ];
    const seconds = of(({ seconds }) => seconds.solve).toFixed(2);
    console.log(`| ${[basename(file), parts, bound, seconds, peer < Infinity ? peer : ''].join(' | ')} |`);
    if (parts === bound) tally.optimal++;
    if (peer < Infinity && parts !== peer) tally[parts < peer ? 'fewer' : 'more']++;
  }
  const { optimal, fewer, more } = tally;
  console.log(
    `\n${optimal} of ${positionals.length} are proved optimal. Against DSATUR, ${fewer} have fewer parts and ${more} more.`,
  );
}

void main();
