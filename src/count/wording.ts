// Puts a count into words, for the terminal and the editor.
import { grouped } from '../base/grouped';
import { formatSeconds } from '../solve/verdict';
import type { CountOptions, CountResult } from './result';

/** A longer number is rounded, since nobody reads it digit by digit. */
const MOST_DIGITS = 21;

export function withDecimalCounts(result: CountResult): CountResult<string> {
  const counts = Object.entries(result.counts).map(([size, count]) => [size, String(count)]);
  return { ...result, counts: Object.fromEntries(counts) };
}

export function describeCount(
  { counts, stoppedBy, seconds }: CountResult<bigint | string>,
  { size, complement }: CountOptions,
): string {
  const total = Object.values(counts).reduce((sum: bigint, count) => sum + BigInt(count), 0n);
  const digits = String(total);
  const isRounded = digits.length > MOST_DIGITS;
  // Cutting the digits off, and not rounding them up, keeps "at least" true.
  const amount = isRounded ? `${digits[0]}.${digits.slice(1, 3)}e${digits.length - 1}` : grouped(total);
  const subject = `${complement ? 'Independent sets' : 'Cliques'}${size === undefined ? '' : ` of size ${size}`}`;
  if (stoppedBy === 'complete')
    return `${subject}: ${isRounded ? 'about ' : ''}${amount}. Counted in ${formatSeconds(seconds.solve)}`;
  const ending = stoppedBy === 'time-limit' ? 'at the time limit' : 'on request';
  return `${subject}: at least ${amount}. Stopped ${ending}, so the counts are incomplete`;
}
