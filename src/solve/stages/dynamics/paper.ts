// The method `paper`, which runs the paper's levels in turn.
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
import { InputError } from '../../../graph/inputError';
import { Searcher } from '../../../search/exact/searcher';
import { MOST_PAPER_VERTICES } from '../../options';
import type { Run } from '../../run';
import { rootSubproblem } from '../reduce';
import { AttemptRunner, levelOf, type Played } from './attemptRunner';

const MOST_LITERAL_VERTICES = 12;
const MOST_BOUND_WORK = 2_000_000_000;
const SLICE_WORK = 1_500_000;
/** The levels share this much detail (see `AttemptRunner.playAndReport`), so that a trace stays at a few thousand lines. */
const DETAIL = 300;

/** `--method paper`. It offers only what the paper's algorithm returns. */
export async function runPaper(run: Run, cores: Cores): Promise<void> {
  refuseIfLarge(run);
  if (run.graph.vertexCount > MOST_VERTICES_FOR_ALL_LEVELS) await boundByExactSearch(run, cores);
  const game = Game.of(run.graph);
  const levels = run.options.literal
    ? paperLevels(game, Infinity, await literalRule(game))
    : paperLevels(game, run.upperBound);
  if (levels.length === 0) {
    const clique = smallClique(game);
    run.offer(clique, 'paper');
    run.branches = () => undefined;
    run.tighten(clique.length, { kind: 'search' });
    run.notes.push(
      `The paper needs a clique of ${SMALLEST_K} to start from, and there is none; a direct search gave this answer.`,
    );
    return;
  }
  const runner = new AttemptRunner(run, game);
  let isStopped = false;
  const goesOn = async (): Promise<boolean> => {
    isStopped ||= !(await run.mayContinue());
    // A level that is told to stop still has to end, and to report that it has.
    return true;
  };
  for (const level of levels) {
    if (run.isAnswered || !(await run.mayContinue())) return;
    const steps = run.host.isWatched
      ? runner.playAndReport(level, Math.min(40, DETAIL / levels.length), () => isStopped)
      : runner.play(level, () => isStopped);
    const played = (await run.follow(steps, goesOn)) as Played;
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
async function boundByExactSearch(run: Run, cores: Cores): Promise<void> {
  const searcher = new Searcher(run.graph);
  searcher.restart({ resorts: true, keepsTies: false }, [rootSubproblem(run.graph, cores, 0)]);
  let best = 0;
  while (!searcher.isIdle && best < run.upperBound && searcher.work < MOST_BOUND_WORK && (await run.mayContinue())) {
    best = searcher.run(SLICE_WORK)?.length ?? best;
    searcher.setFloor(best);
  }
  run.branches = () => searcher.kernel.branches;
  if (searcher.isIdle) run.tighten(best, { kind: 'search' });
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

/** Loaded on demand, since it brings ml-matrix with it. */
async function literalRule(game: Game): Promise<RuleMaker> {
  const { LiteralRule } = await import('../../../dynamics/literalRule');
  const rule = new LiteralRule(game);
  return (start, band) => rule.begin(start, band);
}
