// The section of a run's page that shows the results of Compare Methods.
import { type ComparedRun, formatAmount, formatSeconds, type RunView } from '../../src/protocol';
import { element, section, setText } from '../dom';
import { post } from '../host';
import { button, checkbox } from '../toolkit';
import { amountOf, failureText, isActive, METHOD_HINTS, METHODS, STATE_NAMES } from '../words';
import { bestOf, describeComparison, standardOf } from './comparisonSummary';

/** Several methods on one graph. */
export class ComparisonSection {
  readonly element: HTMLElement;
  private readonly summary = element('p', { id: 'comparison-summary', class: 'finding', role: 'status' });
  private readonly bars = element('tbody');
  private readonly boxes = new Map(METHODS.map((method) => [method, checkbox(method, () => this.enable())]));
  private readonly again = button('compare-again', 'Compare Again', () => this.start());
  private runs: readonly ComparedRun[] = [];
  private canStart = false;

  constructor({ weighted }: RunView['options']) {
    for (const [method, box] of this.boxes) {
      box.title = METHOD_HINTS[method];
      box.checked = weighted ? ['auto', 'local', 'exact'].includes(method) : method !== 'auto';
    }
    const bars = element('table', { class: 'bars', 'aria-label': "Each method's best" }, this.bars);
    const choices = element('div', { class: 'choices', role: 'group', 'aria-label': 'Methods to compare' });
    choices.append(...this.boxes.values(), this.again);
    const parts = [this.summary, bars, choices];
    this.element = section('comparison', 'Methods compared', [], ...parts);
  }

  start(): void {
    post({ type: 'compare', methods: METHODS.filter((method) => this.boxes.get(method)?.checked) });
  }

  show(run: RunView, runs: readonly ComparedRun[]): void {
    this.element.hidden = runs.length === 0;
    this.canStart = !runs.some(isActive) && !isActive(run);
    if (runs.length > 0 && this.runs.length === 0) {
      for (const [method, box] of this.boxes) box.checked = runs.some((compared) => compared.method === method);
    }
    this.runs = runs;
    this.enable();
    if (runs.length === 0) return;
    const proved = run.outcome?.status === 'optimal' && !run.stale ? amountOf(run.outcome) : undefined;
    const summary = describeComparison(runs, proved);
    setText(this.summary, summary);
    this.bars.replaceChildren(...runs.map((compared) => barOf(compared, standardOf(runs, proved).amount)));
  }

  private enable(): void {
    this.again.disabled = !this.canStart || ![...this.boxes.values()].some((box) => box.checked);
  }
}

function barOf(run: ComparedRun, standard: number): HTMLElement {
  const { method, outcome, failure, state } = run;
  const name = element('th', { scope: 'row', title: METHOD_HINTS[method] }, method);
  if (failure) return element('tr', {}, name, element('td', { colspan: '4', class: 'muted' }, failureText(failure)));
  const best = bestOf(run);
  const isShort = outcome !== undefined && best < standard;
  const bar = element('div', { class: 'bar' });
  bar.style.width = `${standard > 0 ? (100 * best) / standard : 0}%`;
  // A method that gets there is timed to that moment, and one that does not is timed to its end.
  const reachedAt = run.bounds.find((point) => point.best >= best)?.seconds;
  const time = formatSeconds((isShort ? undefined : reachedAt) ?? outcome?.seconds.solve ?? 0);
  const ending = isShort ? `${formatAmount(standard - best)} short after ${time}` : `in ${time}`;
  const remark = outcome ? ending : STATE_NAMES[state].toLowerCase();
  return element(
    'tr',
    { 'data-method': method, class: isShort ? 'short' : '' },
    name,
    element('td', { class: 'track-cell' }, element('div', { class: 'track' }, bar)),
    element('td', { class: 'amount' }, state === 'waiting' ? '' : formatAmount(best)),
    element('td', { class: 'remark' }, remark),
  );
}
