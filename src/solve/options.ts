// The options of a run, and the rules on their values and combinations.
import { InputError } from '../base/inputError';

export const METHODS = ['auto', 'ariadne', 'paper', 'replicator', 'hedge', 'local', 'exact'] as const;
export type Method = (typeof METHODS)[number];

export interface SolveOptions {
  /** Default `auto`. */
  readonly method?: Method;
  /** Seconds of solving. By default `auto` and `exact` run until they have a proof; the others stop by themselves. */
  readonly timeLimit?: number;
  /** Default: every processor. */
  readonly threads?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Seek an independent set: a clique of the complement. */
  readonly complement?: boolean;
  /** Seek the heaviest clique, by the graph's vertex weights. */
  readonly weighted?: boolean;
  /** Only decide whether a clique of this size (or weight) exists. */
  readonly atLeast?: number;
  /** List every maximum clique. */
  readonly all?: boolean;
  /** The most cliques that `all` lists. Default 1000. */
  readonly maxResults?: number;
  /** The label of a vertex that the clique must contain, or those of several. */
  readonly containing?: string | readonly string[];
  /** Likewise, the vertices that count as absent. */
  readonly excluding?: string | readonly string[];
  /** With method `paper`, use the paper's own stop rule. */
  readonly literal?: boolean;
}

/** The most vertices that the method `paper` takes. */
export const MOST_PAPER_VERTICES = 2000;
export const DEFAULT_SEED = 1;
export const DEFAULT_MAX_RESULTS = 1000;
const MOST_THREADS = 1024;

type Rule = readonly [expected: string, accepts: (value: never) => boolean];
const FLAG: Rule = ['true or false', (value: unknown) => typeof value === 'boolean'];
const LABELS: Rule = [
  "a vertex's label, as a string",
  (value: unknown) => [value].flat().every((each) => typeof each === 'string'),
];
const RULES: Record<keyof SolveOptions, Rule> = {
  method: [`one of ${METHODS.join(', ')}`, (value: Method) => METHODS.includes(value)],
  timeLimit: ['a number of seconds above 0', (value: unknown) => typeof value === 'number' && value > 0],
  threads: [`a whole number from 1 to ${MOST_THREADS}`, (value: number) => isWhole(value, 1) && value <= MOST_THREADS],
  seed: ['a whole number, 0 or more', (value: number) => isWhole(value, 0)],
  atLeast: ['a number, 0 or more', (value: number) => Number.isFinite(value) && value >= 0],
  maxResults: ['a whole number, 1 or more', (value: number) => isWhole(value, 1)],
  containing: LABELS,
  excluding: LABELS,
  complement: FLAG,
  weighted: FLAG,
  all: FLAG,
  literal: FLAG,
};

/** Refuses bad values and combinations. `spell` gives an option's name as the caller's user knows it. */
export function checkOptions(options: SolveOptions, spell: (name: keyof SolveOptions) => string = String): void {
  for (const name of Object.keys(RULES) as (keyof SolveOptions)[]) {
    const [expected, accepts] = RULES[name];
    const value = options[name];
    if (value === undefined || accepts(value as never)) continue;
    throw new InputError(`${spell(name)} must be ${expected}, not ${shown(value)}`);
  }
  const { method = 'auto', weighted, all, atLeast, maxResults, literal } = options;
  const needs = (name: keyof SolveOptions, methods: readonly Method[]): void => {
    if (methods.includes(method)) return;
    throw new InputError(`${spell(name)} does not go with ${spell('method')} ${method}; use ${methods.join(' or ')}`);
  };
  if (weighted) needs('weighted', ['auto', 'exact', 'local', 'ariadne']);
  if (all) needs('all', ['auto', 'exact']);
  if (literal) needs('literal', ['paper']);
  if (all && atLeast !== undefined) throw new InputError(`${spell('all')} does not go with ${spell('atLeast')}`);
  if (maxResults !== undefined && !all) throw new InputError(`${spell('maxResults')} needs ${spell('all')}`);
  if (atLeast !== undefined && !weighted && !Number.isInteger(atLeast)) {
    throw new InputError(`${spell('atLeast')} must be a whole number, not ${atLeast}`);
  }
}

/** @internal Refuses a number of vertices that is given, and is not a whole number of at least `least`. */
export function checkSize(name: string, size: number | undefined, least: number): void {
  if (size === undefined || isWhole(size, least)) return;
  throw new InputError(`${name} must be a whole number, ${least} or more, not ${shown(size)}`);
}

function shown(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function isWhole(value: number, least: number): boolean {
  return Number.isSafeInteger(value) && value >= least;
}
