// Looks once for a Mycielski graph, which clause learning would take very long to refute.
import { boundByMycielski } from '../../search/colouring/mycielski';
import { someClique } from '../../search/colouring/someClique';
import { Budgets } from '../../search/tuning';
import type { Technique } from '../../solve/techniques/technique';
import { boundingShare, type OnColours } from './technique';

const budgets = new Budgets({
  mostMycielskiEdges: [300_000, 'A Mycielski graph is sought only among this many edges or fewer.'],
});

export const mycielski: Technique<OnColours> = {
  name: 'mycielski',
  summary: "Bound the colours by taking apart Mycielski's construction.",
  budgets,
  share(situation) {
    const fits = situation.view.graph.edgeCount <= budgets.of(situation.environment).mostMycielskiEdges;
    return fits ? boundingShare(situation, situation.earlierPasses < 20 ? 1 : 0.1) : 0;
  },
  *start({ view, seed, environment: { tuning } }) {
    const { colours, vertices } = yield* boundByMycielski(view.graph, (rest) => someClique(rest, { seed, tuning }));
    view.bound(colours, { kind: 'mycielski', vertices });
  },
};
