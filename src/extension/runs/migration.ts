// Reads a file's record from storage, and brings what earlier releases stored up to the present form.
//
// Versions 1 and 2 kept only a file's latest solve, under its URI. Version 2 also kept its latest count and partition, each
// under a key of its own.
import { requiredLabels } from '../../graph/required';
import type { AttemptEnd, Recording, Step } from '../../protocol';
import { KINDS, type Kind } from '../../questions/index';
import { eventsOf } from '../panel/data/recordedEvents';
import { Recorder } from '../panel/data/recorder';
import { ownCliqueIndex } from './outcome';
import type { Answer, FileRecord, Run, SavedRow, SavedTable, Subject } from './records';
import type { Storage } from './storage';
import { type OldRun, withoutSuspectProofs, withoutSuspectRows } from './suspectProofs';

/** Version 1 kept the steps, the ends of attempts and the weights in three lists, each thinned by itself. */
interface RecordingOfVersion1 extends Pick<Recording, 'seconds' | 'stages' | 'bounds'> {
  readonly steps: readonly (Step & { readonly place: number })[];
  readonly levels: readonly (Omit<AttemptEnd, 'attempt'> & { readonly places: unknown })[];
  readonly frames: readonly ({ readonly step: number } & NonNullable<Step['mass']>)[];
}

/** A record that makes no sense counts as absent, like one that cannot be read. */
export async function loadRecord(storage: Storage, uri: string): Promise<FileRecord | undefined> {
  const stored = await storage.load(uri);
  if (stored && stored.version > 2) return stored.value as FileRecord;
  const parts = await Promise.all(
    KINDS.toReversed().map(async (kind) => {
      const old = kind === 'solve' ? stored : await storage.load(oldKeyOf(kind, uri));
      return (old && (await migrated(kind, old.value as OldRun, old.version).catch(() => undefined))) ?? [];
    }),
  );
  const records = parts.flat();
  if (records.length === 0) return undefined;
  return {
    answers: records.flatMap(({ answers }) => answers),
    latest: records.flatMap(({ latest }) => latest),
    accepted: records.flatMap(({ accepted = [] }) => accepted),
    proofs: records.find(({ proofs }) => proofs)?.proofs,
  };
}

/** Versions 1 and 2 stored only the rows of a table, which was always one of solves. */
export async function loadTable(storage: Storage, key: string): Promise<SavedTable | undefined> {
  const stored = await storage.load(key);
  if (!stored || stored.version > 2) return stored?.value as SavedTable | undefined;
  const rows = (stored.value as SavedRow[]).map((row) => ({
    ...row,
    doubt: row.outcome?.warnings?.find(({ doubt }) => doubt)?.message,
  }));
  return {
    kind: 'solve',
    rows: stored.version === 1 ? rows : await withoutSuspectRows(rows, (id) => loadRecord(storage, id)),
  };
}

export function removeRecord(storage: Storage, uri: string): void {
  for (const kind of KINDS) storage.save(oldKeyOf(kind, uri), undefined);
}

/** Version 2 kept the optima of a file's earlier questions as bare numbers, under these keys. */
export function provedEarlier(proofs: FileRecord['proofs'], { digest, reading, options }: Subject): number | undefined {
  const choices = Object.entries(reading).filter(([, value]) => value !== undefined);
  const question = [options.complement === true, options.weighted === true, requiredLabels(options).sort()];
  return options.excluding !== undefined ? undefined : proofs?.[JSON.stringify([digest, choices.sort(), ...question])];
}

function oldKeyOf(kind: Kind, uri: string): string {
  return kind === 'solve' ? uri : `${kind} ${uri}`;
}

async function migrated(kind: Kind, stored: OldRun, version: number): Promise<FileRecord> {
  const old =
    kind === 'solve' ? await withoutSuspectProofs(version === 1 ? fromVersion1(stored) : stored, version) : stored;
  const { id, state, options, reading, digest, result, failure, recording, accepted, proofs } = old;
  const asked: Run = { id, state, kind, options, reading };
  if (failure || !result) return { answers: [], latest: failure ? [{ ...asked, failure }] : [], accepted, proofs };
  const { picture, colouring, comparison, shown, checkpoint: text, work = 0 } = old;
  const run = { ...asked, digest, result, recording };
  const answer: Answer = {
    run,
    result,
    picture,
    colouring,
    comparison,
    shown,
    checkpoint: text ? { text, work } : undefined,
  };
  return { answers: [answer], latest: [run], accepted, proofs };
}

function fromVersion1(run: OldRun): OldRun {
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
