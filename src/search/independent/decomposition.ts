// Components of a graph do not constrain each other's independent sets. Searched together they cost the product of
// their times, and apart only the sum. A graph that a few vertices hold together gets there by branching on those.
import { componentsOf } from '../../graph/components';
import { type Adjacency, degree, hasEdge } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import type { Tuning } from '../tuning';
import { findSeparator } from './separator';

/** Some of the sets: those made of all of `chosen` and an independent set of each group. The best set is in some case. */
export interface Case {
  readonly chosen: readonly number[];
  /** Each is ascending. */
  readonly groups: readonly Uint32Array[];
}

/** The search's own reductions take care of components up to this size. */
const MOST_TRIVIAL_VERTICES = 2;
/** Each vertex of a separator doubles the cases. */
const LARGEST_SEPARATOR = 6;

/** One case with a group for each large component and one for all the small, or nothing if there is just one to search. */
export function byComponents(graph: Adjacency, tuning: Tuning): Case[] | undefined {
  if (!tuning.components) return undefined;
  const mostSmall = tuning.smallComponents ? tuning.mostSmallVertices : MOST_TRIVIAL_VERTICES;
  const components = componentsOf(graph);
  if (components.filter(({ length }) => length > MOST_TRIVIAL_VERTICES).length < 2) return undefined;
  const small = components.filter(({ length }) => length <= mostSmall).flatMap((component) => [...component]);
  const large = components.filter(({ length }) => length > mostSmall);
  return [{ chosen: [], groups: [...(small.length > 0 ? [Uint32Array.from(small).sort()] : []), ...large] }];
}

/** The cases without and with one vertex of a separator, if there is one that a search of `work` would repay. */
export function* bySeparator(graph: Adjacency, work: number, { workPerCase }: Tuning): Steps<Case[] | undefined> {
  const most = Math.min(LARGEST_SEPARATOR, Math.floor(Math.log2(work / workPerCase)));
  const separator = most > 0 ? yield* findSeparator(graph, most) : undefined;
  if (!separator?.length) return undefined;
  const [vertex] = separator.sort((a, b) => degree(graph, b) - degree(graph, a));
  const others = Uint32Array.from({ length: graph.vertexCount }, (_, v) => v).filter((v) => v !== vertex);
  return [
    { chosen: [], groups: [others] },
    { chosen: [vertex], groups: [others.filter((v) => !hasEdge(graph, vertex, v))] },
  ];
}
