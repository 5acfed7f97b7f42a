// How exactly a graph's weights can be added up. Sums of whole weights are exact. Sums of decimals are not: 0.1 + 0.7
// falls just short of 0.8. Every comparison that could turn on that difference is made here.

/** Sums of decimals that differ by less than this share count as equal. */
const ROUNDING = 1e-12;
/** Reductions subtract weights too, so two ways to the same amount may differ by this share before one is called wrong. */
const LEEWAY = 1e-9;

/** Plain data, so that the editor's worker can send it to the host. */
export interface Precision {
  /** There are no weights, or they are whole and their total is below 2^53. */
  readonly isWhole: boolean;
  /** The least difference between sets that must not be overlooked: 1, or else the least weight above 0. */
  readonly finest: number;
  /** The most weights that one sum can have. */
  readonly terms: number;
}

export const WHOLE: Precision = { isWhole: true, finest: 1, terms: 0 };

export function precisionOf(weights: Float64Array | undefined): Precision {
  if (!weights) return WHOLE;
  if (weights.every(Number.isInteger) && Number.isSafeInteger(weights.reduce((a, b) => a + b, 0))) return WHOLE;
  const finest = weights.reduce((least, weight) => (weight > 0 ? Math.min(least, weight) : least), Number.MAX_VALUE);
  return { isWhole: false, finest, terms: weights.length };
}

/** A set is worth more than this exactly if it counts as worth `amount` or more. */
export function justBelow(precision: Precision, amount: number): number {
  if (precision.isWhole) return Math.ceil(amount) - 1;
  return amount - Math.max(roundingOf(precision, amount, ROUNDING), Number.MIN_VALUE);
}

/** Whether `amount` is less than `other` by more than rounding can explain. */
export function fallsShort(precision: Precision, amount: number, other: number): boolean {
  return amount < (precision.isWhole ? other : other - roundingOf(precision, other, LEEWAY));
}

/** The least amount that can be told from `amount`, and is more. */
export function justAbove(amount: number): number {
  return amount + Math.max(Number.EPSILON * Math.abs(amount), Number.MIN_VALUE);
}

/** Each addition can be off by half a last digit, so a sum of very many weights needs more than the least share. */
function roundingOf({ finest, terms }: Precision, amount: number, leastShare: number): number {
  return amount * Math.max(leastShare, (Math.min(terms, amount / finest) * Number.EPSILON) / 2);
}
