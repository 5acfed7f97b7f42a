import { buildPicture } from '../../src/extension/panel/data/picture';
import { featuredVertices, Recorder } from '../../src/extension/panel/data/recorder';
import type { Graph } from '../../src/graph/graph';
import type { RunMessage, SolveOptions } from '../../src/protocol';
import { runSolve } from '../../src/runtime/runSolve';
import { verdictOf } from '../../src/solve/verdict';

let runs = 0;

/** Solves `graph` and returns the snapshot that the host would send. */
export async function solved(graph: Graph, options: SolveOptions = {}, file = 'graph.col') {
  const recorder = new Recorder();
  const onEvent = (event) => recorder.add(event);
  const result = await runSolve(graph, { threads: 1, ...options }, { onEvent, isWatched: true });
  const { clique } = result;
  const recording = recorder.snapshot();
  const run = {
    id: String(runs++),
    file,
    state: 'finished',
    options,
    verdict: verdictOf(result, options).text,
    graph: result.graph,
    clique,
    cliques: result.cliques && { index: 0, count: result.cliques.length },
    outcome: result,
  } as const;
  const picture = buildPicture(graph, {
    clique,
    complement: options.complement,
    featured: featuredVertices(recording),
  });
  return { type: 'run', key: file, run, recording, picture } satisfies RunMessage;
}

export function completeEdges(count: number) {
  return Array.from({ length: count }, (_, u) => Array.from({ length: u }, (_, v) => [u, v])).flat();
}
