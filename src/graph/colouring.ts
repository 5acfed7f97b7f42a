// Upper bounds from a greedy colouring of the whole graph.
import type { Adjacency } from './graph';
import { GraphKernel } from './graphKernel';

/** Colours of a graph's vertices, in which no edge has like ends. For an independent set, each colour is a clique. */
export interface Colouring {
  /** For each vertex a colour from 1 to `count`, or 0 if it needs none because it cannot be in a better clique. */
  readonly colours: Uint32Array;
  readonly count: number;
  /** Every vertex has a colour, and a clique of `count` vertices shows that no fewer would do. */
  readonly isOptimal: boolean;
}

/**
 * The number of colours that greedy colouring uses, going through `order` from its end.
 * A clique needs a colour for each member, so this bounds every clique among those vertices.
 */
export function colouringBound(graph: Adjacency, order: Uint32Array): number {
  return colourGreedily(graph, order).colours;
}

/** As `colouringBound`, but for the weight of a clique if the graph has weights: each colour counts its heaviest. */
export function worthBound(graph: Adjacency, order: Uint32Array): number {
  return colourAndBound(graph, order).bound;
}

/** As `worthBound`, with the number of colours too. */
export function colourAndBound(graph: Adjacency, order: Uint32Array): { bound: number; colours: number } {
  const { colour, colours } = colourGreedily(graph, order);
  if (!graph.weights) return { bound: colours, colours };
  const heaviest = new Float64Array(colours + 1);
  for (const v of order) heaviest[colour[v]] = Math.max(heaviest[colour[v]], graph.weights[v]);
  return { bound: heaviest.reduce((sum, weight) => sum + weight, 0), colours };
}

/** The colours count from 1. They are a view of the kernel's memory, so read them before the kernel is used again. */
export function colourGreedily(graph: Adjacency, order: Uint32Array): { colour: Uint32Array; colours: number } {
  const kernel = GraphKernel.holding(graph);
  const colourOf = kernel.reserve(graph.vertexCount);
  const colours = kernel.passes.colour(kernel.place(order), order.length, colourOf, kernel.reserve(order.length + 2));
  return { colour: kernel.view(colourOf, graph.vertexCount), colours };
}
