// Local search finds large cliques quickly, which lets the exact search prune, and gives a good answer when a proof is
// out of reach. It moves from clique to clique by adding, swapping and dropping single vertices, with a tabu list
// against cycling, in the manner of Pullan and Hoos's dynamic local search (2006).
//
// The moves are in src/kernel/assembly/local. matrixSearch.ts runs them on a graph that fits a bit matrix, and
// neighbourhoodSearch.ts cuts a large sparse graph into pieces that do.
import type { Cores } from '../../graph/cores';
import { type Adjacency, density } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import { DEFAULT_TUNING } from '../tuning';
import { MatrixSearch } from './matrixSearch';
import { NeighbourhoodSearch } from './neighbourhoodSearch';

/** A resumable search for a large clique, or a heavy one if the graph has weights. It proves nothing. */
export class LocalSearch {
  private readonly matrix: MatrixSearch;
  private readonly search?: MatrixSearch | NeighbourhoodSearch;

  constructor(graph: Adjacency, seed: number, cores?: Cores, tuning = DEFAULT_TUNING) {
    this.matrix = new MatrixSearch(tuning);
    if (graph.vertexCount === 0) return;
    const random = seededRandom(seed);
    const fits = graph.vertexCount <= tuning.smallLocalVertices || density(graph) >= tuning.leastLocalDensity;
    if (fits) this.matrix.load(graph, random() * 2 ** 32);
    this.search = fits ? this.matrix : new NeighbourhoodSearch(this.matrix, graph, random, cores);
  }

  /**
   * Continues for about `work` units (each roughly a nanosecond, but counted, so runs repeat exactly),
   * or until a clique's size or weight is `enough`. Returns the best clique so far.
   */
  run(work: number, enough: number): number[] {
    return this.search?.run(work, enough) ?? [];
  }

  close(): void {
    this.matrix.close();
  }
}
