// The section that shows the dynamics: one attempt converging, and all attempts to choose from.
import { type Attempt, MOST_PAPER_VERTICES, type Recording, type RunView, type Step } from '../../src/protocol';
import { ChartGroup } from '../charts/chartGroup';
import { countAxis } from '../charts/countAxis';
import type { Axis } from '../charts/spec';
import { announce, element, indexAfterKey, linkButton } from '../dom';
import { setExplained } from '../glossary';
import { post, recall, remember } from '../host';
import { isActive, whole } from '../words';
import { attemptDots } from './attemptDots';
import { Diagnostics } from './diagnostics';
import { Player } from './player';
import { Shares } from './shares';
import { potentialChart } from './stepCharts';
import { defaultAttempt, describeAttempt, isAnswerOf, whyNoAttempts } from './story';

const SHARES_HEIGHT = { narrow: 124, wide: 230 };
const WIDE_PAGE = 900;

export class DynamicsSection {
  private readonly story = element('h2', { id: 'story' });
  private readonly charts: ChartGroup<Step> = new ChartGroup({
    onPoint: (index, pointer) => {
      this.hovered = index;
      const isOnShares = pointer?.chart === 'shares' && index !== undefined;
      this.point(isOnShares ? this.shares?.labelAt(index, pointer) : undefined);
    },
    onChoose: (index) => this.seek(index),
  });
  private readonly player = new Player((index) => this.seek(index));
  private readonly dots = new ChartGroup<Attempt>({ onChoose: (index) => this.chooseAttempt(index) });
  private readonly diagnostics = new Diagnostics();
  private readonly toBest = linkButton('Show the best attempt', () => this.chooseAttempt(undefined), {
    id: 'best-attempt',
    class: 'link own-line',
  });
  private readonly paper = linkButton(
    "Run the paper's algorithm as written",
    () => post({ type: 'runAgain', method: 'paper' }),
    {
      id: 'run-paper',
      class: 'link own-line',
      title: 'The paper claims always to find a largest clique. See what it really finds.',
    },
  );
  private readonly body = element('div', {}, this.player.element, this.charts.element, this.dots.element, this.toBest);
  readonly element = element(
    'section',
    { id: 'dynamics', 'aria-labelledby': 'story' },
    this.story,
    this.body,
    this.paper,
    this.diagnostics.element,
  );
  private shown?: { readonly run: RunView; readonly recording: Recording };
  private shares?: Shares;
  private axis?: Axis<Step>;
  private hovered?: number;
  private pointed?: string;

  /** `onMove` hears which step is shown and which vertex is pointed at, so that the graph can follow. */
  constructor(private readonly onMove: (step: Step | undefined, pointed: string | undefined) => void) {
    this.charts.element.addEventListener('keydown', (event) => this.onKey(event));
    this.charts.element.addEventListener('blur', () => this.point(undefined));
  }

  get groups(): readonly Pick<ChartGroup<never>, 'element' | 'redraw' | 'dispose' | 'figures'>[] {
    return [this.charts, this.dots, this.diagnostics.charts];
  }

