import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { COUNTEREXAMPLES } from '../../scripts/graphs/counterexamples';
import { graphOf, graphWhere, plantedGraph, randomGraph } from '../../scripts/graphs/generators';
import { giveBound, newRun, playOut, runDynamicsMethod } from '../../scripts/paper/play';
import { Averages } from '../../src/dynamics/averages';
import { Band } from '../../src/dynamics/band';
import { Game, upTo } from '../../src/dynamics/game';
import { runLevel } from '../../src/dynamics/level';
import { LiteralRule } from '../../src/dynamics/literalRule';
import { Multipliers } from '../../src/dynamics/multipliers';
import { iterateRule, paperLevels } from '../../src/dynamics/paper';
import { PAPER, PRACTICAL } from '../../src/dynamics/profile';
import { firstClique, pullTowards } from '../../src/dynamics/start';
import { Trajectory } from '../../src/dynamics/trajectory';
import { Workspace } from '../../src/dynamics/workspace';
import { hasEdge } from '../../src/graph/graph';
import { runSolve } from '../../src/runtime/runSolve';
import { loadLiteralRule } from '../../src/solve/stages/dynamics/paper';
import { findFault } from '../../src/verify/cliqueCheck';
import { cliqueNumberByBruteForce } from '../support/reference';
import { check, distance, graphs, isDistribution, paperGraphs, valuesOf } from './support';

function started(graph, k, edge = undefined) {
  const game = Game.of(graph);
  const [space, band] = [new Workspace(game), new Band(game, k)];
  pullTowards(space.state.spreadOver(upTo(game.size)), edge ?? firstClique(game, 4).slice(0, 2), band);
  return { game, space, band };
}

function levelAt(graph, k, literal = false) {
  const { game, space, band } = started(graph, k);
  const rule = literal ? new LiteralRule(game).begin(space.state, band) : iterateRule(space.state, band);
  const mechanisms = [];
  let steps = 0;
  const ending = playOut(runLevel(space, band, PAPER, rule), (move) => {
    mechanisms.push(move.mechanism);
    steps += move.steps ?? 1;
  });
  return {
    ...ending,
    mechanisms,
    steps,
    mass: valuesOf(game, space.state.mass),
    potential: 1 - space.state.potentialDeficit,
  };
}

async function paper(graph, options = {}) {
  const run = newRun(graph, options);
  await loadLiteralRule();
  await runDynamicsMethod(run, 'paper');
  return { ...run, clique: run.ledger.bestSet.members, levels: run.environment.levels };
}

describe('invariants', () => {
  test.each([
    ['paper', PAPER],
    ['practical', PRACTICAL],
  ])('1, 2, 3: under the %s profile, states are distributions, P rises, and steps end inside', (_name, profile) => {
    check(
      fc.property(paperGraphs, fc.nat(2), ({ graph, omega }, excess) => {
        const { game, space, band } = started(graph, omega + excess);
        const trajectory = new Trajectory(space, band, profile, (before, after) => {
          expect(isDistribution(valuesOf(game, after.mass))).toBe(true);
          expect(after.potentialDeficit).toBeLessThanOrEqual(before.potentialDeficit + 2e-15);
          expect(after.potentialDeficit).toBeGreaterThanOrEqual(game.selfDeficit / omega - 1e-15);
        });
        for (let step = 0; step < 60; step++) {
          expect(playOut(step === 0 ? trajectory.descend('descend') : trajectory.step())).toBeUndefined();
          expect(band.sideOf(space.state)).toBe('inside');
        }
      }),
      40,
    );
  });

  test('1, 8: multipliers and their average are distributions, and Lemma 29 holds exactly', () => {
    check(
      fc.property(paperGraphs, ({ graph, omega }) => {
        const { game, space, band } = started(graph, omega);
        const [averages, multipliers] = [new Averages(game), new Multipliers(game)];
        const origin = valuesOf(game, space.state.logs);
        averages.begin(space.state, band);
        const record = (before, after) => {
          const multiplier = multipliers.of(before, after);
          expect(isDistribution(multiplier)).toBe(true);
          averages.update(multiplier);
        };
        playOut(runLevel(space, band, { ...PAPER, mostSteps: 30 }, { record, judge: () => undefined }));
        const { mean, meanDeficits, iterate, count, rate } = averages;
        expect(isDistribution(mean)).toBe(true);
        expect(rate).toBeCloseTo(2 / (8 * omega - 1), 14);
        const constants = origin.map((log, i) => meanDeficits[i] + (iterate.logs[i] - log) / (count * rate));
        expect(Math.max(...constants) - Math.min(...constants)).toBeLessThan(1e-13);
      }),
      20,
    );
  });

  test('9: what the paper returns is a clique of the level that found it', () => {
    check(
      fc.property(paperGraphs, ({ graph, omega }) => {
        const { outcome, clique = [] } = playOut(paperLevels(Game.of(graph))[graph.vertexCount - omega].play());
        expect(clique).toHaveLength(outcome === 'found' ? omega : 0);
        expect(findFault(graph, clique)).toBeUndefined();
      }),
      20,
    );
  });

  test.each([4, 5, 10, 30])('9: the complete graph on %i vertices is solved', async (n) => {
    expect((await paper(graphWhere(n, () => true))).clique).toEqual(upTo(n));
  });
});

