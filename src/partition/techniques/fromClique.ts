// One short try at colouring the graph with as many colours as a clique has vertices. Many real graphs give in to it.
import { colourFromClique } from '../../search/colouring/fromClique';
import { someClique } from '../../search/colouring/someClique';
import type { Technique } from '../../solve/techniques/technique';
import { colouringShare, type OnColours, whileWanted } from './technique';

export const fromClique: Technique<OnColours> = {
  name: 'fromClique',
  summary: 'Colour a clique first, and try briefly to need no further colour.',
  share: (situation) => colouringShare(situation, fromClique.name, 0.5),
  *start({ view, seed, environment: { tuning } }) {
    const clique = yield* someClique(view.graph, { seed, tuning, enough: view.best.count });
    view.bound(clique.length, { kind: 'clique', vertices: clique });
    const found = yield* whileWanted(colourFromClique(view.graph, clique, seed), () => view.target === clique.length);
    if (found?.outcome) view.offer(found.outcome, fromClique.name);
  },
};
