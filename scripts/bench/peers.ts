// Runs Ariadne and any peers at hand side by side, checks every answer, and prints a table of ratios.
// npm run bench -- FOLDER [--PEER PATH]... [--list FILE.tsv] [--only TEXT,TEXT] [--limit 30] [--cliquer-limit 30]
//                  [--rows FILE.tsv] [--plot FILE.svg]
// The peers are clisat, cliquer, pmc, mcbrb, trimble, tsm, peaty and wegotyoucovered.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Adjacency, density } from '../../src/graph/graph';
import { complementOf } from '../../src/graph/subgraph';
import { readGraphFile } from '../../src/runtime/readGraph';
import { type Entry, entriesOf, readTable } from '../manifest';
import { cactusPlot } from './cactus';
import { printSummary, type Race, saveRows } from './peerReport';
import { type Kind, PEERS, type Peer } from './peerSolvers';
import { nodeStartUp, time, timeSolve } from './timing';

const SPARSE_DENSITY = 0.02;
const FIRST_RACE_SECONDS = 2;

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...(Object.fromEntries(Object.keys(PEERS).map((name) => [name, text])) as Record<keyof typeof PEERS, typeof text>),
    rows: text,
    list: text,
    only: text,
    plot: text,
    'cliquer-limit': text,
    limit: { ...text, default: '30' },
  },
});
const limit = Number(values.limit);
const peers = Object.entries<Peer>(PEERS).flatMap(([name, peer]) => {
  const path = values[name as keyof typeof PEERS];
  // cliquer runs out of time on most hard graphs, so waiting for it can be cut short.
  const own = name === 'cliquer' ? Number(values['cliquer-limit'] ?? limit) : limit;
  return path === undefined ? [] : [{ ...peer, limit: own, program: basename(path) === path ? path : resolve(path) }];
});

/** Gives each way of running the peer a growing time, so that a hopeless one costs little. */
function timePeer(peer: (typeof peers)[number], graph: Adjacency, folder: string): { seconds: number; value?: number } {
  const { limit } = peer;
  const ways = peer.prepare(graph, folder, limit);
  const input = peer.input?.(graph);
  let best = { seconds: Number.POSITIVE_INFINITY, output: '' };
  for (let allowed = ways.length > 1 ? FIRST_RACE_SECONDS : limit; ; allowed = Math.min(limit, 15 * allowed)) {
    for (const args of ways.toReversed()) {
      const run = time(peer.program, args, Math.min(allowed, best.seconds), { cwd: folder, input });
      if (run.seconds < best.seconds) best = run;
    }
    if (Number.isFinite(best.seconds) || allowed >= limit) break;
  }
  return { seconds: best.seconds, value: peer.answer(best.output) };
}

function kindOf({ file, complement, weighted }: Entry, graph: Adjacency): Kind {
  if (weighted) return 'weighted';
  // PACE's instances go to its own solvers, and other independent sets to clique solvers, as their complement.
  if (complement) return /\.gr\b/.test(file) ? 'independent' : 'dense';
  return density(graph) < SPARSE_DENSITY ? 'sparse' : 'dense';
}

async function measure(entry: Entry, listedKind: Kind | undefined, scratch: string): Promise<Race[]> {
  const { file, complement, weighted, known } = entry;
  const path = join(positionals[0], file);
  const read = (await readGraphFile(path, { weighted })).graph;
  const kind = listedKind ?? kindOf(entry, read);
  const given = complement && kind !== 'independent' ? complementOf(read) : read;
  const graph = { ...given, weights: weighted ? read.weights : undefined };
  const flags = [...(complement ? ['--complement'] : []), ...(weighted ? ['--weighted'] : [])];
  // The machine's speed drifts, so Node's start-up is measured again beside each graph.
  const startUp = nodeStartUp();
  const { seconds, result } = timeSolve([path, '--threads', '1', ...flags], limit);
  // On a huge graph a run may end by itself without a proof, which counts as running out of time.
  const value = result?.status === 'optimal' ? (result.weight ?? result.size) : undefined;
  if (value !== undefined && known?.isProved && value !== known.value) {
    throw new Error(`${file}: Ariadne's answer, ${value}, is wrong.`);
  }
  const optimum = known?.isProved ? known.value : value;
  const ourSeconds = value === undefined ? Infinity : Math.max(0, seconds - startUp);
  const ours = { kind, graph: basename(file), optimum, ours: ourSeconds, ourLimit: limit };
  return peers
    .filter(({ kinds }) => kinds.includes(kind))
    .flatMap((peer) => {
      const run = timePeer(peer, graph, scratch);
      const isRight = run.seconds === Infinity || (run.value !== undefined && run.value === (optimum ?? run.value));
      if (isRight) return { ...ours, peer: peer.title, theirs: run.seconds, theirLimit: peer.limit };
      console.error(`${file} is left out for ${peer.title}, which answers ${run.value ?? 'nothing'}, not ${optimum}.`);
      return [];
    });
}

function plot(races: readonly Race[], file: string): void {
  const series = new Map([['Ariadne', [...new Map(races.map(({ graph, ours }) => [graph, ours])).values()]]]);
  for (const { peer, theirs } of races) series.set(peer, [...(series.get(peer) ?? []), theirs]);
  writeFileSync(file, cactusPlot(series, limit));
}

async function main(): Promise<void> {
  if (positionals.length !== 1 || peers.length === 0) throw new Error('Give one folder of graphs, and a peer.');
  const listed =
    values.list === undefined ? undefined : new Map(readTable(values.list).map(({ file, set }) => [file, set as Kind]));
  const isWanted = ({ file }: Entry): boolean =>
    (listed?.has(file) ?? true) && (values.only ?? '').split(',').some((part) => file.includes(part));
  const scratch = mkdtempSync(join(tmpdir(), 'ariadne-bench-'));
  const races: Race[] = [];
  try {
    for (const entry of entriesOf(positionals[0]).filter(isWanted))
      races.push(...(await measure(entry, listed?.get(entry.file), scratch)));
  } finally {
    rmSync(scratch, { recursive: true });
  }
  printSummary(races);
  if (values.rows) saveRows(values.rows, races);
  const dense = races.filter(({ kind }) => kind === 'dense');
  if (values.plot) plot(dense, values.plot);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
