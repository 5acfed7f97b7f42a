import { Recorder } from '../../src/extension/panel/data/recorder';
import type { IterationEvent, SolveEvent } from '../../src/solve/events';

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

export function recordingOf(events: Iterable<SolveEvent>) {
  const recorder = new Recorder();
  for (const event of events) recorder.add(event);
  return recorder.snapshot();
}
