// The chart of all attempts: one dot for each, at the size that it reached.
import { type Attempt, amountReached, formatAmount, type Recording, type RunView } from '../../src/protocol';
import type { ChartSpec, Line } from '../charts/spec';
import type { Colour } from '../theme';
import { isAnswerOf } from './story';

export function attemptDots({ attempts, lastEnd }: Recording, shown: Attempt, run: RunView): ChartSpec<Attempt> {
  const { optimum: maximum, options } = run;
  const sizes = attempts.map(amountReached);
  // A replay found nothing, so it does not count towards the best.
  const found = attempts.map((attempt, i) => (attempt.end && !attempt.end.retrace ? sizes[i] : 0));
  const bestSoFar = new Map(attempts.map((attempt, i) => [attempt, Math.max(...found.slice(0, i + 1))]));
  const [least, most] = [Math.min(...sizes), Math.max(...sizes, maximum ?? 0)];
  const margin = Math.max(options.weighted ? most / 100 : 0.6, (most - least) / 10);
  const proved: Line<Attempt> = {
    label: 'Proved maximum',
    look: { colour: 'green', dash: [5, 3], width: 1.5 },
    value: () => maximum,
  };
  const colourOf = ({ end }: Attempt): Colour =>
    end?.outcome !== 'found' ? 'blue' : isAnswerOf(run, end.clique ?? run.clique) ? 'clique' : 'purple';
  const isSample = (lastEnd?.attempt ?? 0) > attempts.length;
  return {
    id: 'attempts',
    title: 'All attempts',
    help: `Click a dot to see that attempt.${isSample ? ' Every new best is drawn, and a sample of the rest.' : ''}`,
    height: 70,
    scale: options.weighted ? undefined : 'whole',
    range: [least - margin, most + margin],
    lines: [
      { label: 'Reached', text: (attempt) => formatAmount(amountReached(attempt)) },
      {
        label: 'Best so far',
        look: { colour: 'purple', width: 1.5 },
        value: (attempt) => bestSoFar.get(attempt),
        isStepped: true,
      },
      ...(maximum === undefined ? [] : [proved]),
    ],
    paint(painter) {
      for (const [i, attempt] of attempts.entries()) {
        const [x, y] = [painter.x(attempt.number), painter.y(sizes[i])];
        if (attempt === shown) painter.dot(x, y, 6, 'text');
        painter.dot(x, y, attempt === shown ? 4.5 : 2.5, colourOf(attempt));
      }
    },
  };
}
