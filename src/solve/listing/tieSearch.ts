// Lists the maximum cliques of a graph by searching it again with the floor just below the optimum.
import { coresInSteps } from '../../graph/cores';
import { type Adjacency, worth } from '../../graph/graph';
import { choosePlan, type Plan } from '../../search/exact/plan';
import { findExtension } from '../../verify/cliqueCheck';
import { checkVertices, type Progress } from '../checkpoint/format';
import type { Environment } from '../environment';
import { justBelow } from '../precision';
import type { Run } from '../run';
import { complete, Scheduler, type Turns, turn } from '../scheduler';
import type { Slice, Stage, StageSteps } from '../stage';
import { ExactStage } from '../stages/exact';
import { rootSubproblem } from '../stages/firstBounds';

interface List {
  /** Absent for the run's whole graph. */
  readonly vertices?: readonly number[];
  readonly cliques: readonly (readonly number[])[];
  readonly plan?: Plan;
}

/** Runs a stage as steps of the listing, and passes on to it any stop of the run. */
export function* slicesOf(environment: Environment, stage: Stage): Generator<Slice, void, void> {
  try {
    while (!stage.isDone && !environment.interruption) yield stage.advance(environment.tuning.slice);
    stage.stop?.();
    while (!stage.isDone) yield stage.advance(environment.tuning.slice);
  } finally {
    stage.close();
  }
}

/** The searches of one listing. It keeps where each stands, for the checkpoint and for when it is asked again. */
export class TieSearch {
  isInterrupted = false;
  private readonly lists = new Map<string | undefined, () => List>();

  constructor(private readonly run: Run) {
    const { cliques, plan, lists = [] } = run.resumed ?? {};
    // Until there is a list, the saved plan is that of the search for the optimum.
    for (const saved of [...lists, ...(cliques ? [{ cliques, plan }] : [])] as List[]) {
      this.lists.set(saved.vertices?.join(), () => saved);
    }
  }

  progress(): Progress {
    const all = [...this.lists.values()].map((list) => list());
    const lists = all.flatMap(({ vertices, ...rest }) => (vertices ? { vertices, ...rest } : []));
    return all.find(({ vertices }) => !vertices) ?? { lists };
  }

  hasBegun(vertices: Uint32Array): boolean {
    return this.lists.size > 0 && this.lists.has(vertices.join());
  }

  /** At least `wanted` cliques that tie with `known`, or all there are. `vertices` says which component `graph` is. */
  *list(graph: Adjacency, known: readonly number[], wanted: number, vertices?: number[]): StageSteps<number[][]> {
    const { run, lists } = this;
    const floor = justBelow(run.ledger.question.precision, worth(graph, known));
    const found = new Map<string, number[]>();
    const hasZeros = graph.weights?.includes(0) ?? false;
    const onFound = (clique: readonly number[]): void => {
      // Vertices of weight 0 make smaller cliques tie too. Only those that nothing extends are listed.
      if (hasZeros && findExtension(graph, clique) !== undefined) return;
      const sorted = clique.toSorted((a, b) => a - b);
      found.set(sorted.join(), sorted);
    };
    const saved = lists.get(vertices?.join())?.();
    if (saved) checkVertices(saved, graph.vertexCount);
    for (const clique of saved?.cliques ?? [known]) onFound(clique);
    if (saved?.plan?.open.length === 0) return [...found.values()];

    function* search(): Turns {
      const exact = new ExactStage({ graph, floor, offer: onFound }, run.environment);
      try {
        const { searcher } = exact;
        const root = saved?.plan ? undefined : rootSubproblem(graph, yield* complete(coresInSteps(graph)), floor);
        const planning = root && searcher.kernel.counting(choosePlan(searcher, root, { floor, keepsTies: true }));
        const loading = exact.follow(planning ? yield* complete(planning) : (saved?.plan as Plan), { isSparse: true });
        lists.set(vertices?.join(), () => ({ vertices, cliques: [...found.values()], plan: exact.progress().plan }));
        yield* complete(loading);
        yield turn(exact);
      } finally {
        exact.close();
      }
    }
    yield* slicesOf(run.environment, new Scheduler(search(), () => found.size >= wanted));
    // Only the outcome is kept, so that the search's memory can be freed.
    const ended = lists.get(vertices?.join())?.();
    if (ended) lists.set(vertices?.join(), () => ended);
    this.isInterrupted ||= ended?.plan?.open.length !== 0 && found.size < wanted;
    return [...found.values()];
  }
}
