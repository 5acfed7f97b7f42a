// Links several charts, and handles their zoom, cursor and keyboard control.
import { announce, changeDetector, clamp, element, indexAfterKey, linkButton, onWidthChange, setText } from '../dom';
import { recall, remember } from '../host';
import type { Figure } from '../run/image';
import { listed } from '../words';
import { Chart, type ChartOwner, readingOf } from './chart';
import type { Axis, ChartSpec, Range } from './spec';

const KEYS = 'Arrow keys read out values, plus and minus zoom, and Escape resets.';

/** Charts over one list of rows. They share an axis, a cursor and a zoom. */
export class ChartGroup<Row> implements ChartOwner<Row> {
  /** Holds the first chart. */
  readonly element = this.pane();
  /** Holds the remaining charts, so that they can stand further down the page. */
  readonly others = this.pane();
  /** The controls for the section's title row: the cursor's position and the Reset Zoom button. */
  readonly tools: HTMLElement[];
  rows: readonly Row[] = [];
  visibleRows: readonly Row[] = [];
  view: Range = [0, 1];
  private charts: Chart<Row>[] = [];
  private cursor?: number;
  private readonly place = element('span', { class: 'place' });
  private readonly reset = linkButton('Reset Zoom', () => this.resetZoom(), { hidden: '' });
  private readonly hasNewShape = changeDetector();

  constructor(
    private readonly name: string,
    public axis: Axis<Row>,
    private readonly onPick?: (row: Row) => void,
  ) {
    this.tools = [this.place, this.reset];
    onWidthChange(this.element, () => this.redraw());
  }

  /** `summary` is the charts' text equivalent. `rows` must ascend along the axis. */
  show(specs: readonly ChartSpec<Row>[], rows: readonly Row[], summary: string): void {
    this.rows = rows;
    this.element.ariaLabel = `${summary} ${KEYS}`;
    this.others.ariaLabel = `${listed(specs.slice(1).map((spec) => spec.title))}. ${KEYS}`;
    const shape = specs.map(({ id, lanes, help, lines }) => [id, lanes, help, lines.map((line) => line.label)]);
    if (this.hasNewShape(shape, Boolean(this.axis.warp))) {
      this.dispose();
      this.charts = specs.map((spec) => new Chart(spec, this));
      this.element.replaceChildren(this.charts[0].element);
      this.others.replaceChildren(...this.charts.slice(1).map((chart) => chart.element));
    }
    this.draw();
  }

  redraw(): void {
    this.dispose();
    this.draw();
  }

  dispose(): void {
    for (const chart of this.charts) chart.discardPlot();
  }

  hover(position: number | undefined): void {
    this.cursor = position;
    if (this.rows.length === 0) return;
    const row = this.rows[this.cursorIndex()];
    for (const chart of this.charts) chart.read(row, position !== undefined);
    setText(this.place, position === undefined ? '' : this.axis.describe(row));
  }

  zoomTo(range: Range | undefined): void {
    const [first, last] = this.extent();
    const [min, max] = [Math.max(first, range?.[0] ?? first), Math.min(last, range?.[1] ?? last)];
    if (range && max - min < this.axis.leastStep) return;
    remember({ zooms: { ...recall().zooms, [this.name]: min > first || max < last ? [min, max] : undefined } });
    this.draw();
  }

  pick(): void {
    this.onPick?.(this.rows[this.cursorIndex()]);
  }

  figures(): Figure[] {
    return this.charts.flatMap((chart) => chart.figure());
  }

  private pane(): HTMLElement {
    const pane = element('div', {
      class: 'charts',
      tabindex: '0',
      role: 'application',
      'aria-roledescription': 'chart',
    });
    pane.addEventListener('keydown', (event) => this.onKey(event));
    pane.addEventListener('blur', () => this.hover(undefined));
    return pane;
  }

  private draw(): void {
    if (this.rows.length === 0) return;
    const zoom = recall().zooms?.[this.name];
    this.view = zoom ?? this.extent();
    this.reset.hidden = !zoom;
    const { rows, axis, view } = this;
    // One row beyond each end counts as visible, since its line enters the view.
    const from = rows.findLastIndex((row) => axis.position(row) < view[0]);
    const to = rows.findIndex((row) => axis.position(row) > view[1]);
    this.visibleRows = rows.slice(Math.max(0, from), to < 0 ? undefined : to + 1);
    for (const chart of this.charts) chart.draw();
    // uPlot sets its scales in a microtask, so the cursor can be placed only after that.
    queueMicrotask(() => this.hover(this.cursor));
  }

  private extent(): Range {
    const { rows, axis } = this;
    const [first, last] = [axis.origin ?? axis.position(rows[0]), axis.position(rows[rows.length - 1])];
    const margin = axis.origin === undefined ? axis.leastStep / 2 : 0;
    return [first - margin, Math.max(last + margin, first + margin, first + axis.leastStep / 2)];
  }

  /** The row nearest to the cursor, or without a cursor the last. */
  private cursorIndex(): number {
    const { rows, axis, cursor = Number.POSITIVE_INFINITY } = this;
    const after = rows.findIndex((row) => axis.position(row) > cursor);
    if (after <= 0) return after < 0 ? rows.length - 1 : 0;
    return axis.position(rows[after]) - cursor < cursor - axis.position(rows[after - 1]) ? after : after - 1;
  }

  private resetZoom(): void {
    if (document.activeElement === this.reset) this.element.focus({ preventScroll: true });
    this.zoomTo(undefined);
  }

  private onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || key === 'ArrowUp' || key === 'ArrowDown') return;
    const index = indexAfterKey(key, this.cursorIndex(), this.rows.length);
    if (index !== undefined) this.moveTo(this.rows[index]);
    else if (key === '+' || key === '=') this.zoomBy(1 / 2);
    else if (key === '-') this.zoomBy(2);
    else if (key === 'Escape') this.resetZoom();
    else if (key === 'Enter') this.pick();
    else return;
    event.preventDefault();
  }

  private moveTo(row: Row): void {
    const position = this.axis.position(row);
    const [min, max] = this.view;
    const shift = position - clamp(position, min, max);
    if (shift !== 0) this.zoomTo([min + shift, max + shift]);
    this.hover(position);
    const readings = this.charts.flatMap(({ spec }) =>
      spec.lines.map((line) => `${line.label} ${readingOf(line, row)}`),
    );
    announce([this.place.textContent, ...readings].join(', '));
  }

  private zoomBy(factor: number): void {
    const [min, max] = this.view;
    const centre = clamp(this.cursor ?? (min + max) / 2, min, max);
    this.zoomTo([centre - (centre - min) * factor, centre + (max - centre) * factor]);
  }
}
