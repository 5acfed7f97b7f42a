// The exponential function for two numbers at once, which WebAssembly does not provide.

/** Below this logarithm a weight counts as 0, which keeps subnormal numbers out of the products. */
const CUT_OFF: f64 = -600;
/** Adding this rounds to a whole number, and leaves that number plus the exponent's bias in the low bits. */
const ROUNDER: f64 = 6755399441055744 + 1023;
const LN2_HIGH: f64 = 6.9314718036912381649e-1;
const LN2_LOW: f64 = 1.90821492927058770002e-10;

/** e^x in both lanes for x ≤ 0, within a few units in the last place: 2^k times a Taylor series in the remainder. */
export function exponential(value: v128): v128 {
  const x = f64x2.pmax(value, f64x2.splat(CUT_OFF));
  const biased = f64x2.add(f64x2.mul(x, f64x2.splat(Math.LOG2E)), f64x2.splat(ROUNDER));
  const k = f64x2.sub(biased, f64x2.splat(ROUNDER));
  const r = f64x2.sub(f64x2.sub(x, f64x2.mul(k, f64x2.splat(LN2_HIGH))), f64x2.mul(k, f64x2.splat(LN2_LOW)));
  const square = f64x2.mul(r, r);
  let sum = f64x2.splat(1.0 / 479001600);
  sum = inline.always(twoTerms(sum, square, r, 1.0 / 39916800, 1.0 / 3628800));
  sum = inline.always(twoTerms(sum, square, r, 1.0 / 362880, 1.0 / 40320));
  sum = inline.always(twoTerms(sum, square, r, 1.0 / 5040, 1.0 / 720));
  sum = inline.always(twoTerms(sum, square, r, 1.0 / 120, 1.0 / 24));
  sum = inline.always(twoTerms(sum, square, r, 1.0 / 6, 1.0 / 2));
  sum = inline.always(twoTerms(sum, square, r, 1, 1));
  return v128.and(f64x2.mul(sum, i64x2.shl(biased, 52)), f64x2.ge(value, f64x2.splat(CUT_OFF)));
}

/** Horner's rule in r², which halves the chain of dependent operations. */
function twoTerms(sum: v128, square: v128, r: v128, odd: f64, even: f64): v128 {
  return f64x2.add(f64x2.mul(sum, square), f64x2.add(f64x2.mul(r, f64x2.splat(odd)), f64x2.splat(even)));
}
