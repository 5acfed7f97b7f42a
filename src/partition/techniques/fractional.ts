// The techniques that need HiGHS: the fractional chromatic number, and the search among the classes that it leaves. They
// are strongest where colour classes are small, as in dense graphs.
import { density } from '../../graph/graph';
import { seededRandom } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import { complementInSteps } from '../../graph/subgraph';
import { boundFractionally, type Valuation } from '../../search/colouring/fractional';
import { Pricing } from '../../search/colouring/pricing';
import { colourByCover } from '../../search/colouring/setCover';
import { Budgets } from '../../search/tuning';
import type { Technique } from '../../solve/techniques/technique';
import { membersOf } from '../parts';
import { type OnColours, whileWanted } from './technique';

const budgets = new Budgets({
  mostPricedVertices: [1200, 'The fractional chromatic number is sought only on this many vertices or fewer.'],
  mostPricedClassSize: [20, 'The fractional chromatic number is sought only if the mean colour class is no larger.'],
  mostCoverClasses: [200_000, 'The search among colour classes gives up if it would have to list this many.'],
  quickCoverWork: [
    3000,
    'The search among classes goes on without new prices for this much for each of their members.',
  ],
});

/** The vertices times the mean size of a class, at which the share is 1. */
const EASY_SIZE = 1600;
const SHARE = { least: 0.1, most: 8 };
/** On a sparser graph the fractional bound is seldom much above the clique. */
const LEAST_USUAL_DENSITY = 0.25;

export const fractional: Technique<OnColours> = {
  name: 'fractional',
  summary: 'Bound the colours by the fractional chromatic number.',
  budgets,
  share: (facts) => (facts.programme ? programmeShare(facts) : 0),
  *start(facts) {
    const { view, programme } = facts;
    if (!programme) return;
    yield* boundFractionally({
      highs: programme.highs,
      pricing: yield* pricingOf(facts),
      start: membersOf(view.best),
      // A little less than the target gives no bound, but still leaves the search among classes few to try.
      tooLittle: () => view.target - 1,
      onValuation(valuation) {
        programme.valuation = valuation;
        view.bound(Math.ceil(valuation.total / valuation.dearest), { kind: 'fractional' });
      },
    });
  },
};

export const setCover: Technique<OnColours> = {
  name: 'setCover',
  summary: 'Search among the few colour classes that the fractional bound allows.',
  share(facts) {
    return tightValuation(facts) ? programmeShare(facts) : 0;
  },
  *start(facts, firstTurn) {
    const { view, programme, environment } = facts;
    const { mostCoverClasses: mostClasses, quickCoverWork: quickWorkPerEntry } = budgets.of(environment);
    const pricing = yield* pricingOf(facts);
    while (programme) {
      const valuation = tightValuation(facts);
      if (!valuation) {
        // It has no share until there are better prices, so it gives up the rest of this turn.
        yield firstTurn;
        continue;
      }
      const { highs } = programme;
      const count = view.target;
      const steps = colourByCover({ highs, pricing, valuation, count, mostClasses, quickWorkPerEntry });
      const ended = yield* whileWanted(steps, () => view.target === count && programme.valuation === valuation);
      if (ended?.outcome === 'too-many') programme.valuation = undefined;
      else if (ended?.outcome === 'none') view.bound(count + 1, { kind: 'search' });
      else if (ended) view.offer(ended.outcome, setCover.name);
      yield 1000;
    }
  },
};

/** The best prices, if they leave less than one whole class to spare. */
function tightValuation({ view, programme }: OnColours): Valuation | undefined {
  const valuation = programme?.valuation;
  return valuation && valuation.total > (view.target - 1) * valuation.dearest ? valuation : undefined;
}

/** Pricing takes longer the more vertices there are, and the larger the classes. */
export function programmeShare({ view, environment }: Pick<OnColours, 'view' | 'environment'>): number {
  const { graph, best } = view;
  const { mostPricedVertices, mostPricedClassSize } = budgets.of(environment);
  const classSize = graph.vertexCount / best.count;
  if (graph.vertexCount > mostPricedVertices || classSize > mostPricedClassSize) return 0;
  const ease = EASY_SIZE / (graph.vertexCount * classSize);
  return Math.max(SHARE.least, Math.min(SHARE.most, ease ** 1.5 * Math.min(1, density(graph) / LEAST_USUAL_DENSITY)));
}

function* pricingOf({ view, environment, seed }: OnColours): Steps<Pricing> {
  return new Pricing(yield* complementInSteps(view.graph), environment.tuning, seededRandom(seed));
}
