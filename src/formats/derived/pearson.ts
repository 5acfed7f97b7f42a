// Pearson's correlation of two variables, over the rows that have both.
//
// Each variable is centred once, with 0 for what is missing. One sum of products then serves a pair, and the few rows that
// only one of the two has are taken out of the other sums afterwards.

/** If less than this share of a variable's spread is left in the common rows, that subtraction has lost too many digits. */
const LEAST_SPREAD_LEFT = 1e-2;
/** Results are rounded to this, so that a correlation of exactly 1 or 0.5 passes a threshold of that. */
const SCALE = 1e13;

export class Variable {
  readonly isConstant: boolean;
  /** The values less their mean, and scaled so that no square overflows. */
  readonly centred: Float64Array;
  readonly missing: readonly number[];
  readonly sum: number = 0;
  readonly squares: number = 0;

  /** NaN marks a missing value. */
  constructor(readonly values: readonly number[]) {
    const known = values.filter((value) => !Number.isNaN(value));
    const mean = known.reduce((sum, value) => sum + value / known.length, 0);
    const reach = known.reduce((most, value) => Math.max(most, Math.abs(value - mean)), 0) || 1;
    this.isConstant = known.every((value) => value === known[0]);
    this.centred = new Float64Array(values.length);
    this.missing = [...values.keys()].filter((row) => Number.isNaN(values[row]));
    for (let row = 0; row < values.length; row++) {
      const value = Number.isNaN(values[row]) ? 0 : (values[row] - mean) / reach;
      this.centred[row] = value;
      this.sum += value;
      this.squares += value * value;
    }
  }
}

/** NaN, if either is constant over the common rows. */
export function correlation(x: Variable, y: Variable): number {
  if (x.isConstant || y.isConstant) return Number.NaN;
  let count = x.values.length - x.missing.length;
  let [sumX, squaresX, sumY, squaresY] = [x.sum, x.squares, y.sum, y.squares];
  for (const row of y.missing) {
    if (!Number.isNaN(x.values[row])) count--;
    sumX -= x.centred[row];
    squaresX -= x.centred[row] * x.centred[row];
  }
  for (const row of x.missing) {
    sumY -= y.centred[row];
    squaresY -= y.centred[row] * y.centred[row];
  }
  if (count < 2) return Number.NaN;
  const spreadX = squaresX - (sumX * sumX) / count;
  const spreadY = squaresY - (sumY * sumY) / count;
  if (spreadX < LEAST_SPREAD_LEFT * x.squares || spreadY < LEAST_SPREAD_LEFT * y.squares)
    return correlation(inRowsOf(x, y), inRowsOf(y, x));
  const r = (sumOfProducts(x.centred, y.centred) - (sumX * sumY) / count) / Math.sqrt(spreadX * spreadY);
  return Math.max(-1, Math.min(1, Math.round(r * SCALE) / SCALE));
}

/** What is left of a variable in the rows that both have. It is centred anew, so all of its spread is there. */
function inRowsOf(own: Variable, other: Variable): Variable {
  const common = own.values.filter((value, row) => !Number.isNaN(value) && !Number.isNaN(other.values[row]));
  // Values that differ only in their last digits have a mean that cannot be written, but their differences have one.
  return new Variable(common.map((value) => value - common[0]));
}

/** Four sums at once keep the processor from waiting for each addition. */
function sumOfProducts(a: Float64Array, b: Float64Array): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let row = 0;
  for (; row + 3 < a.length; row += 4) {
    s0 += a[row] * b[row];
    s1 += a[row + 1] * b[row + 1];
    s2 += a[row + 2] * b[row + 2];
    s3 += a[row + 3] * b[row + 3];
  }
  for (; row < a.length; row++) s0 += a[row] * b[row];
  return s0 + s1 + s2 + s3;
}
