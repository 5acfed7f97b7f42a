// Every upper bound comes with the argument behind it. reason.ts puts that into words if the bound ends in a proof.
import type { Reason } from './result';

export interface Ground {
  /** Names the technique if its bound turns out to be wrong. */
  readonly technique: string;
  readonly kind: Reason['kind'];
  /** For the kind `bound`: what follows "No larger clique: ". */
  readonly clause?: string;
  /** It rests on floating-point arithmetic that nothing checks. */
  readonly isNumerical?: boolean;
  /** For a colouring: how many colours it has, and each vertex's, counted from 1, or 0 if it needs none. */
  readonly colours?: number;
  readonly colourOf?: Uint32Array;
}

/** A ground as the ledger keeps it, once a view has put it into the input's terms. */
export interface LiftedGround extends Omit<Ground, 'colourOf'> {
  readonly isAfterReductions: boolean;
  /** The colour of each of the input's vertices. Reductions merge vertices, so there is none after those. */
  colourOfInput?(): Uint32Array;
}

export const BY_PRICES: Ground = {
  technique: 'linearBound',
  kind: 'bound',
  clause: 'a weighted cover by cliques or odd cycles leaves no room for one',
};

export const BY_ELIMINATION: Ground = {
  technique: 'elimination',
  kind: 'bound',
  clause: 'tables along a tree decomposition rule one out',
};

export const BY_HIGHS: Ground = {
  technique: 'branchAndCut',
  kind: 'bound',
  clause: "HiGHS's branch and cut rules one out, in floating point",
  isNumerical: true,
};

export const BY_SEARCH: Ground = { technique: 'exact search', kind: 'search' };

/** The ground of a technique that bounds groups of vertices, and adds those bounds up. */
export function bySum(technique: string): Ground {
  return { technique, kind: 'bound', clause: 'bounds on groups of vertices add up to too little' };
}
