// The section in which a threshold on the file's values is chosen, by dragging, by typing, or from the size that it gives.
import type { RunMessage, RunView, ThresholdCurve, ThresholdRule, ValueSpread } from '../../src/protocol';
import { announce, element, indexAfterKey, linkButton, onWidthChange, section, setText, svgElement } from '../dom';
import { post } from '../host';
import { dropdown } from '../toolkit';
import { counted, setName, whole } from '../words';
import { describeStretch, HEIGHTS, histogram, stepChart, stretchesOf } from './drawings';
import { edgesAt, scaleOf } from './spread';

const RULES: Record<string, ThresholdRule & { readonly hint: string }> = {
  'at least': { bound: 'minValue', hint: 'For similarities' },
  'at most': { bound: 'maxValue', hint: 'For distances' },
  'at least ±': { bound: 'minValue', absolute: true, hint: 'Strong correlations of either sign' },
  'at most ±': { bound: 'maxValue', absolute: true, hint: 'Weak correlations of either sign' },
};

export class ThresholdSection {
  readonly element: HTMLElement;
  private readonly subject = element('span');
  private readonly rules = dropdown(
    'threshold-rule',
    'Which values are edges',
    Object.fromEntries(Object.entries(RULES).map(([name, { hint }]) => [name, hint])),
    'at least',
  );
  private readonly typed = element('input', {
    id: 'threshold-value',
    type: 'number',
    step: 'any',
    'aria-label': 'Threshold',
  });
  private readonly count = element('span', { id: 'threshold-edges', class: 'place', role: 'status' });
  private readonly bars = svgElement('svg', {
    class: 'histogram',
    height: `${HEIGHTS.histogram}`,
    'aria-hidden': 'true',
  });
  private readonly slider = element('input', { id: 'threshold-slider', type: 'range', 'aria-label': 'Threshold' });
  private readonly ends = [element('span'), element('span')];
  private readonly steps = svgElement('svg', {
    id: 'threshold-curve',
    height: `${HEIGHTS.curve}`,
    tabindex: '0',
    role: 'application',
  });
  private readonly caption = element('p', { class: 'help' });
  private readonly trace = linkButton('', () => post({ type: 'traceCurve' }), { id: 'trace-curve' });
  private readonly body: HTMLElement;
  private run?: RunView;
  private spread?: ValueSpread;
  private curve?: ThresholdCurve;
  private value?: number;
  private hasAsked = false;

  constructor() {
    const { typed, slider, rules } = this;
    const track = element('div', { class: 'histogram-box' }, this.bars, slider);
    this.body = element(
      'div',
      {},
      element('div', { class: 'choices' }, this.subject, rules, typed, this.count),
      track,
      element('div', { class: 'ends help' }, ...this.ends),
      this.steps,
    );
    this.element = section('threshold', 'Threshold', [this.trace], this.body, this.caption);
    this.element.hidden = true;
    for (const input of [typed, slider]) {
      input.addEventListener('input', () => this.preview(input.valueAsNumber));
      input.addEventListener('change', () => this.apply(input.valueAsNumber));
    }
    rules.addEventListener('change', () => this.changeRule());
    this.steps.addEventListener('keydown', (event) => this.onKey(event));
    onWidthChange(this.element, () => this.redraw());
  }

  /** Shows the section for a file that has no threshold yet. */
  open(): void {
    this.element.hidden = false;
    this.ask();
    this.typed.focus();
  }

  show({ run, spread, curve }: RunMessage): void {
    const isNewRun = run.id !== this.run?.id;
    [this.run, this.curve] = [run, curve];
    if (isNewRun && run.threshold) {
      const { rule, value } = run.threshold;
      this.value = value;
      this.rules.value = Object.keys(RULES).find((name) => isSameRule(RULES[name], rule)) ?? '';
    }
    // The host sends the spread with each new run for which it still holds.
    if (isNewRun && !spread) [this.spread, this.hasAsked] = [undefined, false];
    if (spread) this.spread = 'values' in spread && spread.values.length > 0 ? spread : undefined;
    if (spread && !this.spread)
      setText(this.caption, `There are no values to show${'cause' in spread ? `: ${spread.cause}` : ''}.`);
    this.hasAsked ||= spread !== undefined;
    if (isNewRun || run.stale) this.element.hidden = !run.threshold || Boolean(run.fromTrace || run.stale);
    else if (run.threshold && !run.fromTrace) this.element.hidden = false;
    if (!this.element.hidden && run.graph && !this.hasAsked) this.ask();
    this.redraw();
  }

