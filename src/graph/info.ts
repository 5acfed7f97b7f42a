// The facts about a graph that `ariadne info` prints.
import { colouringBound } from './colouring';
import { countComponents } from './components';
import { findCores } from './cores';
import { type Adjacency, degree, density } from './graph';
import { greedyClique } from './greedy';

/** What can be said of a graph in about linear time. */
export interface GraphInfo {
  readonly vertices: number;
  readonly edges: number;
  readonly density: number;
  readonly degree: { readonly min: number; readonly mean: number; readonly max: number };
  /** Vertices with no edge. */
  readonly isolated: number;
  /** Connected components, isolated vertices included. */
  readonly components: number;
  readonly degeneracy: number;
  /** Whether the input gives vertex weights. */
  readonly weighted: boolean;
  /** The size of a greedy clique. */
  readonly lowerBound: number;
  /** The colours of a greedy colouring. No clique is larger. */
  readonly upperBound: number;
}

/** Greedy cliques are grown from this many of the vertices that are peeled last. */
const GREEDY_STARTS = 16;

export function graphInfo(graph: Adjacency): GraphInfo {
  const { vertexCount, edgeCount } = graph;
  const cores = findCores(graph);
  const { order, degeneracy } = cores;
  let [min, max, isolated] = [vertexCount, 0, 0];
  for (let v = 0; v < vertexCount; v++) {
    const count = degree(graph, v);
    min = Math.min(min, count);
    max = Math.max(max, count);
    if (count === 0) isolated++;
  }
  const greedySizes = Array.from(order.subarray(-GREEDY_STARTS), (start) => greedyClique(graph, cores, start).length);
  return {
    vertices: vertexCount,
    edges: edgeCount,
    density: density(graph),
    degree: { min, mean: vertexCount && (2 * edgeCount) / vertexCount, max },
    isolated,
    components: countComponents(graph),
    degeneracy,
    weighted: graph.weights !== undefined,
    lowerBound: Math.max(0, ...greedySizes),
    upperBound: colouringBound(graph, order),
  };
}

/** The facts as rows of a name and a value, in plain words. */
export function describeInfo(info: GraphInfo): [name: string, value: string][] {
  const { degree, lowerBound, upperBound } = info;
  return [
    ['Vertices', `${info.vertices}${info.isolated > 0 ? ` (${info.isolated} isolated)` : ''}`],
    ['Edges', `${info.edges}`],
    ['Density', `${Number(info.density.toPrecision(3))}`],
    ['Degree', `${degree.min} to ${degree.max}, mean ${degree.mean.toFixed(1)}`],
    ['Components', `${info.components}`],
    ['Degeneracy', `${info.degeneracy}`],
    ['Vertex weights', info.weighted ? 'yes' : 'none'],
    ['Clique number', lowerBound === upperBound ? `${lowerBound}` : `at least ${lowerBound}, at most ${upperBound}`],
  ];
}
