import type { Adjacency } from './graph';
import { Workbench } from './workbench';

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

/** The colours are a view of the workbench, to be read at once. */
function colourGreedily(graph: Adjacency, order: Uint32Array, from: number): { colour: Uint32Array; colours: number } {
  const bench = Workbench.holding(graph);
  const list = order.subarray(from);
  const colourOf = bench.reserve(graph.vertexCount);
  const colours = bench.passes.colour(bench.place(list), list.length, colourOf, bench.reserve(list.length + 2));
  return { colour: bench.view(colourOf, graph.vertexCount), colours };
}
