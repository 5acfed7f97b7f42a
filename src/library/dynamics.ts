// The library's `dynamics` entry point: the paper's game theory.
import { nisanPayoffs } from '../dynamics/theory/nisan';
import { contentsOf, type Graph } from './graph';

export * from '../dynamics/theory/index';

/**
 * The payoffs of the Nisan game (§4.1). Strategy 0 earns what a clique of `k` vertices earns against itself, and
 * strategy i + 1 is `graph.vertices()[i]`.
 */
export function nisanGame(graph: Graph, k: number, diagonal: number = 0.5): number[][] {
  return nisanPayoffs(contentsOf(graph).graph, k, diagonal);
}
