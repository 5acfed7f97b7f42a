// The jobs that show what a file offers, for the user to choose how it is read.
import type { ReadOptions } from '../../formats/names';
import { parseGraph } from '../../formats/read';
import { previewTable, type TablePreview } from '../../formats/table/preview';
import { unpack } from '../../runtime/readGraph';
import { bytesOf } from './content';
import type { Content } from './messages';

interface FileAsRead {
  readonly content: Content;
  readonly options: ReadOptions;
}

export async function preview({ content, options }: FileAsRead): Promise<TablePreview | undefined> {
  return previewTable(await unpack(await bytesOf(content), content.name), content.name, options);
}

/** Whether the file gives any vertex a weight, and the numeric attributes of its nodes. */
export async function ownWeights({
  content,
  options,
}: FileAsRead): Promise<{ hasWeights: boolean; attributes: string[] }> {
  const { draft } = await parseGraph(await unpack(await bytesOf(content), content.name), content.name, options);
  return { hasWeights: (draft?.weights.vertices.length ?? 0) > 0, attributes: [...(draft?.nodeAttributes ?? [])] };
}
