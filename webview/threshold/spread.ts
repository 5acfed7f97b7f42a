// What the threshold section works out from the spread of a file's values.
import type { ValueSpread } from '../../src/protocol';

/** The number of pairs whose value is less than `value`, or with `isInclusive` at most that. */
function countUpTo({ values, counts }: ValueSpread, value: number, isInclusive: boolean): number {
  return counts[values.findLastIndex((each) => each < value || (isInclusive && each === value))] ?? 0;
}

export function edgesAt(spread: ValueSpread, threshold: number): number {
  if (spread.rule.bound === 'maxValue') return countUpTo(spread, threshold, true);
  return (spread.counts.at(-1) ?? 0) - countUpTo(spread, threshold, false);
}

/** A round step that crosses the values in a few hundred moves, and the range of the values in whole steps. */
export function scaleOf({ values }: ValueSpread): { min: number; max: number; step: number } {
  const [least, most] = [values[0], values[values.length - 1]];
  const fine = 10 ** Math.floor(Math.log10((most - least || 1) / 30));
  const step = values.every(Number.isInteger) ? Math.max(1, fine) : fine;
  const [min, max] = [Math.floor(least / step), Math.ceil(most / step)].map((steps) => tidy(steps * step));
  return { min, max: max > min ? max : min + step, step };
}

/** How many pairs lie in each of some equal bins. */
export function histogramOf(spread: ValueSpread, bins: number): number[] {
  const { min, max } = scaleOf(spread);
  const below = Array.from({ length: bins + 1 }, (_, bin) =>
    countUpTo(spread, tidy(min + ((max - min) * bin) / bins), bin === bins),
  );
  return below.slice(1).map((count, bin) => count - below[bin]);
}

/** The number with the fewest decimals from `from` up to, but without, `to`. Of several, the nearest to `from`. */
export function roundestIn(from: number, to: number): number {
  const towards = to < from ? Math.floor : Math.ceil;
  for (let decimals = 0; decimals < 15; decimals++) {
    const round = towards(tidy(from * 10 ** decimals)) / 10 ** decimals;
    if (round === from || (round - from) * (round - to) < 0) return round + 0;
  }
  return from;
}

function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
