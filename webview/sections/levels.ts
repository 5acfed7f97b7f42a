// Tells how the levels of the dynamics ended, in sentences and as a ribbon above a chart.
import type { LevelEvent, Recording, Step } from '../../src/protocol';
import type { Painter } from '../charts/painter';
import { tint } from '../theme';
import { counted, listed, whole } from '../words';

type Levels = Recording['levels'];

export const LEVEL_RIBBON_HEIGHT = 16;

/** For each way a level can end: a mark, a word, and the end of a sentence. */
const ENDINGS: Readonly<Record<LevelEvent['outcome'], readonly [mark: string, word: string, phrase: string]>> = {
  found: ['✓', 'found', 'found a clique'],
  stalled: ['×', 'stalled', 'stalled'],
  diverged: ['×', 'diverged', 'diverged'],
  violated: ['×', 'violated', 'broke the bound on the gap'],
  'wrong-equilibrium': ['×', 'failed', 'ended on a wrong equilibrium'],
  budget: ['×', 'gave up', 'gave up'],
  stopped: ['', 'stopped', 'was cut short'],
};

const RETRACE = 'is a replay started near the clique already found; it is not how that clique was found.';

export function levelEnding({ outcome, retrace }: Levels[number]): string {
  return retrace ? 'was a replay' : ENDINGS[outcome][2];
}

/** How the levels ended. The latest stall and the last level are spelled out. */
export function describeLevels({ levels, levelCounts, steps }: Recording): string {
  const counts = Object.entries(levelCounts) as [LevelEvent['outcome'], number][];
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const noun = steps.some((step) => step.band) ? 'level' : 'start';
  const shown = steps.some(({ step, place }) => place < step) ? ' shown' : '';
  const tally = listed(counts.map(([outcome, count]) => `${whole(count)} ${ENDINGS[outcome][2]}`));
  const stall = levels.findLast(({ outcome, retrace }) => outcome === 'stalled' && !retrace);
  const last = levels.findLast(({ retrace }) => !retrace);
  const retraced = steps.find(({ retrace }) => retrace);
  return [
    total > 1 ? `Of ${counted(total, noun)}${shown}, ${tally}.` : '',
    stall && stall !== last ? describeLevel(stall, `The ${noun} for`) : '',
    last ? describeLevel(last, total > 1 ? 'The last, for' : `The ${noun} for`, total > 1 ? ',' : '') : '',
    retraced ? `${retraced.step > 1 ? `From iteration ${whole(retraced.step)} on, this` : 'This'} ${RETRACE}` : '',
  ]
    .filter(Boolean)
    .join(' ');
}

function describeLevel(level: Levels[number], opening: string, comma = ''): string {
  const sentence = `${opening} k = ${level.k}${comma} ${levelEnding(level)} after ${counted(level.steps, 'step')}`;
  return level.note ? `${sentence}: ${level.note.charAt(0).toLowerCase()}${level.note.slice(1)}` : `${sentence}.`;
}

export function isLevelBreak(levels: Levels, before: Step, after: Step): boolean {
  return before.k !== after.k || levels.some(({ step }) => step >= before.step && step < after.step);
}

/** A ribbon above the plot that names each level's end, where there is room. */
export function paintLevels(painter: Painter, levels: Levels): void {
  for (const { k, outcome, places, retrace } of levels) {
    const [left, right] = [painter.x(places[0] - 0.5), painter.x(places[1] + 0.5)];
    const isFound = outcome === 'found';
    if (right <= left || (right - left < 3 && !isFound)) continue;
    const [mark, word] = retrace ? ['', 'replay'] : ENDINGS[outcome];
    const fill = isFound ? tint(retrace ? 'blue' : 'green', 0.3) : tint('text', 0.1);
    painter.box(left, 0, Math.max(left + 2, right - 1), LEVEL_RIBBON_HEIGHT, fill);
    painter.label([`k = ${k} ${word}`, word, mark], left, right, LEVEL_RIBBON_HEIGHT / 2 + 0.5, 'text');
  }
}
