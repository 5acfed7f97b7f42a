import { asWeighted } from '../../formats/asWeighted';
import { precisionOf } from '../../solve/precision';
import { identityOf, loadGraph } from './content';
import type { JobInput, JobUpdate, Loaded } from './jobMessages';
import { forEditor, type JobContext } from './messages';
import { RUNNERS } from './runners';

export async function solve(input: JobInput, { signal, report }: JobContext<JobUpdate>): Promise<void> {
  const { weighted } = input.options;
  const onProgress = ({ done }: { done: number }): void => report({ done });
  const { graph, digest, seconds, reading, ...read } =
    'graph' in input.content
      ? weighted
        ? asWeighted(input.content)
        : input.content
      : await loadGraph(input.content, { ...input.reading, weighted }, { onProgress, digest: input.digest });
  const weights = weighted ? graph.weights : undefined;
  const loaded: Loaded = {
    digest,
    identity: identityOf({ ...graph, weights }),
    graph: { vertices: graph.vertexCount, edges: graph.edgeCount },
    seconds,
    warnings: forEditor(read.warnings),
    reading,
    trivialBound: weights?.reduce((sum, each) => sum + each, 0) ?? graph.vertexCount,
    precision: precisionOf(weights),
  };
  report({ loaded });
  await RUNNERS[input.kind](graph, input, { signal, reading: loaded }, report);
}
