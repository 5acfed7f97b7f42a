// Removes one colour after another by memetic search, which is the best on dense graphs and those without structure.
import { seededRandom } from '../../graph/random';
import { MemeticSearch } from '../../search/colouring/memetic';
import { recolour } from '../../search/colouring/recolour';
import { fitsTabuSearch } from '../../search/colouring/tabu';
import type { Technique } from '../../solve/techniques/technique';
import { colouringShare, type OnColours, whileWanted } from './technique';

export const memetic: Technique<OnColours> = {
  name: 'memetic',
  summary: 'Cross two colourings, and improve their children by tabu search.',
  share: (situation) => colouringShare(situation, memetic.name, 1),
  *start({ view, seed }) {
    const search = new MemeticSearch(seededRandom(seed));
    while (fitsTabuSearch(view.graph)) {
      const { count, partOf } = view.best;
      const steps = recolour(view.graph, count - 1, partOf, (...attempt) => search.colour(...attempt));
      const found = yield* whileWanted(steps, () => view.best.count === count);
      if (found?.outcome) view.offer(found.outcome, memetic.name);
      yield 10 * view.graph.neighbours.length;
    }
  },
};
