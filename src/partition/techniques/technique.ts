// A technique for colouring is a row of a table, as those for cliques are (see src/solve/techniques/technique.ts). Its view
// is one component of what the reductions have left.
import type { Highs } from 'highs';
import type { Steps } from '../../graph/steps';
import type { ClauseLog } from '../../search/clauses/satSolver';
import type { Valuation } from '../../search/colouring/fractional';
import type { Role } from '../../search/colouring/messages';
import type { Environment } from '../../solve/environment';
import type { Situation } from '../../solve/techniques/technique';
import type { ColouringView } from '../ledger';

export interface OnColours {
  readonly view: ColouringView;
  readonly environment: Pick<Environment, 'tuning' | 'note'>;
  readonly seed: number;
  /** Nothing if no proof is sought. */
  readonly role?: Role;
  /** Only a helper thread has HiGHS. The techniques that use it share the best prices so far. */
  readonly programme?: { readonly highs: Highs; valuation?: Valuation };
  /** For tests: gets the clauses of each refutation by the SAT solver. */
  readonly onRefutation?: (log: ClauseLog) => void;
}

/** What a role makes of the shares of the techniques that find colourings, and of those that prove bounds. */
const EMPHASIS = {
  both: { colours: 1, bounds: 1 },
  colours: { colours: 1, bounds: 0.1 },
  bounds: { colours: 0.02, bounds: 1 },
  programme: { colours: 0, bounds: 0 },
} as const;
/** The local search that has made the last gain is the likeliest to make the next. */
const WINNER_SHARE = 3;

export function colouringShare({ view, role }: Situation<OnColours>, name: string, share: number): number {
  return share * EMPHASIS[role ?? 'both'].colours * (view.foundBy === name ? WINNER_SHARE : 1);
}

export function boundingShare({ role }: Situation<OnColours>, share: number): number {
  return role ? share * EMPHASIS[role].bounds : 0;
}

/** The outcome of `steps`, or nothing if they stop being wanted first. `isWanted` is told their work so far. */
export function* whileWanted<Outcome>(
  steps: Steps<Outcome>,
  isWanted: (work: number) => boolean,
): Steps<{ readonly outcome: Outcome } | undefined> {
  try {
    for (let work = 0; isWanted(work); ) {
      const { done, value } = steps.next();
      if (done) return { outcome: value };
      work += value;
      yield value;
    }
    return undefined;
  } finally {
    steps.return(undefined as never);
  }
}
