// The time axis of the bounds chart, and the points along it.
import { type BoundsPoint, formatSeconds, knownBound, type Outcome } from '../../src/protocol';
import { amountOf } from '../words';
import type { Axis } from './spec';
import { kneeTicks } from './ticks';

/** The axis is linear up to about this many seconds. */
const KNEE = 0.05;

function formatTime(seconds: number): string {
  if (seconds === 0) return '0';
  if (seconds >= 36_000) return formatSeconds(seconds);
  return seconds < 0.1 ? `${Number((seconds * 1000).toPrecision(3))} ms` : `${Number(seconds.toPrecision(3))} s`;
}

/** Runs find their cliques in milliseconds and may then prove for hours, so only a log scale shows both. */
export function timeAxis(end: number): Axis<BoundsPoint> {
  return {
    position: (row) => row.seconds,
    describe: (row) => `at ${formatTime(row.seconds)}`,
    range: [0, Math.max(end, 1e-5)],
    ticks: (min, max, room) => kneeTicks(min, max, room, KNEE),
    format: formatTime,
    warp: { forward: (seconds) => Math.asinh(seconds / KNEE), back: (distance) => KNEE * Math.sinh(distance) },
  };
}

/** A run's bounds with a last point at `seconds` or later, so that the lines reach the end. One point for each time. */
export function boundsUntil(bounds: readonly BoundsPoint[], seconds: number, outcome?: Outcome): BoundsPoint[] {
  const latest = bounds.at(-1);
  const final = outcome ? { best: amountOf(outcome), upperBound: knownBound(outcome) } : latest;
  if (!final) return [];
  const end = Math.max(seconds, latest?.seconds ?? 0, outcome?.seconds.solve ?? 0);
  return [...bounds, { ...final, seconds: end }].filter((point, i, all) => point.seconds !== all[i + 1]?.seconds);
}
