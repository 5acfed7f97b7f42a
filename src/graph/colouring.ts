// Upper bounds from a greedy colouring of the whole graph.
import type { Adjacency } from './graph';
import { GraphKernel } from './graphKernel';

/**
 * The number of colours that greedy colouring uses, going through `order` from its end.
 * A clique needs a colour for each member, so this bounds every clique among those vertices.
 */
export function colouringBound(graph: Adjacency, order: Uint32Array): number {
  return colourGreedily(graph, order).colours;
}

/** As `colouringBound`, but for the weight of a clique if the graph has weights: each colour counts its heaviest. */
export function worthBound(graph: Adjacency, order: Uint32Array): number {
  const { colour, colours } = colourGreedily(graph, order);
  if (!graph.weights) return colours;
  const heaviest = new Float64Array(colours + 1);
  for (const v of order) heaviest[colour[v]] = Math.max(heaviest[colour[v]], graph.weights[v]);
  return heaviest.reduce((sum, weight) => sum + weight, 0);
}

/** The colours are a view of the kernel's memory, so they must be read before the kernel is used again. */
function colourGreedily(graph: Adjacency, order: Uint32Array): { colour: Uint32Array; colours: number } {
  const kernel = GraphKernel.holding(graph);
  const colourOf = kernel.reserve(graph.vertexCount);
  const colours = kernel.passes.colour(kernel.place(order), order.length, colourOf, kernel.reserve(order.length + 2));
  return { colour: kernel.view(colourOf, graph.vertexCount), colours };
}
