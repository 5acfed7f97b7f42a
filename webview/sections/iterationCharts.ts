// Describes the charts of the dynamics' steps, such as the potential, the learning rate and the support.
import type { Recording, Step } from '../../src/protocol';
import type { Painter } from '../charts/painter';
import { type ChartSpec, type Line, type Range, rangeOf } from '../charts/spec';
import { tint } from '../theme';
import { brief } from '../words';
import { isLevelBreak, LEVEL_RIBBON_HEIGHT, paintLevels } from './levels';

const STRIP_HEIGHT = 54;
const LANE_HEIGHT = 14;
/** Far above any plot, yet finite enough to draw a line towards. */
const OFF_THE_CHART = 1e5;

const MECHANISMS: Readonly<Record<Step['mechanism'], string>> = {
  anneal: 'anneal smooths the payoffs, which inflates sizes',
  descend: 'descend falls towards the band',
  secant: 'secant lands in it',
  barrier: 'barrier is a full step',
  bisection: 'bisection a shortened one',
  upper: 'upper returns from the top edge',
  lower: 'lower slides along the bottom edge',
  leapfrog: 'leapfrog jumps to a clique',
  frozen: 'frozen only averages',
  plain: 'plain has no barrier',
};

/** The size of the clique whose uniform vector has this deficit. The band is about one vertex wide on this scale. */
export function asCliqueSize({ diagonal }: Step, deficit: number): number {
  return deficit > 0 ? (1 - diagonal) / (2 * deficit) : Number.POSITIVE_INFINITY;
}

const potentialOf = (step: Step): number => asCliqueSize(step, step.potentialDeficit);
const payoffOf = (step: Step): number => asCliqueSize(step, step.bestPayoffDeficit);
const positive = (value?: number): number | undefined => (value && value > 0 ? value : undefined);
const twoPlaces = (size: number): string => (size < 1000 ? size.toFixed(2) : brief(size));

function bandOf(step: Step): Range | undefined {
  return step.band && [asCliqueSize(step, step.band.lower), asCliqueSize(step, step.band.upper)];
}

/** The charts that these steps have data for. `levels` gives the levels at the time of drawing. */
export function iterationCharts(steps: readonly Step[], levels: () => Recording['levels']): ChartSpec<Step>[] {
  const hasBand = steps.some((step) => step.band);
  const charts = [
    potentialChart(hasBand, levels),
    sizeChart(hasBand),
    ...(hasBand ? [mechanismChart(steps)] : []),
    ...(steps.some((step) => step.learningRate > 0) ? [RATE_CHART] : []),
    SUPPORT_CHART,
    ...(steps.some((step) => step.equilibrium) ? [GAP_CHART] : []),
  ];
  return charts.map((chart) => ({ ...chart, breaksBetween: (before, after) => isLevelBreak(levels(), before, after) }));
}

function potentialChart(hasBand: boolean, levels: () => Recording['levels']): ChartSpec<Step> {
  const sized = (label: string, size: (step: Step) => number): Line<Step> => ({
    label,
    value: (step) => Math.min(size(step), OFF_THE_CHART),
    text: (step) => twoPlaces(size(step)),
  });
  const band: Line<Step> = {
    label: 'Band',
    look: { colour: 'green', isArea: true },
    text: (step) =>
      bandOf(step)
        ?.map((edge) => edge.toFixed(1))
        .join('–'),
  };
  return {
    id: 'potential',
    title: '',
    help: hasBand
      ? 'In clique sizes. The potential should settle in the band; flat below it is a stall.'
      : 'In clique sizes. The potential climbs to meet the best payoff, then restarts.',
    height: 160,
    headroom: LEVEL_RIBBON_HEIGHT + 4,
    scale: 'whole',
    lines: [
      { ...sized('Potential', potentialOf), look: { colour: 'blue', width: 2.25 } },
      { ...sized('Best payoff', payoffOf), look: { colour: 'purple', width: 1 } },
      ...(hasBand ? [band] : []),
    ],
    range(steps) {
      const [min, max] = rangeOf(steps.flatMap((step) => [potentialOf(step), ...(bandOf(step) ?? [])])) ?? [0, 1];
      // Early in a level the best payoff can be without bound; following it would flatten the band.
      const highestPayoff = rangeOf(steps.map(payoffOf))?.[1] ?? max;
      return [min, Math.max(max, Math.min(highestPayoff, max + (max - min) / 5))];
    },
    focus: (steps) => steps.findLast((step) => step.band)?.k,
    paint(painter, steps) {
      paintLevels(painter, levels());
      paintBand(painter, steps);
    },
  };
}

