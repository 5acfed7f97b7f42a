// A bound from Mycielski's construction (1955), which makes graphs that need many colours and have no large clique.
//
// Take an *apex*, and a subgraph H of the vertices that are not its neighbours. Let each vertex of H have a *shadow*: a
// neighbour of the apex that is joined to all its neighbours in H. In any colouring, the vertices of H with the apex's
// colour could take those of their shadows instead. So the graph needs one colour more than H does. Hébrard and
// Katsirelos (2020) build such graphs up from a clique. This takes them apart, so it does not depend on their numbering.
import { type Adjacency, degree, hasEdge, neighboursOf } from '../../graph/graph';
import { Meter, type Steps } from '../../graph/steps';

/** Only this many vertices, of the highest degrees, are tried as the apex. */
const APEXES = 6;
/** An apex is given up if it leaves less than this share of the edges among the vertices that are not its neighbours. */
const LEAST_KEPT = 0.6;

interface Layer {
  readonly apex: number;
  readonly shadows: Int32Array;
  /** H, on the same vertex numbers. */
  readonly rest: Adjacency;
  readonly kept: number;
}

export interface MycielskiBound {
  readonly colours: number;
  /** These vertices alone need that many. */
  readonly vertices: readonly number[];
}

/** The best bound that it finds by removing one layer or more. `findClique` gives the bound of what is left. */
export function* boundByMycielski(
  graph: Adjacency,
  findClique: (graph: Adjacency) => Steps<readonly number[]>,
): Steps<MycielskiBound> {
  const layer = graph.edgeCount > 0 ? yield* bestLayer(graph) : undefined;
  if (!layer) return { colours: 0, vertices: [] };
  const clique = yield* findClique(layer.rest);
  const deeper = yield* boundByMycielski(layer.rest, findClique);
  const { colours, vertices } = deeper.colours > clique.length ? deeper : { colours: clique.length, vertices: clique };
  return {
    colours: colours + 1,
    vertices: [...new Set([layer.apex, ...vertices, ...vertices.map((v) => layer.shadows[v])])],
  };
}

function* bestLayer(graph: Adjacency): Steps<Layer | undefined> {
  const byDegree = [...Array(graph.vertexCount).keys()].sort((a, b) => degree(graph, b) - degree(graph, a));
  let best: Layer | undefined;
  for (const apex of byDegree.slice(0, APEXES)) {
    const layer = yield* layerOf(graph, apex);
    if (layer.rest.edgeCount > 0 && layer.kept > (best?.kept ?? LEAST_KEPT)) best = layer;
  }
  return best;
}

/** Gives each vertex the shadow that is joined to most of its neighbours, and keeps the edges that both ends' shadows allow. */
function* layerOf(graph: Adjacency, apex: number): Steps<Layer> {
  const { vertexCount } = graph;
  const meter = new Meter();
  const isOuter = new Uint8Array(vertexCount);
  for (const u of neighboursOf(graph, apex)) isOuter[u] = 1;
  const isInner = (v: number): boolean => v !== apex && !isOuter[v];
  const shadows = new Int32Array(vertexCount).fill(-1);
  const shared = new Uint32Array(vertexCount);
  let entries = 0;
  for (let v = 0; v < vertexCount; v++) {
    if (!isInner(v)) continue;
    for (const x of neighboursOf(graph, v).filter(isInner)) {
      for (const u of neighboursOf(graph, x)) if (isOuter[u] && ++shared[u] > (shared[shadows[v]] ?? 0)) shadows[v] = u;
      meter.work += 100 + 5 * degree(graph, x);
      entries++;
    }
    for (const u of neighboursOf(graph, apex)) shared[u] = 0;
    meter.work += 200 + 2 * degree(graph, apex);
    if (meter.isDue) yield meter.take();
  }

  const allows = (v: number, x: number): boolean => shadows[v] >= 0 && hasEdge(graph, shadows[v], x);
  const offsets = new Uint32Array(vertexCount + 1);
  const rows: number[] = [];
  for (let v = 0; v < vertexCount; v++) {
    for (const x of neighboursOf(graph, v)) if (allows(v, x) && allows(x, v)) rows.push(x);
    offsets[v + 1] = rows.length;
    meter.work += 100 + 30 * degree(graph, v);
    if (meter.isDue) yield meter.take();
  }
  yield meter.take();
  const rest = { vertexCount, edgeCount: rows.length / 2, offsets, neighbours: Uint32Array.from(rows) };
  return { apex, shadows, rest, kept: rows.length / entries };
}
