// The section that draws a run's two bounds against time. For a clique the lower one is the best found, and for a
// partition the upper one.
import { type BoundsPoint, formatAmount, formatSeconds, type Recording, type RunView } from '../../src/protocol';
import { ChartGroup } from '../charts/chartGroup';
import type { Painter } from '../charts/painter';
import type { ChartSpec } from '../charts/spec';
import { boundsUntil, timeAxis } from '../charts/timeAxis';
import { element } from '../dom';
import { tint } from '../theme';
import { brief, isActive, listed, STAGE_NAMES } from '../words';

const RIBBON_HEIGHT = 14;
/** A proof that comes sooner than this has no course worth seeing. */
const INSTANT_SECONDS = 1;
/** A run gets this long to end before its bounds appear, so that the page does not jump in a quick one. */
const WAITING_SECONDS = 0.6;

export class BoundsSection {
  readonly charts = new ChartGroup<BoundsPoint>();
  readonly element = element(
    'details',
    { id: 'bounds', class: 'folded' },
    element('summary', {}, 'Bounds', element('span', { class: 'place' }, 'proved when they meet'), this.charts.place),
    this.charts.element,
  );
  /** Whether the bounds belong at the top of the page, and open. Otherwise they belong at its end, folded. */
  comesFirst = false;

  constructor() {
    this.element.addEventListener('toggle', () => this.charts.redraw());
  }

  /** `seconds` is how long the run has lasted by now. */
  show(run: RunView, recording: Recording | undefined, seconds: number): void {
    const all = boundsUntil(recording?.bounds ?? [], run.outcome?.seconds.solve ?? seconds, run.outcome);
    // The dynamics may run on after the proof, which would only squeeze what led to it.
    const met = all.findIndex(({ best, upperBound }) => best === upperBound);
    const points = met < 0 ? all : all.slice(0, met + 1);
    const last = points.at(-1);
    const isPartition = run.kind === 'partition';
    const isSettled = met >= 0 || (isPartition ? run.isSettled : run.outcome?.stoppedBy === 'proof');
    const comesFirst = isSettled ? (last?.seconds ?? 0) > INSTANT_SECONDS : !isActive(run) || seconds > WAITING_SECONDS;
    if (comesFirst !== this.comesFirst) this.element.open = this.comesFirst = comesFirst;
    this.element.hidden = !last;
    if (!last) return;
    const stages = recording?.stages.filter((stage) => stage.seconds < last.seconds) ?? [];
    const summary = isPartition ? partitionSummaryOf(last) : summaryOf(points, stages);
    this.charts.show([specOf(stages, last, isPartition)], timeAxis(last.seconds), points, summary);
  }
}

function specOf(stages: Recording['stages'], last: BoundsPoint, isPartition: boolean): ChartSpec<BoundsPoint> {
  const found = { label: 'Best found', look: { colour: 'clique', width: 2 } } as const;
  const proved = {
    label: isPartition ? 'At least' : 'At most',
    look: { colour: 'purple', dash: [5, 3], width: 2 },
  } satisfies Partial<ChartSpec<BoundsPoint>['lines'][number]>;
  return {
    id: 'bounds',
    height: isPartition ? 70 : 46,
    headroom: isPartition ? 4 : RIBBON_HEIGHT + 4,
    ticks: new Map([last.best, last.upperBound ?? last.best].map((bound) => [bound, brief(bound)])),
    lines: [
      {
        ...(isPartition ? proved : found),
        // The instant before the first clique would only squash the scale.
        value: ({ best }) => (best > (isPartition ? 1 : 0) ? best : undefined),
        text: ({ best }) => formatAmount(best),
        isStepped: true,
      },
      {
        ...(isPartition ? found : proved),
        value: (point) => point.upperBound,
        text: ({ upperBound }) => (upperBound === undefined ? undefined : formatAmount(upperBound)),
        isStepped: true,
      },
    ],
    paint(painter, points) {
      paintStages(painter, stages);
      for (const [i, { seconds, best, upperBound }] of points.entries()) {
        const [left, right] = [painter.x(seconds), painter.x(points[i + 1]?.seconds ?? seconds)];
        if (upperBound !== undefined && (best > 1 || !isPartition))
          painter.box(left, painter.y(upperBound), right, painter.y(best), tint('purple', 0.1));
        const [now, before] = isPartition ? [upperBound, points[i - 1]?.upperBound] : [best, points[i - 1]?.best ?? 0];
        if (best === upperBound) painter.dot(left, painter.y(best), 5, 'clique');
        else if (now && now !== before) painter.dot(left, painter.y(now), 2.5, 'clique');
      }
    },
  };
}

function paintStages(painter: Painter, stages: Recording['stages']): void {
  for (const [i, { seconds, stage }] of stages.entries()) {
    const [left, right] = [painter.x(seconds), painter.x(stages[i + 1]?.seconds ?? Infinity)];
    if (right - left < 1) continue;
    painter.box(left, 0, Math.max(left + 1, right - 1), RIBBON_HEIGHT, tint('text', 0.1));
    painter.label(stage, left, right, RIBBON_HEIGHT / 2 + 0.5);
  }
}

function partitionSummaryOf({ best, upperBound = best, seconds }: BoundsPoint): string {
  const bounds = `the best has ${formatAmount(upperBound)} parts, and at least ${formatAmount(best)} are needed`;
  return `Bounds against time. After ${formatSeconds(seconds)}, ${bounds}.`;
}

function summaryOf(points: readonly BoundsPoint[], stages: Recording['stages']): string {
  const { best, upperBound, seconds } = points[points.length - 1];
  const foundAt = points.find((point) => point.best === best)?.seconds ?? seconds;
  const names = [...new Set(stages.map(({ stage }) => STAGE_NAMES[stage]))];
  return [
    `Bounds against time. The best, ${formatAmount(best)}, came after ${formatSeconds(foundAt)}.`,
    upperBound === undefined ? '' : `The upper bound is ${formatAmount(upperBound)} after ${formatSeconds(seconds)}.`,
    names.length > 0 ? `Stages: ${listed(names)}.` : '',
  ].join(' ');
}
