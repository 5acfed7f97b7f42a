// Translates a chart's description into uPlot's options.
import uPlot from 'uplot';
import { palette } from '../theme';
import { brief } from '../words';
import { Painter } from './painter';
import { type Axis, type ChartSpec, type Line, type Range, rangeOf } from './spec';
import { linearTicks, logTicks, withoutOverlaps } from './ticks';

/** The axis is equally wide in every chart, so that their plots line up. */
const Y_AXIS_WIDTH = 58;
const X_AXIS_HEIGHT = 20;
const X_TICK_ROOM = 54;
const Y_TICK_ROOM = 19;
const LABEL_HEIGHT = 12;
const LABEL_GAP = 8;
/** uPlot's code for a scale that is given as a pair of functions. */
const CUSTOM_SCALE = 100;

/** What a plot shows. The plot reads it each time that it draws, so it may change in between. */
export interface PlotSource<Row> {
  readonly spec: ChartSpec<Row>;
  readonly axis: Axis<Row>;
  readonly rows: readonly Row[];
}

export function plotData<Row>({ spec, axis, rows }: PlotSource<Row>): uPlot.AlignedData {
  return [rows.map(axis.position), ...spec.lines.map(({ value }) => rows.map((row) => value?.(row) ?? null))];
}

export function plotOptions<Row>(source: PlotSource<Row>, width: number): uPlot.Options {
  const { height, headroom = 6, lines, scale } = source.spec;
  const paint = (plot: uPlot): void => {
    plot.ctx.save();
    plot.ctx.scale(uPlot.pxRatio, uPlot.pxRatio);
    source.spec.paint?.(new Painter(plot, uPlot.pxRatio), source.rows);
    plot.ctx.restore();
  };
  return {
    width,
    height: height + headroom + X_AXIS_HEIGHT,
    padding: [headroom, 22, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: {
        time: false,
        range: () => [...source.axis.range],
        distr: CUSTOM_SCALE,
        fwd: (position) => source.axis.warp?.forward(position) ?? position,
        bwd: (distance) => source.axis.warp?.back(distance) ?? distance,
      },
      y: {
        range: () => [...verticalRange(source)],
        ...(scale === 'log' && { distr: CUSTOM_SCALE, fwd: Math.log, bwd: Math.exp }),
      },
    },
    axes: [horizontalAxis(source, width - Y_AXIS_WIDTH), verticalAxis(source)],
    series: [{}, ...lines.map(seriesOf)],
    hooks: { drawAxes: [paint] },
  };
}

function verticalRange<Row>({ spec, rows }: PlotSource<Row>): Range {
  if (spec.range) return spec.range;
  const [min, max] = rangeOf(spec.lines.flatMap(({ value }) => (value ? rows.map(value) : []))) ?? [1, 1];
  if (spec.scale === 'log') return [min / 1.3, max * 1.3];
  const margin = max === min ? 1.2 : Math.max((max - min) * 0.1, 0.3);
  return [Math.max(min - margin, -margin / 4), max + margin];
}

function axisStyle(): uPlot.Axis {
  const { muted, grid, font } = palette();
  return {
    stroke: muted,
    font,
    gap: 4,
    // uPlot skips an axis for which it finds no spacing of its own, even when given the ticks.
    space: 1,
    ticks: { show: false },
    grid: { stroke: grid, width: 1 },
    filter: (_, all) => all,
  };
}

function horizontalAxis<Row>(source: PlotSource<Row>, width: number): uPlot.Axis {
  const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D, {
    font: palette().font,
  });
  return {
    ...axisStyle(),
    size: X_AXIS_HEIGHT,
    grid: { show: false },
    ticks: { stroke: palette().muted, width: 1, size: 3 },
    border: { show: true, stroke: palette().grid, width: 1 },
    gap: 3,
    splits: (plot, _axis, min, max) =>
      withoutOverlaps(
        source.axis.ticks(min, max, width / X_TICK_ROOM),
        (tick) => plot.valToPos(tick, 'x'),
        (tick) => ruler.measureText(source.axis.format(tick)).width + LABEL_GAP,
      ),
    values: (_, ticks) => ticks.map(source.axis.format),
  };
}

function verticalAxis<Row>(source: PlotSource<Row>): uPlot.Axis {
  const ticksOf = (min: number, max: number): number[] => {
    const { ticks, scale, height } = source.spec;
    const room = Math.max(3.5, height / Y_TICK_ROOM);
    if (ticks) return [...ticks.keys()];
    return scale === 'log' ? logTicks(min, max, room) : linearTicks(min, max, room, scale === 'whole' ? 1 : 0);
  };
  return {
    ...axisStyle(),
    size: Y_AXIS_WIDTH,
    splits: (plot, _axis, min, max) =>
      withoutOverlaps(
        ticksOf(min, max),
        (tick) => plot.valToPos(tick, 'y'),
        () => LABEL_HEIGHT,
      ),
    values: (_, ticks) => ticks.map((tick) => source.spec.ticks?.get(tick) ?? brief(tick)),
  };
}

function seriesOf<Row>({ look, isStepped }: Line<Row>): uPlot.Series {
  const { colour = 'text', dash = [], width = 1.75 } = look ?? {};
  return {
    stroke: palette()[colour],
    width,
    dash: dash.map((length) => length * uPlot.pxRatio),
    ...(isStepped && { paths: uPlot.paths.stepped?.({ align: 1 }) }),
    // A line of one point would be invisible.
    points: { show: ({ data }) => data[0].length === 1 },
  };
}
