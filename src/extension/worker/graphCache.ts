// Answers the inspector's questions, and keeps the last few graphs so that each version of a file is read once.
import type { ReadOptions } from '../../formats/names';
import { readSource } from '../../formats/source';
import { unpack, weighed } from '../../runtime/readGraph';
import { blamingWeights, graphBytes } from './content';
import { GraphQueries } from './graphQueries';
import type { GraphContent } from './messages';

const MOST_FILES = 4;

export type QueryName = keyof GraphQueries;

export interface InspectInput {
  readonly file: string;
  /** Differs for each version of the file, and for each way of reading it. */
  readonly version: string;
  /**
   * The host first asks without the content, to save copying it. If this version has not been read, the answer is `{
   * isUnread: true }`, and the host asks again with it.
   */
  readonly content?: GraphContent;
  readonly reading: ReadOptions;
  readonly query: QueryName;
  readonly detail: unknown;
}

const recent = new Map<string, { version: string; queries: Promise<GraphQueries> }>();

export async function inspect({ file, version, content, reading, query, detail }: InspectInput): Promise<object> {
  let entry = recent.get(file);
  if (entry?.version !== version) {
    if (!content) return { isUnread: true };
    entry = { version, queries: read(content, reading) };
  }
  recent.delete(file);
  recent.set(file, entry);
  for (const oldest of [...recent.keys()].slice(0, -MOST_FILES)) recent.delete(oldest);
  return (await entry.queries)[query](detail as never);
}

async function read(content: GraphContent, reading: ReadOptions): Promise<GraphQueries> {
  const { name, bytes, weightsFile, digest } = await graphBytes(content);
  const source = await readSource(await unpack(bytes, name), name, reading);
  return new GraphQueries(await blamingWeights(content, weighed(source, reading, { weightsFile })), digest);
}
