// Lets a chart draw its own boxes, dots and labels behind uPlot's lines.
import type uPlot from 'uplot';
import { type Colour, palette } from '../theme';

/** Draws on a plot in CSS pixels. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;
  private readonly left: number;
  private readonly right: number;
  private readonly top: number;
  private readonly bottom: number;

  constructor(
    private readonly plot: uPlot,
    private readonly ratio: number,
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
    return Math.max(this.top, Math.min(this.bottom, this.plot.valToPos(value, 'y', true) / this.ratio));
  }

  /** Fills a box, snapped to whole pixels so that translucent neighbours neither overlap nor leave a seam. */
  box(left: number, top: number, right: number, bottom: number, fill: string): void {
    const [x0, y0, x1, y1] = [left, top, right, bottom].map((edge) => Math.round(edge * this.ratio) / this.ratio);
    this.context.fillStyle = fill;
    this.context.fillRect(x0, y0, x1 - x0, y1 - y0);
  }

  /** A line through points in the axes' own terms. It lifts at each point that has no height. */
  line(
    points: readonly (readonly [number, number | undefined])[],
    colour: string,
    width: number,
    dash: readonly number[] = [],
  ): void {
    const { context } = this;
    context.save();
    context.clip(new Path2D(`M0 ${this.top}H${this.right + width}V${this.bottom + width}H0`));
    Object.assign(context, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' });
    context.setLineDash(dash);
    context.beginPath();
    for (const [i, [position, value]] of points.entries()) {
      if (value === undefined) continue;
      const y = this.plot.valToPos(value, 'y', true) / this.ratio;
      if (points[i - 1]?.[1] === undefined) context.moveTo(this.x(position), y);
      else context.lineTo(this.x(position), y);
    }
    context.stroke();
    context.restore();
  }

  dot(x: number, y: number, radius: number, colour: Colour): void {
    this.context.fillStyle = palette()[colour];
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  /** Writes a text between `left` and `right`, if it fits. */
  label(text: string, left: number, right: number, y: number): void {
    const { context } = this;
    Object.assign(context, {
      font: palette().font,
      fillStyle: palette().text,
      textAlign: 'center',
      textBaseline: 'middle',
    });
    if (context.measureText(text).width + 4 <= right - left) context.fillText(text, (left + right) / 2, y);
  }
}
