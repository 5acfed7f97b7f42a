// The method `paper`, which runs the paper's levels in turn.

import { InputError } from '../../../base/inputError';
import {
  endsAlgorithm,
  Game,
  MOST_VERTICES_FOR_ALL_LEVELS,
  paperLevels,
  type RuleMaker,
  SMALLEST_K,
  smallClique,
} from '../../../dynamics';
import type { Cores } from '../../../graph/cores';
import type { Steps } from '../../../graph/steps';
import { Searcher } from '../../../search/exact/searcher';
import type { Environment } from '../../environment';
import { BY_SEARCH } from '../../ground';
import { MOST_PAPER_VERTICES } from '../../options';
import { type Stage, WindingDownStage } from '../../stage';
import type { View } from '../../view';
import { rootSubproblem } from '../firstBounds';
import { AttemptRunner, levelOf } from './attemptRunner';

const MOST_LITERAL_VERTICES = 12;
const MOST_BOUND_WORK = 2_000_000_000;
/** The levels share this much detail (see `AttemptRunner.playAndReport`), so that a trace stays at a few thousand lines. */
const DETAIL = 300;

let literalRules: typeof import('../../../dynamics/literalRule') | undefined;

/** `--method paper`. Only what the paper's algorithm returns is offered in its name. */
export function paperMethod(view: View, environment: Environment, cores: Cores, isLiteral = false): Stage {
  environment.enter('paper');
  return new WindingDownStage(runPaper(view, environment, cores, isLiteral));
}

function* runPaper(view: View, environment: Environment, cores: Cores, isLiteral: boolean): Steps<void> {
  refuseIfLarge(view, isLiteral);
  if (view.graph.vertexCount > MOST_VERTICES_FOR_ALL_LEVELS) yield* boundByExactSearch(view, environment, cores);
  const game = Game.of(view.graph);
  try {
    yield* playLevels(view, environment, game, isLiteral);
  } finally {
    game.close();
  }
}

function* playLevels(view: View, environment: Environment, game: Game, isLiteral: boolean): Steps<void> {
  const levels = isLiteral ? paperLevels(game, Infinity, literalRule(game)) : paperLevels(game, view.upperBound);
  if (levels.length === 0) {
    const clique = smallClique(game);
    view.offer(clique, 'exact');
    environment.branches = undefined;
    view.bound(clique.length, BY_SEARCH);
    environment.note(
      `The paper needs a clique of ${SMALLEST_K} to start from, and there is none; a direct search gave this answer.`,
    );
    return;
  }
  const runner = new AttemptRunner(view, environment, game);
  // A level that is told to stop still has to end, and to report that it has.
  const isStopped = (): boolean => environment.interruption !== undefined;
  for (const level of levels) {
    if (view.isSettled || environment.interruption) return;
    const steps = environment.host.isWatched
      ? runner.playAndReport(level, Math.min(40, DETAIL / levels.length), isStopped)
      : runner.play(level, isStopped);
    const played = yield* steps;
    runner.count(played);
    if (environment.host.isWatched) runner.reportEnd(level, played, played.clique ?? []);
    environment.levels.push(levelOf(level, played));
    if (played.clique) view.offer(played.clique, 'paper');
    if (played.outcome === 'diverged')
      environment.note(`The paper's algorithm never ends on this graph: it diverges at k = ${level.k}.`);
    if (endsAlgorithm(played) || played.outcome === 'stopped') return;
  }
  environment.note(`The paper's algorithm found no clique at any k from ${game.size} down to ${SMALLEST_K}.`);
}

/**
 * A level above the clique number cannot succeed, yet takes thousands of steps to stall, and a colouring leaves dozens
 * of them. So a short exact search tries for a better bound. Its clique is thrown away, and no level that runs changes.
 */
function* boundByExactSearch(view: View, environment: Environment, cores: Cores): Steps<void> {
  const searcher = new Searcher(view.graph, environment.tuning);
  searcher.restart({ resorts: true, keepsTies: false }, [rootSubproblem(view.graph, cores, 0)]);
  let best = 0;
  while (!searcher.isIdle && best < view.upperBound && searcher.work < MOST_BOUND_WORK && !environment.interruption) {
    const before = searcher.work;
    best = searcher.run(environment.tuning.slice)?.length ?? best;
    searcher.setFloor(best);
    yield searcher.work - before;
  }
  environment.branches = searcher.kernel.branches;
  if (searcher.isIdle) view.bound(best, BY_SEARCH);
  searcher.kernel.close();
}

function refuseIfLarge({ graph: { vertexCount } }: View, isLiteral: boolean): void {
  const [most, name] =
    isLiteral && vertexCount <= MOST_PAPER_VERTICES
      ? [MOST_LITERAL_VERTICES, "the paper's literal stop rule"]
      : [MOST_PAPER_VERTICES, "the paper's algorithm"];
  if (vertexCount <= most) return;
  throw new InputError(
    `${name} takes at most ${most} vertices, and this graph has ${vertexCount}; the method ariadne takes any number`,
  );
}

/** The literal stop rule brings ml-matrix with it, so it is loaded only for a run that asks for it. */
export async function loadLiteralRule(): Promise<void> {
  literalRules ??= await import('../../../dynamics/literalRule');
}

function literalRule(game: Game): RuleMaker {
  if (!literalRules) throw new Error('The literal stop rule has not been loaded.');
  const rule = new literalRules.LiteralRule(game);
  return (start, band) => rule.begin(start, band);
}
