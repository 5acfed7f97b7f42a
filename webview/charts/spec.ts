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
  /** Plotted from 0 to 100% of the height, whatever the axis says. */
  readonly isShare?: boolean;
}

export interface ChartSpec<Row> {
  readonly id: string;
  readonly title: string;
  /** One line on how to read it. */
  readonly help: string;
  readonly height: number;
  readonly lines: readonly Line<Row>[];
  readonly scale?: 'whole' | 'log';
  /** Names for the heights 0, 1, 2 and so on, in place of numbers. */
  readonly lanes?: readonly string[];
  /** Room above the plot for `paint` to write in. */
  readonly headroom?: number;
  /** The range of the vertical axis. By default it is the range of the lines' values. */
  range?(visible: readonly Row[]): Range;
  /** A value around which single units must stay visible, however wide the range. */
  focus?(visible: readonly Row[]): number | undefined;
  /** Whether the lines break between two neighbouring rows. */
  breaksBetween?(before: Row, after: Row): boolean;
  /** Draws behind the lines. */
  paint?(painter: Painter, visible: readonly Row[]): void;
}

/** The horizontal axis, which a group's charts share. */
export interface Axis<Row> {
  position(row: Row): number;
  /** Says where the cursor is. */
  describe(row: Row): string;
  /** Chooses the positions of the ticks, of which there is room for about `room`. */
  ticks(min: number, max: number, room: number): number[];
  format(tick: number): string;
  /** The narrowest zoom. */
  readonly leastStep: number;
  /** Converts positions to distances along the axis and back. A linear axis has none. */
  readonly warp?: { forward(position: number): number; back(distance: number): number };
  /** If given, the axis starts here and not at the first row. */
  readonly origin?: number;
}

export function rangeOf(values: readonly (number | undefined)[]): Range | undefined {
  const finite = values.filter((value): value is number => Number.isFinite(value));
  return finite.length > 0 ? [Math.min(...finite), Math.max(...finite)] : undefined;
}
