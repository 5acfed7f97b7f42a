// The buttons that stop, continue, repeat, compare and export a run. Those that cannot apply are left out, and those that
// soon will are disabled.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Kind, Method, RunView } from '../../src/protocol';
import { useDraft } from '../controls';
import { announce } from '../dom';
import { post } from '../host';
import { Button, Checkbox, Dropdown } from '../toolkit';
import { METHOD_HINTS } from '../words';
import { MenuButton, type MenuItem } from './menu';

const COPIED_MS = 1500;
const GOING_ON: Record<Kind, string> = {
  solve: 'Keep Going',
  count: 'Count Without a Time Limit',
  partition: 'Keep Going',
};

interface Props {
  readonly run: RunView;
  onCompare(): void;
  images(): MenuItem[];
}

export function Toolbar({ run, onCompare, images }: Props): VNode {
  const { kind, state, options, isBusy, stale, fromTrace } = run;
  const [method, setMethod] = useDraft<string>(options.method ?? 'auto', run.id);
  const [literal, setLiteral] = useDraft(options.literal === true, run.id);
  const isLost = stale || state === 'failed';
  const hasMethods = kind === 'solve' && !fromTrace;
  const runAgain = (): void =>
    post({ type: 'runAgain', method: method as Method, ...(method === 'paper' && { literal }) });
  return (
    <fieldset class="toolbar" aria-label="Controls">
      {isBusy && (
        <Button key="stop" id="stop" appearance="primary" onClick={() => post({ type: 'stop' })}>
          Stop
        </Button>
      )}
      {run.canKeepGoing && (
        <Button
          key="keep-going"
          id="keep-going"
          appearance={run.isSettled ? 'secondary' : 'primary'}
          title="Search on for a better answer or a proof"
          onClick={() => post({ type: 'keepGoing' })}
        >
          {GOING_ON[kind]}
        </Button>
      )}
      {!isBusy && (hasMethods || isLost) && (
        <Button key="run-again" id="run-again" appearance={isLost ? 'primary' : 'secondary'} onClick={runAgain}>
          Run Again
        </Button>
      )}
      {hasMethods && (
        <Dropdown
          id="method"
          label="Method"
          choices={METHOD_HINTS}
          value={method}
          disabled={isBusy}
          onChange={setMethod}
        />
      )}
      {hasMethods && method === 'paper' && (
        <Checkbox
          title="The paper's own test for ending a level, with its equilibrium gap. For tiny graphs only."
          checked={literal}
          disabled={isBusy}
          onChange={setLiteral}
        >
          Literal stop rule
        </Checkbox>
      )}
      {hasMethods && state !== 'failed' && (
        <Button key="compare" id="compare" disabled={isBusy || stale} onClick={onCompare}>
          Compare Methods
        </Button>
      )}
      {kind === 'solve' && state !== 'failed' && <Sharing run={run} images={images} />}
      {kind !== 'solve' && run.exports.length > 0 && (
        <Button key="export" id="export-analysis" onClick={() => post({ type: 'export', what: 'table' })}>
          Export CSV
        </Button>
      )}
    </fieldset>
  );
}

function Sharing({ run, images }: Pick<Props, 'run' | 'images'>): VNode {
  const [isCopied, setCopied] = useState(false);
  const copy = (): void => {
    post({ type: 'copy' });
    announce('Copied the members.');
    setCopied(true);
    setTimeout(() => setCopied(false), COPIED_MS);
  };
  const files = run.exports.map(
    ({ what, label, description }): MenuItem => ({
      id: `export-${what}`,
      label,
      hint: description.slice(description.lastIndexOf('.')),
      run: () => post({ type: 'export', what }),
    }),
  );
  return (
    <div class="sharing">
      <Button id="copy" title="Copy the members" disabled={run.clique.length === 0} onClick={copy}>
        {isCopied ? 'Copied' : 'Copy'}
      </Button>
      <MenuButton id="export" label="Export" disabled={!run.graph} items={() => [...files, ...images()]} />
    </div>
  );
}
