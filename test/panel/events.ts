import { Recorder } from '../../src/extension/panel/data/recorder';
import type { IterationEvent, LevelEvent, SolveEvent } from '../../src/solve/events';

const deficitOf = (size: number) => 1 / (4 * size);

/** A step at level k whose potential is that of a clique of `size` vertices. */
export function iteration(step: number, size: number, rest: Partial<IterationEvent> = {}): IterationEvent {
  const { k = 5 } = rest;
  return {
    type: 'iteration',
    seconds: step * 1e-4,
    step,
    k,
    diagonal: 0.5,
    potentialDeficit: deficitOf(size),
    bestPayoffDeficit: deficitOf(k),
    band: { lower: deficitOf(k - 0.5), centre: deficitOf(k), upper: deficitOf(k + 0.5) },
    mechanism: 'barrier',
    learningRate: 1,
    support: 10,
    rounded: 4,
    ...rest,
  };
}

export function attemptEnd(step: number, steps: number, rest: Partial<LevelEvent> = {}): LevelEvent {
  return { type: 'level', seconds: step * 1e-4, step, steps, k: 5, outcome: 'stalled', ...rest };
}

/** The events of an annealed restart of two steps, in which `listed` vertices have weight. */
export function restart(attempt: number, size: number, listed = size): SolveEvent[] {
  const labels = (length: number) => Array.from({ length }, (_, i) => `v${i}`);
  const mass = { vertices: labels(listed), shares: labels(listed).map(() => 1 / listed) };
  const step = (number: number) => {
    const { band: _, ...event } = iteration(number, size, { mechanism: 'anneal', rounded: size, mass });
    return event;
  };
  return [step(2 * attempt - 1), step(2 * attempt), attemptEnd(2 * attempt, 2, { attempt, clique: labels(size) })];
}

export function recordingOf(events: Iterable<SolveEvent>) {
  const recorder = new Recorder();
  for (const event of events) recorder.add(event);
  return recorder.snapshot();
}
