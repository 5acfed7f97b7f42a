// The questions that the editor can ask about the values of a file's pairs, on which a threshold decides the edges.
import type { Threshold } from '../../formats/names';
import type { ValuedPairs, ValuedSource } from '../../formats/valuedSource';
import { type Graph, placeOfEdge } from '../../graph/graph';
import type { ThresholdRule, ValueSpread } from '../../protocol';
import { GraphQueries } from './graphQueries';

/** With more different values than this, the panel gets only some, and its count of edges is an estimate. */
const MOST_VALUES = 20_000;

export class ValueQueries {
  constructor(
    private readonly source: ValuedSource,
    private readonly digest: string,
  ) {}

  at(threshold: Threshold): GraphQueries {
    return new GraphQueries(this.source.at(threshold), this.digest);
  }

  spread(rule: ThresholdRule): ValueSpread {
    const sorted = this.pairs(rule).values.toSorted();
    const lasts = [...sorted.keys()].filter((at) => sorted[at] !== sorted[at + 1]);
    const stride = Math.ceil(lasts.length / MOST_VALUES);
    const kept = lasts.filter((_, i) => i % stride === 0 || i === lasts.length - 1);
    const [values, counts] = [kept.map((at) => sorted[at]), kept.map((at) => at + 1)];
    return { name: this.source.valueName, rule, values, counts, isExact: stride <= 1 };
  }

  /** Each pair once, with the value that the rule compares, in the order in which a loosening threshold admits them. */
  pairs({ bound, absolute }: ThresholdRule): ValuedPairs & { readonly graph: Graph } {
    const { pairs, parsed } = this.source;
    const { graph } = parsed;
    const compared = absolute ? pairs.values.map(Math.abs) : pairs.values;
    const sign = bound === 'minValue' ? -1 : 1;
    const order = Uint32Array.from(compared.keys()).sort((a, b) => sign * (compared[a] - compared[b]));
    // The graph has every pair, so a pair's place among its rows tells it from the others.
    const isSeen = new Uint8Array(graph.neighbours.length);
    const isFirst = (place: number): boolean => isSeen[place] === 0 && ++isSeen[place] === 1;
    const firsts = order.filter((pair) => {
      const [u, v] = [pairs.ends[2 * pair], pairs.ends[2 * pair + 1]];
      return Number.isFinite(compared[pair]) && isFirst(placeOfEdge(graph, Math.min(u, v), Math.max(u, v)));
    });
    const ends = Uint32Array.from({ length: 2 * firsts.length }, (_, at) => pairs.ends[2 * firsts[at >> 1] + (at % 2)]);
    return { graph, ends, values: Float64Array.from(firsts, (pair) => compared[pair]) };
  }
}
