// Turns a recording back into events, for exporting a trace and for continuing a run.
import type { Recording } from '../../../protocol';
import type { SolveEvent } from '../../../solve/events';

/** The events that a recording has kept, in order: a `Recorder` that is fed them draws the same charts. */
export function eventsOf({ stages, bounds, attempts, lastEnd }: Recording): SolveEvent[] {
  const events: SolveEvent[] = [
    ...stages.map((stage) => ({ type: 'stage', ...stage }) as const),
    ...bounds.map((point) => ({ type: 'bounds', ...point, upperBound: point.upperBound ?? Infinity }) as const),
    ...attempts.flatMap(({ steps, end }): SolveEvent[] => [
      ...steps.map((step) => ({ type: 'iteration', ...step }) as const),
      ...(end ? [{ type: 'level', ...end } as const] : []),
    ]),
  ];
  if (lastEnd && lastEnd.attempt > (attempts.at(-1)?.number ?? 0)) events.push({ type: 'level', ...lastEnd });
  return events.sort((a, b) => a.seconds - b.seconds);
}

/** Moves a new run's events to after the end of `earlier`, and keeps its bounds from falling behind that run's. */
export function following(earlier: Recording | undefined): (event: SolveEvent) => SolveEvent {
  if (!earlier) return (event) => event;
  const { lastEnd, attempts } = earlier;
  const lastStep = Math.max(lastEnd?.step ?? 0, attempts.at(-1)?.steps.at(-1)?.step ?? 0);
  const lastAttempt = Math.max(lastEnd?.attempt ?? 0, attempts.at(-1)?.number ?? 0);
  const { best = 0, upperBound = Infinity } = earlier.bounds.at(-1) ?? {};
  return (event) => {
    const seconds = earlier.seconds + event.seconds;
    if (event.type === 'stage') return { ...event, seconds };
    if (event.type === 'iteration') return { ...event, seconds, step: lastStep + event.step };
    if (event.type === 'level')
      return { ...event, seconds, step: lastStep + event.step, attempt: lastAttempt + (event.attempt ?? 1) };
    return { ...event, seconds, best: Math.max(best, event.best), upperBound: Math.min(upperBound, event.upperBound) };
  };
}
