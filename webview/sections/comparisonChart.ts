// The chart of each compared method's best result against time.
import { type ComparedRun, formatAmount, type Method } from '../../src/protocol';
import type { ChartSpec, Look, Range } from '../charts/spec';
import { boundsUntil } from '../charts/timeAxis';
import { bestOf } from './comparisonSummary';

export const LOOKS: Readonly<Record<Method, Look>> = {
  auto: { colour: 'text', dash: [12, 3] },
  ariadne: { colour: 'blue', dash: [7, 2] },
  paper: { colour: 'red', width: 3 },
  replicator: { colour: 'amber', dash: [3, 3] },
  hedge: { colour: 'purple', dash: [7, 2, 2, 2] },
  local: { colour: 'muted', dash: [1.5, 2.5] },
  exact: { colour: 'green' },
};
/** Lines at equal sizes are drawn this share of the range apart, or they would hide each other. */
const DODGE = 0.04;
/** All the dodges together stay within this much of a vertex, so that none can pass for a different size. */
const MOST_DODGING = 0.6;
/** The axis runs this many times as long as the slowest method, so that its line can be seen too. */
const OVERRUN = 2.5;

/** Each method's best at one moment; absent before its first clique. */
export interface Moment {
  readonly seconds: number;
  readonly best: Partial<Record<Method, number>>;
}

export function momentsOf(runs: readonly ComparedRun[]): Moment[] {
  const series = runs.map(({ method, bounds, outcome }) => ({ method, points: boundsUntil(bounds, 0, outcome) }));
  const changes = series.flatMap(({ points }) =>
    points.filter((point, i) => point.best !== points[i - 1]?.best || i === points.length - 1),
  );
  const times = changes.map((point) => point.seconds).sort((a, b) => a - b);
  return [...new Set([...times, ...times.slice(-1).map((last) => last * OVERRUN)])].map((seconds) => {
    const bests = series.map(({ method, points }) => [
      method,
      points.findLast((point) => point.seconds <= seconds)?.best || undefined,
    ]);
    return { seconds, best: Object.fromEntries(bests) };
  });
}

/** The methods' lines over one another. `latest` gives the runs at the time of drawing. */
export function comparisonChart(latest: () => readonly ComparedRun[]): ChartSpec<Moment> {
  const methods = latest().flatMap(({ method, state }) => (state === 'failed' ? [] : [method]));
  const dodge = (method: Method): number => {
    const [min, max] = rangeOfEnds(latest());
    const spacing = Math.min(DODGE * (max - min), MOST_DODGING / methods.length);
    return ((methods.length - 1) / 2 - methods.indexOf(method)) * spacing;
  };
  return {
    id: 'comparison',
    title: '',
    help: "Each method's best against its own running time. A dot marks where it finished.",
    height: 110,
    scale: 'whole',
    lines: methods.map((method) => ({
      label: method,
      look: LOOKS[method],
      isStepped: true,
      value: ({ best }) => best[method] && best[method] + dodge(method),
      text: ({ best }) => (best[method] === undefined ? undefined : formatAmount(best[method])),
    })),
    range: () => rangeOfEnds(latest()),
    paint(painter) {
      for (const run of latest()) {
        const seconds = run.outcome?.seconds.solve;
        if (seconds === undefined || bestOf(run) === 0 || !painter.isInView(seconds)) continue;
        painter.dot(painter.x(seconds), painter.y(bestOf(run) + dodge(run.method)), 3.5, LOOKS[run.method].colour);
      }
    },
  };
}

/** Where the methods end, and a little of the climb. All of it would squeeze the differences that matter. */
function rangeOfEnds(runs: readonly ComparedRun[]): Range {
  const ends = runs.map(bestOf).filter((best) => best > 0);
  const [min, max] = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [1, 1];
  return [min - Math.max(0.5, max / 8), max];
}
