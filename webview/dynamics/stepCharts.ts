// The charts of an attempt's steps other than the shares: its potential, and the paper's further diagnostics.
import type { Step } from '../../src/protocol';
import type { Painter } from '../charts/painter';
import type { ChartSpec, Range } from '../charts/spec';
import { tint } from '../theme';

const STRIP_HEIGHT = 48;
const LANE_HEIGHT = 14;
/** The paper's diagonal, at which the potential of a clique of s vertices falls short of 1 by 1 / 4s. */
const DIAGONAL = 0.5;

const MECHANISMS: Readonly<Record<Step['mechanism'], string>> = {
  anneal: 'anneal moves on smoothed payoffs',
  plain: 'plain is a step with no barrier',
  descend: 'descend falls towards the band',
  secant: 'secant lands in it',
  barrier: 'barrier is a full step within the band',
  bisection: 'bisection is a shortened one',
  upper: 'upper returns from its top edge',
  lower: 'lower slides along its bottom edge',
  leapfrog: 'leapfrog jumps to a clique',
  frozen: 'frozen only averages',
};

/** The size of the clique whose equal shares would fall short of a payoff of 1 by `deficit`. */
function asSize(deficit: number, diagonal: number): number {
  return deficit > 0 ? (1 - diagonal) / (2 * deficit) : Infinity;
}

/** Old traces give annealing a band too, although no barrier is in force there. */
export function bandOf({ band, mechanism, diagonal }: Step): Range | undefined {
  return band && mechanism !== 'anneal' && mechanism !== 'plain'
    ? [asSize(band.lower, diagonal), asSize(band.upper, diagonal)]
    : undefined;
}

/** Annealing changes the diagonal, which inflates sizes. So its potential is given as in the paper's own game. */
export function potentialOf(step: Step): number {
  const { potentialDeficit, diagonal, support } = step;
  if (bandOf(step)) return asSize(potentialDeficit, diagonal);
  return asSize(potentialDeficit + (diagonal - DIAGONAL) / (2 * support), DIAGONAL);
}

type Position = (step: Step) => number;

export function potentialChart(steps: readonly Step[], position: Position): ChartSpec<Step> {
  const hasBand = steps.some(bandOf);
  const most = Math.max(...steps.flatMap((step) => [step.weight ?? step.rounded, bandOf(step)?.[1] ?? 0]));
  const isWeighted = steps[0].weight !== undefined;
  const band = { label: 'Band', look: { colour: 'green', isArea: true } } as const;
  return {
    id: 'potential',
    title: isWeighted ? 'Weight' : 'Size',
    help: `The clique ${isWeighted ? 'weight' : 'size'} that the shares are worth${hasBand ? "; the band is the paper's target" : ''}.`,
    height: 64,
    scale: isWeighted ? undefined : 'whole',
    range: [0, 1.1 * most],
    lines: [
      {
        label: 'Potential',
        look: { colour: 'purple', width: 2 },
        value: potentialOf,
        text: (step) => potentialOf(step).toFixed(1),
      },
      {
        label: 'Rounds to',
        look: { colour: 'text', dash: [4, 3] },
        value: (step) => step.weight ?? step.rounded,
        isStepped: true,
      },
      ...(hasBand ? [band] : []),
    ],
    paint(painter) {
      for (const { step, left, right } of stretches(painter, steps, position, (each) => bandOf(each)?.[0])) {
        const [bottom, top] = bandOf(step)?.map((edge) => painter.y(edge)) ?? [];
        // The band of a large clique is thinner than the lines that run in it.
        if (top !== undefined)
          painter.box(left, Math.min(top, bottom - 5), right, Math.max(bottom, top + 5), tint('green', 0.35));
      }
    },
  };
}

/** The charts that these steps have data for. */
export function diagnosticCharts(steps: readonly Step[], position: Position): ChartSpec<Step>[] {
  const has = (value: (step: Step) => unknown): boolean => steps.some((step) => value(step) !== undefined);
  return [
    mechanismChart(steps, position),
    ...(has(bandOf) ? [PAYOFF_CHART] : []),
    RATE_CHART,
    ...(has((step) => step.winding || undefined) ? [WINDING_CHART] : []),
    ...(has((step) => step.equilibrium) ? [GAP_CHART] : []),
  ];
}

