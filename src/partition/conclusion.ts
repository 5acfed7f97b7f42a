// The one place that says what a partition and a lower bound prove. The solver and the editor both ask here.
import { InternalFault } from '../base/internalFault';
import type { Conclusion } from '../solve/conclusion';
import type { PartitionResult } from './result';

/** `colours` is the number that was asked about, if one was. */
export function concludePartition(colours: number | undefined, count: number, lowerBound: number): Conclusion {
  if (!(lowerBound <= count))
    throw new InternalFault(`the lower bound of ${lowerBound} is above a known partition into ${count}`);
  const isOptimal = count === lowerBound;
  if (colours === undefined) return { isOptimal, isSettled: isOptimal };
  const answer = count <= colours ? 'yes' : lowerBound > colours ? 'no' : 'unknown';
  return { isOptimal, answer, isSettled: answer !== 'unknown' };
}

/** A result with all that follows from its parts and its bound. */
export function concluded(colours: number | undefined, { answer: _, ...result }: PartitionResult): PartitionResult {
  const { isOptimal, isSettled, answer } = concludePartition(colours, result.parts.length, result.lowerBound);
  const otherwise = result.stoppedBy === 'proof' ? 'method-ended' : result.stoppedBy;
  const stoppedBy = isSettled ? 'proof' : otherwise;
  return { ...result, status: isOptimal ? 'optimal' : 'best-found', stoppedBy, ...(answer && { answer }) };
}
