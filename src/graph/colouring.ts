import type { Adjacency } from './graph';

/**
 * The number of colours that greedy colouring uses, going from the end of `order` back to `from`.
 * A clique needs a colour for each member, so this bounds every clique among those vertices.
 */
export function colouringBound(graph: Adjacency, order: Uint32Array, from = 0): number {
  return colourGreedily(graph, order, from).colours;
}

/** As `colouringBound`, but for the weight of a clique if the graph has weights: each colour counts its heaviest. */
export function worthBound(graph: Adjacency, order: Uint32Array, from = 0): number {
  const { colour, colours } = colourGreedily(graph, order, from);
  if (!graph.weights) return colours;
  const heaviest = new Float64Array(colours + 1);
  for (const v of order.subarray(from)) heaviest[colour[v]] = Math.max(heaviest[colour[v]], graph.weights[v]);
  return heaviest.reduce((sum, weight) => sum + weight, 0);
}

function colourGreedily(graph: Adjacency, order: Uint32Array, from: number): { colour: Uint32Array; colours: number } {
  const { vertexCount, offsets, neighbours } = graph;
  const colour = new Uint32Array(vertexCount);
  const blockedAt = new Int32Array(order.length - from + 2).fill(-1);
  let colours = 0;
  for (let i = order.length - 1; i >= from; i--) {
    const v = order[i];
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) blockedAt[colour[neighbours[at]]] = i;
    let free = 1;
    while (blockedAt[free] === i) free++;
    colour[v] = free;
    if (free > colours) colours = free;
  }
  return { colour, colours };
}
