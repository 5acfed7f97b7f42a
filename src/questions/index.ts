// Finds the descriptor for a kind of question, and tells the kinds of result apart.
import { COUNT } from './count';
import type { Answers, AnyOptions, AnyResult, Kind } from './kinds';
import { PARTITION } from './partition';
import { type Answerable, optionsWithRole } from './question';
import { SOLVE } from './solve';

export type { AnyOptions, AnyResult, Kind };

const QUESTIONS = { solve: SOLVE, count: COUNT, partition: PARTITION };
export const KINDS = Object.keys(QUESTIONS) as Kind[];

/** A descriptor, for code that treats all questions alike. It must be given only results of its own kind. */
export function questionOf(kind: Kind): Answerable<AnyOptions, AnyResult, never> {
  return QUESTIONS[kind] as unknown as Answerable<AnyOptions, AnyResult, never>;
}

/** What is asked, without how the answer is looked for. */
export function askedBy(kind: Kind, options: AnyOptions): AnyOptions {
  return optionsWithRole(questionOf(kind), options, 'goal', 'form');
}

export function asSolve(result: AnyResult | undefined): Answers['solve'] | undefined {
  return result && 'clique' in result ? result : undefined;
}

export function asCount(result: AnyResult | undefined): Answers['count'] | undefined {
  return result && 'counts' in result ? result : undefined;
}

export function asPartition(result: AnyResult | undefined): Answers['partition'] | undefined {
  return result && 'parts' in result ? result : undefined;
}
