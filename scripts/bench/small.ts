// Many small graphs in one process, as a program that screens molecules or networks would solve them, beside igraph.
// npm run bench:small -- [--graphs 3000] [--python /usr/bin/python3]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { neighboursOf } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { randomGraph } from '../graphs/generators';
import { COMMAND, median, timeOnce } from './timing';

const SEEDS = [1, 2, 3, 4, 5];
/** About 500 MB of small objects, which every full garbage collection must visit. */
const HEAP_OBJECTS = 8_000_000;

/** Each program builds and solves the graphs of a file, and prints the seconds that took and the sum of the answers. */
const ARIADNE = `const { graphFromEdges, solve } = require(${JSON.stringify(join(dirname(COMMAND), 'index.js'))});
  const graphs = JSON.parse(require('fs').readFileSync(process.argv[1]));
  globalThis.held = Array.from({ length: Number(process.argv[2]) }, (_, i) => ({ i, list: [i] }));
  (async () => {
    let [start, sum] = [performance.now(), 0];
    for (const edges of graphs) sum += (await solve(graphFromEdges(edges))).size;
    console.log((performance.now() - start) / 1000, sum);
  })();`;
const IGRAPH = `import igraph, json, sys, time
graphs = json.load(open(sys.argv[1]))
start = time.perf_counter()
total = sum(igraph.Graph(edges).clique_number() for edges in graphs)
print(time.perf_counter() - start, total)`;

const { values } = parseArgs({
  options: { graphs: { type: 'string', default: '3000' }, python: { type: 'string', default: '/usr/bin/python3' } },
});

function edgesOf(seed: number, densityOf: (share: number) => number): number[][][] {
  const random = seededRandom(seed);
  return Array.from({ length: Number(values.graphs) }, () => {
    const graph = randomGraph(20 + Math.floor(41 * random()), densityOf(random()), Math.floor(1e9 * random()));
    const rows = Array.from({ length: graph.vertexCount }, (_, v) => Array.from(neighboursOf(graph, v), (u) => [u, v]));
    return rows.flat().filter(([u, v]) => u < v);
  });
}

const DENSITIES: Record<string, (share: number) => number> = {
  '0.3': () => 0.3,
  '0.5': () => 0.5,
  '0.1 to 0.7': (share) => 0.1 + 0.6 * share,
};
const folder = mkdtempSync(join(tmpdir(), 'ariadne-bench-'));
const file = join(folder, 'graphs.json');
console.log('| Density | igraph | Ariadne | With a large heap |\n|---|--:|--:|--:|');
for (const [name, densityOf] of Object.entries(DENSITIES)) {
  const rounds = SEEDS.map((seed) => {
    writeFileSync(file, JSON.stringify(edgesOf(seed, densityOf)));
    const runs = [
      timeOnce(values.python, ['-c', IGRAPH, file], 600),
      ...[0, HEAP_OBJECTS].map((objects) => timeOnce(process.execPath, ['-e', ARIADNE, file, String(objects)], 600)),
    ].map(({ output }) => output.split(' ').map(Number));
    if (new Set(runs.map(([, sum]) => sum)).size !== 1) throw new Error(`The answers differ: ${runs.join('; ')}.`);
    return runs.map(([seconds]) => seconds);
  });
  const [igraph, ...ours] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column])));
  const cells = ours.map((seconds) => `${seconds.toFixed(2)} s (${(seconds / igraph).toFixed(2)})`);
  console.log(`| ${name} | ${igraph.toFixed(2)} s | ${cells.join(' | ')} |`);
}
rmSync(folder, { recursive: true });
