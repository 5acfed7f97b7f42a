// The closing replay of the dynamics, for people to watch.
import { Game } from '../../../dynamics/game';
import { retrace } from '../../../dynamics/retrace';
import { Workspace } from '../../../dynamics/workspace';
import type { Cores } from '../../../graph/cores';
import type { Run } from '../../run';
import { AttemptRunner } from './attemptRunner';
import { densestCore } from './regions';

/** The vertices of the densest core that join the clique. */
const CORE_VERTICES = 200;
/** The retrace takes the least of these that leads to the clique, as far as its work allows trying. */
const TILTS = [0.5, 1, 2, 3, 5, 8];
const SURE_TILT = 16;
const TRIAL_WORK = 3e7;
const MOST_WORK = 3e8;
/** See `AttemptRunner.show`. Rounding a state costs the square of the clique's size, so a large one is shown in less detail. */
const DETAIL_TIMES_SIZE = 10_000;

/**
 * Under `showDynamics`, shows one slow level that converges on the run's clique. It comes after the result and
 * offers nothing, so it runs even past the time limit.
 */
export async function runRetraceStage(run: Run, cores: Cores): Promise<void> {
  const { clique, graph, host } = run;
  if (!host.showDynamics || !run.isWatched || graph.weights || clique.length < 2 || host.isCancelled()) return;
  run.enter('ariadne');
  const region = [...new Set([...clique, ...densestCore(cores, CORE_VERTICES)])];
  const game = new Game(region.length);
  game.load(graph, region);
  const [runner, space, members] = [new AttemptRunner(run, game, true), new Workspace(game), [...clique.keys()]];
  let chosen = SURE_TILT;
  for (const tilt of TILTS) {
    const trial = await runner.play(retrace(space, members, tilt), undefined, TRIAL_WORK);
    if (trial.outcome === 'stopped') return;
    const isSame = trial.outcome === 'found' && trial.clique?.every((member) => member < members.length);
    if (isSame) chosen = tilt;
    if (isSame || trial.stoppedAt) break;
  }
  await runner.show(retrace(space, members, chosen), DETAIL_TIMES_SIZE / clique.length, MOST_WORK);
}
