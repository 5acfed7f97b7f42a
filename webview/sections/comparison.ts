import { type ComparedRun, formatAmount, formatSeconds, type Method, type RunView } from '../../src/protocol';
import { ChartGroup } from '../charts/chartGroup';
import { swatch } from '../charts/legend';
import { type ChartSpec, type Look, rangeOf } from '../charts/spec';
import { boundsUntil, TIME_AXIS } from '../charts/timeAxis';
import { element, section, setText } from '../dom';
import { post } from '../host';
import { button, checkbox } from '../toolkit';
import { amountOf, failureText, isActive, METHOD_HINTS, METHODS, STATE_NAMES } from '../words';
import { bestOf, describeComparison, standardOf } from './comparisonSummary';

const LOOKS: Readonly<Record<Method, Look>> = {
  auto: { colour: 'text', dash: [10, 3] },
  ariadne: { colour: 'blue', dash: [7, 2] },
  paper: { colour: 'red', width: 3 },
  replicator: { colour: 'amber', dash: [3, 3] },
  hedge: { colour: 'purple', dash: [7, 2, 2, 2] },
  local: { colour: 'muted', dash: [1.5, 2.5] },
  exact: { colour: 'green' },
};
/** Lines at equal sizes are drawn this share of the plot's height apart, or they would hide each other. */
const DODGE = 0.03;

/** Each method's best at one moment; absent before its first clique and after its end. */
interface Moment {
  readonly seconds: number;
  readonly best: Partial<Record<Method, number>>;
}

/** Several methods on one graph. */
export class ComparisonSection {
  readonly charts = new ChartGroup<Moment>('comparison', TIME_AXIS);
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
    const parts = [this.summary, bars, this.charts.element, choices];
    this.element = section('comparison', 'Methods compared', this.charts.tools, ...parts);
  }

  get finding(): string {
    return this.summary.textContent ?? '';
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
    const moments = momentsOf(runs);
    this.charts.element.hidden = moments.length === 0;
    this.charts.show([this.overlay()], moments, `Each method's best against time. ${summary}`);
  }

  private enable(): void {
    this.again.disabled = !this.canStart || ![...this.boxes.values()].some((box) => box.checked);
  }

  private overlay(): ChartSpec<Moment> {
    const methods = this.runs.filter((run) => run.state !== 'failed').map((run) => run.method);
    const dodge = (i: number): number => ((methods.length - 1) / 2 - i) * DODGE * this.spread();
    return {
      id: 'comparison',
      title: '',
      help: "Each method's best against its own running time. A line ends where its method did.",
      height: 120,
      scale: 'whole',
      lines: methods.map((method, i) => ({
        label: method,
        look: LOOKS[method],
        isStepped: true,
        value: ({ best }) => best[method] && best[method] + dodge(i),
        text: ({ seconds }) => {
          const best = this.charts.rows.findLast((row) => row.seconds <= seconds && row.best[method])?.best[method];
          return best === undefined ? undefined : formatAmount(best);
        },
      })),
      paint: (painter) => {
        for (const [i, method] of methods.entries()) {
          const end = this.charts.rows.findLast(({ best }) => best[method]);
          if (!end || !painter.isInView(end.seconds)) continue;
          painter.dot(painter.x(end.seconds), painter.y((end.best[method] ?? 0) + dodge(i)), 3.5, LOOKS[method].colour);
        }
      },
    };
  }

  /** The span of sizes, but never so much that a dodge could pass for a different size. */
  private spread(): number {
    const [min, max] = rangeOf(this.runs.flatMap(({ bounds }) => bounds.map(({ best }) => best || undefined))) ?? [
      0, 0,
    ];
    return Math.min(4, max - min + 1);
  }
}

function momentsOf(runs: readonly ComparedRun[]): Moment[] {
  const series = runs.map(({ method, bounds, outcome }) => ({ method, points: boundsUntil(bounds, 0, outcome) }));
  const changes = series.flatMap(({ points }) =>
    points.filter((point, i) => point.best !== points[i - 1]?.best || i === points.length - 1),
  );
  return [...new Set(changes.map((point) => point.seconds))]
    .sort((a, b) => a - b)
    .map((seconds) => {
      const running = series.filter(({ points }) => seconds <= (points.at(-1)?.seconds ?? -1));
      const bests = running.map(({ method, points }) => [
        method,
        points.findLast((point) => point.seconds <= seconds)?.best || undefined,
      ]);
      return { seconds, best: Object.fromEntries(bests) };
    });
}

function barOf(run: ComparedRun, standard: number): HTMLElement {
  const { method, outcome, failure, state } = run;
  const name = element('th', { scope: 'row', title: METHOD_HINTS[method] }, swatch(LOOKS[method]), method);
  if (failure) return element('tr', {}, name, element('td', { colspan: '4', class: 'muted' }, failureText(failure)));
  const best = bestOf(run);
  const isShort = outcome !== undefined && best < standard;
  const bar = element('div', { class: 'bar' });
  bar.style.width = `${standard > 0 ? (100 * best) / standard : 0}%`;
  let remark = outcome?.status === 'optimal' ? '✓ proved' : outcome ? 'found' : STATE_NAMES[state].toLowerCase();
  if (isShort) remark = `${formatAmount(standard - best)} short`;
  return element(
    'tr',
    { 'data-method': method, class: isShort ? 'short' : '' },
    name,
    element('td', { class: 'track-cell' }, element('div', { class: 'track' }, bar)),
    element('td', { class: 'amount' }, state === 'waiting' ? '' : formatAmount(best)),
    element('td', { class: 'remark' }, remark),
    element('td', { class: 'time' }, outcome ? formatSeconds(outcome.seconds.solve) : ''),
  );
}
