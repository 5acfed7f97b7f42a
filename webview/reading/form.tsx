// The form for how a file is read. The host holds its draft and tries each change, so the page only draws what has come of it.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Finding, FormView, ReadOptions, RunView, Trial } from '../../src/protocol';
import { LineLink, Section } from '../controls';
import { post } from '../host';
import { Button } from '../toolkit';
import { capitalised, counted } from '../words';
import { GraphChoices, rolesIn, WeightChoices } from './choices';
import { edit } from './fields';
import { Grid } from './grid';

export function ReadingForm({ run, form }: { readonly run: RunView; readonly form: FormView }): VNode {
  const { trial, weightsFile, isTrying, isAskedFor } = form;
  const [chosen, setChosen] = useState<Finding['part']>();
  const concerned = trial?.findings[0]?.part;
  // The table that a fault concerns comes to the front, and stays there once it is mended.
  useLayoutEffect(() => void (concerned && setChosen(concerned)), [concerned]);
  const part = trial?.weightTable && chosen === 'weights' ? chosen : 'graph';
  const table = part === 'weights' ? trial?.weightTable : trial?.table;
  const roles = part === 'weights' ? (['weightColumn'] as const) : rolesIn(form);
  const isRefused = trial?.findings.some(({ isRefusal }) => isRefusal);
  const ref = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (!isAskedFor) return;
    ref.current?.parentElement?.scrollIntoView({ block: 'nearest' });
    if (document.hasFocus()) ref.current?.querySelector('select')?.focus();
  }, [isAskedFor]);
  const close = (applies?: boolean): void => post({ type: 'closeForm', applies });
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Escape') close();
    if (key === 'Enter' && (target as HTMLInputElement).type === 'number' && !isRefused) close(true);
  };
  const tabs = trial?.weightTable && (
    <span class="either">
      {(['graph', 'weights'] as const).map((each) => (
        <button
          key={each}
          id={`form-${each}-tab`}
          type="button"
          class="choice"
          aria-pressed={each === part}
          onClick={() => setChosen(each)}
        >
          {each === 'graph' ? run.file : weightsFile}
        </button>
      ))}
    </span>
  );
  return (
    <Section id="form" title={`How to read ${part === 'graph' ? run.file : weightsFile}`} tools={tabs}>
      <form ref={ref} aria-busy={isTrying} onKeyDown={onKeyDown} onSubmit={(event) => event.preventDefault()}>
        <div class="form-body">
          {table && <Grid table={table} offered={roles} />}
          <div class="fields">
            {part === 'graph' && <GraphChoices {...form} />}
            {run.askable.includes('weighted') && <WeightChoices {...form} />}
          </div>
        </div>
        <div id="form-outcome" role="status">
          {trial ? <Outcome run={run} trial={trial} draft={form.draft} /> : 'Reading the file'}
        </div>
        <div class="toolbar">
          <Button id="form-apply" appearance="primary" disabled={isRefused && !isTrying} onClick={() => close(true)}>
            Read It This Way
          </Button>
          <Button id="form-close" onClick={() => close()}>
            Close
          </Button>
        </div>
      </form>
    </Section>
  );
}

/** A remedy has been tried with the rest of the draft, so all of that goes with it. */
function Outcome({ run, trial, draft }: { run: RunView; trial: Trial; draft: ReadOptions }): VNode {
  const { graph, findings, description } = trial;
  // What stands at the verdict already is not said twice.
  const above = [run.failure?.cause, run.refusal?.cause, ...run.doubts.map(({ message }) => message)];
  const remedies = findings.flatMap((finding) => finding.remedies ?? []);
  return (
    <>
      {graph && (
        <p>
          <strong id="form-counts">{sizeOf(graph)}</strong>
          {graph.edges > 0 && ': '}
          <span id="form-edges">
            {graph.firstEdges.map((ends) => ends.join(' – ')).join(', ')}
            {graph.edges > graph.firstEdges.length && ', …'}
          </span>
        </p>
      )}
      {description && <p>{description}</p>}
      {!graph && findings.length === 0 && <p>The file is too large to try each choice on.</p>}
      {findings
        .filter(({ message }) => !above.some((said) => said?.endsWith(message)))
        .map(({ message, brief = message, line, part, isRefusal, isNote }) => (
          <p key={message} class={isRefusal ? 'form-finding refused' : isNote ? 'form-finding note' : 'form-finding'}>
            {capitalised(brief)}.{' '}
            {line !== undefined && (part === 'graph' ? <LineLink line={line} /> : `Line ${line} of the weights.`)}
          </p>
        ))}
      {remedies.map(({ label, options, gives }, index) => (
        <button
          key={label}
          id={`remedy-${index}`}
          type="button"
          class="choice remedy"
          onClick={() => edit({ ...draft, ...options })}
        >
          {capitalised(label)}: {sizeOf(gives)}
        </button>
      ))}
    </>
  );
}

function sizeOf({ vertices, edges, isSample }: { vertices: number; edges: number; isSample?: boolean }): string {
  return `${counted(vertices, 'vertex', 'vertices')} and ${counted(edges, 'edge')}${isSample ? ' in the first rows' : ''}`;
}
