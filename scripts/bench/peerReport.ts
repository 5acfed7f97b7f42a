// Turns the times of a benchmark into a data file and a summary table.
import { existsSync, writeFileSync } from 'node:fs';
import { readTable } from '../manifest';

/** Times below this count as this: a person cannot tell them apart, and they mostly measure starting a process. */
const INSTANT_SECONDS = 0.1;

/** One graph and one peer. A solver that ran out of time has infinite seconds. */
export interface Race {
  readonly kind: string;
  readonly graph: string;
  readonly optimum?: number;
  readonly peer: string;
  readonly ours: number;
  readonly theirs: number;
  readonly ourLimit: number;
  readonly theirLimit: number;
}

/** A run that timed out counts as its limit, which flatters it. */
function ratioOf({ ours, theirs, ourLimit, theirLimit }: Race): number {
  const counted = (seconds: number, limit: number): number => Math.max(INSTANT_SECONDS, Math.min(limit, seconds));
  return counted(ours, ourLimit) / counted(theirs, theirLimit);
}

/** For each graph that several peers ran on, the race against the fastest of them. */
function againstFastest(races: readonly Race[]): Race[] {
  return [...new Set(races.map(({ graph }) => graph))]
    .map((graph) => races.filter((race) => race.graph === graph).sort((a, b) => a.theirs - b.theirs))
    .filter((own) => own.length > 1)
    .map(([fastest]) => ({ ...fastest, peer: 'The fastest' }));
}

export function printSummary(given: readonly Race[]): void {
  const races = [...given, ...againstFastest(given)];
  console.log('| Kind | Peer | Graphs | Ariadne proves | The peer proves | Mean ratio | Worst ratios |');
  console.log('|---|---|--:|--:|--:|--:|---|');
  const titleOf = ({ kind, peer }: Race): string => `${kind} | ${peer}`;
  for (const title of new Set(races.map(titleOf))) {
    const own = races.filter((race) => titleOf(race) === title).sort((a, b) => ratioOf(b) - ratioOf(a));
    const proved = (['ours', 'theirs'] as const).map((side) => own.filter((race) => race[side] < Infinity).length);
    const mean = Math.exp(own.reduce((sum, race) => sum + Math.log(ratioOf(race)), 0) / own.length);
    const worst = own.slice(0, 3).map((race) => `${race.graph} ${ratioOf(race).toFixed(2)}`);
    console.log(`| ${[title, own.length, ...proved, mean.toFixed(2), worst.join(', ')].join(' | ')} |`);
  }
}

/** The rows already in the file stay, unless they are of the same graph and peer, so that several runs can share it. */
export function saveRows(file: string, races: readonly Race[]): void {
  const shown = (seconds: number, limit: number): string => (seconds < Infinity ? seconds.toFixed(3) : `>${limit}`);
  const rows = races.map((race) => ({
    kind: race.kind,
    peer: race.peer,
    graph: race.graph,
    optimum: race.optimum ?? '',
    ariadne_seconds: shown(race.ours, race.ourLimit),
    peer_seconds: shown(race.theirs, race.theirLimit),
    ratio: ratioOf(race).toFixed(2),
  }));
  const isReplaced = (old: Record<string, string>): boolean =>
    rows.some(({ peer, graph }) => peer === old.peer && graph === old.graph);
  const kept = existsSync(file) ? readTable(file).filter((old) => !isReplaced(old)) : [];
  const lines = [...kept, ...rows].map((row) => Object.values(row).join('\t')).sort();
  writeFileSync(file, `${[Object.keys(rows[0]).join('\t'), ...lines].join('\n')}\n`);
}
