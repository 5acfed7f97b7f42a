// Draws one chart with uPlot, under its title and legend, and tells its group where the mouse is.
import uPlot from 'uplot';
import { element, setText } from '../dom';
import { explained } from '../glossary';
import type { Figure } from '../run/image';
import { brief } from '../words';
import { legendEntry } from './legend';
import { type PlotSource, plotData, plotOptions } from './plotOptions';
import type { Axis, ChartSpec, Line } from './spec';

/** Where the mouse is, in the terms of the chart's axes. */
export interface Pointer {
  readonly chart: string;
  readonly position: number;
  readonly value: number;
  /** How much of the vertical axis one pixel covers. */
  readonly valuePerPixel: number;
}

export class Chart<Row> implements PlotSource<Row> {
  readonly element: HTMLElement;
  rows: readonly Row[] = [];
  private readonly frame = element('div', { class: 'plot' });
  private readonly cursor = element('div', { class: 'cursor', hidden: '' });
  private readonly readings: HTMLElement[];
  private plot?: uPlot;

  constructor(
    public spec: ChartSpec<Row>,
    public axis: Axis<Row>,
    private readonly onPoint: (pointer: Pointer | undefined, isClick: boolean) => void,
  ) {
    this.readings = spec.lines.map(() => element('span', { class: 'reading' }));
    const entries = spec.lines.map(({ label, look }, i) => legendEntry(label, look, this.readings[i]));
    const title = spec.title ? [element('h3', {}, ...explained(spec.title))] : [];
    const caption = element('figcaption', {}, ...title, element('div', { class: 'legend' }, ...entries));
    const help = spec.help ? [element('p', { class: 'help' }, spec.help)] : [];
    this.element = element('figure', { id: `chart-${spec.id}` }, caption, this.frame, ...help);
  }

  draw(): void {
    if (this.plot) this.plot.setData(plotData(this));
    else if (this.frame.clientWidth > 0) this.plot = this.createPlot();
  }

  /** The next `draw` starts afresh, with the current width and colours. */
  discardPlot(): void {
    // The frame keeps its height until the next plot is drawn, or the page would scroll.
    if (this.plot) this.frame.style.minHeight = `${this.plot.height}px`;
    this.plot?.destroy();
    this.plot = undefined;
  }

  /** Shows a row's values in the legend and, if `isMarked`, a cursor at its place. */
  read(row: Row, isMarked: boolean): void {
    for (const [i, line] of this.spec.lines.entries()) setText(this.readings[i], readingOf(line, row));
    this.cursor.hidden = !isMarked;
    if (this.plot) this.cursor.style.left = `${this.plot.valToPos(this.axis.position(row), 'x')}px`;
  }

  figure(): Figure[] {
    const { title = '', help = '', lines } = this.spec;
    return this.plot ? [{ title, help, legend: lines, canvas: this.plot.ctx.canvas }] : [];
  }

  private createPlot(): uPlot {
    const plot = new uPlot(plotOptions(this, this.frame.clientWidth), plotData(this), this.frame);
    const { over } = plot;
    const point = ({ clientX, clientY, type }: MouseEvent): void => {
      const { left, top } = over.getBoundingClientRect();
      const [value, above] = [0, 1].map((pixels) => plot.posToVal(clientY - top - pixels, 'y'));
      const position = plot.posToVal(clientX - left, 'x');
      this.onPoint({ chart: this.spec.id, position, value, valuePerPixel: above - value }, type === 'click');
    };
    over.append(this.cursor);
    over.addEventListener('mousemove', point);
    over.addEventListener('click', point);
    over.addEventListener('mouseleave', () => this.onPoint(undefined, false));
    return plot;
  }
}

export function readingOf<Row>(line: Line<Row>, row: Row): string {
  if (line.text) return line.text(row) ?? '–';
  if (!line.value) return '';
  const value = line.value(row);
  return value === undefined ? '–' : brief(value);
}
