import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphOf, graphWhere } from '../../scripts/graphs/generators';
import { Band } from '../../src/dynamics/band';
import { BarrierMap } from '../../src/dynamics/barrier';
import { Game, upTo } from '../../src/dynamics/game';
import { analyticCentre, leapBeyond, leapfrog } from '../../src/dynamics/leapfrog';
import { constrainedHedge } from '../../src/dynamics/lowerMechanism';
import { hedge, replicator, SAFE_RATE, secant } from '../../src/dynamics/maps';
import { Multipliers, projectOnSimplex } from '../../src/dynamics/multipliers';
import { paperLevels } from '../../src/dynamics/paper';
import { State } from '../../src/dynamics/state';
import { maximalCliquesByBruteForce } from '../support/reference';
import {
  check,
  distance,
  graphs,
  isDistribution,
  paperGraphs,
  randomState,
  seeds,
  stateAt,
  sum,
  valuesOf,
} from './support';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const states = fc.tuple(graphs(2, 20), seeds).map(([graph, seed]) => randomState(graph, seed));

/** The first state of the level k = ω that lies in the effective interior. */
const interiorStates = paperGraphs.map(({ graph, omega }) => {
  for (const { state, band } of paperLevels(Game.of(graph))[graph.vertexCount - omega].play()) {
    if (band.sideOf(state) === 'inside') return { state, band };
  }
  throw new Error('The level never entered the band.');
});

test('invariant 4: Hedge at a safe rate, J and every point of its secant ascend', () => {
  check(
    fc.property(states, between(0.01, SAFE_RATE), between(0.001, 0.999), (from, rate, t) => {
      const [first, second] = [new State(from.game), new State(from.game)];
      expect(hedge(from, from.deficits, rate, first).ascendsFrom(from)).toBe(true);
      expect(replicator(from, first).ascendsFrom(from)).toBe(true);
      expect(secant(from, first, t, second).ascendsFrom(from)).toBe(true);
      const mixture = valuesOf(from.game, from.mass).map((share, i) => (1 - t) * share + t * first.mass[i]);
      expect(distance(mixture, second.mass)).toBeLessThan(1e-14);
    }),
    300,
  );
});

test('Lemma 28 is false: at rate 20, Hedge descends on a single edge', () => {
  const from = stateAt(Game.of(graphOf(2, [[0, 1]])), [0.6, 0.4]);
  expect(1 - from.potentialDeficit).toBeCloseTo(0.87, 12);
  expect(1 - hedge(from, from.deficits, 20, new State(from.game)).potentialDeficit).toBeCloseTo(0.86457, 5);
});

test('Lemma 14 is false: the uniform equalizer of a 4-cycle is no minimum', () => {
  const state = new State(Game.of(graphWhere(4, (u, v) => (v - u) % 2 === 1)));
  const potentials = [upTo(4), [0], [0, 2]].map((carrier) => 1 - state.spreadOver(carrier).potentialDeficit);
  expect(potentials).toEqual([13 / 16, 3 / 4, 5 / 8]);
});

test('invariant 5: a clique is an equilibrium if it is maximal, and has a best payoff of 1 if not', () => {
  check(
    fc.property(graphs(2, 12), between(0.01, 0.99), (graph, diagonal) => {
      const state = new State(Game.of(graph));
      state.game.diagonal = diagonal;
      for (const clique of maximalCliquesByBruteForce(graph)) {
        expect(state.spreadOver(clique).potentialDeficit).toBeCloseTo((1 - diagonal) / (2 * clique.length), 14);
        expect(state.bestDeficit).toBeCloseTo(state.potentialDeficit, 14);
        if (clique.length > 1) expect(state.spreadOver(clique.slice(1)).bestDeficit).toBe(0);
      }
    }),
  );
});

