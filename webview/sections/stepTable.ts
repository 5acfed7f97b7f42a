// The text equivalent of the iteration charts, as a table.
import type { Recording, Step } from '../../src/protocol';
import { readingOf } from '../charts/chart';
import type { ChartSpec } from '../charts/spec';
import { element } from '../dom';
import { usesScreenReader } from '../theme';
import { whole } from '../words';
import { levelEnding } from './levels';

const MOST_ROWS = 100;

/** The iterations' charts as a table: every step of a short run, or an even sample of a long one. */
export class StepTable {
  private readonly holder = element('div', { class: 'table-holder', tabindex: '0', role: 'group' });
  readonly element = element('details', { id: 'step-table' }, element('summary', {}, 'Show as a table'), this.holder);
  private build?: () => HTMLElement;

  constructor() {
    this.holder.setAttribute('aria-label', 'Iterations as a table');
    this.element.open = usesScreenReader();
    this.element.addEventListener('toggle', () => this.fill());
  }

  /** An open table is left alone while `isLive`, so that it can be read. */
  show(specs: readonly ChartSpec<Step>[], recording: Recording, isLive: boolean): void {
    this.build = () => tableOf(specs, recording);
    if (!isLive || !this.holder.hasChildNodes()) this.fill();
  }

  private fill(): void {
    if (this.element.open && this.build) this.holder.replaceChildren(this.build());
  }
}

function tableOf(specs: readonly ChartSpec<Step>[], { steps, levels }: Recording): HTMLElement {
  const lines = specs.flatMap((spec) => spec.lines);
  const endings = new Map(levels.map((level) => [level.step, `k = ${level.k} ${levelEnding(level)}`]));
  const stride = Math.ceil(steps.length / MOST_ROWS);
  const rows = steps
    .filter(({ step }, i) => i % stride === 0 || i === steps.length - 1 || endings.has(step))
    .map((step) => {
      const cells = [...lines.map((line) => readingOf(line, step)), endings.get(step.step) ?? ''];
      const name = element('th', { scope: 'row' }, whole(step.step));
      return element('tr', {}, name, ...cells.map((cell) => element('td', {}, cell)));
    });
  const titles = ['Iteration', ...lines.map((line) => line.label), 'Level'];
  const head = element('tr', {}, ...titles.map((title) => element('th', { scope: 'col' }, title)));
  return element('table', {}, element('thead', {}, head), element('tbody', {}, ...rows));
}
