// What can be learnt of a dense graph that has not given in to a first try. Most of it comes from its conflicts: the
// complement among the vertices that a better clique can still use. firstTry.ts says when each step is worth taking.
import type { Cores } from '../../graph/cores';
import { density } from '../../graph/graph';
import type { Steps } from '../../graph/steps';
import { type Classes, colourings } from '../../search/exact/colourOrder';
import { boundByGroups, communitiesOf } from '../../search/exact/communities';
import { Kernel } from '../../search/exact/kernel';
import { choosePlan, LEAST_DENSITY, type Plan } from '../../search/exact/plan';
import type { Searcher } from '../../search/exact/searcher';
import type { Subproblem } from '../../search/exact/subproblem';
import { byComponents, bySeparator, type Case } from '../../search/independent/decomposition';
import type { Environment } from '../environment';
import { bySum } from '../ground';
import type { View } from '../view';
import { rootSubproblem } from './firstBounds';

/** A try at communities whose bound is a near miss earns more tries, up to a limit. */
const COMMUNITIES = { mostTries: 20, nearMiss: 1.25 };

/** With this many conflicts for each vertex, finding communities costs about as much as colouring. */
const FEW_CONFLICTS = 30;

export class Planner {
  /** Vertex i of `conflicts` is vertices[i] of the view. */
  private known?: { readonly vertices: Uint32Array; readonly conflicts: View };
  private communitiesTried = 0;
  private colourings?: readonly Classes[];

  constructor(
    private readonly view: View,
    private readonly environment: Environment,
    private readonly cores: Cores,
  ) {}

  /** The whole search, as the best clique so far has narrowed it. */
  root(): Subproblem {
    return rootSubproblem(this.view.graph, this.cores, this.view.floor);
  }

  /** Whether the graph is dense enough for a colouring by large classes, and has no weights to spoil that as a bound. */
  get mayColour(): boolean {
    const { view, known } = this;
    const share = known ? 1 - density(known.conflicts.graph) : density(view.graph);
    const fits = known !== undefined || view.graph.vertexCount <= this.environment.tuning.mostComplemented;
    return !view.graph.weights && share >= LEAST_DENSITY && fits;
  }

  get hasFewConflicts(): boolean {
    const graph = this.known?.conflicts.graph;
    return graph !== undefined && 2 * graph.edgeCount <= FEW_CONFLICTS * graph.vertexCount;
  }

  /** Returns nothing for a graph that is too large or too sparse to have a small complement. */
  *conflictsIfDense(): Steps<View | undefined> {
    const { graph } = this.view;
    const { length } = this.root().candidates;
    if (length > this.environment.tuning.mostComplemented) return undefined;
    if (length === graph.vertexCount && density(graph) < LEAST_DENSITY) return undefined;
    return (yield* this.conflicts()).conflicts;
  }

  /** Only a dense graph can be a join of others. */
  *components(): Steps<Case[] | undefined> {
    const conflicts = yield* this.conflictsIfDense();
    return conflicts && this.renamed(byComponents(conflicts.graph, this.environment.tuning));
  }

  /** Lowers the bound to the number of colours. Each colour is a clique of the conflicts. */
  *colour(): Steps<{ conflicts: View; cliques: Classes }> {
    const { conflicts } = yield* this.conflicts();
    this.colourings ??= yield* colourings(conflicts.graph, this.environment.tuning);
    const [cliques] = this.colourings;
    const colourOf = new Uint32Array(conflicts.graph.vertexCount);
    for (const [index, members] of cliques.entries()) for (const i of members) colourOf[i] = index + 1;
    const colours = cliques.length;
    conflicts.bound(colours, { technique: 'colouring by classes', kind: 'colouring', colours, colourOf });
    return { conflicts, cliques };
  }

  /**
   * A graph made by joining many small hard graphs almost completely needs this bound. It is tried as often as a search
   * of `work` would repay.
   */
  *communities(work: number): Steps<void> {
    const { view, known, communitiesTried } = this;
    const { tuning } = this.environment;
    if (!known || !tuning.communities) return;
    const { conflicts, vertices } = known;
    const { edgeCount } = conflicts.graph;
    const tries = Math.min(COMMUNITIES.mostTries, work / (tuning.communityWorkPerConflict * edgeCount));
    if (edgeCount >= tuning.mostCommunityConflicts || !(tries >= communitiesTried + 1)) return;
    const kernel = new Kernel(view.graph, tuning);
    kernel.setStrategy({ resorts: true, keepsTies: false });
    try {
      for (let seed = communitiesTried + 1; seed <= tries; seed++) {
        const groups = (yield* communitiesOf(conflicts.graph, seed)).map((group) => group.map((i) => vertices[i]));
        const bound = yield* kernel.counting(boundByGroups(kernel, groups));
        const isNearMiss = bound <= COMMUNITIES.nearMiss * view.floor && (seed > 1 || bound < view.upperBound);
        conflicts.bound(bound, bySum('communities'));
        this.communitiesTried = isNearMiss ? seed : Number.POSITIVE_INFINITY;
        if (!isNearMiss) return;
      }
    } finally {
      kernel.close();
    }
  }

  /** The whole search in the order of the colouring. */
  *inColourOrder(): Steps<Plan> {
    const { cliques } = yield* this.colour();
    const { vertices } = yield* this.conflicts();
    const candidates = cliques.flat().map((i) => vertices[i]);
    return { open: [{ chosen: [], candidates }], resorts: false, usesSymmetry: false };
  }

  /** The cases of a separator, if there is one that a search of `work` would repay. */
  *separator(work: number): Steps<Case[] | undefined> {
    const { tuning } = this.environment;
    if (!this.known || !tuning.separator) return undefined;
    return this.renamed(yield* bySeparator(this.known.conflicts.graph, work, tuning));
  }

  /** Chooses an order, and looks for symmetry. The searcher's work in hand is lost. */
  plan(searcher: Searcher): Steps<Plan> {
    const { floor } = this.view;
    const [root, pruned] = [this.root(), this.view.above(floor)];
    const onBound = (bound: number): void => pruned.bound(bound, bySum('colourOrder'));
    const colourings = this.known?.vertices.length === root.candidates.length ? this.colourings : undefined;
    return searcher.kernel.counting(choosePlan(searcher, root, { floor, keepsTies: false, onBound, colourings }));
  }

  private *conflicts(): Steps<NonNullable<Planner['known']>> {
    if (this.known) return this.known;
    const vertices = Uint32Array.from(this.root().candidates).sort();
    this.known = { vertices, conflicts: this.view.conflictsAmong(vertices) };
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
