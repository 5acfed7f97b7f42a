// Reads where one part of a run stands, from the files that its task has saved.
import { InputError } from '../base/inputError';
import { type Checkpoint, isClosed } from '../solve/checkpoint/format';
import type { Part } from './fileFormats';
import type { ClusterFolder, PartKind } from './folder';

export interface PartState {
  readonly index: number;
  /** Its saved progress, or else the part as it was dealt. Absent if neither can be used. */
  readonly latest?: Part;
  readonly hasProgress: boolean;
  readonly isFinished: boolean;
  /** Why files of this part were passed over. */
  readonly faults: readonly string[];
}

/** Where a part stands. `check` may refuse a checkpoint that its file's own checks have let through. */
export async function stateOfPart(
  folder: ClusterFolder,
  index: number,
  check?: (checkpoint: Checkpoint) => void,
): Promise<PartState> {
  const faults: string[] = [];
  const load = async (kind: PartKind): Promise<Part | undefined> => {
    try {
      const part = await folder.loadPart(kind, index);
      if (part) check?.(part.checkpoint);
      else if (kind === 'parts') throw new InputError('the part is missing');
      return part;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.inFile(folder.placeOfPart(kind, index)).message);
      return undefined;
    }
  };
  const progress = await load('progress');
  const latest = progress ?? (await load('parts'));
  const isFinished = progress !== undefined && isClosed(progress.checkpoint);
  return { index, latest, hasProgress: progress !== undefined, isFinished, faults };
}

/** Indices as Slurm writes them: `0-3,7`. They must ascend. */
export function asRanges(indices: readonly number[]): string {
  const starts = indices.filter((index, at) => indices[at - 1] !== index - 1);
  const ends = indices.filter((index, at) => indices[at + 1] !== index + 1);
  return starts.map((start, at) => (start === ends[at] ? `${start}` : `${start}-${ends[at]}`)).join(',');
}
