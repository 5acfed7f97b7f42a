// Reads a file once with the value of every pair, so that the editor can try any threshold without reading it again.
import { buildAdjacency } from '../graph/build';
import type { Wording } from './advice';
import type { Draft } from './draft/draft';
import { isWithinBounds } from './draft/edgeValues';
import { EDGE_START, Mentions } from './draft/mentions';
import type { ReadOptions, Threshold } from './names';
import { type ParsedGraph, parseGraph } from './read';
import { thresholdSentence } from './reading';
import { type Source, sourceOf } from './source';

/** A threshold that every value passes. Without any, a reader would not look for the values, or keep a matrix's zeros. */
const EVERY_VALUE: Threshold = { minValue: -Number.MAX_VALUE, maxValue: undefined, absolute: undefined };

/** A file's pairs as they are written, repeats included: two vertices in a row for each, and its value. */
export interface ValuedPairs {
  readonly ends: Uint32Array;
  readonly values: Float64Array;
}

export class ValuedSource {
  readonly pairs: ValuedPairs;

  private constructor(
    readonly parsed: ParsedGraph & { readonly draft: Draft },
    private readonly mentions: Mentions,
  ) {
    const roles = mentions.roles.view();
    const written = mentions.vertices.view().filter((_, i) => roles[i] === EDGE_START || roles[i - 1] === EDGE_START);
    const ends = written.length > 0 ? written : mentions.unwritten.view();
    this.pairs = { ends, values: Float64Array.from(mentions.values ?? []) };
  }

  /** `complete` may add to the graph, as a table of weights does. */
  static async read(
    bytes: Uint8Array,
    name: string,
    options: ReadOptions,
    complete = async (parsed: ValuedSource['parsed']) => parsed,
    wording?: Wording,
  ): Promise<ValuedSource> {
    const mentions = Object.assign(new Mentions(), { values: [] });
    return new ValuedSource(
      await complete(await parseGraph(bytes, name, { ...options, ...EVERY_VALUE }, { mentions, wording })),
      mentions,
    );
  }

  get valueName(): string {
    return this.parsed.draft.valueName;
  }

  /** What reading the file with this threshold would give. */
  at({ minValue, maxValue, absolute }: Threshold): Source {
    const { parsed, pairs, valueName } = this;
    const threshold = Object.fromEntries(
      Object.entries({ minValue, maxValue, absolute }).filter(([, value]) => value !== undefined),
    );
    const isEdge = (pair: number): boolean => isWithinBounds(pairs.values[pair], threshold);
    const edges = buildAdjacency(
      parsed.graph.vertexCount,
      pairs.ends.filter((_, at) => isEdge(at >> 1)),
    );
    const { minValue: _every, ...rest } = parsed.reading;
    const description = rest.description.replace(thresholdSentence(valueName, EVERY_VALUE), () =>
      thresholdSentence(valueName, threshold),
    );
    const reading = { ...rest, description, ...threshold };
    return sourceOf({ ...parsed, graph: { ...parsed.graph, ...edges }, reading }, this.mentions, isEdge);
  }
}
