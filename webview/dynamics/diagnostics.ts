// The folded part of the page that holds the paper's further diagnostics, and an attempt's steps as a table.
import type { Attempt, Step } from '../../src/protocol';
import { readingOf } from '../charts/chart';
import { ChartGroup } from '../charts/chartGroup';
import type { Axis } from '../charts/spec';
import { element, setText } from '../dom';
import { usesScreenReader } from '../theme';
import { whole } from '../words';
import { diagnosticCharts, potentialChart } from './stepCharts';

const MOST_ROWS = 100;

export class Diagnostics {
  readonly charts = new ChartGroup<Step>();
  private readonly note = element('p', { class: 'help' });
  private readonly holder = element('div', {
    id: 'step-table',
    class: 'table-holder',
    tabindex: '0',
    role: 'group',
    'aria-label': 'Iterations as a table',
  });
  readonly element = element(
    'details',
    { id: 'diagnostics', class: 'folded' },
    element('summary', {}, 'Inside each step'),
    this.note,
    this.charts.element,
    this.holder,
  );
  private shown?: [Attempt, Axis<Step>];

  constructor() {
    this.element.open = usesScreenReader();
    this.element.addEventListener('toggle', () => this.fill());
  }

  show(attempt: Attempt, axis: Axis<Step>): void {
    const isNew = attempt !== this.shown?.[0];
    this.shown = [attempt, axis];
    if (isNew) this.fill();
  }

  private fill(): void {
    if (!this.element.open || !this.shown) return;
    const [{ steps, end }, axis] = this.shown;
    const specs = diagnosticCharts(steps, axis.position);
    setText(this.note, end?.note ?? '');
    this.charts.show(specs, axis, steps, `${specs.map(({ title }) => title).join(', ')}.`);
    // The table of an attempt that is still going is left alone, so that it can be read.
    if (!end && this.holder.hasChildNodes()) return;
    const lines = [potentialChart(steps, axis.position), ...specs]
      .flatMap((spec) => spec.lines)
      .filter(({ value, text }) => value || text);
    const stride = Math.ceil(steps.length / MOST_ROWS);
    const listed = steps.filter((_, i) => i % stride === 0 || i === steps.length - 1);
    const rows = listed.map((step) => {
      const cells = lines.map((line) => element('td', {}, readingOf(line, step)));
      return element('tr', {}, element('th', { scope: 'row' }, whole(axis.position(step))), ...cells);
    });
    const head = ['Iteration', ...lines.map(({ label }) => label)].map((title) =>
      element('th', { scope: 'col' }, title),
    );
    this.holder.replaceChildren(
      element('table', {}, element('thead', {}, element('tr', {}, ...head)), element('tbody', {}, ...rows)),
    );
  }
}
