// The section of a run's page that charts the iterations of the dynamics.
import type { Recording, RunView, Step } from '../../src/protocol';
import { ChartGroup } from '../charts/chartGroup';
import { element, section, setText } from '../dom';
import { recall, remember } from '../host';
import { checkbox } from '../toolkit';
import { brief, counted, isActive, whole } from '../words';
import { asCliqueSize, iterationCharts } from './iterationCharts';
import { describeLevels } from './levels';
import { logStepAxis, stepAxis } from './stepAxis';
import { StepTable } from './stepTable';

/** From this many iterations on, a log scale is on offer. */
const LONG_RUN = 1000;

const TITLES: Partial<Record<string, string>> = {
  paper: "The paper's iterations",
  replicator: 'Replicator iterations',
  hedge: 'Hedge iterations',
};

/** The dynamics, step by step. */
export class IterationsSection {
  readonly element: HTMLElement;
  /** The smaller charts, which the page puts after the graph. */
  readonly details: HTMLElement;
  readonly charts: ChartGroup<Step>;
  private readonly title = element('span');
  private readonly count = element('span', { class: 'count' });
  private readonly story = element('p', { id: 'levels', class: 'story' });
  private readonly table = new StepTable();
  private readonly logScale = checkbox('Log scale', (logSteps) => {
    if (logSteps === Boolean(this.charts.axis.warp)) return;
    remember({ logSteps });
    if (this.shown) this.show(...this.shown);
  });
  private shown?: [RunView, Recording | undefined];

  constructor(onPick: (step: number) => void) {
    this.charts = new ChartGroup('iterations', stepAxis([]), ({ step }) => onPick(step));
    const tools = [this.count, ...this.charts.tools, this.logScale];
    this.element = section('iterations', this.title, tools, this.charts.element, this.story);
    this.details = section('steps', 'Inside each step', [], this.charts.others, this.table.element);
  }

  pointAt(step: number): void {
    this.charts.hover(this.charts.rows.findLast((row) => row.step <= step)?.place);
  }

  show(run: RunView, recording: Recording | undefined): void {
    this.shown = [run, recording];
    const last = recording?.steps.at(-1);
    setText(this.title, TITLES[run.options.method ?? ''] ?? "Ariadne's iterations");
    setText(this.count, last ? countOf(last) : '');
    this.element.hidden = !last && (isActive(run) || run.state === 'failed');
    this.charts.element.hidden = this.details.hidden = !last;
    this.logScale.hidden = (last?.place ?? 0) < LONG_RUN;
    if (!recording || !last) {
      setText(this.story, whyNoIterations(run));
      return;
    }
    const { steps } = recording;
    const isLog = recall().logSteps ?? (run.options.method === 'paper' && last.place >= LONG_RUN);
    this.charts.axis = isLog ? logStepAxis(steps, recording.levels) : stepAxis(steps);
    this.logScale.checked = isLog;
    setText(this.story, describeLevels(recording));
    const specs = iterationCharts(steps, () => this.shown?.[1]?.levels ?? []);
    const peak = Math.max(...steps.map((step) => asCliqueSize(step, step.potentialDeficit)));
    const summary = `${counted(last.step, 'iteration')}. The potential reached that of a clique of ${brief(peak)}.`;
    this.charts.show(specs, steps, summary);
    this.table.show(specs, recording, isActive(run));
  }
}

function countOf({ step, place }: Step): string {
  return place < step ? `${whole(place)} of ${whole(step)} shown` : whole(step);
}

function whyNoIterations({ options: { method, weighted }, outcome }: RunView): string {
  if (weighted) return 'None: the dynamics do not use vertex weights.';
  if (method === 'exact' || method === 'local') {
    return `None: method ${method} does not use the dynamics. Run again with auto or ariadne to watch them.`;
  }
  if (outcome?.stoppedBy === 'cancelled' || outcome?.stoppedBy === 'time-limit') {
    return 'None: the run stopped before the dynamics began.';
  }
  return 'None: this run did not need the dynamics.';
}
