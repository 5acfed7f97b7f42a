// Joins the saved parts of a run into one result and an estimate of the progress.
import type { Graph } from '../graph/graph';
import { plainHost } from '../runtime/runSolve';
import type { Checkpoint } from '../solve/checkpoint/format';
import type { Result } from '../solve/result';
import type { ClusterFolder } from './folder';
import { asRanges, type PartState, stateOfPart } from './partState';
import { SharedProof } from './sharedProof';

export interface ClusterStatus {
  readonly graph: Graph;
  /** Its solving time is the sum over all parts. */
  readonly result: Result;
  readonly parts: readonly PartState[];
  /** All that is left to do, as one search. It is absent if some part is lost. */
  readonly joined?: Checkpoint;
  /** A fault of an earlier release may have spoilt the run. `joined` then holds its best set and no search. */
  readonly isSuspect: boolean;
  /** The estimated share of the search that is done, from 0 to 1. */
  readonly done: number;
}

export const SUBMIT_AGAIN = 'The same "ariadne cluster submit" command starts the proof again, from that set.';

/** Reads where a run stands, and changes nothing. */
export async function readStatus(folder: ClusterFolder): Promise<ClusterStatus> {
  const { manifest } = folder;
  const { graph, seconds: read, warnings, reading } = await folder.loadGraph();
  const proof = await folder.blamingGraph(SharedProof.open(graph, folder.options, plainHost(), manifest.whole));
  const parts: PartState[] = [];
  for (const index of manifest.parts.keys()) parts.push(await stateOfPart(folder, index, (part) => proof.check(part)));

  const joined = await proof.join(parts.map(({ latest }) => latest?.checkpoint));
  const isSettled = joined.stoppedBy === 'proof';
  const { isSuspect } = proof;
  const pending = isSettled ? [] : isSuspect ? [SUBMIT_AGAIN] : unfinishedNotes(parts);
  const notes = [...(joined.notes ?? []), ...pending, ...faultNotes(parts)];
  const sum = (amountOf: (part: PartState) => number | undefined): number =>
    parts.reduce((total, part) => total + (amountOf(part) ?? 0), 0);
  const solve = manifest.seconds + sum(({ latest }) => latest?.seconds);
  const work = (manifest.deal?.earlierWork ?? 0) + sum(({ latest }) => latest?.checkpoint.work.exact);
  const left = sum(({ latest, index, isFinished }) =>
    isFinished ? 0 : latest?.checkpoint.remaining || manifest.parts[index],
  );
  return {
    graph,
    result: { ...joined, seconds: { read, solve }, warnings, reading, ...(notes.length > 0 && { notes }) },
    parts,
    isSuspect,
    joined: isSuspect || parts.every(({ latest }) => latest) ? proof.joined : undefined,
    done: isSettled ? 1 : isSuspect ? 0 : work / Math.max(1, work + left),
  };
}

function unfinishedNotes(parts: readonly PartState[]): string[] {
  const open = parts.filter(({ isFinished, faults }) => !isFinished && faults.length === 0);
  const note = (hasProgress: boolean, state: string): string[] => {
    const some = open.filter((part) => part.hasProgress === hasProgress).map(({ index }) => index);
    if (some.length === 0) return [];
    return [some.length === 1 ? `Part ${some[0]} is ${state}.` : `Parts ${asRanges(some)} are ${state}.`];
  };
  return [...note(true, 'unfinished'), ...note(false, 'missing, or not yet started')];
}

export function faultNotes(parts: readonly PartState[]): string[] {
  return parts.flatMap(({ index, faults }) => faults.map((fault) => `Part ${index} does not count. ${fault}.`));
}
