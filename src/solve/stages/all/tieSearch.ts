// Lists the maximum cliques of a graph by searching it again with the floor just below the optimum.
import { coresInSteps } from '../../../graph/cores';
import { type Adjacency, worth } from '../../../graph/graph';
import type { Steps } from '../../../graph/steps';
import { choosePlan, type Plan } from '../../../search/exact/plan';
import { Searcher } from '../../../search/exact/searcher';
import { findExtension } from '../../../verify/cliqueCheck';
import type { Checkpointer } from '../../checkpoint/checkpointer';
import { checkVertices, type SearchState } from '../../checkpoint/format';
import type { Run } from '../../run';
import { ParallelSearch } from '../exact/parallelSearch';
import { rootSubproblem } from '../reduce';

interface Listing {
  /** Absent for the run's whole graph. */
  readonly vertices?: readonly number[];
  readonly cliques: readonly (readonly number[])[];
  readonly plan?: Plan;
}

/** The searches of one listing. It keeps where each stands, for the checkpoint and for when it is asked again. */
export class TieSearch {
  isInterrupted = false;
  private readonly listings = new Map<string | undefined, () => Listing>();
  private work: () => number;

  constructor(
    private readonly run: Run,
    private readonly checkpointer: Checkpointer,
  ) {
    const { cliques, plan, lists = [], work } = checkpointer.progress();
    // Until there is a list, the saved plan is that of the search for the optimum.
    for (const saved of [...lists, ...(cliques ? [{ cliques, plan }] : [])] as Listing[]) {
      this.listings.set(saved.vertices?.join(), () => saved);
    }
    this.work = () => work.exact;
    checkpointer.progress = (): SearchState => {
      const all = [...this.listings.values()].map((listing) => listing());
      const whole = all.find(({ vertices }) => !vertices);
      const lists = all.flatMap(({ vertices, ...rest }) => (vertices ? { vertices, ...rest } : []));
      return { ...(whole ?? { lists }), work: { ...work, exact: this.work() } };
    };
  }

  /** At least `wanted` cliques that tie with `known`, or all there are. `vertices` says which component `graph` is. */
  async list(
    graph: Adjacency,
    known: readonly number[],
    wanted: number,
    vertices?: readonly number[],
  ): Promise<number[][]> {
    const { run, checkpointer } = this;
    const floor = run.justBelow(worth(graph, known));
    const found = new Map<string, number[]>();
    const hasZeros = graph.weights?.includes(0) ?? false;
    const onFound = (clique: readonly number[]): void => {
      // Vertices of weight 0 make smaller cliques tie too. Only those that nothing extends are listed.
      if (hasZeros && findExtension(graph, clique) !== undefined) return;
      const sorted = clique.toSorted((a, b) => a - b);
      found.set(sorted.join(), sorted);
    };
    const saved = this.listings.get(vertices?.join())?.();
    if (saved) checkVertices(saved, graph.vertexCount);
    for (const clique of saved?.cliques ?? [known]) onFound(clique);
    if (saved?.plan?.open.length === 0) return [...found.values()];

    run.enter('exact');
    const searcher = new Searcher(graph);
    function* planning(): Steps<Plan> {
      const root = rootSubproblem(graph, yield* coresInSteps(graph), floor);
      return yield* choosePlan(searcher, root, { floor, keepsTies: true });
    }
    const plan = saved?.plan ?? (await run.follow(planning(), () => checkpointer.mayPrepare()));
    if (!plan) {
      this.isInterrupted = true;
      return [...found.values()];
    }
    const goal = { keepsTies: true, proves: false, floor: () => floor, onFound };
    const exact = new ParallelSearch(run, searcher, plan, goal, this.work());
    const current = (): Listing => ({ vertices, cliques: [...found.values()], plan: exact.plan });
    this.listings.set(vertices?.join(), current);
    this.work = () => exact.work;
    await exact.withHelpers(async () => {
      if (!(await run.complete(searcher.load()))) return;
      do {
        await exact.advance();
        checkpointer.saveIfDue();
      } while (!exact.isFinished && found.size < wanted && (await run.mayContinue()));
    });
    this.isInterrupted ||= !exact.isFinished && found.size < wanted;
    // Only the outcome is kept, so that the search's memory can be freed.
    const [ended, { work }] = [current(), exact];
    this.listings.set(vertices?.join(), () => ended);
    this.work = () => work;
    return [...found.values()];
  }
}
