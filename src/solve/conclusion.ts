// The one place that says what a best set and a bound prove. The solver, the cluster and the editor all ask here.
import { InternalFault } from '../base/internalFault';
import { fallsShort, justBelow, type Precision } from './precision';

/** As much of a question as its conclusion depends on. */
export interface Question {
  readonly atLeast?: number;
  readonly precision: Precision;
}

/** What is known, as sizes or weights of sets of the input. A `Ledger` is one, and so are the figures of a result. */
export interface Bounds {
  readonly best: number;
  readonly upperBound: number;
}

export interface Conclusion {
  readonly isOptimal: boolean;
  /** Present if `atLeast` was asked. */
  readonly answer?: 'yes' | 'no' | 'unknown';
  /** Either of those leaves no better set to look for. */
  readonly isSettled: boolean;
}

export function conclude(question: Question, { best, upperBound }: Bounds): Conclusion {
  if (fallsShort(question.precision, upperBound, best))
    throw new InternalFault(`the bound of ${upperBound} is below a known set of ${best}`);
  const isOptimal = best >= upperBound;
  if (question.atLeast === undefined) return { isOptimal, isSettled: isOptimal };
  const tooLittle = tooLittleFor(question);
  const answer = best > tooLittle ? 'yes' : upperBound <= tooLittle ? 'no' : 'unknown';
  return { isOptimal, answer, isSettled: answer !== 'unknown' };
}

/** The most that a set can be worth, and still be of no use to the question. */
export function tooLittleFor({ atLeast, precision }: Question): number {
  return atLeast === undefined ? Number.NEGATIVE_INFINITY : justBelow(precision, atLeast);
}
