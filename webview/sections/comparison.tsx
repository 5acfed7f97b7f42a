// The section of a run's page that shows the results of Compare Methods.
import type { VNode } from 'preact';
import { type ComparedRun, formatAmount, formatSeconds, type Method, type RunView } from '../../src/protocol';
import { Section, useDraft } from '../controls';
import { post } from '../host';
import { Button, Checkbox } from '../toolkit';
import { failureText, METHOD_HINTS, METHODS, STATE_NAMES } from '../words';
import { bestOf, describeComparison, standardOf } from './comparisonSummary';

/** Those of the last comparison, or else the usual ones for the question. */
export function comparedMethods({ options }: RunView, runs: readonly ComparedRun[]): Method[] {
  if (runs.length > 0) return runs.map(({ method }) => method);
  return options.weighted ? ['auto', 'local', 'exact'] : METHODS.filter((method) => method !== 'auto');
}

export function Comparison({ run, runs }: { readonly run: RunView; readonly runs: readonly ComparedRun[] }): VNode {
  const [methods, setMethods] = useDraft(comparedMethods(run, runs));
  const { amount } = standardOf(runs, run);
  const choose = (method: Method, isChosen: boolean): void =>
    setMethods(METHODS.filter((each) => (each === method ? isChosen : methods.includes(each))));
  return (
    <Section id="comparison" title="Methods compared" hidden={runs.length === 0}>
      <p id="comparison-summary" class="finding" role="status">
        {runs.length > 0 && describeComparison(runs, run)}
      </p>
      <table class="bars" aria-label="Each method's best">
        <tbody>
          {runs.map((compared) => (
            <Bar key={compared.method} run={compared} standard={amount} />
          ))}
        </tbody>
      </table>
      <fieldset class="choices" aria-label="Methods to compare">
        {METHODS.map((method) => (
          <Checkbox
            key={method}
            title={METHOD_HINTS[method]}
            checked={methods.includes(method)}
            onChange={(checked) => choose(method, checked)}
          >
            {method}
          </Checkbox>
        ))}
        <Button
          id="compare-again"
          disabled={run.isBusy || run.stale || methods.length === 0}
          onClick={() => post({ type: 'compare', methods })}
        >
          Compare Again
        </Button>
      </fieldset>
    </Section>
  );
}

function Bar({ run, standard }: { readonly run: ComparedRun; readonly standard: number }): VNode {
  const { method, outcome, failure, state } = run;
  const best = bestOf(run);
  const isShort = outcome !== undefined && best < standard;
  // A method that gets there is timed to that moment, and one that does not is timed to its end.
  const reachedAt = run.bounds.find((point) => point.best >= best)?.seconds;
  const time = formatSeconds((isShort ? undefined : reachedAt) ?? outcome?.seconds.solve ?? 0);
  const ending = isShort ? `${formatAmount(standard - best)} short after ${time}` : `in ${time}`;
  return (
    <tr data-method={method} class={isShort ? 'short' : ''}>
      <th scope="row" title={METHOD_HINTS[method]}>
        {method}
      </th>
      {failure ? (
        <td colSpan={3} class="muted">
          {failureText(failure)}
        </td>
      ) : (
        <>
          <td class="track-cell">
            <div class="track">
              <div class="bar" style={{ width: `${standard > 0 ? (100 * best) / standard : 0}%` }} />
            </div>
          </td>
          <td class="amount">{state !== 'waiting' && formatAmount(best)}</td>
          <td class="remark">{outcome ? ending : STATE_NAMES[state].toLowerCase()}</td>
        </>
      )}
    </tr>
  );
}
