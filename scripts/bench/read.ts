// Reading speed and peak memory, each read in a fresh process.
// npm run bench:read -- [--edges 1,2,5,10 (millions)] [--runs 3] [--huge]
import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';
import { seededRandom } from '../../src/graph/random';

const TARGET = { edges: 10e6, megabytesASecond: 100, peakMegabytes: 600 };
/** About 600 MB of DIMACS, more than one JavaScript string holds. */
const HUGE_EDGES = 34.2e6;
const EDGES_A_VERTEX = 10;
const LINES_A_WRITE = 100_000;
const KINDS = {
  DIMACS: { file: 'graph.col', header: (n: number, m: number) => `p edge ${n} ${m}\n`, prefix: 'e ' },
  'edge list': { file: 'graph.txt', header: () => '# A random graph\n', prefix: '' },
};
const CHILD = `
  import { readGraphFile } from './src/runtime/readGraph';
  readGraphFile(process.argv[2]).then(({ graph, seconds }) => {
    console.log(JSON.stringify({ edges: graph.edgeCount, seconds, peak: process.resourceUsage().maxRSS * 1024 }));
  });`;

type Kind = keyof typeof KINDS;

interface Measure {
  readonly edges: number;
  readonly seconds: number;
  readonly peak: number;
}

/** Edges in random order, which is the worst for the caches. */
function writeGraph(path: string, kind: Kind, edges: number): void {
  const { header, prefix } = KINDS[kind];
  const vertices = Math.max(2, Math.round(edges / EDGES_A_VERTEX));
  const random = seededRandom(edges);
  const descriptor = openSync(path, 'w');
  writeSync(descriptor, header(vertices, edges));
  for (let written = 0; written < edges; written += LINES_A_WRITE) {
    let lines = '';
    for (let i = Math.min(LINES_A_WRITE, edges - written); i > 0; i--) {
      const u = Math.floor(random() * vertices);
      const v = (u + 1 + Math.floor(random() * (vertices - 1))) % vertices;
      lines += `${prefix}${u + 1} ${v + 1}\n`;
    }
    writeSync(descriptor, lines);
  }
  closeSync(descriptor);
}

/** Prints one row, and says whether it meets the targets that apply to it. */
function benchmark(folder: string, kind: Kind, edges: number, runs: number): boolean {
  const path = join(folder, KINDS[kind].file);
  writeGraph(path, kind, edges);
  const read = (): Measure =>
    JSON.parse(execFileSync(process.execPath, [join(folder, 'child.cjs'), path], { encoding: 'utf8' }));
  const measures = Array.from({ length: runs }, read).sort((a, b) => a.seconds - b.seconds);
  const { seconds, edges: distinct } = measures[runs >> 1];
  const peak = Math.max(...measures.map((measure) => measure.peak)) / 1e6;
  const size = statSync(path).size / 1e6;
  const figures = [size, size / seconds, peak, (1e9 * seconds) / edges].map((figure) => figure.toFixed(0));
  console.log(`| ${[kind, distinct, seconds.toFixed(3), ...figures].join(' | ')} |`);
  return edges !== TARGET.edges || (size / seconds >= TARGET.megabytesASecond && peak < TARGET.peakMegabytes);
}

const { values } = parseArgs({
  options: {
    edges: { type: 'string', default: '1,2,5,10' },
    runs: { type: 'string', default: '3' },
    huge: { type: 'boolean' },
  },
});
const sizes = values.edges.split(',').map((millions) => Math.round(Number(millions) * 1e6));
const folder = mkdtempSync(join(tmpdir(), 'ariadne-read-'));
try {
  const stdin = { contents: CHILD, resolveDir: process.cwd() };
  buildSync({ stdin, outfile: join(folder, 'child.cjs'), bundle: true, platform: 'node', target: 'node20' });
  console.log('| Format | Distinct edges | Seconds (median) | File MB | MB/s | Peak MB | ns an edge |');
  console.log('|---|--:|--:|--:|--:|--:|--:|');
  const kinds = Object.keys(KINDS) as Kind[];
  const met = kinds.flatMap((kind) => sizes.map((edges) => benchmark(folder, kind, edges, Number(values.runs))));
  if (values.huge) benchmark(folder, 'DIMACS', HUGE_EDGES, 1);
  if (met.includes(false)) {
    console.error(`Missed: ${TARGET.megabytesASecond} MB/s in under ${TARGET.peakMegabytes} MB on 10 million edges.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
