// The steps of one level: the descent into the band, and the barrier steps that climb while staying in it.
import type { Band, Side } from './band';
import type { Mechanism } from './iteration';
import { leapfrog } from './leapfrog';
import { constrainedHedge } from './lowerMechanism';
import { ascendingHedge, replicator, SAFE_RATE, secant } from './maps';
import type { Ending, Move, Moves } from './move';
import type { Profile } from './profile';
import type { State } from './state';
import type { Workspace } from './workspace';

const SECANT_BISECTIONS = 60;
const LOWER_HALVINGS = 30;
const RATE_GROWTH = 1.5;
const FIRST_DESCENT_RATE = 4;

/** Is told of each move before it is committed, and returns the equilibrium figures to report with it. */
export type CommitListener = (before: State, after: State) => Move['equilibrium'];

/** The primary sequence of iterates for one size k (§4). Its generators return an ending if they cannot go on. */
export class Trajectory {
  /** Whether the potential has passed Cl, after which the secondary system (§4.6) takes over. */
  private secondary = false;
  /** An index into the profile's `windings`. */
  private winding = 0;
  /** αh, which falls below the profile's only where a rate above `SAFE_RATE` fails to ascend. */
  private highRate = Infinity;

  constructor(
    private readonly space: Workspace,
    private readonly band: Band,
    private readonly profile: Profile,
    private readonly onCommit?: CommitListener,
  ) {}

  /** Algorithm 2, lines 9-20, and Algorithm 4: comes down from above until the state is in the effective interior. */
  *descend(mechanism: Mechanism): Moves<Ending | undefined> {
    const { space, band, profile } = this;
    const { high } = profile.rates(band.k, false);
    let rate = profile.descent === 'hedge' ? FIRST_DESCENT_RATE : 1;
    for (let count = 0; count < profile.mostDescentSteps; count++) {
      // The best payoff is at least the potential, which never falls. Lemma 17 overlooks this case.
      if (space.state.potentialDeficit <= band.ceiling) {
        return {
          outcome: 'diverged',
          note: 'The potential rose above the band, so the loop that waits for the band never ends.',
        };
      }
      if (profile.descent === 'replicator') replicator(space.state, space.second);
      else rate = ascendingHedge(space.state, Math.min(high, rate * RATE_GROWTH), space.second);
      const side = this.sideOf(space.second);
      if (side === 'below') return yield* this.backtrack(rate);
      yield this.commit(mechanism, rate);
      if (side === 'inside') return undefined;
    }
    return { outcome: 'budget', note: `The state was still above the band after ${profile.mostDescentSteps} steps.` };
  }

  /** One round of Algorithm 7, lines 3-45. */
  *step(): Moves<Ending | undefined> {
    const { space, band, profile } = this;
    this.secondary ||= space.state.potentialDeficit <= band.lower - band.tolerance;
    const { high, low } = profile.rates(band.k, this.secondary);
    this.highRate = Math.min(high, this.highRate * RATE_GROWTH);
    space.barrier.prepare(space.state, band, this.secondary);
    const { rate, side } = this.findRate();
    if (side === 'inside') yield this.commit('barrier', rate);
    else if (rate > low) {
      const isHalved = this.probe(rate / 2) === 'inside';
      if (!isHalved) this.probe(rate);
      yield this.commit('bisection', isHalved ? rate / 2 : rate);
    } else {
      if (rate > 0 && this.probe(rate) === 'inside') yield this.commit('bisection', rate);
      if (side === 'below') yield this.commit('lower', this.slideAlongBoundary());
      const ending = side === 'above' ? yield* this.descend('upper') : undefined;
      if (ending) return ending;
    }
    if (profile.leapfrogs && leapfrog(space.state, band, space.first, space.second)) yield this.commit('leapfrog', 0);
    return undefined;
  }

