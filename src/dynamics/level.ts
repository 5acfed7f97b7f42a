// Runs one level, the paper's search for a clique of one size k, until it succeeds, stalls or uses up its budget.
import type { Band } from './band';
import type { Ending, Moves } from './move';
import type { Profile } from './profile';
import type { State } from './state';
import { type CommitListener, Trajectory } from './trajectory';
import type { Workspace } from './workspace';

/** Decides when a level is over. */
export interface StopRule {
  /** Called for each committed move. */
  readonly record?: CommitListener;
  /** Called after each step of Algorithm 7. */
  judge(state: State): Ending | undefined;
  /** Takes over from a stalled trajectory. Without it, a stall ends the level. */
  continueAfterStall?(state: State, stall: Ending): Moves;
}

/**
 * Follows the trajectory from the workspace's state until the level ends: Algorithm 2 from line 7 on, then Algorithm 7.
 */
export function* runLevel(space: Workspace, band: Band, profile: Profile, rule: StopRule): Moves {
  const trajectory = new Trajectory(space, band, profile, rule.record);
  let ending = band.sideOf(space.state) === 'above' ? yield* trajectory.descend('descend') : undefined;
  let earlier = snapshotOf(space.state);
  for (let step = 1; !ending && step <= profile.mostSteps; step++) {
    ending = (yield* trajectory.step()) ?? rule.judge(space.state);
    if (ending || step % profile.stall.steps !== 0) continue;
    if (hasStalled(space.state, earlier, band, profile)) {
      const stall: Ending = { outcome: 'stalled', note: describeStall(space.state, band) };
      return rule.continueAfterStall ? yield* rule.continueAfterStall(space.state, stall) : stall;
    }
    earlier = snapshotOf(space.state);
  }
  return ending ?? { outcome: 'budget', note: `Undecided after ${profile.mostSteps} rounds of Algorithm 7.` };
}

type Snapshot = Pick<State, 'logs' | 'potentialDeficit'>;

function snapshotOf({ game, logs, potentialDeficit }: State): Snapshot {
  return { logs: logs.slice(0, game.size), potentialDeficit };
}

function hasStalled(state: State, earlier: Snapshot, band: Band, { stall }: Profile): boolean {
  if (earlier.potentialDeficit - state.potentialDeficit >= stall.gain * band.spacing) return false;
  return earlier.logs.every((log, i) => state.logs[i] - log < stall.rise);
}

function describeStall({ potentialDeficit, bestDeficit }: State, band: Band): string {
  const boundary = bestDeficit < band.centre ? 'on the upper boundary' : 'on the lower boundary';
  const place = potentialDeficit - bestDeficit < band.spacing / 100 ? 'at an equilibrium' : boundary;
  return `The iterates came to rest ${place}, at potential ${(1 - potentialDeficit).toFixed(6)}.`;
}