  show(run: RunView, recording: Recording | undefined): void {
    const { method, weighted } = run.options;
    const usual = recording && defaultAttempt(recording, run);
    const attempt = recording?.attempts.find(({ number }) => number === recall().attempt) ?? usual;
    const fitsPaper = !weighted && (run.graph?.vertices ?? 0) <= MOST_PAPER_VERTICES;
    this.paper.hidden = !fitsPaper || method === 'paper' || run.isBusy || Boolean(run.fromTrace);
    this.element.hidden = !attempt && (isActive(run) || run.state === 'failed');
    this.body.hidden = this.diagnostics.element.hidden = !attempt;
    this.story.classList.toggle('muted', !attempt);
    if (!recording || !attempt) {
      setExplained(this.story, whyNoAttempts(run, recording));
      return;
    }
    this.shown = { run, recording };
    const sentence = describeAttempt(attempt, recording, run);
    setExplained(this.story, sentence);
    this.toBest.hidden = attempt === usual;
    // Old traces do not say which clique an attempt reached.
    const members = attempt.end?.clique ?? (attempt.end?.outcome === 'found' ? run.clique : []);
    const isAnswer = isAnswerOf(run, members);
    if (attempt !== this.shares?.attempt || isAnswer !== this.shares.isAnswer) {
      this.showAttempt(new Shares(attempt, new Set(members), isAnswer), sentence);
    }
    const { attempts } = recording;
    const dotAxis = countAxis<Attempt>(
      attempts[attempts.length - 1].number,
      ({ number }) => number,
      ({ number }) => `attempt ${whole(number)}`,
      0.5,
    );
    this.dots.element.hidden = attempts.length < 2;
    const dots = attemptDots(recording, attempt, run);
    this.dots.show([dots], dotAxis, attempts, 'What each attempt reached.');
    this.dots.choose(attempts.indexOf(attempt));
  }

  /** Marks a vertex's line, for the graph to call when the vertex is pointed at there. */
  markLine(label: string | undefined): void {
    this.pointed = label;
    this.charts.draw();
  }

  /** Puts Play and its slider into `tray`, or without one back above the charts. */
  lendPlayer(tray: HTMLElement | undefined): void {
    (tray && this.shares ? tray : this.body).prepend(this.player.element);
  }

  pause(): void {
    this.player.pause();
  }

  private get index(): number {
    return Math.min(recall().step ?? Infinity, (this.shares?.attempt.steps.length ?? 0) - 1);
  }

  private showAttempt(shares: Shares, sentence: string): void {
    const { steps, end } = shares.attempt;
    const before = end ? end.step - end.steps : steps[0].step - 1;
    const position = ({ step }: Step): number => step - before;
    const describe = (step: Step): string => `iteration ${whole(position(step))}`;
    const axis = countAxis(position(steps[steps.length - 1]), position, describe, steps.length === 1 ? 0.5 : 0);
    [this.shares, this.axis] = [shares, axis];
    const height = innerWidth >= WIDE_PAGE ? SHARES_HEIGHT.wide : SHARES_HEIGHT.narrow;
    const specs = [
      shares.chart(height, position, () => ({ until: this.index, pointed: this.pointed })),
      potentialChart(steps, position),
    ];
    const summary = `Each vertex's share over the iterations. ${sentence} Up and down go through the vertices.`;
    this.charts.show(specs, axis, steps, summary);
    this.diagnostics.show(shares.attempt, axis);
    this.update();
  }

  private chooseAttempt(index: number | undefined): void {
    if (!this.shown) return;
    const { run, recording } = this.shown;
    this.player.pause();
    if (document.activeElement === this.toBest) this.dots.element.focus();
    remember({ attempt: index === undefined ? undefined : recording.attempts[index].number, step: undefined });
    this.show(run, recording);
    this.update();
  }

  private seek(index: number): void {
    // While the user looks into an attempt, a better one must not take its place.
    remember({ attempt: this.shares?.attempt.number, step: index });
    this.update();
  }

  private point(label: string | undefined): void {
    this.pointed = label;
    this.update();
  }

  private update(): void {
    if (!this.shares || !this.axis) return;
    const { steps } = this.shares.attempt;
    const { index } = this;
    this.player.show(index, steps.length, this.axis.describe(steps[index]));
    this.charts.choose(index);
    this.charts.draw();
    this.onMove(steps[this.hovered ?? index], this.pointed);
  }

  private onKey(event: KeyboardEvent): void {
    if (!this.shares || (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')) return;
    event.preventDefault();
    const { labels, members } = this.shares;
    const label = labels[indexAfterKey(event.key, labels.indexOf(this.pointed as string), labels.length) ?? 0];
    this.point(label);
    announce(`${this.shares.describe(label, this.index)}${members.has(label) ? ', a member' : ''}`);
  }
}
