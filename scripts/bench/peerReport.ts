// Turns the times of a benchmark into a data file and a summary table.
import { existsSync, writeFileSync } from 'node:fs';
import { readTable } from '../manifest';

/** A graph is hard if the fastest peer takes longer than this. */
const HARD_SECONDS = 1;
/** Where only the searches are compared, times below this count as this, since they mostly measure starting a process. */
const INSTANT_SECONDS = 0.1;

/** A solver that ran out of time has infinite seconds. */
export interface PeerTime {
  readonly name: string;
  readonly seconds: number;
}

/** The times of whole commands on one graph. */
export interface Race {
  readonly kind: string;
  readonly graph: string;
  readonly optimum?: number;
  readonly limit: number;
  /** What Node takes to run nothing. */
  readonly startUp: number;
  readonly ours: number;
  /** The one peer that runs in full on each graph of the kind. */
  readonly first: PeerTime;
  readonly fastest: PeerTime;
}

/** What a user would time. A run that timed out counts as its limit, which flatters it. */
function wholeRatio({ ours, fastest, limit }: Race): number {
  return Math.min(limit, ours) / Math.min(limit, fastest.seconds);
}

/** What tuning can change. */
function searchRatio({ ours, startUp, first, limit }: Race): number {
  const counted = (seconds: number): number => Math.max(INSTANT_SECONDS, Math.min(limit, seconds));
  return counted(ours - startUp) / counted(first.seconds);
}

export function printSummary(races: readonly Race[]): void {
  console.log('The whole command, against the fastest peer on each graph');
  const difficulty = ({ fastest }: Race): string => (fastest.seconds > HARD_SECONDS ? 'hard' : 'easy');
  printTable(races, (race) => `${race.kind}, ${difficulty(race)}`, wholeRatio, 'fastest');
  console.log(`\nLess the start of Node, and with a floor of ${INSTANT_SECONDS} s, against one peer`);
  printTable(races, ({ kind, first }) => `${kind}, ${first.name}`, searchRatio, 'first');
}

function printTable(
  races: readonly Race[],
  titleOf: (race: Race) => string,
  ratioOf: (race: Race) => number,
  peer: 'first' | 'fastest',
): void {
  console.log('| Graphs | Count | Ariadne proves | The peer proves | Ariadne is faster | Mean ratio | Worst ratios |');
  console.log('|---|--:|--:|--:|--:|--:|---|');
  for (const title of [...new Set(races.map(titleOf))].sort()) {
    const own = races.filter((race) => titleOf(race) === title).sort((a, b) => ratioOf(b) - ratioOf(a));
    const count = (holds: (race: Race) => boolean): number => own.filter(holds).length;
    const counts = [
      count(({ ours }) => ours < Infinity),
      count((race) => race[peer].seconds < Infinity),
      count((race) => ratioOf(race) < 1),
    ];
    const mean = Math.exp(own.reduce((sum, race) => sum + Math.log(ratioOf(race)), 0) / own.length);
    const worst = own.slice(0, 3).map((race) => `${race.graph} ${ratioOf(race).toFixed(1)}`);
    console.log(`| ${[title, own.length, ...counts, mean.toFixed(2), worst.join(', ')].join(' | ')} |`);
  }
}

/** The rows of other graphs that are in the file stay, so that several runs can share it. Returns them all. */
export function saveRows(file: string, fresh: readonly Race[]): Race[] {
  const old = existsSync(file) ? readTable(file).map(raceOf) : [];
  const races = [...old.filter(({ graph }) => fresh.every((race) => race.graph !== graph)), ...fresh];
  const lines = races.map((race) => Object.values(rowOf(race)).join('\t')).sort();
  writeFileSync(file, `${[Object.keys(rowOf(races[0])).join('\t'), ...lines].join('\n')}\n`);
  return races;
}

function rowOf({ kind, graph, optimum, limit, startUp, ours, first, fastest }: Race): Record<string, string | number> {
  const shown = (seconds: number): string => (seconds < Infinity ? seconds.toFixed(3) : `>${limit}`);
  return {
    kind,
    graph,
    optimum: optimum ?? '',
    limit,
    node_seconds: shown(startUp),
    ariadne_seconds: shown(ours),
    first_peer: first.name,
    first_seconds: shown(first.seconds),
    fastest_peer: fastest.name,
    fastest_seconds: shown(fastest.seconds),
  };
}

function raceOf(row: Record<string, string>): Race {
  const seconds = (name: string): number =>
    row[`${name}_seconds`].startsWith('>') ? Infinity : Number(row[`${name}_seconds`]);
  const timeOf = (name: string): PeerTime => ({ name: row[`${name}_peer`], seconds: seconds(name) });
  return {
    kind: row.kind,
    graph: row.graph,
    optimum: row.optimum ? Number(row.optimum) : undefined,
    limit: Number(row.limit),
    startUp: seconds('node'),
    ours: seconds('ariadne'),
    first: timeOf('first'),
    fastest: timeOf('fastest'),
  };
}
