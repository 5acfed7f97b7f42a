// After its opening, a run gives out work in passes over a table of techniques (index.ts). Each technique says for itself
// what share of a pass it deserves, and keeps its own budgets. rounds.ts makes the passes.
import type { Cores } from '../../graph/cores';
import type { Steps } from '../../graph/steps';
import type { Budgets } from '../../search/tuning';
import type { Environment } from '../environment';
import type { Stage, StageSteps } from '../stage';
import type { Planner } from '../stages/planner';
import type { View } from '../view';
import type { Relaxation } from './relaxation';

export interface Technique<Facts, Outcome = unknown> {
  /** Tests and benchmarks switch it off by this name. */
  readonly name: string;
  readonly summary: string;
  readonly budgets?: Budgets<string>;
  /** Its work in this pass, as a multiple of the pass's step. 0 means not now. */
  share?(situation: Situation<Facts>): number;
  /** The work of one more turn at the end of a round, for what cannot be done in short turns. 0 means not now. */
  lastTurn?(situation: Situation<Facts>): number;
  /** Work that must be complete before its first turn, and that is not taken from its share. */
  prepare?(situation: Situation<Facts>): Steps<unknown>;
  /** Its steps, which go on from turn to turn. `work` is that of the first. */
  start(situation: Situation<Facts>, work: number): StageSteps<Outcome>;
  /** It cannot pause. Each turn starts it afresh, and it ends by itself after about that turn's work. */
  readonly startsAfresh?: boolean;
}

/** What a technique goes by. */
export type Situation<Facts> = Facts & {
  /** The work that a share of 1 stands for in this pass, and that in all passes of the round. */
  readonly step: number;
  readonly roundWork: number;
  readonly earlierPasses: number;
  /** Nothing if the technique has not had a turn. */
  stageOf(technique: Technique<Facts>): Stage | undefined;
  outcomeOf<Outcome>(technique: Technique<Facts, Outcome>): Outcome | undefined;
  /** It has ended, or is switched off. */
  isOver(technique: Technique<Facts>): boolean;
};

interface OnView {
  readonly view: View;
  readonly environment: Environment;
}

/** The facts for a technique whose view seeks a clique. */
export interface OnCliques extends OnView {
  readonly cores: Cores;
  readonly planner: Planner;
}

/** The facts for a technique whose view seeks an independent set of sparse conflicts. */
export interface OnConflicts extends OnView {
  readonly relaxation: Relaxation;
  /** An exact search takes turns with these techniques. It then has the threads, and makes the checkpoints' progress. */
  readonly hasExactSearch: boolean;
  /** Local search ends after this much work without a gain. */
  readonly patience: number;
}
