// Charts over one list of rows. They share an axis and a cursor, which the mouse and the keyboard move.
import { announce, changeDetector, element, indexAfterKey, onWidthChange, setText } from '../dom';
import type { Figure } from '../run/image';
import { Chart, type Pointer, readingOf } from './chart';
import type { Axis, ChartSpec } from './spec';

export interface ChartListener {
  /** The mouse is over a row, or has left. */
  onPoint?(index: number | undefined, pointer?: Pointer): void;
  /** A row has been clicked, or reached with a key. */
  onChoose?(index: number): void;
}

export class ChartGroup<Row> {
  readonly element = element('div', {
    class: 'charts',
    tabindex: '0',
    role: 'application',
    'aria-roledescription': 'chart',
  });
  /** Says where the cursor is. */
  readonly place = element('span', { class: 'place' });
  private charts: Chart<Row>[] = [];
  private rows: readonly Row[] = [];
  private chosen?: number;
  private pointed?: number;
  private readonly hasNewShape = changeDetector();

  constructor(private readonly listener: ChartListener = {}) {
    onWidthChange(this.element, () => this.redraw());
    this.element.addEventListener('keydown', (event) => this.onKey(event));
  }

  /** `summary` is the charts' text equivalent. `rows` must ascend along the axis, and there must be one. */
  show(specs: readonly ChartSpec<Row>[], axis: Axis<Row>, rows: readonly Row[], summary: string): void {
    this.rows = rows;
    this.element.ariaLabel = `${summary} The left and right arrows read out values.`;
    const shape = specs.map(({ id, help, height, lines }) => [id, help, height, lines.map(({ label }) => label)]);
    if (this.hasNewShape(shape)) {
      this.dispose();
      this.charts = specs.map((spec) => new Chart(spec, axis, (pointer, isClick) => this.point(pointer, isClick)));
      this.element.replaceChildren(...this.charts.map((chart) => chart.element));
    }
    for (const [i, chart] of this.charts.entries()) Object.assign(chart, { spec: specs[i], axis, rows });
    this.draw();
  }

  /** Rests the cursor on a row, or without one on the last. */
  choose(index: number | undefined): void {
    this.chosen = index;
    this.read();
  }

  draw(): void {
    for (const chart of this.charts) chart.draw();
    // uPlot sets its scales in a microtask, so the cursor can be placed only after that.
    queueMicrotask(() => this.read());
  }

  redraw(): void {
    this.dispose();
    this.draw();
  }

  dispose(): void {
    for (const chart of this.charts) chart.discardPlot();
  }

  figures(): Figure[] {
    return this.charts.flatMap((chart) => chart.figure());
  }

  private get index(): number {
    return Math.min(this.pointed ?? this.chosen ?? Infinity, this.rows.length - 1);
  }

  private read(): void {
    const row = this.rows[this.index];
    if (row === undefined) return;
    const isMarked = this.pointed !== undefined || this.index < this.rows.length - 1;
    for (const chart of this.charts) chart.read(row, isMarked);
    setText(this.place, isMarked ? this.charts[0].axis.describe(row) : '');
  }

  private point(pointer: Pointer | undefined, isClick: boolean): void {
    const { axis } = this.charts[0];
    const warp = axis.warp?.forward ?? Number;
    const distances = pointer && this.rows.map((row) => Math.abs(warp(axis.position(row)) - warp(pointer.position)));
    this.pointed = distances?.indexOf(Math.min(...distances));
    this.read();
    this.listener.onPoint?.(this.pointed, pointer);
    if (isClick) this.listener.onChoose?.(this.index);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === 'ArrowUp' || event.key === 'ArrowDown') return;
    const index = indexAfterKey(event.key, this.index, this.rows.length);
    if (index === undefined) return;
    event.preventDefault();
    this.pointed = undefined;
    this.choose(index);
    this.listener.onChoose?.(index);
    const row = this.rows[index];
    const readings = this.charts.flatMap(({ spec }) => spec.lines.map((line) => [line.label, readingOf(line, row)]));
    const said = readings.filter(([, text]) => text).map((pair) => pair.join(' '));
    announce([this.charts[0].axis.describe(row), ...said].join(', '));
  }
}
