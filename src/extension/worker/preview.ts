// The jobs that look at a file without solving it: what it offers to choose from, and what is wrong with it.

import { findFaults } from '../../formats/faults';
import type { ReadOptions } from '../../formats/names';
import { parseGraph } from '../../formats/read';
import type { Failure } from '../../protocol';
import { exportKindOf } from './checks';
import { bytesOf, unpacked } from './content';
import { type Content, failureOf, IN_WORDS } from './messages';

interface FileAsRead {
  readonly content: Content;
  readonly options: ReadOptions;
}

export async function faults({ content, options }: FileAsRead): Promise<Failure[]> {
  return (await findFaults((await unpacked(content)).bytes, content.name, options, IN_WORDS)).map(failureOf);
}

/** Whether a file is one that Ariadne has exported, whatever it has been called. */
export async function isExport({ content }: { readonly content: Content }): Promise<boolean> {
  return exportKindOf(await bytesOf(content), content.name) !== undefined;
}

/** Whether the file gives any vertex a weight, and the numeric attributes of its nodes. */
export async function ownWeights({
  content,
  options,
}: FileAsRead): Promise<{ hasWeights: boolean; attributes: string[] }> {
  const { draft } = await parseGraph((await unpacked(content)).bytes, content.name, options);
  return { hasWeights: draft.weights.vertices.length > 0, attributes: [...(draft.nodeAttributes ?? [])] };
}
