// Lets a chart draw its own boxes, dots and labels behind uPlot's lines.
import type uPlot from 'uplot';
import { type Colour, palette } from '../theme';

/** Draws on a plot in CSS pixels. */
export class Painter {
  readonly context: CanvasRenderingContext2D;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;

  constructor(
    private readonly plot: uPlot,
    private readonly ratio: number,
    private readonly heightOf: (value: number) => number,
  ) {
    const { left, top, width, height } = plot.bbox;
    this.context = plot.ctx;
    this.left = left / ratio;
    this.right = (left + width) / ratio;
    this.top = top / ratio;
    this.bottom = (top + height) / ratio;
  }

  /** The pixel position of a value, clamped to the plot, as it is in `y`. */
  x(value: number): number {
    return Math.max(this.left, Math.min(this.right, this.plot.valToPos(value, 'x', true) / this.ratio));
  }

  y(value: number): number {
    return Math.max(this.top, Math.min(this.bottom, this.plot.valToPos(this.heightOf(value), 'y', true) / this.ratio));
  }

  isInView(value: number): boolean {
    const { min = 0, max = 0 } = this.plot.scales.x;
    return value >= min && value <= max;
  }

  /** Fills a box, snapped to whole pixels so that translucent neighbours neither overlap nor leave a seam. */
  box(left: number, top: number, right: number, bottom: number, fill: string): void {
    const [x0, y0, x1, y1] = [left, top, right, bottom].map((edge) => Math.round(edge * this.ratio) / this.ratio);
    this.context.fillStyle = fill;
    this.context.fillRect(x0, y0, x1 - x0, y1 - y0);
  }

  dot(x: number, y: number, radius: number, colour: Colour): void {
    this.context.fillStyle = palette()[colour];
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  /** Writes the first of `choices` that fits between `left` and `right`, if any does. */
  label(choices: readonly string[], left: number, right: number, y: number, colour: Colour): void {
    const { context } = this;
    context.font = palette().font;
    const text = choices.find((choice) => context.measureText(choice).width + 4 <= right - left);
    if (text === undefined) return;
    context.fillStyle = palette()[colour];
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.fillText(text, (left + right) / 2, y);
  }
}
