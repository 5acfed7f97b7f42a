// Chooses round values at which to label an axis.

const ROUND_FACTORS = [1, 2, 5, 10];

/** Round values from `min` to `max`, about `room` at most, and at least `leastStep` apart. */
export function linearTicks(min: number, max: number, room: number, leastStep = 0): number[] {
  const rough = Math.max((max - min) / Math.max(1, room), leastStep);
  if (!(rough > 0 && Number.isFinite(rough))) return [min];
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * (ROUND_FACTORS.find((factor) => unit * factor >= rough * 0.999) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, i) => tidy((first + i) * step));
}

/** Round values for a logarithmic axis, about `room` at most. `min` must be above 0. */
export function logTicks(min: number, max: number, room: number): number[] {
  const decades = Math.log10(max / min);
  if (decades < 0.8) return linearTicks(min, max, room);
  const factors = decades * 3 <= room ? [1, 2, 5] : decades * 2 <= room || decades < 1.5 ? [1, 3] : [1];
  const stride = Math.max(1, Math.ceil(decades / Math.max(1, room)));
  const ticks: number[] = [];
  for (let power = stride * Math.floor(Math.log10(min) / stride); 10 ** power <= max; power += stride) {
    ticks.push(...factors.map((factor) => tidy(factor * 10 ** power)));
  }
  return ticks.filter((tick) => tick >= min && tick <= max);
}

/** Round values for an axis that is linear up to `knee` and logarithmic beyond. */
export function kneeTicks(min: number, max: number, room: number, knee: number): number[] {
  const from = Math.max(min, knee);
  if (max < 6 * from) return linearTicks(min, max, max > 2 * from ? room / 1.5 : room);
  return [...(min <= 0 ? [0] : []), ...logTicks(from, max, room - 1)];
}

/** Drops each tick whose label would touch that of an earlier one. Both functions give pixels along the axis. */
export function withoutOverlaps(
  ticks: readonly number[],
  placeOf: (tick: number) => number,
  extentOf: (tick: number) => number,
): number[] {
  const kept: number[] = [];
  for (const tick of ticks) {
    const isClear = (other: number): boolean =>
      Math.abs(placeOf(tick) - placeOf(other)) >= (extentOf(tick) + extentOf(other)) / 2;
    if (kept.every(isClear)) kept.push(tick);
  }
  return kept;
}

function tidy(value: number): number {
  return Number(value.toPrecision(12));
}
