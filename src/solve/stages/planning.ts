// The steps that decide how to search a dense graph which has not given in to a first try. Most look at its conflicts:
// the complement among the vertices that a better clique can still use.
import type { Cores } from '../../graph/cores';
import { type Adjacency, density } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { MOST_COMPLEMENTED } from '../../graph/subgraph';
import { type Classes, colourings } from '../../search/exact/colourOrder';
import { boundByGroups, communitiesOf } from '../../search/exact/communities';
import { Kernel } from '../../search/exact/kernel';
import { choosePlan, LEAST_DENSITY, type Plan } from '../../search/exact/plan';
import type { Searcher } from '../../search/exact/searcher';
import type { Subproblem } from '../../search/exact/subproblem';
import { byComponents, bySeparator, type Case } from '../../search/independent/decomposition';
import { conflictsAmong } from '../problem';
import type { Run } from '../run';
import type { Conflicts } from './conflicts/conflicts';
import type { Cover } from './local';
import { rootOf } from './reduce';

/** One try at communities costs about this for each conflict. A near miss earns more tries, up to a limit. */
const COMMUNITIES = { workPerConflict: 50_000, mostConflicts: 50_000, mostTries: 20, nearMiss: 1.25 };

/** With this many conflicts for each vertex, finding communities costs about as much as colouring. */
const FEW_CONFLICTS = 30;

export class Planner {
  /** Vertex i of `conflicts` is vertices[i] of the run's graph. */
  private known?: { readonly vertices: Uint32Array; readonly conflicts: Adjacency };
  private communitiesTried = 0;
  private colourings?: readonly Classes[];

  constructor(
    private readonly run: Run,
    private readonly cores: Cores,
    private readonly searcher: Searcher,
  ) {}

  /** The whole search, as the best clique so far has narrowed it. */
  root(): Subproblem {
    return rootOf(this.run, this.cores);
  }

  /** Whether the graph is dense enough for a colouring by large classes, and has no weights to spoil that as a bound. */
  get mayColour(): boolean {
    const { graph } = this.run;
    const share = this.known ? 1 - density(this.known.conflicts) : density(graph);
    return (
      !graph.weights && share >= LEAST_DENSITY && (this.known !== undefined || graph.vertexCount <= MOST_COMPLEMENTED)
    );
  }

  get hasFewConflicts(): boolean {
    return this.known !== undefined && 2 * this.known.conflicts.edgeCount <= FEW_CONFLICTS * this.known.vertices.length;
  }

  /** Returns nothing for a graph that is too large or too sparse to have a small complement. */
  *conflictsIfDense(): Steps<Conflicts | undefined> {
    const { graph } = this.run;
    const { length } = this.root().candidates;
    if (length > MOST_COMPLEMENTED || (length === graph.vertexCount && density(graph) < LEAST_DENSITY))
      return undefined;
    const { conflicts, vertices } = yield* this.conflicts();
    return { graph: conflicts, vertices };
  }

  /** Only a dense graph can be a join of others. */
  *components(): Steps<Case[] | undefined> {
    const conflicts = yield* this.conflictsIfDense();
    return conflicts && this.renamed(byComponents(conflicts.graph, this.run.tuning));
  }

  /** Lowers the run's bound to the number of colours. */
  *colour(): Steps<Required<Cover>> {
    const { run } = this;
    const { vertices, conflicts } = yield* this.conflicts();
    this.colourings ??= yield* colourings(conflicts, run.tuning);
    const [cliques] = this.colourings;
    const colourOf = new Uint32Array(run.graph.vertexCount);
    for (const [index, members] of cliques.entries()) for (const i of members) colourOf[vertices[i]] = index + 1;
    run.tighten(Math.max(run.floor, cliques.length), { kind: 'colouring', colours: cliques.length, colourOf });
    return { vertices, conflicts, cliques };
  }

  /**
   * Graphs made by joining many small hard graphs almost completely, such as the evil family, need this bound. It is
   * tried as often as a search of `work` would repay.
   */
  *communities(work: number): Steps<void> {
    const { run, known, communitiesTried } = this;
    if (!known || !run.tuning.communities || known.conflicts.edgeCount >= COMMUNITIES.mostConflicts) return;
    const tries = Math.min(COMMUNITIES.mostTries, work / (COMMUNITIES.workPerConflict * known.conflicts.edgeCount));
    if (tries < communitiesTried + 1) return;
    const kernel = new Kernel(run.graph, run.tuning);
    kernel.setStrategy({ resorts: true, keepsTies: false });
    try {
      for (let seed = communitiesTried + 1; seed <= tries; seed++) {
        const groups = (yield* communitiesOf(known.conflicts, seed)).map((group) =>
          group.map((i) => known.vertices[i]),
        );
        const bound = yield* kernel.counting(boundByGroups(kernel, groups));
        const isNearMiss = bound <= COMMUNITIES.nearMiss * run.floor && (seed > 1 || bound < run.upperBound);
        run.tighten(Math.max(bound, run.floor));
        this.communitiesTried = isNearMiss ? seed : Number.POSITIVE_INFINITY;
        if (!isNearMiss) return;
      }
    } finally {
      kernel.close();
    }
  }

  /** The whole search in the order of the colouring. */
  *inColourOrder(): Steps<Plan> {
    const { cliques, vertices } = yield* this.colour();
    const candidates = cliques.flat().map((i) => vertices[i]);
    return { open: [{ chosen: [], candidates }], resorts: false, usesSymmetry: false };
  }

  /** The cases of a separator, if there is one that a search of `work` would repay. */
  *separator(work: number): Steps<Case[] | undefined> {
    if (!this.known || !this.run.tuning.separator) return undefined;
    return this.renamed(yield* bySeparator(this.known.conflicts, work));
  }

  plan(): Steps<Plan> {
    const { run, searcher } = this;
    const root = this.root();
    const onBound = (bound: number): void => run.tighten(Math.max(bound, run.floor));
    const colourings = this.known?.vertices.length === root.candidates.length ? this.colourings : undefined;
    return searcher.kernel.counting(
      choosePlan(searcher, root, { floor: run.floor, keepsTies: false, onBound, colourings }),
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
