// Orders the candidates by a partition into large independent sets. With the vertices in that order, greedy colouring
// finds these classes again at every node. On graphs that encode constraints, such as frb and gen, and on lattices, that
// prunes far better than the order by degree. No one partition suits all graphs, and that with the fewest classes does
// not always give the smallest tree, so several are made and plan.ts samples each.
import type { Adjacency } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { improvePartition, largestCliquesFirst, partitionIntoCliques } from '../independent/cliqueCover';
import { DEFAULT_TUNING } from '../tuning';

/** Classes, largest first. They are cliques of the complement. */
export type Classes = readonly (readonly number[])[];

const PATIENCE_PER_VERTEX = 5000;
/** Taking the largest class first loads a matrix for each class, and those may have this many bits in all. */
const MOST_MATRIX_BITS = 300_000_000;

/** One or more colourings, of which the first has the fewest classes. */
export function* colourings(complement: Adjacency, tuning = DEFAULT_TUNING): Steps<Classes[]> {
  const { vertexCount } = complement;
  const byVertex = (yield* partitionIntoCliques(complement)).sort((a, b) => b.length - a.length);
  let found = [byVertex];
  // Classes that are all of one size, as in frb, are what taking the largest first would give too.
  const isUneven = byVertex.length > 0 && byVertex[0].length * byVertex.length > vertexCount;
  if (tuning.largestClassFirst && isUneven && byVertex.length * vertexCount ** 2 <= MOST_MATRIX_BITS) {
    const bySize = yield* largestCliquesFirst(complement);
    found = bySize.length < byVertex.length ? [bySize] : [byVertex, bySize];
  }
  if (!tuning.iteratedColouring) return found;
  const improved = yield* improvePartition(complement, found[0], PATIENCE_PER_VERTEX * vertexCount);
  return improved.length < found[0].length ? [improved, ...found] : found;
}
