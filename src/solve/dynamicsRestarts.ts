import { Game } from '../dynamics/game';
import type { Restarts } from '../dynamics/move';
import { PlainRestarts } from '../dynamics/plain';
import { PracticalRestarts } from '../dynamics/practical';
import { retrace } from '../dynamics/retrace';
import { heaviestClique } from '../dynamics/rounding';
import { Workspace } from '../dynamics/workspace';
import type { Cores } from '../graph/cores';
import { type Random, seededRandom } from '../graph/random';
import { Driver, type Played } from './dynamicsDriver';
import { densestCore, type Region, WORK_PER_REGION } from './dynamicsRegions';
import type { Run } from './run';

export type RestartMethod = 'ariadne' | 'replicator' | 'hedge';

/** See `Driver.show`. */
const DETAIL = 30;
const RETRACE_DETAIL = 200;
/** The vertices of the densest core that join the best clique in the retrace. */
const RETRACE_VERTICES = 200;
/** The retrace takes the least of these that leads to the best clique, as far as its work allows trying. */
const TILTS = [0.5, 1, 2, 3, 5, 8];
const SURE_TILT = 16;
const RETRACE_WORK = 3e7;

/**
 * Runs a method's restarts. There are too many to report, so an attempt is played unseen, and played again for the
 * listener if it was worth seeing: it raised the best size, followed one that did, or fell on a thinning sample.
 */
export class RestartSearch {
  /** The largest clique known. Under weights it need not be the run's best. */
  best: readonly number[];
  private readonly random: Random;
  private driver: Driver;
  private attempts = 0;
  private nextSample = 1;
  private wasBetter = false;

  constructor(
    private readonly run: Run,
    private readonly method: RestartMethod,
    capacity: number,
    /** The ratio between the numbers of two sampled attempts. */
    private readonly sampling: number,
  ) {
    this.best = run.clique;
    this.random = seededRandom(run.seed);
    this.driver = new Driver(run, new Game(capacity));
  }

  /** Makes at least one attempt, and goes on until the run is answered or interrupted, or `work` is spent. */
  async search(regions: Iterable<Region>, work: number): Promise<void> {
    const { run, driver, method, random } = this;
    const { game } = driver;
    const isOver = async (): Promise<boolean> =>
      run.isAnswered || game.work >= work || (driver.isDue && !(await driver.mayContinue()));
    for (const region of regions) {
      game.work += WORK_PER_REGION;
      if (region.vertices.length <= this.best.length) {
        if (await isOver()) return;
        continue;
      }
      game.load(run.graph, region.vertices);
      const restarts =
        method === 'ariadne' ? new PracticalRestarts(game, random) : new PlainRestarts(game, random, method);
      const regionEnd = game.work + region.work;
      let previous: readonly number[] | undefined = [];
      do {
        previous = await this.attempt(restarts, previous, work);
        if (!previous || (await isOver())) return;
      } while (game.work < regionEnd);
    }
  }

  /** Shows one slow level that converges on the best clique. */
  async retraceBest(cores: Cores): Promise<void> {
    if (this.best.length < 2) return;
    const region = [...new Set([...this.best, ...densestCore(cores, RETRACE_VERTICES)])];
    const game = new Game(region.length);
    game.load(this.run.graph, region);
    this.driver = new Driver(this.run, game, this.driver.step);
    const space = new Workspace(game);
    const clique = [...this.best.keys()];
    let chosen = SURE_TILT;
    for (const tilt of TILTS) {
      const played = await this.driver.play(retrace(space, clique, tilt), undefined, RETRACE_WORK);
      if (played.outcome === 'stopped') return;
      const isSame = played.outcome === 'found' && played.clique?.every((member) => member < clique.length);
      if (isSame) chosen = tilt;
      if (isSame || played.stoppedAt) break;
    }
    const played = await this.driver.show(retrace(space, clique, chosen), RETRACE_DETAIL);
    this.finish(played, cliqueOf(played));
  }

  /** Returns the clique on which the attempt ended, or nothing if it was cut off. */
  private async attempt(
    restarts: Restarts,
    previous: readonly number[],
    workLimit: number,
  ): Promise<readonly number[] | undefined> {
    const { driver, best } = this;
    const { game } = driver;
    const attempt = restarts.next(Math.max(2, best.length + 1), previous);
    const began = game.work;
    const played = await driver.play(attempt, undefined, workLimit);
    const clique = cliqueOf(played);
    const isBetter = clique.length > best.length;
    const isSampled = ++this.attempts >= this.nextSample;
    if (isSampled) this.nextSample = this.attempts * this.sampling;
    if (this.run.isWatched && (isBetter || this.wasBetter || isSampled) && played.outcome !== 'stopped') {
      // Winding the work back makes the replay end where the attempt did, at no cost to the budget.
      const ended = game.work;
      game.work = began;
      await driver.show(attempt, DETAIL, workLimit);
      game.work = ended;
    }
    this.wasBetter = isBetter;
    this.finish(played, clique);
    return played.stoppedAt ? undefined : clique;
  }

  private finish({ steps }: Played, clique: readonly number[]): void {
    this.driver.step += steps;
    if (clique.length <= this.best.length) return;
    this.best = clique.map((member) => this.driver.game.region[member]);
    this.run.offer(this.best, this.method);
  }
}

/** An attempt that was cut off still has a state to round. */
function cliqueOf({ clique = [], stoppedAt }: Played): readonly number[] {
  return stoppedAt ? heaviestClique(stoppedAt.state, stoppedAt.anchors) : clique;
}
