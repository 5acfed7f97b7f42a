// Shows how the file was read, and the notes and warnings that came with a result.
import type { VNode } from 'preact';
import type { RunView } from '../../src/protocol';
import { LineLink, Link } from '../controls';
import { post } from '../host';
import { counted } from '../words';

const MOST_WARNINGS = 100;

export function Remarks({ run }: { readonly run: RunView }): VNode {
  const { reading, failure, fromTrace, doubts, notes } = run;
  const warnings = run.warnings.filter(({ message }) => !doubts.some((doubt) => doubt.message === message));
  return (
    <div id="remarks">
      <p id="reading">
        {reading && `${reading} `}
        {!fromTrace && (reading || failure) && (
          <Link
            id="change-reading"
            aria-label="Change how the file is read"
            onClick={() => post({ type: 'changeReading' })}
          >
            {reading ? 'Change…' : 'Change how the file is read…'}
          </Link>
        )}{' '}
        <Link id="guide" onClick={() => post({ type: 'openGuide' })}>
          How to read this
        </Link>
      </p>
      {notes.map((note) => (
        <p key={note}>{note}</p>
      ))}
      {warnings.length > 0 && (
        <details>
          <summary>{counted(warnings.length, 'warning')} about the file</summary>
          <ul>
            {warnings.slice(0, MOST_WARNINGS).map(({ line, message }) => (
              <li key={`${line} ${message}`}>
                {line !== undefined && <LineLink line={line} />}
                {line === undefined ? message : `: ${message}`}
              </li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
