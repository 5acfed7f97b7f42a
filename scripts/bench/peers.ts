// Runs Ariadne and any peers at hand side by side, checks every answer, and prints tables of ratios.
// npm run bench -- FOLDER [--clisat PATH] [--cliquer PATH] [--pmc PATH] [--mcbrb PATH]
//                  [--list FILE.tsv] [--only TEXT,TEXT] [--limit 30] [--cliquer-limit 30] [--plot FILE.svg]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type Adjacency, density } from '../../src/graph/graph';
import { complementOf } from '../../src/graph/subgraph';
import { readGraphFile } from '../../src/runtime/readGraph';
import { type Entry, entriesOf, readTable } from '../manifest';
import { cactusPlot } from './cactus';
import { type Kind, PEERS, type Peer } from './peerSolvers';
import { nodeStartUp, time, timeSolve } from './timing';

/** Times below this count as this: a person cannot tell them apart, and they mostly measure starting a process. */
const INSTANT_SECONDS = 0.1;
const SPARSE_DENSITY = 0.02;
const FIRST_RACE_SECONDS = 2;

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    clisat: text,
    cliquer: text,
    pmc: text,
    mcbrb: text,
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

interface Row {
  readonly name: string;
  readonly kind: Kind;
  readonly value?: number;
  readonly ours: number;
  /** By title. A peer that cannot read the graph, or answers wrongly, has no entry. */
  readonly theirs: Map<string, number>;
}

/** Gives each way of running the peer a growing time, so that a hopeless one costs little. */
function timePeer(peer: (typeof peers)[number], graph: Adjacency, folder: string): { seconds: number; value?: number } {
  const { limit } = peer;
  const ways = peer.prepare(graph, folder, limit);
  let best = { seconds: Number.POSITIVE_INFINITY, output: '' };
  for (let allowed = ways.length > 1 ? FIRST_RACE_SECONDS : limit; ; allowed = Math.min(limit, 15 * allowed)) {
    for (const args of ways.toReversed()) {
      const run = time(peer.program, args, Math.min(allowed, best.seconds), folder);
      if (run.seconds < best.seconds) best = run;
    }
    if (Number.isFinite(best.seconds) || allowed >= limit) break;
  }
  return { seconds: best.seconds, value: peer.answer(best.output) };
}

async function measure(entry: Entry, listedKind: Kind | undefined, startUp: number, scratch: string): Promise<Row> {
  const { file, complement, weighted, known } = entry;
  const path = join(positionals[0], file);
  const read = (await readGraphFile(path, { weighted })).graph;
  const graph = { ...(complement ? complementOf(read) : read), weights: weighted ? read.weights : undefined };
  const kind = weighted ? 'weighted' : (listedKind ?? (density(graph) < SPARSE_DENSITY ? 'sparse' : 'dense'));
  const flags = [...(complement ? ['--complement'] : []), ...(weighted ? ['--weighted'] : [])];
  const { seconds, result } = timeSolve([path, '--threads', '1', ...flags], limit);
  const value = result?.weight ?? result?.size;
  if (result && (result.status !== 'optimal' || (known?.isProved && value !== known.value))) {
    throw new Error(`${file}: Ariadne's answer, ${value} (${result.status}), is wrong.`);
  }
  const theirs = new Map<string, number>();
  for (const peer of peers.filter(({ kinds }) => kinds.includes(kind))) {
    const run = timePeer(peer, graph, scratch);
    if (!Number.isFinite(run.seconds) || (run.value !== undefined && run.value === (value ?? run.value)))
      theirs.set(peer.title, run.seconds);
    else
      console.error(
        `${file}: ${peer.title} ${run.value === undefined ? 'gives no answer' : `answers ${run.value}, not ${value}`}.`,
      );
  }
  return { name: basename(file), kind, value, ours: Math.max(0, seconds - startUp), theirs };
}

/** A run that timed out counts as its limit, which flatters it. */
function ratio(ours: number, theirs: number, theirLimit: number): number {
  return Math.max(INSTANT_SECONDS, Math.min(limit, ours)) / Math.max(INSTANT_SECONDS, Math.min(theirLimit, theirs));
}

function printTable(kind: Kind, rows: readonly Row[]): void {
  const shown = (seconds: number, most: number): string =>
    Number.isFinite(seconds) ? seconds.toFixed(seconds < 1 ? 3 : 2) : `> ${most}`;
  const columns = [
    ['Graph', '---', ...rows.map(({ name }) => name), '**Geometric mean**', 'Worst'],
    ['Optimum', '--:', ...rows.map(({ value }) => value ?? ''), '', ''],
    ['Ariadne', '--:', ...rows.map(({ ours }) => shown(ours, limit)), '', ''],
  ];
  for (const peer of peers.filter(({ kinds }) => kinds.includes(kind))) {
    const times = rows.map(({ theirs }) => theirs.get(peer.title));
    const ratios = times.map((seconds, i) => seconds && ratio(rows[i].ours, seconds, peer.limit));
    const known = ratios.filter((each) => each !== undefined);
    const mean = Math.exp(known.reduce((sum, each) => sum + Math.log(each), 0) / known.length);
    const summary = [`**${mean.toFixed(2)}**`, Math.max(...known).toFixed(2)];
    columns.push([
      peer.title,
      '--:',
      ...times.map((seconds) => (seconds ? shown(seconds, peer.limit) : 'fails')),
      '',
      '',
    ]);
    columns.push(['Ratio', '--:', ...ratios.map((each) => each?.toFixed(2) ?? ''), ...summary]);
  }
  console.log(`\n${kind}\n`);
  for (const line of columns[0].keys()) console.log(`| ${columns.map((cells) => cells[line]).join(' | ')} |`);
}

function plot(rows: readonly Row[], file: string): void {
  const series = new Map([['Ariadne', rows.map(({ ours }) => ours)]]);
  for (const { title } of peers.filter(({ kinds }) => kinds.includes('dense'))) {
    series.set(
      title,
      rows.map(({ theirs }) => theirs.get(title) ?? Number.POSITIVE_INFINITY),
    );
  }
  writeFileSync(file, cactusPlot(series, limit));
}

async function main(): Promise<void> {
  if (positionals.length !== 1) throw new Error('Give one folder of graphs.');
  const listed =
    values.list === undefined ? undefined : new Map(readTable(values.list).map(({ file, set }) => [file, set as Kind]));
  const isWanted = ({ file }: Entry): boolean =>
    (listed?.has(file) ?? true) && (values.only ?? '').split(',').some((part) => file.includes(part));
  const startUp = nodeStartUp();
  const scratch = mkdtempSync(join(tmpdir(), 'ariadne-bench-'));
  const rows: Row[] = [];
  try {
    for (const entry of entriesOf(positionals[0]).filter(isWanted))
      rows.push(await measure(entry, listed?.get(entry.file), startUp, scratch));
  } finally {
    rmSync(scratch, { recursive: true });
  }
  console.log(`Seconds of wall time. Node's start-up, ${startUp.toFixed(3)} s, is taken off Ariadne's.`);
  for (const kind of new Set(rows.map((row) => row.kind)))
    printTable(
      kind,
      rows.filter((row) => row.kind === kind),
    );
  if (values.plot)
    plot(
      rows.filter(({ kind }) => kind === 'dense'),
      values.plot,
    );
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
