// Orders the candidates by a partition into large independent sets. On graphs that encode constraints, such as frb and
// gen, this order prunes far better than the order by degree.
import type { Adjacency } from '../../graph/graph';
import { improvePartition, partitionIntoCliques } from '../independent/cliqueCover';
import type { Steps } from '../steps';
import { Kernel } from './kernel';

const WORK_PER_VERTEX = 20_000;
const MOST_WORK_PER_CLASS = 5_000_000;

const PATIENCE = 3_000_000;

export function* colourClasses(complement: Adjacency, order: readonly number[]): Steps<number[][]> {
  const T = (globalThis as any).TUNE ?? [];
  const first =
    T[0] || complement.vertexCount > 1500
      ? (yield* partitionIntoCliques(complement)).sort((a, b) => b.length - a.length)
      : yield* independentPartition(complement, order);
  return yield* improvePartition(complement, first, T[1] ?? PATIENCE);
}

/**
 * Splits the vertices into independent sets by taking out the largest that a short search finds, again and again.
 * With the vertices in that order, greedy colouring finds these classes again at every node.
 */
export function* independentPartition(complement: Adjacency, order: readonly number[]): Steps<number[][]> {
  const kernel = new Kernel({ ...complement, weights: undefined });
  kernel.setStrategy({ resorts: true, keepsTies: false });
  const classes: number[][] = [];
  let rest = order;
  while (rest.length > 0) {
    const enough = classes.at(-1)?.length ?? rest.length;
    const work = Math.min(MOST_WORK_PER_CLASS, WORK_PER_VERTEX * enough);
    const isTaken = new Set(kernel.bestAmong(rest, work, enough).clique);
    classes.push(rest.filter((vertex) => isTaken.has(vertex)));
    rest = rest.filter((vertex) => !isTaken.has(vertex));
    yield;
  }
  return classes;
}
