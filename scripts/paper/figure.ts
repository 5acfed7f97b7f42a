// Draws the paper's Figure 1: in the extended Shapley game, the empirical average of Hedge never settles.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { equilibriumGap, type HedgeRound, hedge } from '../../src/dynamics/theory/index';
import { SHAPLEY_GAME, SHAPLEY_START } from './shapley';

const RATE = 0.1;
const DECADES = 6;
const SAMPLES_A_DECADE = 60;
const TOP_SHARE = 0.4;
const PLOT = { left: 56, top: 44, width: 640, height: 280 };
/** Okabe and Ito's colours, which colour-blind readers can tell apart. The second player's lines are dashed. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73'];

const xOf = (step: number): string => (PLOT.left + (PLOT.width * Math.log10(step)) / DECADES).toFixed(1);
const yOf = (share: number): string => (PLOT.top + PLOT.height * (1 - share / TOP_SHARE)).toFixed(1);
const strokeOf = (i: number): string => `stroke="${COLOURS[i % 3]}"${i < 3 ? '' : ' stroke-dasharray="5 3"'}`;

function sample(): HedgeRound[] {
  const samples: HedgeRound[] = [];
  for (const round of hedge(SHAPLEY_GAME, SHAPLEY_START, { rate: RATE })) {
    if (round.step >= (samples.at(-1)?.step ?? 0) * 10 ** (1 / SAMPLES_A_DECADE)) samples.push(round);
    if (round.step === 10 ** DECADES) break;
  }
  return samples;
}

function axes(): string[] {
  const [right, bottom] = [PLOT.left + PLOT.width, PLOT.top + PLOT.height];
  const level = (share: number, stroke: string): string =>
    `<path d="M${PLOT.left} ${yOf(share)}H${right}" stroke="${stroke}"/>`;
  const shares = [0, 0.1, 0.2, 0.3, 0.4].flatMap((share) => [
    level(share, '#ddd'),
    `<text x="${PLOT.left - 8}" y="${yOf(share)}" dy="4" text-anchor="end">${share}</text>`,
  ]);
  const steps = Array.from({ length: DECADES + 1 }, (_, decade) => 10 ** decade).map(
    (step) => `<text x="${xOf(step)}" y="${bottom + 18}" text-anchor="middle">${step.toLocaleString('en')}</text>`,
  );
  return [
    ...shares,
    ...steps,
    level(1 / 6, '#444'),
    `<text x="${right + 6}" y="${yOf(1 / 6)}" dy="4">equilibrium</text>`,
    `<text x="${PLOT.left + PLOT.width / 2}" y="${bottom + 38}" text-anchor="middle">step</text>`,
    `<text x="${PLOT.left}" y="24">Average share of strategy</text>`,
  ];
}

function curve(samples: HedgeRound[], i: number): string[] {
  const points = samples.map(({ step, average }) => `${xOf(step)},${yOf(average[i])}`).join(' ');
  const key = PLOT.left + 190 + 60 * i;
  return [
    `<polyline points="${points}" fill="none" stroke-width="1.5" ${strokeOf(i)}/>`,
    `<path d="M${key} 20h26" stroke-width="2" ${strokeOf(i)}/><text x="${key + 32}" y="24">${i + 1}</text>`,
  ];
}

const samples = sample();
const lines = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 374" font-family="sans-serif" font-size="12">',
  `<title>The average of Hedge at rate ${RATE} in the extended Shapley game, which never settles</title>`,
  '<rect width="100%" height="100%" fill="#fff"/>',
  ...axes(),
  ...SHAPLEY_START.flatMap((_, i) => curve(samples, i)),
  '</svg>',
];
const target = join('docs', 'shapley.svg');
writeFileSync(target, `${lines.join('\n')}\n`);
const gaps = samples.slice(-SAMPLES_A_DECADE).map(({ average }) => equilibriumGap(SHAPLEY_GAME, average));
console.log(`Wrote ${target}. Over the last decade the average's gap stays above ${Math.min(...gaps).toFixed(4)}.`);
