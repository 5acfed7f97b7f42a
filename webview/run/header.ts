// The top of a run's page, which shows the file, the verdict and the progress.
import { describeTimeLeft, type FileView, formatSeconds, type Recording, type RunView } from '../../src/protocol';
import { announce, changeDetector, element, linkButton, setText } from '../dom';
import { describeShortfall } from '../dynamics/story';
import { setExplained } from '../glossary';
import { post } from '../host';
import { type IconName, icon } from '../icons';
import { counted, isActive, STAGE_NAMES } from '../words';

/** What stands under the verdict. */
interface Standing {
  readonly reason?: string;
  readonly origin?: string;
  /** The share of the search that is done. */
  readonly done?: number;
  readonly isSettled: boolean;
}

/** The file, the verdict, and how it came about. */
export class Header {
  private readonly file = linkButton('', () => post({ type: 'revealLine' }), { id: 'file' });
  private readonly facts = element('span');
  private readonly mark = element('span', { class: 'mark' });
  private readonly verdict = element('h1', { id: 'verdict' });
  private readonly origin = element('p', { id: 'origin' });
  private readonly reason = element('p', { id: 'reason' });
  private readonly progress = element('progress', { 'aria-label': 'Share of the search that is done' });
  private readonly stale = element(
    'p',
    { id: 'stale', class: 'notice', role: 'status' },
    icon('warning'),
    'The file has changed since this run, so the result may no longer hold.',
  );
  readonly element = element(
    'div',
    {},
    element('p', { class: 'subject' }, this.file, this.facts),
    element('div', { class: 'verdict' }, this.mark, element('div', {}, this.verdict, this.reason, this.origin)),
    this.progress,
    this.stale,
  );
  private readonly hasNewVerdict = changeDetector();
  private readonly hasNewMark = changeDetector();

  show(run: FileView, { reason = '', origin = '', done, isSettled }: Standing): void {
    const { graph, fromTrace = false } = run;
    const size = graph ? [counted(graph.vertices, 'vertex', 'vertices'), counted(graph.edges, 'edge')] : [];
    setText(this.file, run.file);
    this.file.disabled = fromTrace;
    setText(this.facts, [...size, ...(fromTrace ? ['from a saved trace'] : [])].join(' · '));
    setExplained(this.reason, reason);
    this.stale.hidden = !run.stale;
    const mark = markOf(run, isSettled);
    if (this.hasNewMark(mark)) this.mark.replaceChildren(icon(mark));
    this.progress.hidden = done === undefined;
    this.progress.value = done ?? 0;
    if (!run.failure) setExplained(this.origin, origin);
    if (!this.hasNewVerdict(run.verdict, run.failure, isActive(run))) return;
    this.showVerdict(run);
    if (!isActive(run)) announce(this.verdict.textContent ?? '');
  }

  private showVerdict({ verdict, failure, file }: FileView): void {
    const [headline, joint, rest] = failure ? ['Not solved', '. ', failure.cause] : splitVerdict(verdict);
    this.verdict.replaceChildren(
      element('span', { class: 'headline' }, headline),
      element('span', { class: joint === '. ' ? 'unseen' : 'joint' }, joint),
      element('span', { class: joint === '. ' ? 'detail second-sentence' : 'detail' }, rest),
    );
    if (!failure) return;
    const { line } = failure;
    const place = `${failure.file ?? file}, line ${line}`;
    const link = linkButton(place, () => post({ type: 'revealLine', line }), { id: 'failure-place' });
    this.origin.replaceChildren(...(line === undefined ? [] : [link]));
  }
}

/**
 * Splits a verdict into its headline, such as "Maximum clique: 21", the punctuation after it, and the rest, such as
 * "proved in 0.2 s".
 */
function splitVerdict(verdict: string): [headline: string, joint: string, rest: string] {
  const match = /^(.*?: .*?)(, (?=proved)|\. )(.*)$/s.exec(verdict) ?? /^([^:;]*)(; )(.*)$/s.exec(verdict);
  return match ? [match[1], match[2], match[3]] : [verdict, '', ''];
}

function markOf(run: FileView, isSettled: boolean): IconName {
  if (run.state === 'failed') return 'failed';
  if (isActive(run)) return 'busy';
  if (run.doubts?.length) return 'warning';
  return isSettled && !run.stale ? 'proved' : 'open';
}

export function standingOf(run: RunView, recording: Recording | undefined, seconds: number): Standing {
  const { outcome, state } = run;
  return {
    reason: outcome?.reason?.description,
    origin: isActive(run) ? progressOf(run, recording, seconds) : (describeShortfall(run, recording) ?? originOf(run)),
    done: state === 'running' ? recording?.bounds.at(-1)?.done : undefined,
    isSettled: outcome?.status === 'optimal' || outcome?.stoppedBy === 'proof',
  };
}

function progressOf({ stopsAt }: RunView, recording: Recording | undefined, seconds: number): string {
  const stage = recording?.stages.at(-1)?.stage;
  if (!stage) return '';
  const { best, upperBound, secondsLeft } = recording?.bounds.at(-1) ?? {};
  const left = secondsLeft === undefined || best === upperBound ? [] : [`proof: ${describeTimeLeft(secondsLeft)}`];
  const limit = stopsAt === undefined ? '' : `, stops at ${formatSeconds(stopsAt).replace(/ 0 \w+$/, '')}`;
  return [`Running ${STAGE_NAMES[stage]}`, formatSeconds(seconds) + limit, ...left].join(' · ');
}

function originOf({ outcome }: RunView): string {
  if (!outcome) return '';
  const first = outcome.firstReachedBy ? `, after ${STAGE_NAMES[outcome.firstReachedBy]} had found one as good` : '';
  if (outcome.size > 0) return `Found by ${STAGE_NAMES[outcome.foundBy]}${first}`;
  return outcome.graph.vertices === 0 ? 'The graph has no vertices' : 'This run found no members';
}