describe('counterexamples', () => {
  const { saddle, endless, trap, stall } = COUNTEREXAMPLES;

  test('their clique numbers are 4, 5, 5 and 5', () => {
    expect([saddle, endless, trap, stall].map(cliqueNumberByBruteForce)).toEqual([4, 5, 5, 5]);
  });

  test('K5 without an edge gives no result: the iterates rest on a saddle', async () => {
    const level = levelAt(saddle, 4);
    expect(
      distance(
        level.mass,
        [3, 3, 3, 1, 1].map((share) => share / 11),
      ),
    ).toBeLessThan(1e-5);
    expect(level.potential).toBeCloseTo(41 / 44, 8);
    const run = await paper(saddle);
    expect(run.ledger.bestSet.members).toEqual([]);
    expect(run.environment.levels.at(-1)).toMatchObject({
      k: 4,
      outcome: 'stalled',
      note: expect.stringContaining('equilibrium'),
    });
    expect(run.environment.notes.join()).toContain('found no clique');
  });

  test("on that saddle the paper's own stop test fires after about 6,500 steps, and rounding fails", () => {
    const { outcome, steps } = levelAt(saddle, 4, true);
    expect(outcome).toBe('wrong-equilibrium');
    expect(Math.abs(steps - 6500)).toBeLessThan(300);
  });

  test('K6 without an edge never ends: at k = 4 the potential passes Cu', async () => {
    expect(levelAt(endless, 5).potential).toBeCloseTo(53 / 56, 8);
    expect(1 - started(endless, 4).band.upper).toBeCloseTo(0.94375, 14);
    const run = await paper(endless);
    expect(run.environment.levels.map(({ outcome }) => outcome)).toEqual(['stalled', 'stalled', 'diverged']);
    expect(run.ledger.bestSet.members).toEqual([]);
    expect(run.environment.notes.join()).toContain('never ends');
  });

  test('a K4 beside a K5 gives the K4', async () => {
    const { space, band } = started(trap, 5);
    expect(space.state.mass[8]).toBeCloseTo(1 / 8 / 9, 14);
    expect(1 - space.state.potentialDeficit).toBeCloseTo(0.8331645, 6);
    expect([...new Trajectory(space, band, PAPER).descend('descend')]).toHaveLength(35);
    expect(1 - space.state.potentialDeficit).toBeCloseTo(0.9336114, 6);
    const level = levelAt(trap, 5);
    expect(level.potential).toBeCloseTo(0.937291, 6);
    expect(distance(level.mass.slice(0, 4).sort(), [0.225, 0.2583, 0.2583, 0.2583])).toBeLessThan(1e-4);
    expect(level.mechanisms).toEqual(expect.arrayContaining(['descend', 'barrier', 'bisection', 'lower']));
    expect((await paper(trap)).clique).toEqual([0, 1, 2, 3]);
  });

  test('the literal rule gives up on that K5 after 1.13 million steps, and accepts the K4', () => {
    const { outcome, steps } = levelAt(trap, 5, true);
    expect(outcome).toBe('wrong-equilibrium');
    expect(steps / 1e6).toBeCloseTo(1.13, 2);
    expect(levelAt(trap, 4, true)).toMatchObject({ outcome: 'found', clique: [0, 1, 2, 3] });
  });

  test('on the graph of eight, level 5 starts at the barycentre whatever the edge, and stalls', () => {
    for (const edge of upTo(8).flatMap((u) => upTo(u).map((v) => [u, v]))) {
      if (!hasEdge(stall, ...edge)) continue;
      const { game, space } = started(stall, 5, edge);
      expect(valuesOf(game, space.state.mass)).toEqual(Array(8).fill(1 / 8));
    }
    expect(levelAt(stall, 5)).toMatchObject({ outcome: 'stalled', note: expect.stringContaining('lower boundary') });
    expect(levelAt(stall, 4)).toMatchObject({ outcome: 'stalled', note: expect.stringContaining('lower boundary') });
    expect(levelAt(stall, 8, true).outcome).toBe('violated');
  });
});