  /**
   * Winds until both maps ascend (Algorithm 7, lines 6-14), then bisects if αh leaves the effective interior
   * (lines 19-20, 31-32). Returns the largest rate that stays inside, and the side on which larger ones leave.
   */
  private findRate(): { rate: number; side: Side } {
    const last = this.profile.windings.length - 1;
    for (this.winding = 0; ; ) {
      const side = this.probe(this.highRate);
      const found = side === 'inside' ? { rate: this.highRate, side } : side && this.bisect(side);
      if (found) return found;
      if (this.winding < last) this.winding++;
      else this.highRate /= 2;
    }
  }

  /**
   * Bisects for the largest rate that stays inside. Returns nothing if a probe fails to ascend while the barriers can
   * still be weakened.
   */
  private bisect(firstSide: Side): { rate: number; side: Side } | undefined {
    let [low, high, side] = [0, this.highRate, firstSide];
    for (let round = 0; round < this.profile.bisections; round++) {
      const middle = (low + high) / 2;
      const reached = this.probe(middle);
      if (!reached && this.profile.windings[this.winding] > 0) return undefined;
      if (reached === 'inside') low = middle;
      else [high, side] = [middle, reached ?? side];
    }
    return { rate: low, side };
  }

  /** Algorithm 5: writes T_G′(T_G(X)) to `second` and tells where it lies; nothing if either map fails to ascend. */
  private probe(rate: number): Side | undefined {
    const { band, secondary } = this;
    const { state, first, second, barrier, primedBarrier } = this.space;
    const share = this.profile.windings[this.winding];
    const isSure = share === 0 && rate < SAFE_RATE;
    barrier.apply(state, share * band.shortfall(state), rate, first);
    if (!isSure && !first.ascendsFrom(state)) return undefined;
    if (first.bestDeficit <= band.upper) return 'above';
    if (first.bestDeficit >= band.lower) return 'below';
    primedBarrier.prepare(first, band, secondary);
    primedBarrier.apply(first, share * band.shortfall(first), rate, second);
    return isSure || second.ascendsFrom(first) ? this.sideOf(second) : undefined;
  }

  /**
   * The first complementary mechanism (§4.3.3). Writes the new state to `second`, or a copy of X if no rate will do,
   * and returns the rate.
   */
  private slideAlongBoundary(): number {
    const { state, second, barrier } = this.space;
    const { windings } = this.profile;
    barrier.prepare(state, this.band, this.secondary);
    for (let halving = 0; halving <= LOWER_HALVINGS; ) {
      const rate = this.highRate / 2 ** halving;
      const deficits = barrier.operativeDeficits(state, windings[this.winding] * this.band.shortfall(state));
      const ascends = constrainedHedge(state, deficits, rate, second).ascendsFrom(state);
      if (ascends && this.sideOf(second) === 'inside') return rate;
      if (!ascends && windings[this.winding] > 0) this.winding++;
      else halving++;
    }
    second.copy(state);
    return 0;
  }

  /** J½ (§4.3.5): `second` has cut through the effective interior, so take a point of the secant that is in it. */
  private *backtrack(rate: number): Moves<Ending | undefined> {
    const { state, first, second } = this.space;
    first.copy(second);
    let [low, high] = [0, 1];
    for (let round = 0; round < SECANT_BISECTIONS; round++) {
      const middle = (low + high) / 2;
      const side = this.sideOf(secant(state, first, middle, second));
      if (side === 'inside') {
        yield this.commit('secant', rate * middle);
        return undefined;
      }
      if (side === 'above') low = middle;
      else high = middle;
    }
    return { outcome: 'diverged', note: 'No point of the secant lies in the effective interior.' };
  }

  private sideOf(state: State): Side {
    return this.band.sideOf(state, this.secondary);
  }

  private commit(mechanism: Mechanism, learningRate: number): Move {
    const { space, band, secondary, winding } = this;
    const equilibrium = this.onCommit?.(space.state, space.second);
    return { state: space.advance(), band, mechanism, learningRate, secondary, winding, equilibrium };
  }
}
