// The settings of a level: the paper's own, and fast ones for `--method ariadne`.

/** The highest and lowest learning rates, αh and αl of Algorithm 7. */
export interface Rates {
  readonly high: number;
  readonly low: number;
}

/** The settings under which a level runs. The code is the same for all of them. */
export interface Profile {
  /** The map that brings a state down into the band: the paper's J, or plain Hedge, which is much faster. */
  readonly descent: 'replicator' | 'hedge';
  readonly rates: (k: number, secondary: boolean) => Rates;
  /**
   * Winding weakens the barriers until the potential rises. These are the shares of C00 - P that Algorithm 5 tries for
   * C - P, in order. The last is 0, which gives plain Hedge.
   */
  readonly windings: readonly number[];
  readonly bisections: number;
  readonly leapfrogs: boolean;
  /**
   * A level has stalled if over `steps` steps the potential gained under `gain`·εa and no log-weight rose by `rise`.
   */
  readonly stall: { readonly steps: number; readonly gain: number; readonly rise: number };
  /** The most steps that one descent into the band may take. */
  readonly mostDescentSteps: number;
  /** The most rounds of Algorithm 7 that one level may take. */
  readonly mostSteps: number;
}

/** §4.6: the solution of (e^α - 1)² = d² / 4, where d = √2 / 2 lies between the midpoints of two edges. */
const SECONDARY_RATE = Math.log1p(Math.SQRT2 / 4);

/** The paper's own values (§4.3.2, §4.6). The stall test and the budgets are ours. */
export const PAPER: Profile = {
  descent: 'replicator',
  rates: (_k, secondary) =>
    secondary ? { high: SECONDARY_RATE, low: SECONDARY_RATE / 1000 } : { high: 1, low: 0.001 },
  windings: [...Array.from({ length: 20 }, (_, j) => 2 ** -j), 0],
  bisections: 16,
  leapfrogs: true,
  stall: { steps: 200, gain: 1e-7, rise: 0.01 },
  mostDescentSteps: 100_000,
  mostSteps: 5000,
};

/** Large rates, for the level in which an attempt of Ariadne's own dynamics ends. */
export const PRACTICAL: Profile = {
  descent: 'hedge',
  rates: (k) => ({ high: 2 * k, low: k / 8 }),
  windings: [1, 1 / 8, 0],
  bisections: 4,
  leapfrogs: false,
  stall: { steps: 20, gain: 0.001, rise: 0.01 },
  mostDescentSteps: 100,
  mostSteps: 100,
};
