// Answers the inspector's questions, and keeps the last few graphs so that each version of a file is read once.
import { hasThreshold, type ReadOptions, withoutThreshold } from '../../formats/names';
import { readSource } from '../../formats/source';
import { ValuedSource } from '../../formats/valuedSource';
import { unpack, weighed } from '../../runtime/readGraph';
import { blamingWeights, graphBytes } from './content';
import { GraphQueries } from './graphQueries';
import { type GraphContent, IN_WORDS } from './messages';
import { ValueQueries } from './valueQueries';

const MOST_FILES = 4;
const ABOUT_VALUES: readonly string[] = ['spread', 'pairs'] satisfies (keyof Queries)[];

export type Queries = Pick<GraphQueries, keyof GraphQueries> & Pick<ValueQueries, 'spread' | 'pairs'>;

export interface InspectInput {
  readonly file: string;
  /** Differs for each version of the file. */
  readonly stamp?: string;
  /**
   * The host first asks without the content, to save copying it. If this version has not been read, the answer is `{
   * isUnread: true }`, and the host asks again with it.
   */
  readonly content?: GraphContent;
  readonly reading: ReadOptions;
  readonly query: keyof Queries;
  readonly detail: unknown;
}

/** What is kept of a file, each with the version and the reading for which it holds. The values hold for any threshold. */
interface Entry {
  graph?: { readonly key: string; readonly queries: Promise<GraphQueries> };
  values?: { readonly key: string; readonly queries: Promise<ValueQueries> };
}

const recent = new Map<string, Entry>();

export async function inspect({ file, stamp, content, reading, query, detail }: InspectInput): Promise<object> {
  const entry = recent.get(file) ?? {};
  recent.delete(file);
  recent.set(file, entry);
  for (const oldest of [...recent.keys()].slice(0, -MOST_FILES)) recent.delete(oldest);
  const [key, valuesKey] = [reading, withoutThreshold(reading)].map((options) => JSON.stringify([stamp, options]));
  if (entry.values?.key !== valuesKey) entry.values = undefined;
  if (entry.graph?.key !== key) entry.graph = undefined;
  const isAboutValues = ABOUT_VALUES.includes(query);
  if (isAboutValues) entry.values ??= content && { key: valuesKey, queries: readValues(content, reading) };
  else if (!entry.graph) {
    // A file may have too many pairs to keep them all, and yet be read under its threshold.
    const values = hasThreshold(reading) ? await entry.values?.queries.catch(() => undefined) : undefined;
    const queries = values ? Promise.resolve(values.at(reading)) : content && read(content, reading);
    entry.graph = queries && { key, queries };
  }
  const queries = (isAboutValues ? entry.values : entry.graph)?.queries as Promise<Queries> | undefined;
  return queries ? (await queries)[query](detail as never) : { isUnread: true };
}

async function read(content: GraphContent, reading: ReadOptions): Promise<GraphQueries> {
  const { name, bytes, weightsFile, digest } = await graphBytes(content);
  const source = await readSource(await unpack(bytes, name), name, reading, IN_WORDS);
  return new GraphQueries(
    await blamingWeights(content, weighed(source, reading, { weightsFile, wording: IN_WORDS })),
    digest,
  );
}

async function readValues(content: GraphContent, reading: ReadOptions): Promise<ValueQueries> {
  const { name, bytes, weightsFile, digest } = await graphBytes(content);
  const source = ValuedSource.read(
    await unpack(bytes, name),
    name,
    reading,
    (parsed) => weighed(parsed, reading, { weightsFile, wording: IN_WORDS }),
    IN_WORDS,
  );
  return new ValueQueries(await blamingWeights(content, source), digest);
}
