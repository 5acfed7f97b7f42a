// What each line of a trace must hold.
import { LEVEL_OUTCOMES, MECHANISMS } from '../dynamics/iteration';
import { METHODS } from '../solve/options';
import { type Check, count, flag, listOf, number, oneOf, record, type Shape, stage, text } from '../solve/storedFields';

const labels = listOf(text);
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
  'retrace?': flag,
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
  ['level', { seconds: number, step: count, 'retrace?': flag, ...level }],
  ['result', { result }],
]);
