// Assembles the page of one run, and hands each message from the host to its parts.
import type { RunMessage, RunView } from '../../src/protocol';
import { element } from '../dom';
import { post } from '../host';
import { BoundsSection } from '../sections/bounds';
import { ComparisonSection } from '../sections/comparison';
import { GraphSection } from '../sections/graph';
import { IterationsSection } from '../sections/iterations';
import { isActive } from '../words';
import { Header } from './header';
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
  private readonly remarks = new Remarks();
  private readonly bounds = new BoundsSection();
  private readonly iterations: IterationsSection = new IterationsSection((step) => this.graph.replay.seekStep(step));
  private readonly graph: GraphSection = new GraphSection((step) => this.iterations.pointAt(step));
  private readonly members: Members;
  private readonly toolbar: Toolbar;
  private readonly comparison: ComparisonSection;
  // A stage can send no events for a long time, and the time shown should not stand still meanwhile.
  private readonly clock = setInterval(() => this.parts.run.state === 'running' && this.showTime(), CLOCK_MS);
  private parts: Omit<RunMessage, 'type' | 'key'>;
  private lastEventAt = performance.now();

  constructor(run: RunView) {
    this.parts = { run };
    this.members = new Members(run);
    this.comparison = new ComparisonSection(run.options);
    this.toolbar = new Toolbar(
      run,
      () => this.comparison.start(),
      () => this.images(),
    );
    const top = [this.header, this.members, this.toolbar, this.remarks].map((part) => part.element);
    const charts = element('div', {}, this.comparison.element, this.bounds.element, this.iterations.element);
    const columns = element('div', { class: 'columns' }, charts, this.graph.element, this.iterations.details);
    this.element = element('main', {}, element('header', {}, ...top), columns);
  }

  show(message: RunMessage): void {
    const before = this.parts;
    const { run, recording = before.recording, picture = before.picture, comparison = before.comparison } = message;
    this.parts = { run, recording, picture, comparison };
    if (recording?.seconds !== before.recording?.seconds) this.lastEventAt = performance.now();
    document.body.dataset.state = run.state;
    this.members.show(run);
    this.toolbar.show(run, comparison?.some(isActive) ?? false);
    this.remarks.show(run.outcome);
    // The graph comes before the charts, because whether there is one decides how wide they are.
    this.graph.show(run, picture, recording);
    this.comparison.show(run, comparison ?? []);
    this.showTime();
    this.iterations.show(run, recording);
  }

  redraw(): void {
    for (const part of [this.comparison.charts, this.bounds.charts, this.iterations.charts, this.graph]) part.redraw();
  }

  dispose(): void {
    clearInterval(this.clock);
    this.graph.replay.pause();
    for (const { charts } of [this.comparison, this.bounds, this.iterations]) charts.dispose();
  }

  private showTime(): void {
    const { run, recording } = this.parts;
    const silence = run.state === 'running' ? (performance.now() - this.lastEventAt) / 1000 : 0;
    const seconds = (recording?.seconds ?? 0) + silence;
    this.header.show(run, recording, seconds);
    this.bounds.show(run, recording, seconds);
  }

  private images(): MenuItem[] {
    const sources: [string, string, { element: HTMLElement; figures(): Figure[] }][] = [
      ['comparison', 'Comparison Chart', this.comparison.charts],
      ['bounds', 'Bounds Chart', this.bounds.charts],
      ['iterations', 'Iteration Charts', this.iterations.charts],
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
          const heading = name === 'comparison' ? this.comparison.finding : verdict;
          post({ type: 'exportImage', name, png: composeImage(heading, file, source.figures()) });
        },
      }));
  }
}
