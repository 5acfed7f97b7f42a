// The types in which a section describes its charts, without any reference to uPlot.
import type { Colour } from '../theme';
import type { Painter } from './painter';

export type Range = readonly [min: number, max: number];

/** How a line or an area looks, in the chart and in its legend. No two in one chart differ by colour alone. */
export interface Look {
  readonly colour: Colour;
  readonly dash?: readonly number[];
  readonly width?: number;
  readonly isArea?: boolean;
}

export interface Line<Row> {
  readonly label: string;
  /** A line without a look has no swatch in the legend, and only shows its value there. */
  readonly look?: Look;
  /** A line without values is not plotted, and the chart's `paint` may draw it instead. */
  value?(row: Row): number | undefined;
  /** The legend's reading; by default the value. */
  text?(row: Row): string | undefined;
  readonly isStepped?: boolean;
}

export interface ChartSpec<Row> {
  readonly id: string;
  readonly title?: string;
  /** One line on how to read it. */
  readonly help?: string;
  readonly height: number;
  readonly lines: readonly Line<Row>[];
  readonly scale?: 'whole' | 'log';
  /** The range of the vertical axis. By default it is that of the lines' values, with a margin. */
  readonly range?: Range;
  /** Labels by height, in place of round numbers. Where two would overlap, the earlier one stays. */
  readonly ticks?: ReadonlyMap<number, string>;
  /** Room above the plot for `paint` to write in. */
  readonly headroom?: number;
  /** Draws behind the lines. */
  paint?(painter: Painter, rows: readonly Row[]): void;
}

/** The horizontal axis, which a group's charts share. */
export interface Axis<Row> {
  position(row: Row): number;
  /** Says where the cursor is. */
  describe(row: Row): string;
  readonly range: Range;
  /** Chooses the positions of the ticks, of which there is room for about `room`. */
  ticks(min: number, max: number, room: number): number[];
  format(tick: number): string;
  /** Converts positions to distances along the axis and back. A linear axis has none. */
  readonly warp?: { forward(position: number): number; back(distance: number): number };
}

export function rangeOf(values: readonly (number | undefined)[]): Range | undefined {
  const finite = values.filter((value): value is number => Number.isFinite(value));
  return finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : undefined;
}
