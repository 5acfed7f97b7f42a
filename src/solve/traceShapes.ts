// What each line of a trace must hold. Fields not named here pass, so that later releases may add some.
import { LEVEL_OUTCOMES, MECHANISMS } from '../dynamics/iteration';
import { METHODS } from './options';

/** Returns what is wrong with the value at `path`, if anything. */
type Check = (value: unknown, path: string) => string | undefined;
/** A name that ends in `?` is optional. */
type Shape = Readonly<Record<string, Check>>;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function findShapeFault(value: Record<string, unknown>, shape: Shape, prefix = ''): string | undefined {
  for (const [key, check] of Object.entries(shape)) {
    const name = key.replace('?', '');
    if (value[name] === undefined && name !== key) continue;
    const fault = value[name] === undefined ? `${prefix}${name} is missing` : check(value[name], prefix + name);
    if (fault) return fault;
  }
  return undefined;
}

function kind(expected: string, accepts: (value: unknown) => boolean): Check {
  return (value, path) => (accepts(value) ? undefined : `${path} must be ${expected}`);
}

function oneOf(...choices: readonly unknown[]): Check {
  return kind(`one of ${choices.join(', ')}`, (value) => choices.includes(value));
}

function record(shape: Shape): Check {
  return (value, path) => (isRecord(value) ? findShapeFault(value, shape, `${path}.`) : `${path} must be an object`);
}

function listOf(check: Check): Check {
  return (value, path) => {
    if (!Array.isArray(value)) return `${path} must be a list`;
    const index = value.findIndex((item) => check(item, path) !== undefined);
    return index < 0 ? undefined : check(value[index], `${path}[${index}]`);
  };
}

const number = kind('a number', Number.isFinite);
const count = kind('a whole number, 0 or more', (value) => Number.isSafeInteger(value) && Number(value) >= 0);
const text = kind('a string', (value) => typeof value === 'string');
const flag = kind('true or false', (value) => typeof value === 'boolean');
const labels = listOf(text);
const stage = oneOf('reduce', ...METHODS.filter((method) => method !== 'auto'));
const level: Shape = { k: count, outcome: oneOf(...LEVEL_OUTCOMES), steps: count, 'note?': text };

const mass: Check = (value, path) => {
  const fault = record({ vertices: labels, shares: listOf(number) })(value, path);
  if (fault) return fault;
  const { vertices, shares } = value as Record<string, unknown[]>;
  return vertices.length === shares.length ? undefined : `${path} must have one share for each vertex`;
};

const options = record({
  'method?': oneOf(...METHODS),
  'timeLimit?': number,
  'threads?': count,
  'seed?': count,
  'complement?': flag,
  'weighted?': flag,
  'atLeast?': number,
  'all?': flag,
  'maxResults?': count,
  'containing?': text,
  'literal?': flag,
});

const iteration: Shape = {
  seconds: number,
  step: count,
  k: count,
  diagonal: number,
  potentialDeficit: number,
  bestPayoffDeficit: number,
  'band?': record({ lower: number, centre: number, upper: number }),
  mechanism: oneOf(...MECHANISMS),
  'secondary?': flag,
  'winding?': count,
  learningRate: number,
  support: number,
  rounded: count,
  'equilibrium?': record({ gap: number, bound: number, tolerance: number }),
  'mass?': mass,
};

const result = record({
  schema: oneOf(1),
  graph: record({ vertices: count, edges: count }),
  method: oneOf(...METHODS),
  status: oneOf('optimal', 'best-found'),
  stoppedBy: oneOf('proof', 'time-limit', 'cancelled', 'method-ended'),
  size: count,
  'weight?': number,
  upperBound: number,
  clique: labels,
  foundBy: stage,
  seconds: record({ read: number, solve: number }),
  warnings: listOf(record({ 'line?': count, message: text })),
  'answer?': oneOf('yes', 'no', 'unknown'),
  'cliques?': listOf(labels),
  'truncated?': flag,
  'levels?': listOf(record(level)),
  'notes?': listOf(text),
});

export const LINE_SHAPES: ReadonlyMap<string, Shape> = new Map<string, Shape>([
  ['header', { graph: record({ name: text, vertices: count, edges: count }), options }],
  ['stage', { seconds: number, stage }],
  [
    'bounds',
    { seconds: number, best: number, 'upperBound?': number, 'done?': number, 'clique?': labels, 'foundBy?': stage },
  ],
  ['iteration', iteration],
  ['level', { seconds: number, step: count, ...level }],
  ['result', { result }],
]);
