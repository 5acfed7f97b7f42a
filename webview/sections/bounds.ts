// The section of a run's page that charts the bounds, under a ribbon that names the stages.
import { type BoundsPoint, formatAmount, formatSeconds, type Recording, type RunView } from '../../src/protocol';
import { ChartGroup } from '../charts/chartGroup';
import type { Painter } from '../charts/painter';
import type { ChartSpec, Line } from '../charts/spec';
import { boundsUntil, TIME_AXIS } from '../charts/timeAxis';
import { section } from '../dom';
import { tint } from '../theme';
import { listed, percent, STAGE_NAMES } from '../words';

const RIBBON_HEIGHT = 16;

const UPPER_BOUND: Line<BoundsPoint> = {
  label: 'Upper bound',
  look: { colour: 'purple', dash: [5, 3], width: 2 },
  value: (point) => point.upperBound,
  text: ({ upperBound }) => (upperBound === undefined ? undefined : formatAmount(upperBound)),
  isStepped: true,
};
const SHARE_DONE: Line<BoundsPoint> = {
  label: 'Searched',
  look: { colour: 'green', dash: [1.5, 2.5] },
  value: ({ done = 0 }) => done,
  text: ({ done }) => (done === undefined ? undefined : percent(done)),
  isShare: true,
};

/** The best size and the upper bound against time. */
export class BoundsSection {
  readonly charts = new ChartGroup<BoundsPoint>('bounds', {
    ...TIME_AXIS,
    describe: (point) => {
      const stage = this.stages.findLast(({ seconds }) => seconds <= point.seconds)?.stage ?? '';
      return `${stage} ${TIME_AXIS.describe(point)}`;
    },
  });
  readonly element = section('bounds', 'Bounds', this.charts.tools, this.charts.element);
  private stages: Recording['stages'] = [];

  /** `seconds` is how long the run has lasted by now. */
  show(run: RunView, recording: Recording | undefined, seconds: number): void {
    // The retrace comes after the result, so it is left out: it would only squeeze the part that led to the result.
    const end = run.outcome?.seconds.solve ?? seconds;
    const points = boundsUntil(recording?.bounds ?? [], end, run.outcome);
    this.stages = recording?.stages.filter((stage) => stage.seconds < end) ?? [];
    this.element.hidden = points.length === 0;
    if (points.length > 0) this.charts.show([this.spec(run, points)], points, this.summary(points));
  }

  private spec(run: RunView, points: readonly BoundsPoint[]): ChartSpec<BoundsPoint> {
    const best: Line<BoundsPoint> = {
      label: run.options.weighted ? 'Best weight' : 'Best size',
      look: { colour: 'clique', width: 2 },
      // The instant before the first clique would only squash the scale.
      value: (point) => (point.best > 0 || point === this.charts.rows.at(-1) ? point.best : undefined),
      text: (point) => formatAmount(point.best),
      isStepped: true,
    };
    const hasShare = points.some(({ done = 0 }) => done > 0 && done < 1);
    const helpEnding = hasShare ? '; the dotted line tops out as the search ends' : ', and is proved when they meet';
    return {
      id: 'bounds',
      title: '',
      help: `The answer lies between the bounds${helpEnding}.`,
      height: 84,
      headroom: RIBBON_HEIGHT + 4,
      scale: run.options.weighted ? undefined : 'whole',
      lines: hasShare ? [best, UPPER_BOUND, SHARE_DONE] : [best, UPPER_BOUND],
      paint: (painter, visible) => {
        this.paintStages(painter);
        paintGap(painter, visible);
        paintRises(painter, visible);
      },
    };
  }

  private paintStages(painter: Painter): void {
    for (const [i, { seconds, stage }] of this.stages.entries()) {
      const left = painter.x(seconds);
      const right = i + 1 < this.stages.length ? painter.x(this.stages[i + 1].seconds) : painter.right;
      if (right - left < 1) continue;
      painter.box(left, 0, Math.max(left + 1, right - 1), RIBBON_HEIGHT, tint('text', 0.1));
      painter.label([stage], left, right, RIBBON_HEIGHT / 2 + 0.5, 'text');
      if (right - left > 6) painter.box(left, RIBBON_HEIGHT, left + 1, painter.bottom, tint('text', 0.12));
    }
  }

  private summary(points: readonly BoundsPoint[]): string {
    const { best, upperBound, seconds } = points[points.length - 1];
    const foundAt = points.find((point) => point.best === best)?.seconds ?? seconds;
    const stages = [...new Set(this.stages.map(({ stage }) => STAGE_NAMES[stage]))];
    return [
      `Bounds against time. The best, ${formatAmount(best)}, came after ${formatSeconds(foundAt)}.`,
      upperBound === undefined ? '' : `The upper bound is ${formatAmount(upperBound)} after ${formatSeconds(seconds)}.`,
      stages.length > 0 ? `Stages: ${listed(stages)}.` : '',
    ].join(' ');
  }
}

function paintGap(painter: Painter, points: readonly BoundsPoint[]): void {
  for (const [i, { seconds, best, upperBound }] of points.slice(0, -1).entries()) {
    if (upperBound === undefined) continue;
    const [left, right] = [painter.x(seconds), painter.x(points[i + 1].seconds)];
    painter.box(left, painter.y(upperBound), right, painter.y(best), tint('purple', 0.1));
  }
}

/** A dot for each larger clique, and a large one where the bounds meet. */
function paintRises(painter: Painter, points: readonly BoundsPoint[]): void {
  for (const [i, { seconds, best, upperBound }] of points.entries()) {
    const before = points[i - 1];
    const isMeeting = best === upperBound && before?.best !== before?.upperBound;
    if (!painter.isInView(seconds) || !(isMeeting || best > (before?.best ?? 0))) continue;
    painter.dot(painter.x(seconds), painter.y(best), isMeeting ? 5 : 3, 'clique');
  }
}
