// Draws the number of cliques of each size as columns on a logarithmic axis, above a table of the exact figures.
import { type AnalysisView, logarithmOf } from '../../src/protocol';
import { changeDetector, element, onWidthChange, section, setText, svgElement } from '../dom';

const HEIGHT = 220;
const MARGIN = { left: 44, top: 8, bottom: 22 };
const WIDEST_COLUMN = 56;
const LEAST_LABEL_PIXELS = { x: 32, y: 28 };
/** The axis starts below 1, so that a count of 1 has a column too. */
const FOOT_PIXELS = 6;

export class CountsSection {
  private readonly title = element('span');
  private readonly chart = element('div', { id: 'count-chart' });
  private readonly rows = element('tbody');
  private readonly heading = element('th', { scope: 'col' });
  readonly element = section(
    'counts',
    this.title,
    [element('span', { class: 'place' }, 'logarithmic axis')],
    this.chart,
    element(
      'table',
      { id: 'count-table' },
      element('thead', {}, element('tr', {}, element('th', { scope: 'col' }, 'Size'), this.heading)),
      this.rows,
    ),
  );
  private readonly hasChanged = changeDetector();
  private counts: [size: string, count: string][] = [];

  constructor() {
    onWidthChange(this.chart, () => this.draw());
  }

  show({ counts = {}, complement, isSettled }: AnalysisView): void {
    if (!this.hasChanged(counts, isSettled)) return;
    this.counts = Object.entries(counts).map(([size, count]) => [size, BigInt(count).toLocaleString('en-US')]);
    this.element.hidden = this.counts.length === 0;
    setText(this.title, `${complement ? 'Independent sets' : 'Cliques'} of each size`);
    setText(this.heading, isSettled ? 'Count' : 'At least');
    this.rows.replaceChildren(
      ...this.counts.map(([size, count]) =>
        element('tr', {}, element('th', { scope: 'row' }, size), element('td', {}, count)),
      ),
    );
    this.draw();
  }

  private draw(): void {
    const { counts } = this;
    const width = this.chart.clientWidth;
    const logs = counts.map(([, count]) => logarithmOf(count.replaceAll(',', '')));
    const top = Math.max(1, Math.ceil(Math.max(...logs)));
    const base = HEIGHT - MARGIN.bottom;
    const decade = (base - FOOT_PIXELS - MARGIN.top) / top;
    const pitch = Math.min(WIDEST_COLUMN, (width - MARGIN.left) / counts.length);
    if (!(pitch > 0) || counts.length === 0) return;
    const yOf = (log: number): number => Math.min(base, base - FOOT_PIXELS - decade * log);
    const marks: SVGElement[] = [];
    for (let power = 0; power <= top; power += strideFor(LEAST_LABEL_PIXELS.y / decade)) {
      const [y, x2] = [yOf(power), MARGIN.left + pitch * counts.length];
      const label = power === 0 ? ['1'] : ['10', mark('tspan', { dy: -5, class: 'power' }, `${power}`)];
      marks.push(
        mark('line', { x1: MARGIN.left, x2, y1: y, y2: y }),
        mark('text', { x: MARGIN.left - 6, y: y + 4, 'text-anchor': 'end' }, ...label),
      );
    }
    const stride = strideFor(LEAST_LABEL_PIXELS.x / pitch);
    for (const [i, [size, count]] of counts.entries()) {
      const [x, y] = [MARGIN.left + pitch * i, yOf(logs[i])];
      const gap = pitch < 5 ? 0 : pitch / 10;
      marks.push(
        mark(
          'rect',
          { x: x + gap, y, width: pitch - 2 * gap, height: base - y },
          mark('title', {}, `Size ${size}: ${count}`),
        ),
      );
      if (Number(size) % stride === 0)
        marks.push(mark('text', { x: x + pitch / 2, y: HEIGHT - 6, 'text-anchor': 'middle' }, size));
    }
    const label = 'The counts by size. The table below has the figures.';
    this.chart.replaceChildren(mark('svg', { width, height: HEIGHT, role: 'img', 'aria-label': label }, ...marks));
  }
}

function mark(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  return svgElement(
    tag,
    Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, `${value}`])),
    ...children,
  );
}

/** The least round number that is at least `least`. */
function strideFor(least: number): number {
  return [1, 2, 5, 10, 20, 50, 100, 200, 500].find((stride) => stride >= least) ?? 1000;
}
