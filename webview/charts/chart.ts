// Draws one chart with uPlot, and passes the mouse's actions on to the chart's group.
import uPlot from 'uplot';
import { element, setText } from '../dom';
import type { Figure } from '../run/image';
import { brief } from '../words';
import { legendEntry } from './legend';
import { type PlotSource, plotOptions, plottedLines } from './plotOptions';
import type { ChartSpec, Line, Range } from './spec';
import { type VerticalScale, verticalScale } from './vertical';

/** The group that a chart belongs to, which holds its rows, cursor and zoom. */
export interface ChartOwner<Row> extends PlotSource<Row> {
  hover(position: number | undefined): void;
  zoomTo(range: Range | undefined): void;
  pick(): void;
}

/** One plot with its title, its legend and its line of help. */
export class Chart<Row> {
  readonly element: HTMLElement;
  private readonly frame = element('div', { class: 'plot' });
  private readonly cursor = element('div', { class: 'cursor', hidden: '' });
  private readonly readings: HTMLElement[];
  private plot?: uPlot;
  private vertical: VerticalScale;

  constructor(
    readonly spec: ChartSpec<Row>,
    private readonly owner: ChartOwner<Row>,
  ) {
    this.vertical = verticalScale(spec, []);
    this.readings = spec.lines.map(() => element('span', { class: 'reading' }));
    const entries = spec.lines.map(({ label, look }, i) => legendEntry(label, look, this.readings[i]));
    const title = spec.title ? [element('h3', {}, spec.title)] : [];
    const caption = element('figcaption', {}, ...title, element('div', { class: 'legend' }, ...entries));
    const help = element('p', { class: 'help' }, spec.help);
    this.element = element('figure', { id: `chart-${spec.id}` }, caption, this.frame, help);
  }

  draw(): void {
    const { rows, visibleRows, axis } = this.owner;
    this.vertical = verticalScale(this.spec, visibleRows);
    const columns = plottedLines(this.spec).map(({ value, isShare }) =>
      rows.map((row) => {
        const plain = value?.(row) ?? null;
        return plain === null || isShare ? plain : this.vertical.heightOf(plain);
      }),
    );
    const data: uPlot.AlignedData = [rows.map(axis.position), ...columns];
    if (this.plot) this.plot.setData(data);
    else if (this.frame.clientWidth > 0) this.plot = this.createPlot(data);
  }

  /** The next `draw` starts afresh, with the current width and colours. */
  discardPlot(): void {
    // The frame keeps its height until the next plot is drawn, or the page would scroll.
    if (this.plot) this.frame.style.minHeight = `${this.plot.height}px`;
    this.plot?.destroy();
    this.plot = undefined;
  }

  read(row: Row, isPointedAt: boolean): void {
    for (const [i, line] of this.spec.lines.entries()) setText(this.readings[i], readingOf(line, row));
    const [min, max] = this.owner.view;
    const position = this.owner.axis.position(row);
    this.cursor.hidden = !isPointedAt || position < min || position > max;
    if (this.plot && isPointedAt) this.cursor.style.left = `${this.plot.valToPos(position, 'x')}px`;
  }

  figure(): Figure[] {
    const { title, help, lines } = this.spec;
    return this.plot ? [{ title, help, legend: lines, canvas: this.plot.ctx.canvas }] : [];
  }

  private createPlot(data: uPlot.AlignedData): uPlot {
    const options = plotOptions(this.spec, this.owner, () => this.vertical, this.frame.clientWidth);
    const plot = new uPlot(options, data, this.frame);
    plot.hooks.setSelect = [
      ({ select: { left, width } }) => {
        if (width === 0) return;
        const range: Range = [plot.posToVal(left, 'x'), plot.posToVal(left + width, 'x')];
        plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
        this.owner.zoomTo(range);
      },
    ];
    const { over } = plot;
    over.append(this.cursor);
    over.addEventListener('mousemove', ({ clientX }) => {
      this.owner.hover(plot.posToVal(clientX - over.getBoundingClientRect().left, 'x'));
    });
    over.addEventListener('mouseleave', () => this.owner.hover(undefined));
    over.addEventListener('click', () => this.owner.pick());
    over.addEventListener('dblclick', () => this.owner.zoomTo(undefined));
    return plot;
  }
}

export function readingOf<Row>(line: Line<Row>, row: Row): string {
  if (line.text) return line.text(row) ?? '–';
  const value = line.value?.(row);
  return value === undefined ? '–' : brief(value);
}
