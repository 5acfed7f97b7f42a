// Has HiGHS close the gap that the linear programme leaves. It works on a thread of its own while this one waits, so the
// run still uses one processor and can be stopped at once. Its sets and prices are checked here, but its tree cannot be.
import { worth } from '../../graph/graph';
import { type FromHighs, TOLERANCE } from '../../search/linear/highsHelper';
import { boundByPrices } from '../../search/linear/prices';
import type { Rows } from '../../search/linear/rows';
import { Budgets } from '../../search/tuning';
import { findFault } from '../../verify/cliqueCheck';
import { BY_HIGHS } from '../ground';
import { flagsOf } from './flags';
import type { OnConflicts, Situation, Technique } from './technique';
import { seeksCliques } from './transversal';

const budgets = new Budgets({
  mostHighsVertices: [10_000, 'HiGHS gets no graph of more vertices, since it could work for minutes without a word.'],
  highsGap: [0.1, 'HiGHS gets a turn if the linear programme is within this share of the best set.'],
  firstHighsWork: [20_000_000_000, 'A turn in which HiGHS seeks a proof is at least this long.'],
  highsGrowth: [
    3,
    'HiGHS cannot go on from an earlier turn, so each is this multiple of all earlier work on conflicts.',
  ],
});

/** A proof by HiGHS counts only if every weight is at least this many times its tolerance. */
const LEAST_RESOLUTION = 10;

export const branchAndCut: Technique<OnConflicts> = {
  name: 'branchAndCut',
  summary: 'Let HiGHS solve the linear programme exactly, and close what gap is left.',
  budgets,
  startsAfresh: true,
  lastTurn(situation) {
    if (!isForHighs(situation)) return 0;
    // Where a clique cover is as good as the linear programme, HiGHS can only look for a set, which others do better.
    if (seeksCliques(situation)) return situation.roundWork;
    const { firstHighsWork, highsGrowth } = budgets.of(situation.environment);
    return Math.max(firstHighsWork, highsGrowth * situation.environment.work.conflicts);
  },
  *start(situation, mostWork) {
    const { view, environment, relaxation } = situation;
    const { rows } = relaxation;
    if (!rows) return;
    const inbox: FromHighs[] = [];
    let isOpen = true;
    const onLost = (reason: string): void => {
      if (!isOpen) return;
      environment.note(`HiGHS has stopped (${reason}). The search went on without it.`);
      relaxation.isBeyondHighs = true;
    };
    const port = environment.startHelper('highs', view.graph, { onMessage: (message) => inbox.push(message), onLost });
    try {
      environment.enter('exact');
      port.post({ rows, set: flagsOf(view.graph, view.startingSet), mostWork, seed: environment.seed });
      // Each message ends a slice, so when it arrives makes no difference to what follows.
      for (let isLast = false; !isLast && !relaxation.isBeyondHighs; ) {
        const message = inbox.shift();
        if (message) take(situation, message, rows);
        isLast = message?.isClosed !== undefined;
        yield { work: message?.work ?? 0, helpers: message ? 'busy' : 'awaited' };
      }
    } finally {
      isOpen = false;
      port.close();
    }
  },
};

/** HiGHS could take the graph, if the bound were close enough. */
export function fitsHighs({ view, environment, relaxation, isOver }: Situation<OnConflicts>): boolean {
  const isSmall = view.graph.vertexCount <= budgets.of(environment).mostHighsVertices;
  const isAtHand = !isOver(branchAndCut) && !relaxation.isBeyondHighs && environment.hasRoomForHelper;
  return environment.method === 'auto' && isSmall && isAtHand;
}

export function isForHighs(situation: Situation<OnConflicts>): boolean {
  const { view, environment, relaxation } = situation;
  return fitsHighs(situation) && relaxation.bound <= (1 + budgets.of(environment).highsGap) * view.floor;
}

function take({ view, environment, relaxation }: Situation<OnConflicts>, message: FromHighs, rows: Rows): void {
  const { work, prices, set, bound = Number.POSITIVE_INFINITY, isClosed } = message;
  environment.work.conflicts += work;
  if (prices) relaxation.tighten(boundByPrices(view.graph, rows, prices));
  const isValid = set !== undefined && findFault(view.graph, set, true) === undefined;
  if (isValid) view.offer(set, 'exact');
  relaxation.isBeyondHighs ||= isClosed === true;
  if (view.finestWeight < LEAST_RESOLUTION * TOLERANCE * relaxation.bound) return;
  const claim = isClosed && isValid ? worth(view.graph, set) : bound * (1 + TOLERANCE);
  // Before the search is complete, a bound that meets the best set is only about to be confirmed.
  if (!isClosed && view.roundedDown(claim) <= view.best) return;
  if (view.refutes(claim)) environment.note('HiGHS overlooked a known set, so its proof was not used.');
  else view.bound(claim, BY_HIGHS);
}
