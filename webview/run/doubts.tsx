// Shows, right under the verdict, each reason to think that the graph is not the one that was meant.
import type { VNode } from 'preact';
import type { Doubt, RunView } from '../../src/protocol';
import { LineLink } from '../controls';
import { post } from '../host';
import { Icon } from '../icons';
import { Button } from '../toolkit';
import { capitalised } from '../words';

const REMEDIES = { threshold: 'Set a Threshold', weights: 'Choose the Weights…', reading: 'Change the Reading…' };

export function Doubts({ run: { doubts, kind, threshold, fromTrace } }: { readonly run: RunView }): VNode {
  const mend = ({ remedy }: Doubt, index: number): void =>
    remedy === 'threshold' && kind === 'solve'
      ? post({ type: 'showValues', rule: threshold?.rule ?? { bound: 'minValue' } })
      : post({ type: 'settleDoubt', index });
  return (
    <div id="doubts">
      {doubts.map((doubt, index) => (
        <div key={doubt.message} class="notice" role="status">
          <Icon name="warning" />
          <div>
            <p>
              {capitalised(doubt.message)}. {!fromTrace && doubt.line !== undefined && <LineLink line={doubt.line} />}
            </p>
            {!fromTrace && (
              <div class="toolbar">
                {doubt.remedy && (
                  <Button id={`mend-${index}`} appearance="primary" onClick={() => mend(doubt, index)}>
                    {REMEDIES[doubt.remedy]}
                  </Button>
                )}
                <Button id={`accept-${index}`} onClick={() => post({ type: 'settleDoubt', index, accepts: true })}>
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
