// The line that names the file and the question, and the controls that it unfolds to change that question.
import type { VNode } from 'preact';
import type { PanelMessage, RunView } from '../../src/protocol';
import { Link, useDraft } from '../controls';
import { post } from '../host';
import { Icon } from '../icons';
import { counted } from '../words';

type Change = Extract<PanelMessage, { type: 'ask' }>['change'];

function ask(change: Change): void {
  post({ type: 'ask', change });
}

export function Subject({ run, isOpen, onToggle }: { run: RunView; isOpen: boolean; onToggle(): void }): VNode {
  const { file, graph, question, fromTrace = false } = run;
  const size = graph ? [counted(graph.vertices, 'vertex', 'vertices'), counted(graph.edges, 'edge')] : [];
  return (
    <>
      <p class="subject">
        <Link id="file" disabled={fromTrace} onClick={() => post({ type: 'revealLine' })}>
          {file}
        </Link>
        <Link id="question" title="Change the question" disabled={fromTrace} aria-expanded={isOpen} onClick={onToggle}>
          {question}
          {!fromTrace && <Icon name="down" />}
        </Link>
        <span>{[...size, ...(fromTrace ? ['from a saved trace'] : [])].join(' · ')}</span>
      </p>
      {isOpen && <QuestionForm run={run} onClose={onToggle} />}
    </>
  );
}

/** Each change is asked at once. Nothing is lost by that, since every answer is kept. */
function QuestionForm({ run, onClose }: { readonly run: RunView; onClose(): void }): VNode {
  const { kind, askable, options } = run;
  const { weighted = false, complement = false, all = false } = options;
  const sets =
    kind === 'solve' ? ['clique', 'independent set'] : ['cliques', kind === 'count' ? 'independent sets' : 'colours'];
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    document.getElementById('question')?.focus();
    onClose();
  };
  return (
    <fieldset id="question-form" aria-label="The question" onKeyDown={onKeyDown}>
      {askable.includes('weighted') && <Either name="weighted" words={['Largest', 'Heaviest']} value={weighted} />}
      <Either name="complement" words={sets} value={complement} />
      {weighted && (
        <Link id="choose-weights" onClick={() => post({ type: 'changeReading' })}>
          Weights…
        </Link>
      )}
      {askable.includes('containing') && <Vertices run={run} name="containing" />}
      {askable.includes('excluding') && <Vertices run={run} name="excluding" />}
      {askable.includes('atLeast') && (
        <Amount run={run} name="atLeast" label={`of ${weighted ? 'weight' : 'size'} at least`} />
      )}
      {askable.includes('size') && <Amount run={run} name="size" label="of size" />}
      {askable.includes('colours') && complement && <Amount run={run} name="colours" label="at most" />}
      {askable.includes('all') && (
        <button id="ask-all" type="button" class="choice" aria-pressed={all} onClick={() => ask({ all: !all })}>
          All of them
        </button>
      )}
    </fieldset>
  );
}

function Vertices({ run, name }: { run: RunView; name: 'containing' | 'excluding' }): VNode {
  const labels = [run.options[name] ?? []].flat();
  const isExcluded = name === 'excluding';
  const id = isExcluded ? 'exclude-vertex' : 'add-vertex';
  const [word, more] = [isExcluded ? 'without' : 'with', labels.length > 0 ? 'another vertex…' : 'a vertex…'];
  const drop = (label: string): void => {
    document.getElementById(id)?.focus();
    ask({ [name]: labels.filter((other) => other !== label) });
  };
  return (
    <span>
      {word}{' '}
      {labels.map((label) => (
        <Link
          key={label}
          class="chip"
          aria-label={`${isExcluded ? 'Allow' : 'No longer require'} ${label}`}
          onClick={() => drop(label)}
        >
          {label} ×
        </Link>
      ))}
      <Link
        id={id}
        aria-label={`${word} ${more}`}
        onClick={() => post({ type: 'addVertex', ...(isExcluded && { isExcluded }) })}
      >
        {more}
      </Link>
    </span>
  );
}

function Either({ name, words, value }: { name: keyof Change; words: readonly string[]; value: boolean }): VNode {
  return (
    <span class="either">
      {[false, true].map((choice, i) => (
        <button
          key={choice}
          type="button"
          class="choice"
          aria-pressed={choice === value}
          onClick={() => choice === value || ask({ [name]: choice })}
        >
          {words[i]}
        </button>
      ))}
    </span>
  );
}

function Amount({ run, name, label }: { run: RunView; name: 'atLeast' | 'size' | 'colours'; label: string }): VNode {
  const { weighted } = run.options;
  const [text, setText] = useDraft(String(run.options[name] ?? ''), run.id);
  return (
    <label>
      {label}{' '}
      <input
        id="ask-amount"
        type="number"
        min={weighted ? 0 : 1}
        step={weighted ? 'any' : 1}
        placeholder="any"
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onChange={({ currentTarget: input }) => input.reportValidity() && ask({ [name]: input.valueAsNumber || null })}
      />
    </label>
  );
}
