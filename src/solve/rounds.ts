// Gives out turns by a table of techniques. It starts each at its first turn, and has no policy of its own.
import { isOn, type Tuning } from '../search/tuning';
import { complete, type Turns, turn } from './scheduler';
import { StepStage } from './stage';
import type { Situation, Technique } from './techniques/technique';

export class Rounds<Facts extends { readonly environment: { readonly tuning: Tuning } }> {
  private readonly stages = new Map<Technique<Facts>, StepStage<unknown>>();
  private passes = 0;

  constructor(
    private readonly table: readonly Technique<Facts>[],
    private readonly facts: Facts,
    /** Stages that have begun before the rounds, and outlast them. */
    private readonly begun: ReadonlyMap<Technique<Facts>, StepStage<unknown>> = new Map(),
  ) {}

  situation(step = 0, roundWork = step): Situation<Facts> {
    return {
      ...this.facts,
      step,
      roundWork,
      earlierPasses: this.passes,
      stageOf: (technique) => this.stageOf(technique),
      outcomeOf: (technique) => this.stageOf(technique)?.outcome as never,
      isOver: (technique) => this.isOver(technique),
    };
  }

  /** The sum of the shares, or of the last turns, that the techniques ask for now. */
  demand(kind: 'share' | 'lastTurn', work: number): number {
    const situation = this.situation(work);
    return this.table.reduce((sum, each) => sum + (this.isOver(each) ? 0 : (each[kind]?.(situation) ?? 0)), 0);
  }

  /** Gives each technique its share of `step`. Each is asked when its place comes, so it sees what the others have done. */
  *pass(step: number, roundWork = step): Turns {
    const situation = this.situation(step, roundWork);
    for (const technique of this.table) {
      if (!this.isOver(technique)) yield* this.give(technique, step * (technique.share?.(situation) ?? 0), situation);
    }
    this.passes++;
  }

  /** Ends a round whose passes had `roundWork` for a share of 1. */
  *lastTurns(roundWork: number): Turns {
    const situation = this.situation(roundWork);
    for (const technique of this.table) {
      if (!this.isOver(technique)) yield* this.give(technique, technique.lastTurn?.(situation) ?? 0, situation);
    }
  }

  /** Gives one technique all the work that it needs. */
  *finish(technique: Technique<Facts>): Turns {
    if (!this.isOver(technique)) yield* this.give(technique, Number.POSITIVE_INFINITY, this.situation());
  }

  close(): void {
    for (const stage of this.stages.values()) stage.close();
  }

  private *give(technique: Technique<Facts>, work: number, situation: Situation<Facts>): Turns {
    if (!(work > 0)) return;
    if (technique.prepare && !this.stageOf(technique)) yield* complete(technique.prepare(situation));
    if (technique.startsAfresh) return void (yield* complete(technique.start(situation, work)));
    const stage = this.stageOf(technique) ?? new StepStage(technique.start(situation, work));
    if (!this.begun.has(technique)) this.stages.set(technique, stage);
    yield turn(stage, work);
  }

  private stageOf(technique: Technique<Facts>): StepStage<unknown> | undefined {
    return this.stages.get(technique) ?? this.begun.get(technique);
  }

  private isOver(technique: Technique<Facts>): boolean {
    return !isOn(this.facts.environment.tuning, technique.name) || (this.stageOf(technique)?.isDone ?? false);
  }
}
