import { type Adjacency, density } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { MatrixSearch } from './matrixSearch';
import { NeighbourhoodSearch } from './neighbourhoodSearch';

/** Half a megabyte of bits. */
const SMALL_MATRIX_VERTICES = 2048;
/** From here on a bit matrix is no larger than the lists of neighbours. */
const MATRIX_DENSITY = 1 / 32;

/** A resumable search for a large clique, or a heavy one if the graph has weights. It proves nothing. */
export class LocalSearch {
  private readonly search?: MatrixSearch | NeighbourhoodSearch;

  constructor(graph: Adjacency, seed: number) {
    if (graph.vertexCount === 0) return;
    const random = seededRandom(seed);
    if (graph.vertexCount <= SMALL_MATRIX_VERTICES || density(graph) >= MATRIX_DENSITY) {
      this.search = new MatrixSearch();
      this.search.load(graph, random() * 2 ** 32);
    } else {
      this.search = new NeighbourhoodSearch(graph, random);
    }
  }

  /**
   * Continues for about `work` units (each roughly a nanosecond, but counted, so runs repeat exactly),
   * or until a clique's size or weight is `enough`. Returns the best clique so far.
   */
  run(work: number, enough: number): number[] {
    return this.search?.run(work, enough) ?? [];
  }
}
