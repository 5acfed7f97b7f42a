// Every graph of up to 8 vertices. A whole run settles most at once, so each technique is also asked by itself.
import assert from 'node:assert/strict';
import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { shuffled } from '../../scripts/graphs/generators';
import { seededRandom } from '../../src/graph/random';
import { runToEnd } from '../../src/graph/steps';
import { complementOf, SubgraphCutter } from '../../src/graph/subgraph';
import { partition } from '../../src/partition/index';
import { colourByClauses } from '../../src/search/colouring/formula';
import { boundFractionally } from '../../src/search/colouring/fractional';
import { boundByMycielski } from '../../src/search/colouring/mycielski';
import { Pricing } from '../../src/search/colouring/pricing';
import { reduceForColours } from '../../src/search/colouring/reduce';
import { colourByCover } from '../../src/search/colouring/setCover';
import { someClique } from '../../src/search/colouring/someClique';
import { DEFAULT_TUNING as tuning } from '../../src/search/tuning';
import { steppingHost } from '../support/hosts';
import { allGraphs, checkColours, checkRefutation, chromaticNumber } from './crossed/references';

const byOrder = allGraphs(8);
const cases = byOrder.flat().map((each, seed) => {
  const graph = shuffled(each, seed);
  return { graph, seed, least: chromaticNumber(graph) };
});

it('they are all there', () => {
  expect(byOrder.map(({ length }) => length)).toEqual([1, 1, 2, 4, 11, 34, 156, 1044, 12_346]);
});

it('a whole run proves the chromatic number, and the same for cliques of the complement', async () => {
  for (const { graph, seed, least } of cases) {
    const complement = seed % 2 === 0;
    const asked = complement ? graph : { ...graph, ...complementOf(graph) };
    const { parts, status } = await partition(asked, { complement, exact: true, seed }, steppingHost());
    assert.deepEqual([parts.length, status], [least, 'optimal'], `graph ${seed}`);
  }
});

it('clause learning refutes one colour fewer, from a clique of any size, and each refutation is checked', () => {
  for (const { graph, seed, least } of cases.slice(1)) {
    const whole = runToEnd(someClique(graph, { seed, tuning, enough: least }));
    const clique = whole.slice(0, seed % 3 === 0 ? seed % 4 : undefined);
    const log = { given: [], learnt: [] };
    assert.equal(runToEnd(colourByClauses(graph, least - 1, clique, { log })), undefined, `graph ${seed}`);
    checkRefutation(log);
    checkColours(graph, runToEnd(colourByClauses(graph, least, clique)), least);
  }
});

it('each reduction keeps the number of colours, and its colourings lift', () => {
  for (const { graph, seed, least } of cases) {
    for (const count of [Math.max(0, least - 1), least]) {
      const rules = { lowDegree: seed % 3 !== 0, dominatedVertices: seed % 3 !== 1 };
      const { graph: rest, lift } = runToEnd(reduceForColours(graph, count, rules));
      assert.equal(Math.max(count, chromaticNumber(rest)), least, `graph ${seed}`);
      checkColours(graph, lift(runToEnd(colourByClauses(rest, least, []))), least);
    }
  }
});

it("the vertices of a bound by Mycielski's construction need that many colours", () => {
  let tight = 0;
  for (const { graph, seed, least } of cases) {
    const { colours, vertices } = runToEnd(boundByMycielski(graph, (rest) => someClique(rest, { seed, tuning })));
    assert.ok(chromaticNumber(new SubgraphCutter(graph).among(Uint32Array.from(vertices))) >= colours, `graph ${seed}`);
    if (colours === least) tight++;
  }
  expect(tight).toBeGreaterThan(1000);
});

it('the fractional bound is valid, and the search among classes is exact, also if HiGHS returns nonsense', async () => {
  const honest = await loadHighs();
  for (const { graph, seed, least } of cases.slice(1)) {
    const random = seededRandom(seed);
    const noise = (rows) => ({
      rowDual: Float64Array.from({ length: rows }, () => [NaN, -1, 1e9, random(), random()][(5 * random()) | 0]),
    });
    const mad = ({ numRows }) => ({
      options: { set() {} },
      info: { get: () => 0 },
      addCols() {},
      run() {},
      dispose() {},
      getSolution: () => noise(numRows),
    });
    const highs = seed % 2 === 0 ? honest : { infinity: Infinity, createModel: mad };
    const pricing = new Pricing(complementOf(graph), tuning, random);
    const start = Array.from({ length: graph.vertexCount }, (_, v) => [v]);
    const valuations = [];
    runToEnd(
      boundFractionally({ highs, pricing, start, tooLittle: () => 0, onValuation: (each) => valuations.push(each) }),
    );
    const valuation = valuations.at(-1);
    assert.ok(valuation.total <= least * valuation.dearest, `graph ${seed}`);
    const cover = (count) =>
      runToEnd(
        colourByCover({
          highs,
          pricing,
          valuation,
          count,
          mostClasses: 1000,
          quickWorkPerEntry: seed % 4 < 2 ? 0 : 3000,
        }),
      );
    assert.equal(cover(least - 1), 'none', `graph ${seed}`);
    checkColours(graph, cover(least), least);
  }
});
