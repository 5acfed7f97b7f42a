// Clause learning asks whether the lower bound's own number of colours is enough. Each refusal raises the bound, and the
// first colouring is optimal. Its time depends greatly on the clique that is coloured first. So one search is kept going,
// and another starts again and again from other cliques, on ever more of the vertices around them.
import { grouped } from '../../base/grouped';
import { Budgets } from '../../search/tuning';
import type { Situation, Technique } from '../../solve/techniques/technique';
import { type Decision, decide } from '../decide';
import type { ColouringView } from '../ledger';
import { boundingShare, type OnColours, whileWanted } from './technique';

const budgets = new Budgets({
  firstAfreshWork: [30_000_000, 'Clause learning that starts afresh first gives up after this much.'],
  afreshVerticesPerColour: [4, 'Clause learning that starts afresh first takes this many vertices for each colour.'],
  easyClauses: [300_000, 'Clause learning gets a smaller share of the work on a formula of more clauses than this.'],
});
const GROWTH = { work: 1.3, vertices: 1.5 };

export const clauses: Technique<OnColours> = {
  name: 'clauses',
  summary: 'Decide by clause learning whether a number of colours is enough.',
  budgets,
  share: (situation) => 2 * shareOf(situation),
  *start(facts) {
    const { view, environment } = facts;
    for (;;) {
      const count = view.target;
      const steps = decide(view.graph, { ...facts, count, isCentral: true });
      const ended = yield* whileWanted(steps, () => view.target === count);
      if (ended?.outcome === 'too-large') return environment.note(tooLarge(view));
      if (ended) take(view, ended.outcome);
      yield 10 * view.graph.neighbours.length;
    }
  },
};

export const clausesAfresh: Technique<OnColours> = {
  name: 'clausesAfresh',
  summary: 'Start clause learning again and again, from other cliques and on growing subgraphs.',
  share: (situation) => (situation.isOver(clauses) ? 2 : 1) * shareOf(situation),
  *start(facts) {
    const { view, environment } = facts;
    const { firstAfreshWork, afreshVerticesPerColour } = budgets.of(environment);
    let [patience, size] = [firstAfreshWork, afreshVerticesPerColour * view.target];
    for (let seed = facts.seed + 1; ; seed++) {
      const count = view.target;
      const steps = decide(view.graph, { ...facts, count, seed, mostVertices: Math.ceil(size) });
      // Reducing the graph and writing its formula must not use up the patience.
      const most = patience + (100 + 10 * count) * view.graph.edgeCount;
      const ended = yield* whileWanted(steps, (work) => view.target === count && work < most);
      if (ended) take(view, ended.outcome);
      if (view.target === count) {
        size =
          ended?.outcome === 'too-large'
            ? size / GROWTH.vertices
            : Math.min(view.graph.vertexCount, size * GROWTH.vertices);
        if (!ended) patience *= GROWTH.work;
      }
      yield 10 * view.graph.neighbours.length;
    }
  },
};

/** A proof is likelier where the gap is narrow and the formula small. */
function shareOf(situation: Situation<OnColours>): number {
  const { graph, best, target } = situation.view;
  const size = (graph.edgeCount * target) / budgets.of(situation.environment).easyClauses;
  return boundingShare(
    situation,
    Math.max(0.03, Math.min(1, 2 / (best.count - target)) / Math.sqrt(Math.max(1, size))),
  );
}

function take(view: ColouringView, decision: Decision): void {
  if (typeof decision === 'string') return;
  if ('colours' in decision) view.offer(decision.colours, clauses.name);
  else view.bound(decision.bound, decision.refutedBy);
}

function tooLarge({ graph }: ColouringView): string {
  const size = `${grouped(graph.vertexCount)} vertices and ${grouped(graph.edgeCount)} conflicts`;
  return `The hard part has ${size}, too many for clause learning as a whole. A proof can come only from a smaller part of it.`;
}
