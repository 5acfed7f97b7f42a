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
import { MOST_PAPER_VERTICES } from '../../options';
import type { Run } from '../../run';
import { rootSubproblem } from '../reduce';
import { AttemptRunner, levelOf } from './attemptRunner';

const MOST_LITERAL_VERTICES = 12;
const MOST_BOUND_WORK = 2_000_000_000;
/** The levels share this much detail (see `AttemptRunner.playAndReport`), so that a trace stays at a few thousand lines. */
const DETAIL = 300;

let literalRules: typeof import('../../../dynamics/literalRule') | undefined;

/** `--method paper`. It offers only what the paper's algorithm returns. */
export function* runPaper(run: Run, cores: Cores): Steps<void> {
  refuseIfLarge(run);
  if (run.graph.vertexCount > MOST_VERTICES_FOR_ALL_LEVELS) yield* boundByExactSearch(run, cores);
  const game = Game.of(run.graph);
  try {
    yield* playLevels(run, game);
  } finally {
    game.close();
  }
}

function* playLevels(run: Run, game: Game): Steps<void> {
  const levels = run.options.literal
    ? paperLevels(game, Infinity, literalRule(game))
    : paperLevels(game, run.upperBound);
  if (levels.length === 0) {
    const clique = smallClique(game);
    run.offer(clique, 'paper');
    run.branches = undefined;
    run.tighten(clique.length, { kind: 'search' });
    run.notes.push(
      `The paper needs a clique of ${SMALLEST_K} to start from, and there is none; a direct search gave this answer.`,
    );
    return;
  }
  const runner = new AttemptRunner(run, game);
  // A level that is told to stop still has to end, and to report that it has.
  const isStopped = (): boolean => run.interruption !== undefined;
  for (const level of levels) {
    if (run.isAnswered || run.interruption) return;
    const steps = run.host.isWatched
      ? runner.playAndReport(level, Math.min(40, DETAIL / levels.length), isStopped)
      : runner.play(level, isStopped);
    const played = yield* steps;
    runner.count(played);
    if (run.host.isWatched) runner.reportEnd(level, played, played.clique ?? []);
    run.levels.push(levelOf(level, played));
    if (played.clique) run.offer(played.clique, 'paper');
    if (played.outcome === 'diverged')
      run.notes.push(`The paper's algorithm never ends on this graph: it diverges at k = ${level.k}.`);
    if (endsAlgorithm(played) || played.outcome === 'stopped') return;
  }
  run.notes.push(`The paper's algorithm found no clique at any k from ${game.size} down to ${SMALLEST_K}.`);
}

/**
 * A level above the clique number cannot succeed, yet takes thousands of steps to stall, and a colouring leaves dozens
 * of them. So a short exact search tries for a better bound. Its clique is thrown away, and no level that runs changes.
 */
function* boundByExactSearch(run: Run, cores: Cores): Steps<void> {
  const searcher = new Searcher(run.graph, run.tuning);
  searcher.restart({ resorts: true, keepsTies: false }, [rootSubproblem(run.graph, cores, 0)]);
  let best = 0;
  while (!searcher.isIdle && best < run.upperBound && searcher.work < MOST_BOUND_WORK && !run.interruption) {
    const before = searcher.work;
    best = searcher.run(run.tuning.slice)?.length ?? best;
    searcher.setFloor(best);
    yield searcher.work - before;
  }
  run.branches = searcher.kernel.branches;
  if (searcher.isIdle) run.tighten(best, { kind: 'search' });
  searcher.kernel.close();
}

function refuseIfLarge({ graph: { vertexCount }, options }: Run): void {
  const [most, name] =
    options.literal && vertexCount <= MOST_PAPER_VERTICES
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
