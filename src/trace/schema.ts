// What each line of a trace must hold. The type checker compares these with the events in parse.ts.
import * as v from 'valibot';
import { LEVEL_OUTCOMES, MECHANISMS } from '../dynamics/iteration';
import { FORMAT_NAMES } from '../formats/names';
import { METHODS } from '../solve/options';
import { count, flag, listOf, number, object, oneOf, REASON_KINDS, stage, text } from '../solve/storedFields';

const labels = listOf(text);
const level = { k: count, outcome: oneOf(LEVEL_OUTCOMES), steps: count, note: v.optional(text) };

const mass = v.pipe(
  object({ vertices: labels, shares: listOf(number) }),
  v.check(({ vertices, shares }) => vertices.length === shares.length, 'must have one share for each vertex'),
);

const options = object({
  method: v.optional(oneOf(METHODS)),
  timeLimit: v.optional(number),
  threads: v.optional(count),
  seed: v.optional(count),
  complement: v.optional(flag),
  weighted: v.optional(flag),
  atLeast: v.optional(number),
  all: v.optional(flag),
  maxResults: v.optional(count),
  containing: v.optional(v.union([text, labels], 'must be a label or several')),
  excluding: v.optional(v.union([text, labels], 'must be a label or several')),
  literal: v.optional(flag),
});

const result = object({
  schema: oneOf([1]),
  graph: object({ vertices: count, edges: count }),
  version: v.optional(text),
  seed: v.optional(count),
  method: oneOf(METHODS),
  status: oneOf(['optimal', 'best-found']),
  stoppedBy: oneOf(['proof', 'time-limit', 'cancelled', 'method-ended']),
  size: count,
  weight: v.optional(number),
  upperBound: number,
  reason: v.optional(object({ kind: oneOf(REASON_KINDS), count: v.optional(count), description: text })),
  clique: labels,
  names: v.optional(labels),
  foundBy: stage,
  firstReachedBy: v.optional(stage),
  seconds: object({ read: number, solve: number, best: v.optional(number) }),
  warnings: listOf(
    object({
      code: v.optional(text),
      file: v.optional(text),
      line: v.optional(count),
      message: text,
      doubt: v.optional(v.literal(true)),
    }),
  ),
  reading: v.optional(object({ format: oneOf(FORMAT_NAMES), description: text })),
  answer: v.optional(oneOf(['yes', 'no', 'unknown'])),
  cliques: v.optional(listOf(labels)),
  cliqueNames: v.optional(listOf(labels)),
  truncated: v.optional(flag),
  levels: v.optional(listOf(object(level))),
  notes: v.optional(listOf(text)),
});

export const lineSchema = v.variant('type', [
  object({ type: v.literal('header'), graph: object({ name: text, vertices: count, edges: count }), options }),
  object({ type: v.literal('stage'), seconds: number, stage }),
  object({
    type: v.literal('bounds'),
    seconds: number,
    best: number,
    upperBound: v.optional(number),
    done: v.optional(number),
    secondsLeft: v.optional(number),
    clique: v.optional(labels),
    foundBy: v.optional(stage),
    firstReachedBy: v.optional(stage),
  }),
  object({
    type: v.literal('iteration'),
    seconds: number,
    step: count,
    k: count,
    diagonal: number,
    potentialDeficit: number,
    bestPayoffDeficit: number,
    band: v.optional(object({ lower: number, centre: number, upper: number })),
    mechanism: oneOf(MECHANISMS),
    secondary: v.optional(flag),
    winding: v.optional(count),
    learningRate: number,
    support: number,
    rounded: count,
    equilibrium: v.optional(object({ gap: number, bound: number, tolerance: number })),
    mass: v.optional(mass),
    held: v.optional(labels),
    weight: v.optional(number),
    retrace: v.optional(flag),
  }),
  object({
    type: v.literal('level'),
    seconds: number,
    step: count,
    attempt: v.optional(count),
    anchors: v.optional(count),
    weight: v.optional(number),
    clique: v.optional(labels),
    retrace: v.optional(flag),
    ...level,
  }),
  object({ type: v.literal('result'), result }),
]);

export const LINE_TYPES: readonly string[] = lineSchema.options.map(({ entries }) => entries.type.literal);

/** What every line holds, whether or not this release knows its type. */
export const anyLineSchema = v.looseObject({ type: text });
