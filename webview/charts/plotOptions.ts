// Translates a chart's description into uPlot's options.
import uPlot from 'uplot';
import { palette } from '../theme';
import { Painter } from './painter';
import type { Axis, ChartSpec, Line, Range } from './spec';
import type { VerticalScale } from './vertical';

/** The axis is equally wide in every chart, so that their plots line up. */
const Y_AXIS_WIDTH = 58;
const CUSTOM_SCALE = 100;
const X_AXIS_HEIGHT = 22;
const X_TICK_ROOM = 54;
/** With fewer rows than this in view, each gets a dot. */
const FEW_ROWS = 30;

/** What a plot needs to know each time it draws. */
export interface PlotSource<Row> {
  readonly axis: Axis<Row>;
  readonly rows: readonly Row[];
  readonly view: Range;
  readonly visibleRows: readonly Row[];
}

export function plottedLines<Row>(spec: ChartSpec<Row>): Line<Row>[] {
  return spec.lines.filter((line) => line.value);
}

export function plotOptions<Row>(
  spec: ChartSpec<Row>,
  source: PlotSource<Row>,
  vertical: () => VerticalScale,
  width: number,
): uPlot.Options {
  const headroom = spec.headroom ?? 6;
  return {
    width,
    height: spec.height + headroom + X_AXIS_HEIGHT,
    padding: [headroom, 14, 0, 0],
    legend: { show: false },
    cursor: { x: false, y: false, drag: { x: true, setScale: false, dist: 4 }, points: { show: false } },
    scales: {
      x: {
        time: false,
        range: () => [...source.view],
        distr: CUSTOM_SCALE,
        fwd: (position) => source.axis.warp?.forward(position) ?? position,
        bwd: (distance) => source.axis.warp?.back(distance) ?? distance,
      },
      y: { range: () => [...vertical().range] },
      share: { range: [0, 1] },
    },
    axes: [horizontalAxis(source, width - Y_AXIS_WIDTH), verticalAxis(vertical)],
    series: [{}, ...plottedLines(spec).map((line) => seriesOf(line, spec, source))],
    hooks: {
      drawAxes: [
        (plot) => {
          plot.ctx.save();
          plot.ctx.scale(uPlot.pxRatio, uPlot.pxRatio);
          spec.paint?.(new Painter(plot, uPlot.pxRatio, vertical().heightOf), source.visibleRows);
          plot.ctx.restore();
        },
      ],
    },
  };
}

function axisStyle(): uPlot.Axis {
  const { muted, grid, font } = palette();
  return {
    stroke: muted,
    font,
    gap: 5,
    // uPlot skips an axis for which it finds no spacing of its own, even when given the ticks.
    space: 1,
    ticks: { show: false },
    grid: { stroke: grid, width: 1 },
    filter: (_, all) => all,
  };
}

function horizontalAxis<Row>(source: PlotSource<Row>, width: number): uPlot.Axis {
  const room = width / X_TICK_ROOM;
  return {
    ...axisStyle(),
    size: X_AXIS_HEIGHT,
    grid: { show: false },
    ticks: { stroke: palette().muted, width: 1, size: 3 },
    border: { show: true, stroke: palette().grid, width: 1 },
    gap: 3,
    splits: (_plot, _axis, min, max) => source.axis.ticks(min, max, room),
    values: (_, ticks) => ticks.map(source.axis.format),
  };
}

function verticalAxis(vertical: () => VerticalScale): uPlot.Axis {
  return {
    ...axisStyle(),
    size: Y_AXIS_WIDTH,
    splits: () => [...vertical().ticks.keys()],
    values: () => [...vertical().ticks.values()],
  };
}

function seriesOf<Row>(line: Line<Row>, spec: ChartSpec<Row>, source: PlotSource<Row>): uPlot.Series {
  const { colour = 'text', dash = [], width = 1.75 } = line.look ?? {};
  const stroke = palette()[colour];
  return {
    stroke,
    width,
    dash: dash.map((length) => length * uPlot.pxRatio),
    scale: line.isShare ? 'share' : 'y',
    paths: line.isStepped ? uPlot.paths.stepped?.({ align: 1 }) : brokenLine(spec, source),
    points: {
      show: () => source.visibleRows.length < (line.isStepped || line.isShare ? 2 : FEW_ROWS),
      size: 5,
      width: 1,
      fill: dash.length > 0 ? palette().background : stroke,
    },
  };
}

/** A line through the points that lifts at each break. uPlot's own gaps would leave stubs of the steep joins. */
function brokenLine<Row>({ breaksBetween }: ChartSpec<Row>, source: PlotSource<Row>): uPlot.Series.PathBuilder {
  return (plot, series, from, to) => {
    const stroke = new Path2D();
    const { scale = 'y' } = plot.series[series];
    const [positions, heights] = [plot.data[0], plot.data[series]];
    for (let i = from; i <= to; i++) {
      const height = heights[i];
      if (typeof height !== 'number') continue;
      const [x, y] = [plot.valToPos(positions[i], 'x', true), plot.valToPos(height, scale, true)];
      const isJoined = i > from && heights[i - 1] !== null && !breaksBetween?.(source.rows[i - 1], source.rows[i]);
      if (isJoined) stroke.lineTo(x, y);
      else stroke.moveTo(x, y);
    }
    return { stroke };
  };
}
