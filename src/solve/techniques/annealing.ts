// Simulated annealing, which beats the other local searches on random graphs and codes, and loses on meshes and maps. It
// does not know the time limit, so each run is longer than the last. Its share follows what its runs gain.
import { type Adjacency, density, worth } from '../../graph/graph';
import { Annealing } from '../../search/independent/annealing';
import { Budgets } from '../../search/tuning';
import type { Environment, Work } from '../environment';
import type { StageSteps } from '../stage';
import type { View } from '../view';
import { membersOf } from './flags';
import type { OnCliques, OnConflicts, Technique } from './technique';

const budgets = new Budgets({
  workBeforeAnnealing: [
    100_000_000,
    'Annealing begins once other local searches have had this much, as most graphs need none.',
  ],
  leastAnnealingWork: [50_000_000, 'No run of annealing is shorter than this.'],
  trialWorkPerVertex: [
    1500,
    'The first run of annealing, which shows whether it suits the graph, has this much for each vertex.',
  ],
  annealingWorkPerVertex: [25_000, 'Later runs of annealing have at least this much for each vertex.'],
  wideGap: [
    0.08,
    'Until it gains, annealing gets less than its share if the bound is within this share of the best set.',
  ],
  mostAnnealedDensity: [0.07, 'Annealing seeks a clique only if at most this share of the pairs conflict.'],
});

const GROWTH = 1.3;
const SHARE = { least: 0.1, most: 10 };
/** Tabu search is strong on dense graphs, so annealing starts from a smaller share there. */
const CLIQUE_SHARE = 0.25;
/** A first run that comes this close to the other searches is likely to pass them once it is longer. */
const PROMISING_LAG = 0.003;

/** The shares that annealing has earned, by the view on which it runs. */
const earned = new WeakMap<View, number>();

export const annealing: Technique<OnConflicts> = {
  name: 'annealing',
  summary: 'Anneal an independent set, in runs that grow longer.',
  budgets,
  // Beside an exact search, the row for cliques does the annealing.
  share: ({ view, environment, hasExactSearch }) => (hasExactSearch ? 0 : shareOf(view, environment, 'conflicts')),
  start: ({ view, environment }) => anneal(view, view, environment, 'conflicts'),
};

export const annealingOfCliques: Technique<OnCliques> = {
  name: 'annealingOfCliques',
  summary: 'Anneal a clique of a dense graph, as an independent set of its conflicts.',
  share({ view, environment }) {
    const { graph } = view;
    const fits = graph.vertexCount <= environment.tuning.mostComplemented;
    const isDense = 1 - density(graph) <= budgets.of(environment).mostAnnealedDensity;
    return fits && isDense ? CLIQUE_SHARE * shareOf(view, environment, 'local') : 0;
  },
  start: ({ view, environment }) => anneal(view, view.conflictsAmong(allOf(view.graph)), environment, 'local'),
};

function allOf({ vertexCount }: Adjacency): Uint32Array {
  return new Uint32Array(vertexCount).map((_, v) => v);
}

function shareOf(view: View, environment: Environment, kind: keyof Work): number {
  const { workBeforeAnnealing, wideGap } = budgets.of(environment);
  if (environment.work[kind] < workBeforeAnnealing || view.graph.vertexCount === 0) return 0;
  const share = earned.get(view) ?? 1;
  return share > 1 ? share : share * Math.min(1, (view.upperBound - view.best) / (wideGap * view.upperBound));
}

function* anneal(owner: View, view: View, environment: Environment, kind: keyof Work): StageSteps {
  const { graph } = view;
  const { leastAnnealingWork, trialWorkPerVertex, annealingWorkPerVertex } = budgets.of(environment);
  const search = new Annealing(graph);
  let isCooling = false;
  try {
    yield* search.load(environment.seed + environment.work[kind]);
    for (let run = 0, length = Math.max(leastAnnealingWork, trialWorkPerVertex * graph.vertexCount); ; run++) {
      const before = view.best;
      isCooling = true;
      for (const work of search.run(length, run >= 2 && run % 3 !== 1)) {
        environment.enter('local');
        environment.work[kind] += work;
        yield work;
      }
      isCooling = false;
      const [rival, set] = [view.best, membersOf(search.best())];
      view.offer(set, 'local');
      const lag = 1 - worth(graph, set) / rival;
      const share = earned.get(owner) ?? 1;
      if (lag < (run === 0 ? PROMISING_LAG : 0)) earned.set(owner, SHARE.most);
      else if (rival > before) earned.set(owner, Math.max(SHARE.least, share / 8));
      // Where nobody gains, the shares drift back to equal.
      else earned.set(owner, share ** 0.8);
      length = Math.max(GROWTH * length, annealingWorkPerVertex * graph.vertexCount);
    }
  } finally {
    // A run that is cut off may be nearly done, so it is frozen as it stands.
    if (isCooling && !view.isSettled) view.offer(membersOf(search.frozen()), 'local');
    search.close();
  }
}
