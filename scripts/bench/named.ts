// Reading speed of the formats with named vertices, beside igraph's GraphML reader and `JSON.parse`.
// npm run bench:named -- [--edges 1 (millions)] [--runs 3] [--python PATH (one that has igraph)]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { seededRandom } from '../../src/graph/random';

const EDGES_A_VERTEX = 10;
/** Each program prints the seconds from opening the file to having its result, and then its peak memory in kB. */
const OURS = `
  import { readGraphFile } from './src/runtime/readGraph';
  readGraphFile(process.argv[2]).then(({ seconds }) => console.log(seconds, process.resourceUsage().maxRSS));`;
const JSON_PARSE = `
  const start = process.uptime();
  JSON.parse(require('node:fs').readFileSync(process.argv[1], 'utf8'));
  console.log(process.uptime() - start, process.resourceUsage().maxRSS);`;
const IGRAPH = `
import igraph, resource, sys, time
start = time.perf_counter()
igraph.Graph.Read_GraphML(sys.argv[1])
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)`;

const { values } = parseArgs({
  options: {
    edges: { type: 'string', default: '1' },
    runs: { type: 'string', default: '3' },
    python: { type: 'string', default: 'python3' },
  },
});

/** Writes one random graph as igraph, Gephi and networkx lay out their files. The edges are in random order. */
function writeGraphs(folder: string, edgeCount: number): void {
  const random = seededRandom(edgeCount);
  const ids = Array.from({ length: Math.ceil(edgeCount / EDGES_A_VERTEX) + 1 }, (_, v) => `n${v}`);
  const pick = (): string => ids[Math.floor(random() * ids.length)];
  const edges = Array.from({ length: edgeCount }, () => [pick(), pick()]);
  const write = (name: string, ...parts: (string | string[])[]): void =>
    writeFileSync(join(folder, name), parts.flat().join('\n'));
  write(
    'graph.graphml',
    '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '  <graph id="G" edgedefault="undirected">',
    ids.map((id) => `    <node id="${id}">\n    </node>`),
    edges.map(([u, v]) => `    <edge source="${u}" target="${v}">\n    </edge>`),
    '  </graph>\n</graphml>',
  );
  write(
    'graph.gexf',
    '<?xml version="1.0" encoding="UTF-8"?>\n<gexf version="1.3">\n  <graph defaultedgetype="undirected">\n    <nodes>',
    ids.map((id) => `      <node id="${id}" label="${id}"/>`),
    '    </nodes>\n    <edges>',
    edges.map(([u, v], i) => `      <edge id="${i}" source="${u}" target="${v}"/>`),
    '    </edges>\n  </graph>\n</gexf>',
  );
  const links = edges.map(([source, target]) => ({ source, target }));
  write('graph.json', JSON.stringify({ directed: false, nodes: ids.map((id) => ({ id })), links }));
}

/** Prints one row, and returns the median time. Each run is a fresh process. */
function measure(reader: string, path: string, [program, ...words]: string[]): number {
  const run = (): number[] =>
    execFileSync(program, [...words, path], { encoding: 'utf8' })
      .split(' ')
      .map(Number);
  const runs = Array.from({ length: Number(values.runs) }, run).sort(([a], [b]) => a - b);
  const [seconds, peak] = runs[runs.length >> 1];
  const size = statSync(path).size / 1e6;
  const figures = [size, size / seconds, peak / 1e3].map((figure) => figure.toFixed(0));
  console.log(`| ${[reader, seconds.toFixed(2), ...figures].join(' | ')} |`);
  return seconds;
}

const folder = mkdtempSync(join(tmpdir(), 'ariadne-named-'));
try {
  const ours = [process.execPath, join(folder, 'child.cjs')];
  const stdin = { contents: OURS, resolveDir: process.cwd() };
  buildSync({ stdin, outfile: ours[1], bundle: true, platform: 'node', target: 'node20' });
  writeGraphs(folder, Math.round(Number(values.edges) * 1e6));
  const [graphml, gexf, json] = ['graphml', 'gexf', 'json'].map((extension) => join(folder, `graph.${extension}`));
  console.log('| Reader | Seconds (median) | File MB | MB/s | Peak MB |\n|---|--:|--:|--:|--:|');
  const slowestXml = Math.max(measure('GraphML', graphml, ours), measure('GEXF', gexf, ours));
  const meetsXml = slowestXml <= measure('igraph, GraphML', graphml, [values.python, '-c', IGRAPH]);
  const meetsJson =
    measure('JSON', json, ours) <= 2 * measure('JSON.parse', json, [process.execPath, '-e', JSON_PARSE]);
  if (!meetsXml) console.error('Missed: GraphML and GEXF no slower than igraph reads the GraphML.');
  if (!meetsJson) console.error('Missed: JSON within twice the time of JSON.parse.');
  if (!meetsXml || !meetsJson) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
