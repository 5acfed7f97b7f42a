// The names and number formats that the panel's texts share.
import type { Failure, Method, Outcome, RunState, SolveOptions, StageName } from '../src/protocol';

export const METHOD_HINTS: Readonly<Record<Method, string>> = {
  auto: 'Every stage in turn, until the answer is proved',
  ariadne: "The paper's dynamics, tuned for use",
  paper: "The paper's algorithm as written",
  replicator: 'Replicator dynamics with restarts',
  hedge: 'Hedge dynamics with restarts',
  local: 'Local search alone',
  exact: 'Branch and bound alone',
};
export const METHODS = Object.keys(METHOD_HINTS) as Method[];

export const STAGE_NAMES: Readonly<Record<StageName, string>> = {
  reduce: 'the greedy start',
  ariadne: "Ariadne's dynamics",
  paper: "the paper's algorithm",
  replicator: 'replicator dynamics',
  hedge: 'Hedge dynamics',
  local: 'local search',
  exact: 'the exact search',
};

export const STATE_NAMES: Readonly<Record<RunState, string>> = {
  waiting: 'Waiting',
  reading: 'Reading',
  running: 'Running',
  finished: 'Finished',
  failed: 'Failed',
};

export function isActive({ state }: { readonly state: RunState }): boolean {
  return state !== 'finished' && state !== 'failed';
}

/** What the bounds are about: the weight if there is one, or else the size. */
export function amountOf(outcome: Outcome): number {
  return outcome.weight ?? outcome.size;
}

export function setName({ complement }: SolveOptions): string {
  return complement ? 'independent set' : 'clique';
}

export function failureText({ line, cause }: Failure): string {
  return line === undefined ? cause : `Line ${line}: ${cause}`;
}

export function whole(value: number): string {
  return value.toLocaleString('en-US');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${whole(count)} ${count === 1 ? one : many}`;
}

/** Three significant digits, in as few characters as they need. */
export function brief(value: number): string {
  const size = Math.abs(value);
  if (size === Number.POSITIVE_INFINITY) return '∞';
  if (size !== 0 && (size < 1e-3 || size >= 1e9)) return Number(value.toPrecision(2)).toExponential();
  if (size >= 1e6) return `${Number((value / 1e6).toPrecision(3))}M`;
  return size >= 1000 ? whole(Math.round(value)) : String(Number(value.toPrecision(3)));
}

/** Formats a share so that a small one never reads as 0%, and an incomplete one never as 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  const digits = share < 0.1 ? 10 : 1;
  return `${Math.floor(share * 100 * digits + 1e-9) / digits}%`;
}

export function listed(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
