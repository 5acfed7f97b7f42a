// Turns a recording back into events, for exporting a trace and for continuing a run.
import type { Recording } from '../../../protocol';
import type { SolveEvent } from '../../../solve/events';

/** The events that a recording has kept, in order: a `Recorder` that is fed them draws the same charts. */
export function eventsOf({ stages, bounds, steps, levels, frames }: Recording): SolveEvent[] {
  const massAt = new Map(frames.map(({ step, vertices, shares }) => [step, { vertices, shares }]));
  const events: SolveEvent[] = [
    ...stages.map((stage) => ({ type: 'stage', ...stage }) as const),
    ...bounds.map((point) => ({ type: 'bounds', ...point, upperBound: point.upperBound ?? Infinity }) as const),
    ...steps.map((step) => ({ type: 'iteration', ...step, mass: massAt.get(step.step) }) as const),
    ...levels.map((level) => ({ type: 'level', ...level }) as const),
  ];
  return events.sort((a, b) => a.seconds - b.seconds);
}

/** Moves a new run's events to after the end of `earlier`, and keeps its bounds from falling behind that run's. */
export function following(earlier: Recording | undefined): (event: SolveEvent) => SolveEvent {
  if (!earlier) return (event) => event;
  const lastStep = earlier.steps.at(-1)?.step ?? 0;
  const { best = 0, upperBound = Infinity } = earlier.bounds.at(-1) ?? {};
  return (event) => {
    const seconds = earlier.seconds + event.seconds;
    if (event.type === 'stage') return { ...event, seconds };
    if (event.type !== 'bounds') return { ...event, seconds, step: lastStep + event.step };
    return { ...event, seconds, best: Math.max(best, event.best), upperBound: Math.min(upperBound, event.upperBound) };
  };
}