test('invariant 6: each barrier map follows the gradient of its barrier function', () => {
  check(
    fc.property(interiorStates, fc.boolean(), fc.boolean(), ({ state, band }, primed, secondary) => {
      const { game } = state;
      const strategies = upTo(game.size);
      const wound = 0.003;
      const parameter = 1 - state.potentialDeficit + wound;
      // §4.2.2 and §4.6 as printed, in payoffs and with the product formed.
      const logBarrier = (x) => {
        const payoffs = strategies.map((i) => 1 - sum(x.map((share, j) => game.entry(i, j) * share)));
        const potential = sum(x.map((share, i) => share * payoffs[i]));
        const lower = (secondary ? potential : payoffs[state.bestResponse]) - (1 - band.lower);
        const product = payoffs.reduce((all, payoff) => all * (1 - band.upper - payoff), 1);
        const norm = primed ? sum(x.map((share) => share ** 2)) / 2 : 1;
        return Math.log(Math.abs(((potential - parameter) * norm) / (lower * product)));
      };
      const step = 1e-8;
      const moved = (i, by) => strategies.map((j) => state.mass[j] + (j === i ? by : 0) - (j === 0 ? by : 0));
      // G is negative, so its gradient is that of ln|G| times P - C, up to a positive factor.
      const slopes = strategies.map(
        (i) => (-wound * (logBarrier(moved(i, step)) - logBarrier(moved(i, -step)))) / (4 * step),
      );
      const map = new BarrierMap(game, primed);
      map.prepare(state, band, secondary);
      const gains = strategies.map((i) => -state.deficits[i] + (wound / 2) * map.push[i]);
      const relative = gains.map((gain) => gain - gains[0]);
      expect(distance(relative, slopes)).toBeLessThan(1e-5 * (1 + Math.max(...slopes.map(Math.abs))));
      expect(valuesOf(game, map.operativeDeficits(state, 0))).toEqual(valuesOf(game, state.deficits));
    }),
    100,
  );
});

test("invariant 7: the lower mechanism keeps the best response's payoff", () => {
  check(
    fc.property(interiorStates, between(0.01, 1), ({ state }, rate) => {
      const next = constrainedHedge(state, state.deficits, rate, new State(state.game));
      expect(next.deficits[state.bestResponse]).toBeCloseTo(state.bestDeficit, 14);
      expect(next.ascendsFrom(state)).toBe(true);
    }),
  );
});

test('invariant 7: the multiplier of a plain Hedge step, or of no step, is X', () => {
  check(
    fc.property(states, between(0.1, 5), (from, rate) => {
      const multipliers = new Multipliers(from.game);
      const next = hedge(from, from.deficits, rate, new State(from.game));
      expect(distance(multipliers.of(from, next), from.mass)).toBeLessThan(1e-9);
      expect(multipliers.of(from, from)).toEqual(valuesOf(from.game, from.mass));
    }),
  );
});

test('program (19) gives a probability vector, and no vertex of the simplex points nearer', () => {
  check(
    fc.property(fc.array(between(-3, 3), { minLength: 1, maxLength: 9 }), (point) => {
      const nearest = projectOnSimplex(point);
      const pull = point.map((value, i) => value - nearest[i]);
      expect(isDistribution(nearest)).toBe(true);
      expect(Math.max(...pull) - sum(pull.map((value, i) => value * nearest[i]))).toBeLessThan(1e-12);
    }),
  );
});

test('invariant 7: the analytic centre sums to 1, and has equal slopes in all directions', () => {
  check(
    fc.property(between(0.05, 1), fc.array(between(-1, 1), { maxLength: 9 }), (first, rest) => {
      const gains = [first, ...rest];
      const centre = analyticCentre(gains);
      const gain = sum(centre.map((share, i) => share * gains[i]));
      expect(sum(centre)).toBeCloseTo(1, 11);
      for (const [i, share] of centre.entries()) expect(1 / share + gains[i] / gain).toBeCloseTo(gains.length + 1, 6);
    }),
  );
});

test('a leap passes a point of the interior that is no equilibrium, though no clique is one', () => {
  const game = Game.of(graphWhere(4, () => true));
  const band = new Band(game, 4);
  const point = stateAt(game, [0.26, 0.26, 0.245, 0.235]);
  const beyond = new State(game);
  expect(leapBeyond(point, band, beyond)).toBe(true);
  expect(band.sideOf(beyond)).toBe('inside');
  expect(beyond.potentialDeficit).toBeLessThan(point.potentialDeficit);
  expect(leapfrog(point, band, new State(game), beyond)).toBe(false);
});
