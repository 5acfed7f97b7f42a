// Local search on a graph that is too large and sparse for one bit matrix.
import { type Cores, findCores } from '../../graph/cores';
import { type Adjacency, degree, neighboursOf } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { SubgraphCutter } from '../../graph/subgraph';
import type { MatrixSearch } from './matrixSearch';

const FIRST_WORK_PER_VERTEX = 1000;
const MOST_WORK_PER_VERTEX = 100_000;

/**
 * Local search in linear memory. Every clique lies among the later neighbours of its first vertex in degeneracy
 * order, so this searches those small graphs one by one, from the densest core outwards, longer on each pass.
 */
export class NeighbourhoodSearch {
  private readonly cutter: SubgraphCutter;
  private next: number;
  private workPerVertex = FIRST_WORK_PER_VERTEX;
  private best: number[] = [];
  private bestValue = -1;
  /** Work still to be done; a neighbourhood is never cut short, so this may go below 0. */
  private credit = 0;

  constructor(
    private readonly search: MatrixSearch,
    private readonly graph: Adjacency,
    private readonly random: Random,
    private readonly cores: Cores = findCores(graph),
  ) {
    this.cutter = new SubgraphCutter(graph);
    this.next = graph.vertexCount;
  }

  run(work: number, enough: number): number[] {
    this.credit = Math.min(0, this.credit) + work;
    while (this.credit > 0 && this.bestValue < enough) {
      if (this.next === 0) {
        this.next = this.graph.vertexCount;
        this.workPerVertex = Math.min(2 * this.workPerVertex, MOST_WORK_PER_VERTEX);
      }
      this.visit(this.cores.order[--this.next], enough);
    }
    return [...this.best];
  }

  private visit(root: number, enough: number): void {
    const { graph, search } = this;
    const { position } = this.cores;
    this.credit -= 100 + 10 * degree(graph, root);
    const later = neighboursOf(graph, root).filter((v) => position[v] > position[root]);
    const own = graph.weights?.[root] ?? 1;
    const ceiling = later.reduce((sum, v) => sum + (graph.weights?.[v] ?? 1), 0);
    if (own + ceiling <= this.bestValue) return;
    if (later.length === 0) {
      this.keep([root], own);
      return;
    }
    const work = this.workPerVertex * later.length;
    this.credit -= later.reduce((sum, v) => sum + 200 + 3 * degree(graph, v), work);
    search.load(this.cutter.among(later), this.random() * 2 ** 32);
    const found = search.run(work, Math.min(ceiling, enough - own));
    this.keep([root, ...found.map((v) => later[v])], own + search.value);
  }

  private keep(clique: number[], value: number): void {
    if (value <= this.bestValue) return;
    this.best = clique;
    this.bestValue = value;
  }
}
