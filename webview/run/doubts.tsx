// Shows, right under the verdict, each reason to think that the graph is not the one that was meant.
import type { VNode } from 'preact';
import type { Doubt, RunView } from '../../src/protocol';
import { LineLink } from '../controls';
import { post } from '../host';
import { Icon } from '../icons';
import { Button } from '../toolkit';
import { capitalised } from '../words';

const ABOUT_VALUES = ['needs-threshold', 'zero-values'];

export function Doubts({ run, hasForm }: { readonly run: RunView; readonly hasForm: boolean }): VNode {
  const { doubts, kind, threshold, fromTrace } = run;
  // The histogram shows more than the form can about where a threshold belongs.
  const wantsThreshold = ({ code = '' }: Doubt): boolean => kind === 'solve' && ABOUT_VALUES.includes(code);
  const mend = (doubt: Doubt): void =>
    post(
      wantsThreshold(doubt)
        ? { type: 'showValues', rule: threshold?.rule ?? { bound: 'minValue' } }
        : { type: 'changeReading' },
    );
  return (
    <div id="doubts">
      {doubts.map((doubt, index) => (
        <div key={doubt.message} class="notice" role="status">
          <Icon name="warning" />
          <div>
            <p>
              {capitalised((hasForm && doubt.brief) || doubt.message)}.{' '}
              {!fromTrace && doubt.line !== undefined && <LineLink line={doubt.line} />}
            </p>
            {!fromTrace && (
              <div class="toolbar">
                {(wantsThreshold(doubt) || !hasForm) && (
                  <Button id={`mend-${index}`} appearance="primary" onClick={() => mend(doubt)}>
                    {wantsThreshold(doubt) ? 'Set a Threshold' : 'Change the Reading…'}
                  </Button>
                )}
                <Button id={`accept-${index}`} onClick={() => post({ type: 'acceptDoubt', index })}>
                  Use It as It Is
                </Button>
              </div>
            )}
          </div>
        </div>
      ))}
    </div>
  );
}
