// `ariadne maximal` against python-igraph, as whole processes that write every clique to a file. Build first.
// With --size it is `ariadne list`. igraph can only return those cliques, so it is spared writing them.
// npm run bench:maximal -- FILE... [--size K] [--python /usr/bin/python3] [--runs 3]
import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Graph, neighboursOf } from '../../src/graph/graph';
import { vertexFinder } from '../../src/graph/labels';
import { readGraphFile } from '../../src/runtime/readGraph';
import { median } from './timing';

/** igraph at its best: it is given a clean list of numbered edges, and both reads and writes in C. */
const IGRAPH = `
import sys, igraph
graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)
graph.add_vertices(int(sys.argv[2]) - graph.vcount())
size = int(sys.argv[3])
print(len(graph.cliques(size, size))) if size else graph.maximal_cliques(file=sys.stdout)`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    python: { type: 'string', default: 'python3' },
    runs: { type: 'string', default: '3' },
    size: { type: 'string' },
  },
});

function edgeList(graph: Graph): string {
  const lines: string[] = [];
  for (let v = 0; v < graph.vertexCount; v++)
    for (const u of neighboursOf(graph, v)) if (u < v) lines.push(`${u} ${v}\n`);
  return lines.join('');
}

function medianSeconds(program: string, args: readonly string[], output: string): number {
  const times = Array.from({ length: Number(values.runs) }, () => {
    const descriptor = openSync(output, 'w');
    const start = performance.now();
    execFileSync(program, args, { stdio: ['ignore', descriptor, 'pipe'] });
    closeSync(descriptor);
    return (performance.now() - start) / 1000;
  });
  return median(times);
}

/** The cliques of a listing, in an order and spelling that do not depend on who wrote it. */
function readCliques(path: string, vertexOf: (label: string) => number | undefined): string[] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => line.trim().split(' ').map(vertexOf).sort().join()).sort();
}

/** Prints one row, and says whether Ariadne was the faster. */
async function benchmark(file: string, folder: string): Promise<boolean> {
  const { graph } = await readGraphFile(file);
  const [edges, output] = [join(folder, 'edges.txt'), join(folder, 'cliques.txt')];
  writeFileSync(edges, edgeList(graph));
  const { size } = values;
  const question = size ? ['list', '--size', size] : ['maximal'];
  const ours = medianSeconds(process.execPath, [join('dist', 'cli.js'), ...question, file], output);
  const cliques = readCliques(output, vertexFinder(graph));
  const theirs = medianSeconds(values.python, ['-c', IGRAPH, edges, String(graph.vertexCount), size ?? '0'], output);
  const isSame = size
    ? new Set(cliques).size === cliques.length && cliques.length === Number(readFileSync(output, 'utf8'))
    : readCliques(output, Number).join(';') === cliques.join(';');
  if (!isSame) throw new Error(`The lists differ on ${file}.`);
  const figures = [ours, theirs, ours / theirs].map((figure) => figure.toFixed(2));
  console.log(`| ${[basename(file), cliques.length, ...figures].join(' | ')} |`);
  return ours < theirs;
}

async function main(folder: string): Promise<void> {
  if (positionals.length === 0) throw new Error('Give one or more graph files.');
  console.log('| Graph | Cliques | Ariadne, seconds | igraph, seconds | Ratio |');
  console.log('|---|--:|--:|--:|--:|');
  for (const file of positionals) if (!(await benchmark(file, folder))) process.exitCode = 1;
}

const scratch = mkdtempSync(join(tmpdir(), 'ariadne-maximal-'));
main(scratch)
  .catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 2;
  })
  .finally(() => rmSync(scratch, { recursive: true }));
