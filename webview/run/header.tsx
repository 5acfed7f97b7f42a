// The top of a file's page, which shows the file, the verdict and the progress.
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { describeTimeLeft, formatSeconds, type Recording, type RunView } from '../../src/protocol';
import { Explained, LineLink, Link } from '../controls';
import { announce } from '../dom';
import { describeShortfall } from '../dynamics/story';
import { post } from '../host';
import { Icon, type IconName } from '../icons';
import { isActive, STAGE_NAMES } from '../words';

interface Props {
  readonly run: RunView;
  readonly recording?: Recording;
  /** How long the run has lasted by now. */
  readonly seconds: number;
}

export function Verdict({ run, recording, seconds }: Props): VNode {
  const { verdict, shortfall, failure, file, isBusy } = run;
  const [headline, joint, rest] = failure ? ['Not solved', '. ', failure.cause] : splitVerdict(verdict);
  const said = isBusy ? '' : [headline + joint + rest, shortfall].filter(Boolean).join('. ');
  useLayoutEffect(() => void (said && announce(said)), [said, run.id]);
  const line = failure?.line;
  return (
    <div class="verdict">
      <span class="mark">
        <Icon name={markOf(run)} />
      </span>
      <div>
        <div id="verdict">
          <h1>
            <span class="headline">{headline}</span>
            <span class={joint === '. ' ? 'unseen' : 'joint'}>{joint}</span>
            <span class={joint === '. ' ? 'detail second-sentence' : 'detail'}>{rest}</span>
          </h1>
          {shortfall && <span class="unseen">. </span>}
          {shortfall && <Explained id="shortfall" text={shortfall} />}
        </div>
        <Explained id="reason" text={run.reason} />
        <Explained id="origin" text={isActive(run) ? progressOf(run, recording, seconds) : originOf(run, recording)} />
        {line !== undefined && (
          <Link id="failure-place" onClick={() => post({ type: 'revealLine', line })}>
            {failure?.file ?? file}, line {line}
          </Link>
        )}
      </div>
    </div>
  );
}

/** Says that the answer may be out of date, or why it is not the one that was last asked for. */
export function Notices({ run: { stale, refusal } }: { readonly run: RunView }): VNode {
  return (
    <>
      {refusal && (
        <p id="refusal" class="notice" role="alert">
          <Icon name="failed" />
          <span>
            Not solved: {refusal.cause}. {refusal.line !== undefined && <LineLink line={refusal.line} />} The answer
            from before is still shown.
          </span>
        </p>
      )}
      {stale && (
        <p id="stale" class="notice" role="status">
          <Icon name="warning" />
          The file has changed since this run, so the result may no longer hold.
        </p>
      )}
    </>
  );
}

/**
 * Splits a verdict into its headline, such as "Maximum clique: 21", the punctuation after it, and the rest, such as
 * "proved in 0.2 s".
 */
function splitVerdict(verdict: string): [headline: string, joint: string, rest: string] {
  const match = /^(.*?: .*?)(, (?=proved)|\. )(.*)$/s.exec(verdict);
  return match ? [match[1], match[2], match[3]] : [verdict, '', ''];
}

function markOf(run: RunView): IconName {
  if (run.state === 'failed') return 'failed';
  if (isActive(run)) return 'busy';
  if (run.doubts.length > 0) return 'warning';
  return run.isSettled && !run.stale ? 'proved' : 'open';
}

function progressOf({ state, stopsAt }: RunView, recording: Recording | undefined, seconds: number): string {
  if (state !== 'running') return '';
  const stage = recording?.stages.at(-1)?.stage;
  const { best, upperBound, secondsLeft } = recording?.bounds.at(-1) ?? {};
  const left = secondsLeft === undefined || best === upperBound ? [] : [`proof: ${describeTimeLeft(secondsLeft)}`];
  const limit = stopsAt === undefined ? '' : `, stops at ${formatSeconds(stopsAt).replace(/ 0 \w+$/, '')}`;
  return [stage ? `Running ${STAGE_NAMES[stage]}` : 'Running', formatSeconds(seconds) + limit, ...left].join(' · ');
}

function originOf(run: RunView, recording: Recording | undefined): string {
  const { best, shortfall } = run;
  if (!best) return '';
  if (best.size === 0) return best.graph.vertices === 0 ? 'The graph has no vertices' : 'This run found no members';
  const first = best.firstReachedBy ? `, after ${STAGE_NAMES[best.firstReachedBy]} had found one as good` : '';
  if (shortfall) return `The members were found by ${STAGE_NAMES[best.foundBy]}`;
  return describeShortfall(run, recording) ?? `Found by ${STAGE_NAMES[best.foundBy]}${first}`;
}