  redraw(): void {
    const { spread, curve, value, run } = this;
    this.body.classList.toggle('waiting', !spread);
    this.trace.hidden = !spread || curve !== undefined;
    this.steps.toggleAttribute('hidden', !spread || !curve?.points.length);
    if (document.activeElement !== this.typed || this.typed.valueAsNumber !== value)
      this.typed.value = String(value ?? '');
    if (!spread || !run) return;
    const scale = scaleOf(spread);
    const amount = run.options.weighted ? 'weight' : 'size';
    Object.assign(this.slider, scale, { value: value ?? (spread.rule.bound === 'minValue' ? scale.min : scale.max) });
    setText(this.subject, `Edges have ${spread.name}`);
    setText(this.trace, `Show the ${amount} at every threshold`);
    for (const [i, end] of [scale.min, scale.max].entries()) setText(this.ends[i], String(end));
    const pairs = counted(spread.counts[spread.counts.length - 1], 'pair');
    setText(
      this.count,
      value === undefined ? pairs : `${spread.isExact ? '' : 'about '}${whole(edgesAt(spread, value))} of ${pairs}`,
    );
    this.bars.replaceChildren(...histogram(spread, value));
    const stretches = stretchesOf(curve?.points ?? [], spread);
    this.steps.replaceChildren(
      ...stepChart(stretches, spread, { threshold: value, width: this.steps.clientWidth }, (chosen) =>
        this.apply(chosen),
      ),
    );
    const subject = `The ${amount} of the best ${setName(run.options)} at every threshold`;
    const unproved = stretches.some(({ isProved }) => !isProved) ? ' Dashed steps are not proved.' : '';
    this.steps.ariaLabel = `${subject}. Arrow keys choose a step.`;
    setText(
      this.caption,
      curve ? `${subject}${curve.isRunning ? ', so far' : ''}. Click a step to choose it.${unproved}` : '',
    );
  }

  private get rule(): ThresholdRule {
    const { bound, absolute } = RULES[this.rules.value] ?? RULES['at least'];
    return { bound, absolute };
  }

  private ask(): void {
    this.hasAsked = true;
    post({ type: 'showValues', rule: this.rule });
  }

  private changeRule(): void {
    if (!this.spread || isSameRule(this.rule, this.spread.rule)) return;
    this.ask();
    this.apply(this.value ?? Number.NaN);
  }

  private preview(value: number): void {
    if (!Number.isFinite(value)) return;
    this.value = value;
    this.redraw();
  }

  private apply(value: number): void {
    const { rule } = this;
    // No magnitude is below 0.
    if (!Number.isFinite(value) || (rule.absolute && value < 0)) return;
    this.preview(value);
    post({ type: 'setThreshold', rule, value });
  }

  private onKey(event: KeyboardEvent): void {
    if (!this.spread || !this.curve) return;
    const stretches = stretchesOf(this.curve.points, this.spread).sort((a, b) => a.from - b.from);
    const { value = Number.NaN } = this;
    const present = stretches.findIndex(({ from, to }) => value === from || (value - from) * (value - to) < 0);
    const stretch = stretches[indexAfterKey(event.key, present, stretches.length) ?? -1];
    if (!stretch) return;
    event.preventDefault();
    this.apply(stretch.from);
    announce(describeStretch(stretch));
  }
}

function isSameRule(a: ThresholdRule, b: ThresholdRule): boolean {
  return a.bound === b.bound && Boolean(a.absolute) === Boolean(b.absolute);
}
