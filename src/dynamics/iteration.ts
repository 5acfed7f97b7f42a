// The reports that the dynamics give of each step and of each level, as events and traces carry them.

export const MECHANISMS = [
  'anneal',
  'descend',
  'secant',
  'barrier',
  'bisection',
  'upper',
  'lower',
  'leapfrog',
  'frozen',
  'plain',
] as const;
/** What moved the state in one step. */
export type Mechanism = (typeof MECHANISMS)[number];

export const LEVEL_OUTCOMES = [
  'found',
  'stalled',
  'diverged',
  'violated',
  'wrong-equilibrium',
  'budget',
  'stopped',
] as const;
/** How the search for a clique of size k ended. */
export type LevelOutcome = (typeof LEVEL_OUTCOMES)[number];

/**
 * One step's diagnostics. Payoffs crowd just below 1, so they are given as deficits, 1 - payoff.
 * A deficit d stands for a clique of (1 - diagonal) / (2d) vertices, the scale on which the band can be seen.
 */
export interface Iteration {
  /** Counts from 1 over the whole run. */
  readonly step: number;
  /** The clique size sought. */
  readonly k: number;
  readonly diagonal: number;
  readonly potentialDeficit: number;
  readonly bestPayoffDeficit: number;
  /** The feasibility band, 1 - Cl, 1 - C00 and 1 - Cu. The plain dynamics have none. */
  readonly band?: { readonly lower: number; readonly centre: number; readonly upper: number };
  readonly mechanism: Mechanism;
  readonly secondary?: boolean;
  readonly winding?: number;
  readonly learningRate: number;
  /** 1 / (X·X), the effective number of vertices that carry mass. */
  readonly support: number;
  /** The size of the clique that this state rounds to. */
  readonly rounded: number;
  /** With vertex weights, that clique's weight. Deficits and the support then stand for weights too, not for sizes. */
  readonly weight?: number;
  /** The equilibrium gap of the averaged multipliers, its bound (30) and the stop tolerance. */
  readonly equilibrium?: { readonly gap: number; readonly bound: number; readonly tolerance: number };
}

export interface Level {
  readonly k: number;
  readonly outcome: LevelOutcome;
  readonly steps: number;
  /** One sentence of detail, such as where a stall lay. */
  readonly note?: string;
}
