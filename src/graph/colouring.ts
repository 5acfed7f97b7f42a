// Upper bounds from a greedy colouring of the whole graph.
import type { Adjacency } from './graph';
import { GraphKernel } from './graphKernel';
import { inRanges, runToEnd, type Steps } from './steps';

/** Colours of a graph's vertices, in which no edge has like ends. For an independent set, each colour is a clique. */
export interface Colouring {
  /** For each vertex a colour from 1 to `count`, or 0 if it needs none because it cannot be in a better clique. */
  readonly colours: Uint32Array;
  readonly count: number;
  /** Every vertex has a colour, and a clique of `count` vertices shows that no fewer would do. */
  readonly isOptimal: boolean;
}

interface GreedyColours {
  /** From 1, or 0 outside the order. This is a view of the kernel's memory, so read it before the kernel is used again. */
  readonly colour: Uint32Array;
  readonly colours: number;
}

/**
 * The number of colours that greedy colouring uses, going through `order` from its end.
 * A clique needs a colour for each member, so this bounds every clique among those vertices.
 */
export function colouringBound(graph: Adjacency, order: Uint32Array): number {
  return runToEnd(colourGreedily(graph, order)).colours;
}

/** As `colouringBound`, but for the weight of a clique if the graph has weights: each colour counts its heaviest. */
export function worthBound(graph: Adjacency, order: Uint32Array): number {
  return runToEnd(colourAndBound(graph, order)).bound;
}

/** As `worthBound`, with what `colourGreedily` returns. */
export function* colourAndBound(graph: Adjacency, order: Uint32Array): Steps<GreedyColours & { bound: number }> {
  const { colour, colours } = yield* colourGreedily(graph, order);
  if (!graph.weights) return { colour, colours, bound: colours };
  const heaviest = new Float64Array(colours + 1);
  for (const v of order) heaviest[colour[v]] = Math.max(heaviest[colour[v]], graph.weights[v]);
  return { colour, colours, bound: heaviest.reduce((sum, weight) => sum + weight, 0) };
}

export function colourGreedily(graph: Adjacency, order: Uint32Array): Steps<GreedyColours> {
  return GraphKernel.lend(graph, (kernel) => colourInOrder(kernel, graph, order));
}

function* colourInOrder(kernel: GraphKernel, graph: Adjacency, order: Uint32Array): Steps<GreedyColours> {
  const { length } = order;
  const [colourOf, list, blockedAt] = [
    kernel.reserve(graph.vertexCount),
    kernel.place(order),
    kernel.reserve(length + 2),
  ];
  let colours = 0;
  yield* inRanges(length, (4 * graph.edgeCount * length) / graph.vertexCount, (from, to) => {
    colours = Math.max(colours, kernel.passes.colour(list, length - to, length - from, colourOf, blockedAt));
  });
  return { colour: kernel.view(colourOf, graph.vertexCount), colours };
}
