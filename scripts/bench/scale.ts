// The two ends of the scale, and threads: a tiny file, a huge network, and the speed-up on any slow graphs given.
// npm run bench:scale -- [SLOW-GRAPH...] [--edges 10000000] [--threads 2] [--mcbrb PATH]
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { seededRandom } from '../../src/graph/random';
import { readGraphFile } from '../../src/runtime/readGraph';
import type { Result } from '../../src/solve/result';
import { PEERS } from './peerSolvers';
import { COMMAND, median, timeOnce, timeSolve } from './timing';

const PLANTED = 60;
const EDGES_PER_VERTEX = 10;
/** Drawing each end as the power 1 / (1 - a) of a uniform number gives degrees a tail of exponent 1 + 1 / a, here 2.3. */
const SKEW = 1 / (1 - 1 / 1.3);
const LIMIT_SECONDS = 600;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    edges: { type: 'string', default: '10000000' },
    threads: { type: 'string', default: '2' },
    mcbrb: { type: 'string' },
  },
});

function smallFile(): void {
  const pairs = Array.from({ length: 21 }, () => [
    timeOnce(process.execPath, ['-e', '0'], LIMIT_SECONDS).seconds,
    timeOnce(process.execPath, [COMMAND, 'solve', join('examples', 'planted.col')], LIMIT_SECONDS).seconds,
  ]);
  const [node, ours] = [0, 1].map((column) => 1000 * median(pairs.map((pair) => pair[column])));
  console.log(`examples/planted.col: ${(ours - node).toFixed(0)} ms beyond Node's own ${node.toFixed(0)} ms`);
}

/** A Chung-Lu power-law graph of distinct edges, with a clique planted among vertices of ordinary degree. */
function writeNetwork(path: string, edges: number): void {
  const random = seededRandom(1);
  const vertices = Math.ceil(edges / EDGES_PER_VERTEX);
  const draw = (): number => Math.floor(vertices * random() ** SKEW);
  const keys = Float64Array.from({ length: Math.ceil(1.25 * edges) }, () => {
    const [u, v] = [draw(), draw()];
    return Math.min(u, v) * vertices + Math.max(u, v);
  }).sort();
  const distinct = keys.filter((key, i) => key !== keys[i - 1] && Math.floor(key / vertices) !== key % vertices);
  // A multiplier that is coprime to the count scatters the hubs over the labels.
  const label = (vertex: number): number => (vertex * 7_368_787) % vertices;
  const file = openSync(path, 'w');
  let lines = '';
  for (let i = 0; i < edges; i++) {
    const other = i + Math.floor(random() * (distinct.length - i));
    lines += `${label(Math.floor(distinct[other] / vertices))} ${label(distinct[other] % vertices)}\n`;
    distinct[other] = distinct[i];
    if (lines.length < 1 << 20) continue;
    writeSync(file, lines);
    lines = '';
  }
  for (let u = 0; u < PLANTED; u++)
    for (let v = 0; v < u; v++) lines += `${label(vertices - 1 - u)} ${label(vertices - 1 - v)}\n`;
  writeSync(file, lines);
  closeSync(file);
}

async function largeNetwork(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ariadne-bench-'));
  try {
    const [graph, probe] = [join(folder, 'network.edges'), join(folder, 'peak.cjs')];
    writeNetwork(graph, Number(values.edges));
    writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
    const args = ['--require', probe, COMMAND, 'solve', '--json', '--threads', '1', graph];
    const { seconds, output } = timeOnce(process.execPath, args, LIMIT_SECONDS);
    const [json, kilobytes] = output.trim().split('\n');
    const result = JSON.parse(json) as Result;
    if (result.status !== 'optimal' || result.size < PLANTED) throw new Error(`The network's answer is wrong: ${json}`);
    console.log(
      `${result.graph.vertices} vertices, ${result.graph.edges} edges: clique of ${result.size} proved in ` +
        `${seconds.toFixed(2)} s (${result.seconds.read.toFixed(2)} s reading), ${Math.round(Number(kilobytes) / 1024)} MB`,
    );
    if (values.mcbrb === undefined) return;
    const [words] = PEERS.mcbrb.prepare((await readGraphFile(graph, {})).graph, folder);
    const runs = Array.from({ length: 3 }, () =>
      timeOnce(resolve(values.mcbrb ?? ''), words, LIMIT_SECONDS, { cwd: folder }),
    );
    if (PEERS.mcbrb.answer(runs[0].output) !== result.size) throw new Error('MC-BRB gives another answer.');
    const theirs = median(runs.map((run) => run.seconds));
    const ours = result.seconds.solve;
    console.log(
      `Solving alone: ${ours.toFixed(2)} s, ${(ours / theirs).toFixed(2)} of MC-BRB's ${theirs.toFixed(2)} s in all`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function threads(file: string): void {
  const [one, many] = ['1', values.threads].map((count) => timeSolve([file, '--threads', count], LIMIT_SECONDS));
  if (one.result?.size !== many.result?.size) throw new Error(`${file}: the answers differ.`);
  const cells = [one.seconds, many.seconds, one.seconds / many.seconds].map((figure) => figure.toFixed(2));
  console.log(`| ${[basename(file), ...cells].join(' | ')} |`);
}

async function main(): Promise<void> {
  smallFile();
  await largeNetwork();
  if (positionals.length > 0)
    console.log(`\n| Graph | One thread | ${values.threads} threads | Speed-up |\n|---|--:|--:|--:|`);
  for (const file of positionals) threads(file);
}

void main();