describe('--method paper', () => {
  test('a graph without a clique of four is solved directly, and the result says so', async () => {
    const small = graphs(0, 12, [0.1, 0.3]).filter((graph) => cliqueNumberByBruteForce(graph) < 4);
    await check(
      fc.asyncProperty(small, async (graph) => {
        const run = await paper(graph);
        const omega = cliqueNumberByBruteForce(graph);
        expect([run.ledger.bestSet.labels.length, run.ledger.upperBound, run.environment.levels]).toEqual([
          omega,
          omega,
          [],
        ]);
        expect(run.environment.notes.join()).toContain('direct search');
      }),
    );
  });

  test('--literal waits for the average of the multipliers', async () => {
    const graph = graphWhere(5, (_u, v) => v < 4);
    const [quick, literal] = [await paper(graph), await paper(graph, { literal: true })];
    expect([quick.clique, literal.clique]).toEqual([upTo(4), upTo(4)]);
    expect(literal.levels.at(-1).steps).toBeGreaterThan(1000 * quick.levels.at(-1).steps);
  });

  test('levels above a proved bound are cut short, which does not change the answer', async () => {
    const graph = randomGraph(20, 0.6, 4);
    const bounded = newRun(graph);
    giveBound(bounded, cliqueNumberByBruteForce(graph));
    await runDynamicsMethod(bounded, 'paper');
    const free = await paper(graph);
    expect(bounded.ledger.bestSet.members).toEqual(free.clique);
    expect(bounded.environment.levels.map(({ k }) => k)).toEqual(free.levels.map(({ k }) => k));
    expect(bounded.environment.levels.at(-1)).toEqual(free.levels.at(-1));
  });

  test('past its size it refuses, and names the method to use', async () => {
    await expect(paper(graphOf(2001, []))).rejects.toThrow(/at most 2000 vertices.*has 2001; the method ariadne/);
    await expect(paper(graphOf(13, []), { literal: true })).rejects.toThrow(/at most 12 .*; the method ariadne/);
  });
});

test('on a larger graph it skips the levels above the clique number, and the others end as they would have', async () => {
  const graph = plantedGraph(140, 0.06, 7, 1);
  const result = await runSolve(graph, { method: 'paper' });
  const alone = (k) => playOut(paperLevels(Game.of(graph), k)[0].play()).outcome;
  expect([result.upperBound, result.levels[0].k, result.foundBy]).toEqual([7, 7, 'paper']);
  expect(result.levels.map(({ outcome }) => outcome)).toEqual(result.levels.map(({ k }) => alone(k)));
});
