import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { featuredVertices } from '../../src/extension/panel/data/recorder';
import { ThinnedSeries } from '../../src/extension/panel/data/thinning';
import type { SolveEvent } from '../../src/solve/events';
import { iteration, recordingOf } from './events';

const level = (step, steps, k = 5, outcome = 'stalled') =>
  ({ type: 'level', seconds: step * 1e-4, step, steps, k, outcome }) as SolveEvent;

describe('a thinned series', () => {
  it('keeps its ends and extremes, in order and within its capacity', () => {
    const property = fc.property(fc.array(fc.integer(), { minLength: 1, maxLength: 2000, size: 'max' }), (values) => {
      const series = new ThinnedSeries<number>(40, [(i) => values[i], (i) => -values[i]]);
      for (const i of values.keys()) series.add(i);
      const kept = series.items();
      expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
      expect([kept[0], kept.at(-1)]).toEqual([0, values.length - 1]);
      expect(kept.map((i) => values[i])).toEqual(expect.arrayContaining([Math.min(...values), Math.max(...values)]));
      expect(kept.length).toBeLessThan(40 + 50);
      if (values.length < 40) expect(kept).toHaveLength(values.length);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe('a recording', () => {
  it('holds every step of a short run', () => {
    const steps = Array.from({ length: 900 }, (_, i) => i + 1);
    expect(recordingOf(steps.map((step) => iteration(step, 3))).steps.map(({ step }) => step)).toEqual(steps);
  });

  it('stays small and faithful over a million iterations', () => {
    const mass = { vertices: ['a', 'b'], shares: [0.75, 0.25] };
    const spikes = { 123457: 4.9, 654321: 1.1 };
    function* events() {
      for (let step = 1; step <= 1e6; step++) {
        yield iteration(step, spikes[step] ?? 3 + Math.sin(step), step % 7 === 0 ? { mass } : {});
        if (step % 333_333 === 0) yield level(step, 333_333);
      }
    }
    const recording = recordingOf(events());
    expect(recording.steps.length).toBeLessThan(2000);
    expect(JSON.stringify(recording).length).toBeLessThan(700_000);
    const kept = recording.steps.map(({ step }) => step);
    expect(kept).toEqual(expect.arrayContaining([1, 2, 3, 123_457, 333_333, 654_321, 666_666, 999_999, 1e6]));
    expect(Math.max(...kept.slice(1).map((step, i) => step - kept[i]))).toBeLessThan(10_000);
    expect(recording.frames.length).toBeGreaterThan(100);
    expect(recording.frames.map(({ step }) => step)).toEqual(expect.arrayContaining([7, 14, 333_333, 999_999]));
    expect(featuredVertices(recording)).toEqual(['a', 'b']);
  });

  it('counts every level and keeps the one that found the largest clique', () => {
    const events = Array.from({ length: 20_000 }, (_, i) => [
      iteration(i + 1, 3),
      level(i + 1, 1, 9, i === 12_345 ? 'found' : 'stalled'),
    ]);
    const { levels, levelCounts } = recordingOf(events.flat());
    expect(levelCounts).toEqual({ stalled: 19_999, found: 1 });
    expect(levels.length).toBeLessThan(300);
    expect(levels.filter(({ outcome }) => outcome === 'found')).toMatchObject([{ step: 12_346 }]);
  });

  it('keeps the last level whole after a long run', () => {
    const mass = { vertices: ['a'], shares: [1] };
    const at = (_, i) => iteration(i + 1, 3, { mass });
    const events: SolveEvent[] = Array.from({ length: 20_100 }, at);
    events.splice(20_000, 0, level(20_000, 20_000));
    const { steps, frames } = recordingOf(events);
    expect([steps, frames].map((kept) => kept.filter(({ step }) => step > 20_000).length)).toEqual([100, 100]);
  });

  it('marks a stage once, however often it is entered in a row', () => {
    const entered = ['local', 'exact', 'exact', 'local'] as const;
    const { stages } = recordingOf(entered.map((stage, seconds) => ({ type: 'stage', seconds, stage })));
    expect(stages.map(({ seconds }) => seconds)).toEqual([0, 1, 3]);
  });

  it('closes the gaps between reported levels, but not those within one', () => {
    const at = (step) => iteration(step, 3);
    const { steps, levels } = recordingOf([at(1), at(2), level(2, 2), at(501), at(510), level(512, 12), at(900)]);
    expect(steps.map(({ place }) => place)).toEqual([1, 2, 3, 12, 15]);
    expect(levels.map(({ places }) => places)).toEqual([
      [1, 2],
      [3, 14],
    ]);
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
