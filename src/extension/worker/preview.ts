// The job that shows the top of a table, for the user to choose how it is read.
import type { ReadOptions } from '../../formats/names';
import { previewTable, type TablePreview } from '../../formats/table/preview';
import { unpack } from '../../runtime/readGraph';
import { bytesOf } from './content';
import type { Content } from './messages';

export async function preview(input: { content: Content; options: ReadOptions }): Promise<TablePreview | undefined> {
  const { content, options } = input;
  return previewTable(await unpack(await bytesOf(content), content.name), content.name, options);
}
