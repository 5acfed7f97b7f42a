import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { eventsOf, following } from '../../src/extension/panel/data/recordedEvents';
import { ThinnedSeries } from '../../src/extension/panel/data/thinning';
import {
  amountReached,
  bestAttempt,
  heaviestVertices,
  withKnownAttempts,
  withoutKnownAttempts,
} from '../../src/protocol';
import { attemptEnd, iteration, recordingOf, restart } from './events';

const weightsIn = ({ steps }) => steps.reduce((sum, { mass }) => sum + mass.shares.length, 0);

it('a thinned series keeps its ends, in order, evenly and within its capacity', () => {
  const property = fc.property(fc.integer({ min: 1, max: 2000 }), (count) => {
    const series = new ThinnedSeries<number>(40);
    for (let i = 0; i < count; i++) series.add(i);
    const kept = series.items();
    expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
    expect([kept[0], kept.at(-1)]).toEqual([0, count - 1]);
    expect(kept.length).toBeLessThanOrEqual(41);
    expect(kept.length).toBeGreaterThanOrEqual(Math.min(count, 20));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describe('a recording', () => {
  it('holds every step of a short attempt', () => {
    const steps = Array.from({ length: 900 }, (_, i) => i + 1);
    const [attempt] = recordingOf(steps.map((step) => iteration(step, 3))).attempts;
    expect([attempt.steps.map(({ step }) => step), attempt.end]).toEqual([steps, undefined]);
  });

  it('stays small over a million iterations', () => {
    const mass = { vertices: ['a', 'b'], shares: [0.75, 0.25] };
    function* events() {
      for (let step = 1; step <= 1e6; step++) {
        yield iteration(step, 3, { mass });
        if (step % 500_000 === 0) yield attemptEnd(step, 500_000);
      }
    }
    const recording = recordingOf(events());
    expect(JSON.stringify(recording).length).toBeLessThan(700_000);
    expect(recording.attempts.map(({ steps }) => [steps[0].step, steps.at(-1).step])).toEqual([
      [1, 500_000],
      [500_001, 1e6],
    ]);
    expect(heaviestVertices(bestAttempt(recording.attempts))).toEqual(['a', 'b']);
  });

  it('counts every attempt, and keeps whole the one that found the largest clique', () => {
    const recording = recordingOf(
      Array.from({ length: 20_000 }, (_, i) => restart(i + 1, i === 12_345 ? 9 : 3, 100)).flat(),
    );
    const best = bestAttempt(recording.attempts);
    expect(recording.lastEnd.attempt).toBe(20_000);
    expect(recording.attempts.length).toBeLessThan(400);
    expect([best.number, amountReached(best), weightsIn(best)]).toEqual([12_346, 9, 200]);
    expect(weightsIn(recording.attempts[1])).toBe(120);
  });

  it('keeps the weights of the best attempt when all those of a huge clique would be too many', () => {
    const { attempts } = recordingOf(Array.from({ length: 500 }, (_, i) => restart(i + 1, i + 1, 500)).flat());
    expect([attempts.length, weightsIn(attempts[0]), weightsIn(attempts[499])]).toEqual([500, 120, 1000]);
  });

  it('comes back from its own events, and numbers on when the run is continued', () => {
    const first = recordingOf([...restart(1, 3), ...restart(7, 4), attemptEnd(90, 2, { attempt: 45 })]);
    expect(recordingOf(eventsOf(first))).toEqual(first);
    const both = recordingOf([...eventsOf(first), ...restart(1, 2).map(following(first))]);
    expect(both.attempts.map(({ number, steps }) => [number, steps[0].step])).toEqual([
      [1, 1],
      [7, 13],
      [46, 91],
    ]);
  });

  it('travels without the attempts that the receiver has', () => {
    const whole = recordingOf([...restart(1, 3), ...restart(2, 4)]);
    const known = { ...whole, attempts: whole.attempts.slice(0, 1) };
    const update = withoutKnownAttempts(whole, known);
    expect(update.attempts.map(({ number }) => number)).toEqual([2]);
    expect(withKnownAttempts(update, known)).toEqual(whole);
  });

  it('keeps apart the steps of an old attempt whose end was thinned away', () => {
    const { attempts } = recordingOf([iteration(1, 3), iteration(2, 3), iteration(501, 3), attemptEnd(512, 12)]);
    expect(attempts.map(({ steps, end }) => [steps.length, end?.step])).toEqual([
      [2, undefined],
      [1, 512],
    ]);
  });

  it('marks a stage once, however often it is entered in a row', () => {
    const entered = ['local', 'exact', 'exact', 'local'] as const;
    const { stages } = recordingOf(entered.map((stage, seconds) => ({ type: 'stage', seconds, stage })));
    expect(stages.map(({ seconds }) => seconds)).toEqual([0, 1, 3]);
  });

  it('keeps each move of a bound among hours of progress reports, as plain JSON', () => {
    const events = Array.from({ length: 50_000 }, (_, i) => ({
      type: 'bounds' as const,
      seconds: i,
      best: 10 + Math.floor(i / 7001),
      upperBound: i === 0 ? Number.POSITIVE_INFINITY : 30,
      done: i / 50_000,
    }));
    const recording = recordingOf(events);
    const rises = recording.bounds.filter((point, i, all) => point.best > all[i - 1]?.best);
    expect(rises.map(({ seconds }) => seconds)).toEqual([1, 2, 3, 4, 5, 6, 7].map((n) => n * 7001));
    expect(recording.bounds.length).toBeLessThan(600);
    expect(JSON.parse(JSON.stringify(recording))).toEqual(recording);
  });
});
