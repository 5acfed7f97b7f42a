// The job that counts a graph's cliques or partitions its vertices.
import { countCliques } from '../../count/index';
import type { CountOptions, CountResult } from '../../count/result';
import { withDecimalCounts } from '../../count/wording';
import type { ReadOptions } from '../../formats/names';
import { vertexFinder } from '../../graph/labels';
import { partsOf } from '../../partition/best';
import { type PartitionProgress, partition } from '../../partition/index';
import type { PartitionOptions, PartitionResult } from '../../partition/result';
import type { AnalysisView, Picture } from '../../protocol';
import { withHost } from '../../runtime/runSolve';
import { buildPicture } from '../panel/data/picture';
import { loadGraph } from './content';
import { forEditor, type GraphContent, type JobContext } from './messages';

export interface AnalysisInput {
  readonly content: GraphContent;
  readonly reading: ReadOptions;
  readonly kind: AnalysisView['kind'];
  readonly options: CountOptions & PartitionOptions;
  /** A partition to improve on, with the hash of the bytes that it is for. */
  readonly earlier?: Pick<Findings, 'digest' | 'result'>;
}

export interface Findings {
  readonly digest: string;
  readonly result: CountResult<string> | PartitionResult;
  /** Each vertex's part, from 1. */
  readonly partOf?: readonly number[];
  readonly picture?: Picture;
}

export type AnalysisProgress = Partial<PartitionProgress & { readonly done: number }>;

export async function analyse(
  { content, reading: how, kind, options, earlier }: AnalysisInput,
  { signal, report }: JobContext<AnalysisProgress>,
): Promise<Findings> {
  const { graph, digest, ...loaded } = await loadGraph(content, how, { signal, digest: earlier?.digest });
  const controls = { signal, reading: { ...loaded, warnings: forEditor(loaded.warnings) } };
  report({});
  if (kind === 'count') {
    const result = await withHost(controls, (host) => countCliques(graph, options, host, (done) => report({ done })));
    return { digest, result: withDecimalCounts(result) };
  }
  const find = vertexFinder(graph);
  const numbered = ({ parts }: PartitionResult): ReturnType<typeof partsOf> =>
    partsOf(
      parts.map((part) => part.flatMap((label) => find(label) ?? [])),
      graph.vertexCount,
    );
  const start = earlier && 'parts' in earlier.result ? numbered(earlier.result) : undefined;
  const result = await withHost(controls, (host) => partition(graph, options, host, { onProgress: report, start }));
  const partOf = Array.from(numbered(result).partOf);
  const picture = buildPicture(graph, { clique: result.witness, complement: !options.complement, colours: partOf });
  return { digest, result, partOf, picture };
}
