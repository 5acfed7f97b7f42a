// Orders the candidates by a partition into large independent sets. With the vertices in that order, greedy colouring
// finds these classes again at every node. On graphs that encode constraints, such as frb and gen, and on lattices, that
// prunes far better than the order by degree.
import type { Adjacency } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { improvePartition, partitionIntoCliques } from '../independent/cliqueCover';
import { DEFAULT_TUNING } from '../tuning';

const PATIENCE_PER_VERTEX = 8000;

/** The classes, largest first. They are cliques of the complement. */
export function* colourClasses(complement: Adjacency, tuning = DEFAULT_TUNING): Steps<number[][]> {
  const first = (yield* partitionIntoCliques(complement)).sort((a, b) => b.length - a.length);
  if (!tuning.iteratedColouring) return first;
  return yield* improvePartition(complement, first, PATIENCE_PER_VERTEX * complement.vertexCount);
}
