// The canvases of one run: its graph, its dynamics and its bounds. The next run gets new ones.
import type { RunMessage, RunView } from '../../src/protocol';
import { DynamicsSection } from '../dynamics/section';
import { hideTip } from '../glossary';
import { post, recall, remember } from '../host';
import { BoundsSection } from '../sections/bounds';
import { GraphSection } from '../sections/graph';
import { composeImage, type Figure } from './image';
import type { MenuItem } from './menu';

export class Charts {
  private readonly bounds = new BoundsSection();
  private readonly dynamics: DynamicsSection = new DynamicsSection((step, label) => this.graph.follow(step, label));
  private readonly graph: GraphSection = new GraphSection(
    (label) => this.dynamics.markLine(label),
    (tray) => this.dynamics.lendPlayer(tray),
  );

  /** A partition has no dynamics, and its graph comes before the list of its parts. */
  constructor(
    private readonly columns: HTMLElement,
    { kind }: RunView,
  ) {
    if (kind === 'solve') columns.append(this.graph.element, this.dynamics.element, this.bounds.element);
    else columns.prepend(this.graph.element);
    if (kind !== 'partition') return;
    columns.append(this.bounds.element);
    remember({ colours: recall().colours ?? true });
  }

  show({ run, picture, recording }: Pick<RunMessage, 'run' | 'picture' | 'recording'>): void {
    // The witness of a colouring is a clique, and that of a partition into cliques is an independent set.
    const pictured =
      run.kind === 'solve'
        ? run
        : { clique: run.clique, needed: run.needed, askable: [], options: { complement: !run.options.complement } };
    // The graph comes before the charts, because whether there is one decides how wide they are.
    this.graph.show(pictured, picture);
    if (run.kind === 'solve') this.dynamics.show(run, recording);
  }

  /** `seconds` is how long the run has lasted by now. */
  showBounds({ run, recording }: Pick<RunMessage, 'run' | 'recording'>, seconds: number): void {
    const cameFirst = this.bounds.comesFirst;
    if (run.kind !== 'count') this.bounds.show(run, recording, seconds);
    // The element itself moves, so that the keyboard and a screen reader meet the sections in the order shown.
    if (this.bounds.comesFirst === cameFirst) return;
    this.columns.insertBefore(this.bounds.element, this.bounds.comesFirst ? this.graph.element : null);
  }

  redraw(): void {
    for (const part of [this.bounds.charts, ...this.dynamics.groups, this.graph]) part.redraw();
  }

  dispose(): void {
    this.dynamics.pause();
    hideTip();
    for (const part of [this.bounds.charts, ...this.dynamics.groups, this.graph]) part.dispose();
    for (const { element } of [this.graph, this.dynamics, this.bounds]) element.remove();
  }

  images({ verdict, shortfall, file }: RunView): MenuItem[] {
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
        run() {
          // The graph shows the best answer, and the charts show the latest run.
          const heading = source instanceof GraphSection ? verdict : (shortfall ?? verdict);
          post({ type: 'exportImage', name, png: composeImage(heading, file, source.figures()) });
        },
      }));
  }
}
