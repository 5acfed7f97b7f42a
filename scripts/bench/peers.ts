// Runs Ariadne and any peers at hand side by side, checks every answer, and prints a table of ratios.
// npm run bench -- FOLDER [--PEER PATH]... [--list FILE.tsv] [--only TEXT,TEXT] [--limit 30] [--rows FILE.tsv]
//                  [--plot FILE.svg]
// The peers are those of peerSolvers.ts. The first of each kind runs in full, and the others only until it is clear
// that they are not the fastest.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Adjacency, density } from '../../src/graph/graph';
import { complementOf } from '../../src/graph/subgraph';
import { readGraphFile } from '../../src/runtime/readGraph';
import { type Entry, entriesOf, readTable } from '../manifest';
import { cactusPlot } from './cactus';
import { type PeerTime, printSummary, type Race, saveRows } from './peerReport';
import { type Kind, PEERS, type Peer } from './peerSolvers';
import { nodeStartUp, time, timeProof } from './timing';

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
    limit: { ...text, default: '30' },
  },
});
const limit = Number(values.limit);
const peers = Object.entries<Peer>(PEERS).flatMap(([name, peer]) => {
  const path = values[name as keyof typeof PEERS];
  return path === undefined ? [] : [{ ...peer, program: basename(path) === path ? path : resolve(path) }];
});

/** Gives each way of running the peer a growing time, so that a hopeless one costs little. */
function timePeer(
  peer: (typeof peers)[number],
  graph: Adjacency,
  folder: string,
  limit: number,
): { seconds: number; value?: number } {
  const ways = peer.prepare(graph, folder, Math.ceil(limit));
  const input = peer.input?.(graph);
  let best = { seconds: Number.POSITIVE_INFINITY, output: '' };
  for (
    let allowed = ways.length > 1 ? Math.min(limit, FIRST_RACE_SECONDS) : limit;
    ;
    allowed = Math.min(limit, 15 * allowed)
  ) {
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

async function measure(entry: Entry, listedKind: Kind | undefined, scratch: string): Promise<Race | undefined> {
  const { file, complement, weighted, known } = entry;
  const path = join(positionals[0], file);
  const read = (await readGraphFile(path, { weighted })).graph;
  const kind = listedKind ?? kindOf(entry, read);
  const given = complement && kind !== 'independent' ? complementOf(read) : read;
  const graph = { ...given, weights: weighted ? read.weights : undefined };
  const flags = [...(complement ? ['--complement'] : []), ...(weighted ? ['--weighted'] : [])];
  // The machine's speed drifts, so Node's start-up is measured again beside each graph.
  const startUp = nodeStartUp();
  const { seconds: ours, values: answers } = timeProof([path, '--threads', '1', ...flags], limit);
  const optimum: number | undefined = known?.isProved ? known.value : answers[0];
  const wrong = answers.find((answer) => answer !== optimum);
  if (wrong !== undefined) throw new Error(`${file}: Ariadne's answer, ${wrong}, is wrong.`);
  const times: PeerTime[] = [];
  for (const peer of peers.filter(({ kinds }) => kinds.includes(kind))) {
    const { seconds, value } = timePeer(peer, graph, scratch, Math.min(limit, ...times.map(({ seconds }) => seconds)));
    if (seconds === Infinity || (value !== undefined && value === (optimum ?? value)))
      times.push({ name: peer.title, seconds });
    else console.error(`${file} is left out for ${peer.title}, which answers ${value ?? 'nothing'}, not ${optimum}.`);
  }
  const [fastest] = times.toSorted((a, b) => a.seconds - b.seconds || 0);
  return fastest && { kind, graph: basename(file), optimum, limit, startUp, ours, first: times[0], fastest };
}

function plot(races: readonly Race[], file: string): void {
  const series = new Map([
    ['Ariadne', races.map(({ ours }) => ours)],
    [races[0].first.name, races.map(({ first }) => first.seconds)],
    ['Fastest peer', races.map(({ fastest }) => fastest.seconds)],
  ]);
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
    for (const entry of entriesOf(positionals[0]).filter(isWanted)) {
      const race = await measure(entry, listed?.get(entry.file), scratch);
      if (race) races.push(race);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  printSummary(values.rows ? saveRows(values.rows, races) : races);
  const dense = races.filter(({ kind }) => kind === 'dense');
  if (values.plot) plot(dense, values.plot);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
