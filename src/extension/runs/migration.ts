// Brings a run that an earlier release stored up to the present form.
import type { AttemptEnd, Recording, Step } from '../../protocol';
import { eventsOf } from '../panel/data/recordedEvents';
import { Recorder } from '../panel/data/recorder';
import { ownCliqueIndex, type StoredRun } from './storedRun';
import { withoutSuspectProofs } from './suspectProofs';

/** Version 1 kept the steps, the ends of attempts and the weights in three lists, each thinned by itself. */
interface RecordingOfVersion1 extends Pick<Recording, 'seconds' | 'stages' | 'bounds'> {
  readonly steps: readonly (Step & { readonly place: number })[];
  readonly levels: readonly (Omit<AttemptEnd, 'attempt'> & { readonly places: unknown })[];
  readonly frames: readonly ({ readonly step: number } & NonNullable<Step['mass']>)[];
}

export async function migrateRun(run: StoredRun, version: number): Promise<StoredRun> {
  if (version > 2) return run;
  return withoutSuspectProofs(version === 1 ? fromVersion1(run) : run, version);
}

function fromVersion1(run: StoredRun): StoredRun {
  const { result, shown = 0 } = run;
  const old = run.recording as RecordingOfVersion1 | undefined;
  // Version 1 counted the clique that is shown from the start of the list.
  const count = result?.cliques?.length || 1;
  return { ...run, recording: old && regrouped(old), shown: (shown + count - ownCliqueIndex(result)) % count };
}

function regrouped({ steps, levels, frames, ...rest }: RecordingOfVersion1): Recording {
  const massAt = new Map(frames.map(({ step, vertices, shares }) => [step, { vertices, shares }]));
  const dynamics = [
    ...steps.map(
      ({ place: _place, ...step }) => ({ type: 'iteration', ...step, mass: massAt.get(step.step) }) as const,
    ),
    ...levels.map(({ places: _places, ...level }) => ({ type: 'level', ...level }) as const),
  ].sort((a, b) => a.step - b.step);
  const recorder = new Recorder();
  for (const event of [...eventsOf({ ...rest, attempts: [] }), ...dynamics]) recorder.add(event);
  return recorder.snapshot();
}
