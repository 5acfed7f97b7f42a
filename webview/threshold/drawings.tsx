// The histogram of the values and the step chart of the size. Both are as wide as the slider's track, to line up with it.
import type { VNode } from 'preact';
import { type CurvePoint, formatAmount, type ValueSpread } from '../../src/protocol';
import { histogramOf, roundestIn, scaleOf } from './spread';

const BINS = 40;
export const HEIGHTS = { histogram: 56, curve: 110 };
/** Room above the highest step for its label. */
const HEADROOM = 16;
const LABEL_WIDTH_PER_CHARACTER = 8;

/** The thresholds that give one size. `from` is the strictest of them, and `to` gives the next size. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** The one among them with the fewest digits, which is what choosing the stretch sets. */
  readonly round: number;
  readonly best: number;
  readonly isProved: boolean;
}

function xOf(spread: ValueSpread, value: number): number {
  const { min, max } = scaleOf(spread);
  return (100 * (value - min)) / (max - min);
}

/** The bars on the side of the edges are filled in. */
export function Histogram({ spread, threshold }: { spread: ValueSpread; threshold?: number }): VNode {
  const counts = histogramOf(spread, BINS);
  const most = Math.max(...counts);
  const cut = threshold === undefined ? undefined : xOf(spread, threshold);
  const bars = counts.flatMap((count, bin) => {
    const height = count === 0 ? 0 : Math.max(2, (HEIGHTS.histogram * count) / most);
    const [left, right] = [(100 * bin) / BINS, (100 * (bin + 0.9)) / BINS];
    const middle = Math.max(left, Math.min(right, cut ?? left));
    const isLeftKept = cut === undefined || spread.rule.bound === 'maxValue';
    const bar = (from: number, to: number, isKept: boolean): VNode => (
      <rect
        class={isKept ? 'kept' : 'dropped'}
        x={`${from}%`}
        width={`${to - from}%`}
        y={HEIGHTS.histogram - height}
        height={height}
      />
    );
    return [bar(left, middle, isLeftKept), bar(middle, right, cut === undefined || !isLeftKept)];
  });
  return (
    <>
      {bars}
      <Marker x={cut} />
    </>
  );
}

export function stretchesOf(points: readonly CurvePoint[], spread: ValueSpread): Stretch[] {
  const { min, max } = scaleOf(spread);
  const end = spread.rule.bound === 'minValue' ? min : max;
  const firsts = points.filter(
    ({ best, isProved }, i) => best !== points[i - 1]?.best || isProved !== points[i - 1].isProved,
  );
  return firsts.map(({ threshold: from, best, isProved }, i) => {
    const to = firsts[i + 1]?.threshold ?? end;
    return { from, to, round: roundestIn(from, to), best, isProved };
  });
}

export function describeStretch({ round, best, isProved }: Stretch): string {
  return `${formatAmount(best)} at ${round}, ${isProved ? 'proved' : 'not proved'}`;
}

interface StepsProps {
  /** In ascending order. */
  readonly stretches: readonly Stretch[];
  readonly spread: ValueSpread;
  readonly threshold?: number;
  readonly width: number;
  onChoose(threshold: number): void;
}

/** Each step is a target as tall as the chart. A size is written over its step where that fits. */
export function Steps({ stretches, spread, threshold, width, onChoose }: StepsProps): VNode {
  const most = Math.max(...stretches.map(({ best }) => best)) || 1;
  const yOf = (best: number): number => HEIGHTS.curve - ((HEIGHTS.curve - HEADROOM) * best) / most;
  let labelledUntil = -Infinity;
  const steps = stretches.map((stretch) => {
    const [left, right] = [stretch.from, stretch.to].map((value) => xOf(spread, value)).sort((a, b) => a - b);
    const [y, text] = [yOf(stretch.best), formatAmount(stretch.best)];
    const box = { x: `${left}%`, width: `${Math.max(right - left, 100 / Math.max(width, 100))}%` };
    const [centre, half] = [((left + right) * width) / 200, (LABEL_WIDTH_PER_CHARACTER * text.length + 4) / 2];
    const fits = centre - half > labelledUntil;
    if (fits) labelledUntil = centre + half;
    return (
      // biome-ignore lint/a11y/noStaticElementInteractions: The chart around it takes the keys for all steps.
      <g key={stretch.from} class={stretch.isProved ? 'step' : 'step unproved'} onClick={() => onChoose(stretch.round)}>
        <title>{describeStretch(stretch)}</title>
        <rect {...box} class="target" height={HEIGHTS.curve} />
        <rect {...box} class="area" y={y} height={HEIGHTS.curve - y} />
        <line x1={`${left}%`} x2={`${right}%`} y1={y} y2={y} />
        {fits && (
          <text x={centre} y={y - 4}>
            {text}
          </text>
        )}
      </g>
    );
  });
  return (
    <>
      {steps}
      <Marker x={threshold === undefined ? undefined : xOf(spread, threshold)} />
    </>
  );
}

function Marker({ x }: { readonly x?: number }): VNode | null {
  return x === undefined || x < 0 || x > 100 ? null : <line class="marker" x1={`${x}%`} x2={`${x}%`} y2="100%" />;
}
