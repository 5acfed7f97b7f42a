// The steps that decide how to search a dense graph which has not given in to a first try. Most look at its conflicts:
// the complement among the vertices that a better clique can still use.
import type { Cores } from '../../graph/cores';
import { type Adjacency, density } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { MOST_COMPLEMENTED } from '../../graph/subgraph';
import { colourClasses } from '../../search/exact/colourOrder';
import { choosePlan, LEAST_DENSITY, type Plan } from '../../search/exact/plan';
import type { Searcher } from '../../search/exact/searcher';
import type { Subproblem } from '../../search/exact/subproblem';
import { byComponents, bySeparator, type Case } from '../../search/independent/decomposition';
import { conflictsAmong } from '../problem';
import type { Run } from '../run';
import type { Cover } from './local';
import { rootOf } from './reduce';

export class Planner {
  /** Vertex i of `conflicts` is vertices[i] of the run's graph. */
  private known?: { readonly vertices: Uint32Array; readonly conflicts: Adjacency };
  private cover?: Cover;

  constructor(
    private readonly run: Run,
    private readonly cores: Cores,
    private readonly searcher: Searcher,
  ) {}

  /** The whole search, as the best clique so far has narrowed it. */
  root(): Subproblem {
    return rootOf(this.run, this.cores);
  }

  /** Whether a colouring by large classes is cheap enough, and its number of colours a bound. */
  get mayColour(): boolean {
    const { graph } = this.run;
    const isDense = graph.vertexCount <= MOST_COMPLEMENTED && density(graph) >= LEAST_DENSITY;
    return !graph.weights && (isDense || this.known !== undefined);
  }

  *components(): Steps<Case[] | undefined> {
    const { graph, tuning } = this.run;
    const { length } = this.root().candidates;
    // Only a dense graph can be a join of others.
    if (length > MOST_COMPLEMENTED || (length === graph.vertexCount && density(graph) < LEAST_DENSITY))
      return undefined;
    const { conflicts } = yield* this.conflicts();
    return tuning.components ? this.renamed(byComponents(conflicts)) : undefined;
  }

  /** Lowers the run's bound to the number of colours. */
  *colour(): Steps<Cover> {
    if (this.cover) return this.cover;
    const { run } = this;
    const { vertices, conflicts } = yield* this.conflicts();
    const cliques = yield* colourClasses(conflicts, run.tuning);
    const colourOf = new Uint32Array(run.graph.vertexCount);
    for (const [index, members] of cliques.entries()) for (const i of members) colourOf[vertices[i]] = index + 1;
    run.tighten(Math.max(run.floor, cliques.length), { kind: 'colouring', colours: cliques.length, colourOf });
    this.cover = { vertices, conflicts, cliques };
    return this.cover;
  }

  /** The cases of a separator, if there is one that a search of `work` would repay. */
  *separator(work: number): Steps<Case[] | undefined> {
    if (!this.known || !this.run.tuning.separator) return undefined;
    return this.renamed(yield* bySeparator(this.known.conflicts, work));
  }

  plan(): Steps<Plan> {
    const { run, searcher, cover } = this;
    const root = this.root();
    const onBound = (bound: number): void => run.tighten(Math.max(bound, run.floor));
    const classes = cover?.vertices?.length === root.candidates.length ? cover.cliques : undefined;
    return searcher.kernel.counting(
      choosePlan(searcher, root, { floor: run.floor, keepsTies: false, onBound, classes }),
    );
  }

  private *conflicts(): Steps<NonNullable<Planner['known']>> {
    if (this.known) return this.known;
    const vertices = Uint32Array.from(this.root().candidates).sort();
    this.known = { vertices, conflicts: conflictsAmong(this.run.problem, vertices) };
    yield 4 * vertices.length ** 2;
    return this.known;
  }

  private renamed(cases: readonly Case[] | undefined): Case[] | undefined {
    const vertexAt = (index: number): number => this.known?.vertices[index] as number;
    return cases?.map(({ chosen, groups }) => ({
      chosen: chosen.map(vertexAt),
      groups: groups.map((group) => group.map(vertexAt)),
    }));
  }
}
