// A run's problem, seen as the search for an independent set of a sparse graph. The stages of this folder work on that.
import type { Adjacency } from '../../../graph/graph';
import type { Run } from '../../run';

export interface Conflicts {
  readonly graph: Adjacency;
  /** The run's vertex for each of the graph's, if only those are left that a better set can use. They ascend. */
  readonly vertices?: Uint32Array;
}

/** The run's best set, as a flag for each vertex of the conflicts. */
export function flagsOfBest(run: Run, { vertices }: Conflicts): Uint8Array {
  const flags = new Uint8Array(run.graph.vertexCount);
  for (const v of run.clique) flags[v] = 1;
  return vertices ? Uint8Array.from(vertices, (v) => flags[v]) : flags;
}

export function inRunsTerms({ vertices }: Conflicts, set: readonly number[]): readonly number[] {
  return vertices ? set.map((v) => vertices[v]) : set;
}