/** Calls `paint` for each run of neighbouring steps that agree in `key`, with the pixels that it spans. */
function forEachRun(
  painter: Painter,
  steps: readonly Step[],
  key: (step: Step) => unknown,
  paint: (step: Step, left: number, right: number) => void,
): void {
  let first = 0;
  for (const [i, step] of steps.entries()) {
    const next = steps.at(i + 1);
    if (next && key(next) === key(step)) continue;
    paint(step, painter.x(steps[first].place - 0.5), painter.x(next ? next.place - 0.5 : step.place + 0.5));
    first = i + 1;
  }
}

function paintBand(painter: Painter, steps: readonly Step[]): void {
  forEachRun(
    painter,
    steps,
    (step) => step.band?.lower,
    (step, left, right) => {
      const band = bandOf(step);
      if (!band) return;
      const [bottom, top] = band.map((edge) => painter.y(edge));
      painter.box(left, top, right, bottom, tint('green', 0.2));
      for (const edge of [top, bottom]) painter.box(left, edge - 0.5, right, edge + 0.5, tint('green', 0.5));
    },
  );
}

function sizeChart(hasBand: boolean): ChartSpec<Step> {
  const rounded: Line<Step> = {
    label: 'Rounds to',
    look: { colour: 'clique' },
    value: (s) => s.rounded,
    isStepped: true,
  };
  const sought: Line<Step> = {
    label: 'k',
    look: { colour: 'green', dash: [5, 3] },
    value: (s) => s.k,
    isStepped: true,
  };
  return {
    id: 'level',
    title: hasBand ? 'Level' : 'Clique',
    help: `${hasBand ? 'The size k that is sought, and the' : 'The'} size of the clique that the weights round to.`,
    height: STRIP_HEIGHT,
    scale: 'whole',
    lines: hasBand ? [rounded, sought] : [rounded],
  };
}

function mechanismChart(steps: readonly Step[]): ChartSpec<Step> {
  const fired = new Set(steps.map((step) => step.mechanism));
  const used = (Object.keys(MECHANISMS) as Step['mechanism'][]).filter((mechanism) => fired.has(mechanism));
  const lanes = used.toReversed();
  return {
    id: 'mechanism',
    title: 'Mechanism',
    help: `What moved each step: ${used.map((mechanism) => MECHANISMS[mechanism]).join('; ')}.`,
    height: LANE_HEIGHT * Math.max(2, lanes.length),
    lanes,
    lines: [
      { label: 'Fired', text: (step) => `${step.mechanism}${step.secondary ? ', secondary' : ''}` },
      { label: 'Winding', text: (step) => step.winding?.toString() },
    ],
    paint(painter, visible) {
      forEachRun(
        painter,
        visible,
        (step) => step.mechanism,
        ({ mechanism }, left, right) => {
          const y = painter.y(lanes.indexOf(mechanism));
          if (right > left) painter.box(left, y - 4, Math.max(right, left + 1), y + 4, tint('blue', 0.8));
        },
      );
    },
  };
}

const RATE_CHART: ChartSpec<Step> = {
  id: 'rate',
  title: 'Learning rate',
  help: "Each step's length. It shrinks when a longer step would overshoot.",
  height: STRIP_HEIGHT,
  scale: 'log',
  lines: [{ label: 'α', look: { colour: 'blue', width: 1.5 }, value: (step) => positive(step.learningRate) }],
};

const SUPPORT_CHART: ChartSpec<Step> = {
  id: 'support',
  title: 'Support',
  help: 'How many vertices share the weight, in effect. On a clique it equals the size.',
  height: STRIP_HEIGHT,
  scale: 'log',
  lines: [{ label: 'Vertices', look: { colour: 'blue', width: 1.5 }, value: (step) => positive(step.support) }],
};

const GAP_CHART: ChartSpec<Step> = {
  id: 'gap',
  title: 'Equilibrium gap',
  help: 'The paper stops when the gap is below the tolerance, and drops k if it passes the bound.',
  height: 110,
  scale: 'log',
  lines: [
    { label: 'Gap', look: { colour: 'blue' }, value: (step) => positive(step.equilibrium?.gap) },
    { label: 'Bound', look: { colour: 'red', dash: [5, 3] }, value: (step) => positive(step.equilibrium?.bound) },
    {
      label: 'Tolerance',
      look: { colour: 'green', dash: [1.5, 2.5] },
      value: (step) => positive(step.equilibrium?.tolerance),
    },
  ],
};
