// Composes charts, with their titles and legends, into one PNG image for export.
import { SWATCH_WIDTH } from '../charts/legend';
import type { Look } from '../charts/spec';
import { palette, tint } from '../theme';

/** A drawn canvas, with the words that the page sets around it. */
export interface Figure {
  readonly title: string;
  readonly help: string;
  readonly legend: readonly { readonly label: string; readonly look?: Look }[];
  readonly canvas: HTMLCanvasElement;
}

const MARGIN = 20;

/** An image that stands on its own, in the current theme. Returns a PNG in base 64. */
export function composeImage(heading: string, subheading: string, figures: readonly Figure[]): string {
  const ratio = devicePixelRatio;
  const width = Math.max(...figures.map(({ canvas }) => canvas.width / ratio));
  const sheet = document.createElement('canvas');
  const context = sheet.getContext('2d') as CanvasRenderingContext2D;
  const compose = (): number => {
    const page = new Sheet(context, width);
    page.write(heading, '600 16px', 'text');
    page.write(subheading, '12px', 'muted');
    for (const figure of figures) page.add(figure);
    return page.y;
  };
  // The page is composed twice: once to learn its height, and again on a canvas of that height.
  Object.assign(sheet, { width: (width + 2 * MARGIN) * ratio, height: (compose() + 2 * MARGIN) * ratio });
  Object.assign(context, { fillStyle: palette().background }).fillRect(0, 0, sheet.width, sheet.height);
  context.setTransform(ratio, 0, 0, ratio, MARGIN * ratio, MARGIN * ratio);
  compose();
  return sheet.toDataURL('image/png').split(',')[1];
}

class Sheet {
  y = 0;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly width: number,
  ) {
    context.textBaseline = 'top';
  }

  write(text: string, font: string, colour: 'text' | 'muted'): void {
    const { context, width } = this;
    Object.assign(context, { font: `${font} ${palette().fontFamily}`, fillStyle: palette()[colour] });
    const lines: string[] = [];
    for (const word of text.split(' ').filter(Boolean)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && context.measureText(longer).width <= width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    for (const line of lines) {
      context.fillText(line, 0, this.y, width);
      this.y += Math.round(context.measureText(line).fontBoundingBoxDescent * 1.5);
    }
  }

  add({ title, help, legend, canvas }: Figure): void {
    this.y += 14;
    this.write(title, '600 12px', 'text');
    this.addLegend(legend);
    const height = canvas.height / devicePixelRatio;
    this.context.drawImage(canvas, 0, this.y, canvas.width / devicePixelRatio, height);
    this.y += Math.round(height) + 4;
    this.write(help, '11px', 'muted');
  }

  private addLegend(legend: Figure['legend']): void {
    const { context } = this;
    context.font = palette().font;
    let x = 0;
    for (const { label, look } of legend) {
      if (!look) continue;
      const length = SWATCH_WIDTH + 5 + context.measureText(label).width;
      if (x > 0 && x + length > this.width) [x, this.y] = [0, this.y + 16];
      context.strokeStyle = tint(look.colour, look.isArea ? 0.3 : 1);
      context.lineWidth = look.isArea ? 8 : (look.width ?? 2);
      context.setLineDash([...(look.dash ?? [])]);
      context.stroke(new Path2D(`M${x} ${this.y + 5}h${SWATCH_WIDTH}`));
      Object.assign(context, { fillStyle: palette().text }).fillText(label, x + SWATCH_WIDTH + 5, this.y);
      x += length + 14;
    }
    if (x > 0) this.y += 18;
  }
}
