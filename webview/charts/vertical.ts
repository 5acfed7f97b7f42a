// Chooses a chart's vertical scale: linear, logarithmic, named lanes, or magnified around one value.
import { brief } from '../words';
import { type ChartSpec, type Range, rangeOf } from './spec';
import { linearTicks, logTicks } from './ticks';

const TICK_ROOM = 19;
/** A chart with a focus is magnified around it once one unit would get fewer pixels than this. */
const LEAST_UNIT_HEIGHT = 11;
/** The magnified scale is close to linear within this distance of the focus. */
const LENS_RADIUS = 2;
const LENS_OFFSETS = [0, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

/** How values become heights. The plot itself only ever sees heights, on a linear scale. */
export interface VerticalScale {
  heightOf(value: number): number;
  readonly range: Range;
  /** Labels by height. */
  readonly ticks: ReadonlyMap<number, string>;
}

export function verticalScale<Row>(spec: ChartSpec<Row>, visible: readonly Row[]): VerticalScale {
  const { lanes, scale, height } = spec;
  if (lanes) return { heightOf: Number, range: [-0.5, lanes.length - 0.5], ticks: new Map(lanes.entries()) };
  const values = spec.lines.flatMap(({ value, isShare }) => (value && !isShare ? visible.map(value) : []));
  const [min, max] = spec.range?.(visible) ?? rangeOf(values) ?? [1, 1];
  const room = Math.max(3.5, height / TICK_ROOM);
  if (scale === 'log') {
    const margin = Math.max(1.15, (max / min) ** 0.08);
    return scaleOf(Math.log, [min / margin, max * margin], logTicks(min / margin, max * margin, room));
  }
  const margin = max === min ? 1.2 : Math.max((max - min) * 0.1, 0.3);
  const range: Range = [Math.max(min - margin, -margin / 4), max + margin];
  const focus = spec.focus?.(visible);
  if (focus !== undefined && height / (range[1] - range[0]) < LEAST_UNIT_HEIGHT) return lens(focus, range, height);
  return scaleOf(Number, range, linearTicks(...range, room, scale === 'whole' ? 1 : 0));
}

function lens(focus: number, [min, max]: Range, height: number): VerticalScale {
  const heightOf = (value: number): number => Math.asinh((value - focus) / LENS_RADIUS);
  const leastGap = (TICK_ROOM * 0.8 * (heightOf(max) - heightOf(min))) / height;
  const ticks: number[] = [];
  for (const tick of LENS_OFFSETS.flatMap((offset) => [focus - offset, focus + offset])) {
    const isClear = ticks.every((other) => Math.abs(heightOf(other) - heightOf(tick)) >= leastGap);
    if (tick >= Math.max(0, min) && tick <= max && isClear) ticks.push(tick);
  }
  return scaleOf(heightOf, [min, max], ticks);
}

function scaleOf(heightOf: (value: number) => number, [min, max]: Range, ticks: readonly number[]): VerticalScale {
  const labels = ticks.map((tick) => [heightOf(tick), brief(tick)] as const);
  return { heightOf, range: [heightOf(min), heightOf(max)], ticks: new Map(labels) };
}
