import { buildPicture } from '../../src/extension/panel/data/picture';
import { Recorder } from '../../src/extension/panel/data/recorder';
import { runMessage } from '../../src/extension/panel/runMessage';
import type { Graph } from '../../src/graph/graph';
import type { SolveOptions } from '../../src/protocol';
import { runSolve } from '../../src/runtime/runSolve';

let runs = 0;

/** Solves `graph` and returns the snapshot that the host would send. */
export async function solved(graph: Graph, options: SolveOptions = {}, file = 'graph.col') {
  const recorder = new Recorder();
  const onEvent = (event) => recorder.add(event);
  let colours: number[] | undefined;
  const onColouring = (colouring) => {
    colours = [...colouring.colours];
  };
  const result = await runSolve(graph, { threads: 1, ...options }, { onEvent, onColouring, isWatched: true });
  const recording = recorder.snapshot();
  const picture = buildPicture(graph, { clique: result.clique, complement: options.complement, recording, colours });
  const run = {
    id: String(runs++),
    state: 'finished',
    kind: 'solve',
    options,
    reading: {},
    result,
    recording,
  } as const;
  return runMessage(file, { run, answer: { run, result, picture } }, { file });
}

export function completeEdges(count: number) {
  return Array.from({ length: count }, (_, u) => Array.from({ length: u }, (_, v) => [u, v])).flat();
}
