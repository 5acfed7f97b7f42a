// The types of the questions that end in one result, by the name under which the editor runs and stores each.
import type { CountOptions, CountResult } from '../count/result';
import type { PartitionOptions, PartitionResult } from '../partition/result';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';

export interface Answers {
  solve: Result;
  count: CountResult<string>;
  partition: PartitionResult;
}

export type Kind = keyof Answers;
export type AnyResult = Answers[Kind];

/** The options of any question. Options of one name mean the same in all. */
export type AnyOptions = SolveOptions & CountOptions & PartitionOptions;