/** Each stretch of neighbouring steps that agree in `key`, with the pixels that it spans. */
function* stretches(
  painter: Painter,
  steps: readonly Step[],
  position: Position,
  key: (step: Step) => unknown,
): Generator<{ step: Step; left: number; right: number }> {
  let first = 0;
  for (const [i, step] of steps.entries()) {
    if (i + 1 < steps.length && key(steps[i + 1]) === key(step)) continue;
    // A step leads from the one before it to its own place.
    const left = painter.x(position(steps[Math.max(0, first - 1)]));
    yield { step, left, right: Math.max(left + 1, painter.x(position(step))) };
    first = i + 1;
  }
}

function mechanismChart(steps: readonly Step[], position: Position): ChartSpec<Step> {
  const used = (Object.keys(MECHANISMS) as Step['mechanism'][]).filter((name) =>
    steps.some(({ mechanism }) => mechanism === name),
  );
  const lanes = used.toReversed();
  return {
    id: 'mechanism',
    title: 'Mechanism',
    help: `What moved each step: ${used.map((mechanism) => MECHANISMS[mechanism]).join('; ')}.`,
    height: LANE_HEIGHT * Math.max(2, lanes.length),
    range: [-0.5, lanes.length - 0.5],
    ticks: new Map(lanes.entries()),
    lines: [{ label: 'Step', text: (step) => `${step.mechanism}${step.secondary ? ', secondary' : ''}` }],
    paint(painter) {
      for (const { step, left, right } of stretches(painter, steps, position, ({ mechanism }) => mechanism)) {
        const y = painter.y(lanes.indexOf(step.mechanism));
        painter.box(left, y - 4, right, y + 4, tint('blue', 0.8));
      }
    },
  };
}

function positive(value?: number): number | undefined {
  return value && value > 0 && value < Infinity ? value : undefined;
}

const BLUE = { colour: 'blue', width: 1.5 } as const;

const PAYOFF_CHART: ChartSpec<Step> = {
  id: 'payoff',
  title: 'Best payoff',
  help: 'What the best vertex earns, as a clique size. Within the band, the barriers hold it within about a half of the size sought.',
  height: STRIP_HEIGHT,
  scale: 'log',
  lines: [
    {
      label: 'Payoff',
      look: BLUE,
      value: (step) => positive(asSize(step.bestPayoffDeficit, step.diagonal)),
    },
  ],
};

const RATE_CHART: ChartSpec<Step> = {
  id: 'rate',
  title: 'Learning rate',
  help: "Each step's length. It shrinks when a longer step would overshoot.",
  height: STRIP_HEIGHT,
  scale: 'log',
  lines: [{ label: 'Rate', look: BLUE, value: (step) => positive(step.learningRate) }],
};

const WINDING_CHART: ChartSpec<Step> = {
  id: 'winding',
  title: 'Winding',
  help: 'How many times the barriers had to be weakened before the step raised the potential.',
  height: STRIP_HEIGHT,
  scale: 'whole',
  lines: [{ label: 'Windings', look: BLUE, value: (step) => step.winding ?? 0, isStepped: true }],
};

const GAP_CHART: ChartSpec<Step> = {
  id: 'gap',
  title: 'Equilibrium gap',
  help: 'The paper stops when the gap is below the tolerance, and gives up the size if it passes the bound.',
  height: 100,
  scale: 'log',
  lines: [
    { label: 'Gap', look: BLUE, value: (step) => positive(step.equilibrium?.gap) },
    { label: 'Bound', look: { colour: 'red', dash: [5, 3] }, value: (step) => positive(step.equilibrium?.bound) },
    {
      label: 'Tolerance',
      look: { colour: 'green', dash: [1.5, 2.5] },
      value: (step) => positive(step.equilibrium?.tolerance),
    },
  ],
};
