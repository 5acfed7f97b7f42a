// The methods that restart the dynamics again and again.
import { Game } from '../../../dynamics/game';
import type { Restarts } from '../../../dynamics/move';
import { PlainRestarts } from '../../../dynamics/plain';
import { PracticalRestarts } from '../../../dynamics/practical';
import { heaviestClique } from '../../../dynamics/rounding';
import { type Random, seededRandom } from '../../../graph/random';
import type { Run } from '../../run';
import { AttemptRunner, type Played } from './attemptRunner';
import { type Region, WORK_PER_REGION } from './regions';

export type RestartMethod = 'ariadne' | 'replicator' | 'hedge';

/** See `AttemptRunner.show`. */
const DETAIL = 30;
/** The ratio between the numbers of two sampled attempts. */
const SAMPLING = 1.2;

/**
 * Runs a method's restarts. There are too many to report, so an attempt is played unseen, and played again for the
 * listener if it was worth seeing: it raised the best size, followed one that did, or fell on a thinning sample.
 */
export class RestartSearch {
  private readonly random: Random;
  private readonly runner: AttemptRunner;
  private attempts = 0;
  private nextSample = 1;
  private wasBetter = false;

  constructor(
    private readonly run: Run,
    private readonly method: RestartMethod,
    capacity: number,
    /** A brief search samples no attempts, and plays no barrier level, which takes longer to compile than it has. */
    private readonly isBrief: boolean,
  ) {
    this.random = seededRandom(run.seed);
    this.runner = new AttemptRunner(run, new Game(capacity));
  }

  /** Makes at least one attempt, and goes on until the run is answered or interrupted, or `work` is spent. */
  async search(regions: Iterable<Region>, work: number): Promise<void> {
    const { run, runner, method, random } = this;
    const { game } = runner;
    const isOver = async (): Promise<boolean> =>
      run.isAnswered || game.work >= work || (runner.isDue && !(await runner.mayContinue()));
    for (const region of regions) {
      game.work += WORK_PER_REGION;
      if (region.vertices.length <= run.best) {
        if (await isOver()) return;
        continue;
      }
      game.load(run.graph, region.vertices);
      const restarts =
        method === 'ariadne'
          ? new PracticalRestarts(game, random, !this.isBrief)
          : new PlainRestarts(game, random, method);
      const regionEnd = game.work + region.work;
      let previous: readonly number[] | undefined = [];
      do {
        previous = await this.attempt(restarts, previous, work);
        if (!previous || (await isOver())) return;
      } while (game.work < regionEnd);
    }
  }

  /** Returns the clique on which the attempt ended, or nothing if it was cut off. */
  private async attempt(
    restarts: Restarts,
    previous: readonly number[],
    workLimit: number,
  ): Promise<readonly number[] | undefined> {
    const { runner, run } = this;
    const { game } = runner;
    const attempt = restarts.next(Math.max(2, run.best + 1), previous);
    const began = game.work;
    const played = await runner.play(attempt, undefined, workLimit);
    const clique = cliqueOf(played);
    const isBetter = clique.length > run.best;
    const isSampled = ++this.attempts >= this.nextSample;
    if (isSampled) this.nextSample = this.isBrief ? Infinity : this.attempts * SAMPLING;
    if (run.isWatched && (isBetter || this.wasBetter || isSampled) && played.outcome !== 'stopped') {
      // Winding the work back makes the replay end where the attempt did, at no cost to the budget.
      const ended = game.work;
      game.work = began;
      await runner.show(attempt, DETAIL, workLimit);
      game.work = ended;
    }
    this.wasBetter = isBetter;
    runner.count(played);
    if (isBetter) {
      const vertices = clique.map((member) => game.region[member]);
      run.offer(vertices, this.method);
    }
    return played.stoppedAt ? undefined : clique;
  }
}

/** An attempt that was cut off still has a state to round. */
function cliqueOf({ clique = [], stoppedAt }: Played): readonly number[] {
  return stoppedAt ? heaviestClique(stoppedAt.state, stoppedAt.anchors) : clique;
}
