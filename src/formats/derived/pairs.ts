// Takes the pairs that a reader works out, of which there can be far more than the file is long.
import { grouped } from '../../base/grouped';
import type { Advice } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { LIMITS } from '../limits';

/** A reader lets a request to stop arrive after so many steps. */
const STEPS_BETWEEN_PAUSES = 2e7;

export class Pairs {
  private readonly limit: number;
  private readonly advice?: Advice;
  private count = 0;
  private steps = 0;

  /** `start` is where the table begins. `advice` is for a table with too many pairs. */
  constructor(
    private readonly draft: Draft,
    private readonly start: number,
    advice?: Advice,
  ) {
    // The editor's chart needs every pair, whatever the threshold.
    this.advice = draft.mentions?.values ? undefined : advice;
    this.limit = draft.mentions?.values ? LIMITS.chartedPairs : LIMITS.derivedPairs;
  }

  /** Refuses the table before any work is done. `cause` is the subject of the sentence. */
  expect(count: number, cause: string, offset = this.start): void {
    if (count <= this.limit) return;
    const reason = `${cause} would give more pairs than the limit of ${grouped(this.limit)}`;
    throw this.draft.text.refusal(offset, reason, { code: 'too-many-pairs', ...this.advice });
  }

  add(u: number, v: number, value: number): void {
    const { draft } = this;
    if (draft.values.isFiltering && !draft.values.keeps(value, this.start)) return;
    if (++this.count > this.limit) {
      const reason = `the table gives more pairs than the limit of ${grouped(this.limit)}`;
      throw draft.text.refusal(this.start, reason, { code: 'too-many-pairs', ...this.advice });
    }
    draft.push(u, v, this.start);
    draft.mentions?.addUnwritten(u, v, value);
  }

  isDue(steps: number): boolean {
    this.steps += steps;
    return this.steps >= STEPS_BETWEEN_PAUSES;
  }

  /** `done` is the share of the pairs that is behind. */
  pause(done: number): Promise<void> | undefined {
    this.steps = 0;
    return this.draft.pacer.pause(this.draft.text.size, done);
  }

  /** Distances and correlations make no graph by themselves. */
  doubtUnfiltered(what: string): void {
    if (this.draft.values.isFiltering || this.count === 0) return;
    const remedies = [{ when: 'to keep only some', choose: ['minValue'] }, { choose: ['maxValue'] }];
    this.draft.warnings.doubt(undefined, 'needs-threshold', `every pair is an edge, whatever its ${what}`, remedies);
  }
}

export function pairsAmong(count: number): number {
  return (count * (count - 1)) / 2;
}
