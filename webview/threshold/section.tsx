// The section in which a threshold on the file's values is chosen, by dragging, by typing, or from the size that it gives.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { RunMessage, RunView, ThresholdRule } from '../../src/protocol';
import { Link, Section, useDraft, useWidth } from '../controls';
import { announce, indexAfterKey } from '../dom';
import { post } from '../host';
import { Dropdown } from '../toolkit';
import { counted, setName, whole } from '../words';
import { describeStretch, HEIGHTS, Histogram, Steps, stretchesOf } from './drawings';
import { edgesAt, scaleOf } from './spread';

const RULES: Record<string, ThresholdRule & { readonly hint: string }> = {
  'at least': { bound: 'minValue', hint: 'For similarities' },
  'at most': { bound: 'maxValue', hint: 'For distances' },
  'at least ±': { bound: 'minValue', absolute: true, hint: 'Strong correlations of either sign' },
  'at most ±': { bound: 'maxValue', absolute: true, hint: 'Weak correlations of either sign' },
};

const HINTS = Object.fromEntries(Object.entries(RULES).map(([name, { hint }]) => [name, hint]));

type Props = Pick<RunMessage, 'run' | 'spread' | 'curve'> & NonNullable<RunView['threshold']>;

export function Threshold({ run, rule, value: applied, curve, spread: sent }: Props): VNode {
  const ruleName = Object.keys(RULES).find((name) => isSameRule(RULES[name], rule)) ?? '';
  // The text is what is being typed or dragged to, which is drawn at once and sent when it is let go.
  const [text, setText] = useDraft(String(applied ?? ''), run.id);
  const value = text === '' ? applied : Number(text);
  const [holder, width] = useWidth();
  const typed = useRef<HTMLInputElement>(null);
  const spread = sent && 'values' in sent && sent.values.length > 0 ? sent : undefined;
  const lacksValues = !sent && applied !== undefined && run.graph !== undefined;
  useLayoutEffect(() => void (lacksValues && post({ type: 'showValues', rule })), [lacksValues, ruleName, run.id]);
  useLayoutEffect(() => void (applied === undefined && document.hasFocus() && typed.current?.focus()), []);

  const apply = (chosen = Number.NaN, { bound, absolute } = rule): void => {
    // No magnitude is below 0.
    if (!Number.isFinite(chosen) || (absolute && chosen < 0)) return;
    setText(String(chosen));
    post({ type: 'setThreshold', rule: { bound, absolute }, value: chosen });
  };
  const changeRule = (name: string): void => {
    const { bound, absolute } = RULES[name];
    post({ type: 'showValues', rule: { bound, absolute } });
    apply(absolute && value ? Math.abs(value) : value, RULES[name]);
  };
  const stretches = spread ? stretchesOf(curve?.points ?? [], spread).sort((a, b) => a.from - b.from) : [];
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = value ?? Number.NaN;
    const present = stretches.findIndex(({ from, to }) => at === from || (at - from) * (at - to) < 0);
    const stretch = stretches[indexAfterKey(event.key, present, stretches.length) ?? -1];
    if (!stretch) return;
    event.preventDefault();
    apply(stretch.round);
    announce(describeStretch(stretch));
  };
  const input = {
    'aria-label': 'Threshold',
    onInput: ({ currentTarget }: Event) => setText((currentTarget as HTMLInputElement).value),
    onChange: ({ currentTarget }: Event) => {
      const field = currentTarget as HTMLInputElement;
      if (field.reportValidity()) apply(field.valueAsNumber);
    },
  };

  const scale = spread && scaleOf(spread);
  const amount = run.options.weighted ? 'weight' : 'size';
  const subject = `The ${amount} of the best ${setName(run.options)} at every threshold`;
  const unproved = stretches.some(({ isProved }) => !isProved) ? ' Dashed steps are not proved.' : '';
  const pairs = counted(spread?.counts.at(-1) ?? 0, 'pair');
  const trace = spread && !curve && (
    <Link id="trace-curve" disabled={run.isBusy} onClick={() => post({ type: 'traceCurve' })}>
      Show the {amount} at every threshold
    </Link>
  );
  return (
    <Section id="threshold" title="Threshold" tools={trace}>
      <div class="choices">
        <span>Edges have {spread?.name ?? 'a value'}</span>
        <Dropdown
          id="threshold-rule"
          label="Which values are edges"
          choices={HINTS}
          value={ruleName}
          onChange={changeRule}
        />
        <input
          ref={typed}
          id="threshold-value"
          type="number"
          step="any"
          min={rule.absolute ? 0 : undefined}
          value={text}
          {...input}
        />
        <span id="threshold-edges" class="place" role="status">
          {spread && value !== undefined && `${spread.isExact ? '' : 'about '}${whole(edgesAt(spread, value))} of `}
          {spread && pairs}
        </span>
      </div>
      <div ref={holder} class="histogram-box">
        <svg class="histogram" height={HEIGHTS.histogram} aria-hidden="true">
          {spread && <Histogram spread={spread} threshold={value} />}
        </svg>
        {scale && (
          <input
            id="threshold-slider"
            type="range"
            {...scale}
            value={value ?? (rule.bound === 'minValue' ? scale.min : scale.max)}
            {...input}
          />
        )}
      </div>
      <div class="ends help">
        <span>{scale?.min}</span>
        <span>{scale?.max}</span>
      </div>
      {spread && stretches.length > 0 && (
        <svg
          id="threshold-curve"
          height={HEIGHTS.curve}
          tabindex={0}
          role="application"
          aria-label={`${subject}. Arrow keys choose a step.`}
          onKeyDown={onKeyDown}
        >
          <Steps stretches={stretches} spread={spread} threshold={value} width={width} onChoose={apply} />
        </svg>
      )}
      <p class="help">
        {sent && !spread && `There are no values to show${'cause' in sent ? `: ${sent.cause}` : ''}. `}
        {sent && !spread && (
          <Link id="choose-values" onClick={() => post({ type: 'changeReading' })}>
            Choose the values…
          </Link>
        )}
        {curve && `${subject}${curve.isRunning ? ', so far' : ''}. Click a step to choose it.${unproved}`}
      </p>
    </Section>
  );
}

function isSameRule(a: ThresholdRule, b: ThresholdRule): boolean {
  return a.bound === b.bound && Boolean(a.absolute) === Boolean(b.absolute);
}
