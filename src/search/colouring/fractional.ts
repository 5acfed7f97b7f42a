// The fractional chromatic number, by column generation (Mehrotra and Trick, 1996). The linear programme starts with a few
// colour classes, and gains those that its prices show to be missing.
//
// Any prices at all give a bound: if all vertices cost T together, and no class costs more than D, then T / D classes are
// needed. The prices are whole numbers and an exact search finds D, so the bound holds whatever HiGHS returns (Held, Cook
// and Sewell, 2012).
import type { Highs } from 'highs';
import type { Steps } from '../../graph/steps';
import { CoverProgramme, UNIT } from './coverProgramme';
import { type Pricing, priceOf } from './pricing';

/** A class is missing only if it costs more than this, since the programme is solved to a tolerance. */
const MISSING = UNIT * (1 + 1e-5);
const CLASSES_PER_VERTEX_AND_ROUND = 0.3;
/** The exact search hands over after finding this many, as the prices will change anyway. */
const MOST_EXACT_CLASSES = 10;

export interface Valuation {
  readonly prices: Float64Array;
  readonly total: number;
  /** No class costs more. */
  readonly dearest: number;
}

export interface FractionalSearch {
  readonly highs: Highs;
  readonly pricing: Pricing;
  /** The classes of a colouring. */
  readonly start: readonly (readonly number[])[];
  /** The search ends once the fractional chromatic number is known to be no more than this. */
  tooLittle(): number;
  /** Gets each valuation that is better than the last. */
  onValuation(valuation: Valuation): void;
}

export function* boundFractionally({ highs, pricing, start, tooLittle, onValuation }: FractionalSearch): Steps<void> {
  const { vertexCount } = pricing.compatible;
  const all = [...Array(vertexCount).keys()];
  let best = 0;
  const value = (prices: Float64Array, dearest: number): void => {
    const total = priceOf(all, prices);
    if (total / dearest <= best * (MISSING / UNIT)) return;
    best = total / dearest;
    onValuation({ prices, total, dearest });
  };
  // Equal prices give the plain bound by the largest class. On a symmetric graph none are better.
  const equal = new Float64Array(vertexCount).fill(1);
  const largest = yield* pricing.dearest(equal, 0);
  value(equal, largest[largest.length - 1].length);

  const programme = new CoverProgramme(highs, vertexCount, all);
  const known = new Set<string>();
  const isNew = (members: readonly number[]): boolean => known.size < known.add(members.join()).size;
  try {
    for (
      let missing = [...start, ...largest].map((members) => pricing.extended(members, equal));
      missing.length > 0;
    ) {
      programme.add(missing);
      const { prices, work } = programme.solve();
      yield work;
      const estimate = priceOf(all, prices) / MISSING;
      if (estimate <= Math.max(best, tooLittle())) return;
      const greedy = (yield* pricing.greedily(prices, MISSING)).sort((a, b) => priceOf(b, prices) - priceOf(a, prices));
      missing = greedy.slice(0, 1 + CLASSES_PER_VERTEX_AND_ROUND * vertexCount).filter(isNew);
      if (missing.length > 0) continue;
      const found = yield* pricing.dearest(prices, MISSING, MOST_EXACT_CLASSES);
      if (found.length < MOST_EXACT_CLASSES)
        value(prices, Math.max(Math.floor(MISSING), priceOf(found.at(-1) ?? [], prices)));
      missing = found.map((members) => pricing.extended(members, prices)).filter(isNew);
    }
  } finally {
    programme.close();
  }
}
