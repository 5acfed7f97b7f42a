// Assembles the page of one run, and hands each message from the host to its parts.
import { type RunMessage, type RunView, withKnownAttempts } from '../../src/protocol';
import { element } from '../dom';
import { DynamicsSection } from '../dynamics/section';
import { hideTip } from '../glossary';
import { post } from '../host';
import { learnNames } from '../names';
import { BoundsSection } from '../sections/bounds';
import { ComparisonSection } from '../sections/comparison';
import { GraphSection } from '../sections/graph';
import { ThresholdSection } from '../threshold/section';
import { isActive } from '../words';
import { Doubts } from './doubts';
import { Header, standingOf } from './header';
import { composeImage, type Figure } from './image';
import { Members } from './members';
import type { MenuItem } from './menu';
import { Remarks } from './remarks';
import { Toolbar } from './toolbar';

const CLOCK_MS = 500;

/** The page of one run. The next run gets a new page. */
export class RunPage {
  readonly element: HTMLElement;
  private readonly header = new Header();
  private readonly doubts = new Doubts(() => this.threshold.open());
  private readonly remarks = new Remarks();
  private readonly bounds = new BoundsSection();
  private readonly dynamics: DynamicsSection = new DynamicsSection((step, label) => this.graph.follow(step, label));
  private readonly graph: GraphSection = new GraphSection((label) => this.dynamics.markLine(label));
  private readonly columns = element('div', { class: 'columns' });
  private readonly members: Members;
  private readonly toolbar: Toolbar;
  private readonly comparison: ComparisonSection;
  // A stage can send no events for a long time, and the time shown should not stand still meanwhile.
  private readonly clock = setInterval(() => this.parts.run.state === 'running' && this.showTime(), CLOCK_MS);
  private parts: Omit<RunMessage, 'type' | 'key'>;
  private lastEventAt = performance.now();

  /** The threshold section comes from the last page, since each threshold is a run of its own. */
  constructor(
    run: RunView,
    readonly threshold = new ThresholdSection(),
  ) {
    this.parts = { run };
    this.members = new Members(run);
    this.comparison = new ComparisonSection(run.options);
    this.toolbar = new Toolbar(
      run,
      () => this.comparison.start(),
      () => this.images(),
    );
    const top = [this.header, this.doubts, this.members, this.toolbar, this.remarks].map((part) => part.element);
    this.columns.append(this.comparison.element, this.graph.element, this.dynamics.element, this.bounds.element);
    this.element = element('main', {}, element('header', {}, ...top), threshold.element, this.columns);
  }

  show(message: RunMessage): void {
    const before = this.parts;
    const { run, picture = before.picture, comparison = before.comparison } = message;
    const recording = message.recording ? withKnownAttempts(message.recording, before.recording) : before.recording;
    this.parts = { run, recording, picture, comparison };
    if (recording?.seconds !== before.recording?.seconds) this.lastEventAt = performance.now();
    document.body.dataset.state = run.state;
    learnNames(run, picture);
    this.members.show(run);
    this.toolbar.show(run, Boolean(comparison?.some(isActive) || message.curve?.isRunning));
    this.doubts.show(run);
    this.threshold.show(message);
    this.remarks.show(run, run.outcome);
    // The graph comes before the charts, because whether there is one decides how wide they are.
    this.graph.show(run, picture);
    this.comparison.show(run, comparison ?? []);
    this.showTime();
    this.dynamics.show(run, recording);
  }

  redraw(): void {
    for (const part of [this.bounds.charts, ...this.dynamics.groups, this.graph, this.threshold]) part.redraw();
  }

  dispose(): void {
    clearInterval(this.clock);
    this.dynamics.pause();
    hideTip();
    this.threshold.element.inert = false;
    for (const charts of [this.bounds.charts, ...this.dynamics.groups]) charts.dispose();
  }

  private showTime(): void {
    const { run, recording } = this.parts;
    const silence = run.state === 'running' ? (performance.now() - this.lastEventAt) / 1000 : 0;
    const seconds = (recording?.seconds ?? 0) + silence;
    this.header.show(run, standingOf(run, recording, seconds));
    const cameFirst = this.bounds.comesFirst;
    this.bounds.show(run, recording, seconds);
    // The element itself moves, so that the keyboard and a screen reader meet the sections in the order shown.
    if (this.bounds.comesFirst === cameFirst) return;
    this.columns.insertBefore(this.bounds.element, this.bounds.comesFirst ? this.graph.element : null);
  }

  private images(): MenuItem[] {
    const [attempt, attempts] = this.dynamics.groups;
    const sources: [string, string, { element: HTMLElement; figures(): Figure[] }][] = [
      ['bounds', 'Bounds Chart', this.bounds.charts],
      ['attempt', 'Attempt Charts', attempt],
      ['attempts', 'All Attempts Chart', attempts],
      ['graph', 'Graph Picture', this.graph],
    ];
    return sources
      .filter(([, , source]) => source.element.checkVisibility())
      .map(([name, label, source]) => ({
        id: `export-${name}`,
        label,
        hint: '.png',
        run: () => {
          const { verdict, file } = this.parts.run;
          post({ type: 'exportImage', name, png: composeImage(verdict, file, source.figures()) });
        },
      }));
  }
}
