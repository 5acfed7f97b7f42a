// Puts a partition into words, for the terminal and the editor.

import { grouped } from '../base/grouped';
import { plural } from '../formats/draft/warnings';
import { formatSeconds } from '../solve/verdict';
import type { PartitionOptions, PartitionResult } from './result';

const ENDINGS = {
  'time-limit': 'Stopped at the time limit',
  cancelled: 'Stopped on request',
  'method-ended': 'A longer time limit may close the gap',
};

export function partsNoun(count: number, complement = false): string {
  return plural(count, complement ? 'colour' : 'clique');
}

export function describePartition(
  { parts, lowerBound, stoppedBy, seconds }: PartitionResult,
  { complement }: PartitionOptions,
): { verdict: string; reason: string } {
  const [amount, least] = [partsNoun(parts.length, complement), grouped(lowerBound)];
  const subject = complement ? 'colouring' : 'partition';
  const verdict =
    stoppedBy === 'proof'
      ? `Optimal ${subject}: ${amount}, proved in ${formatSeconds(seconds.solve)}`
      : `Best ${subject} found: ${amount}. At least ${least}. ${ENDINGS[stoppedBy]}`;
  const reason = complement
    ? `A clique of ${least} vertices needs a colour for each.`
    : `An independent set of ${least} vertices needs a clique for each.`;
  return { verdict, reason: lowerBound > 1 ? reason : '' };
}
