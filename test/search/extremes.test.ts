import { describe, expect, it } from 'vitest';
import { graphOf, graphWhere } from '../../scripts/graphs/generators';
import { boundOfOpen } from '../../src/search/exact/openBound';
import { plainPlan } from '../../src/search/exact/plan';
import { Searcher } from '../../src/search/exact/searcher';

const upTo = (count: number) => [...Array(count).keys()];

/** Every maximum clique takes two vertices from each pentagon, so the search for all of them is deep and vast. */
function amongPentagons(count: number) {
  const isEdge = (u: number, v: number) => Math.floor(u / 5) !== Math.floor(v / 5) || [2, 3].includes(Math.abs(u - v));
  const searcher = new Searcher(graphWhere(5 * count, isEdge));
  searcher.restart({ resorts: true, keepsTies: true }, [{ chosen: [], candidates: upTo(5 * count) }]);
  searcher.setFloor(2 * count - 1);
  return searcher;
}

function costOf(searcher: Searcher, task: () => unknown) {
  const before = searcher.kernel.work;
  task();
  return searcher.kernel.work - before;
}

describe('a deep search', () => {
  it('is estimated with little work, in hand or resumed', () => {
    const searcher = amongPentagons(160);
    searcher.run(1e12);
    const estimate = () => expect(searcher.estimateRemaining(1e6)).toBeGreaterThan(1e50);
    expect(costOf(searcher, estimate)).toBeLessThan(3e8);
    searcher.restart({ resorts: true, keepsTies: true }, searcher.describe());
    expect(costOf(searcher, estimate)).toBeLessThan(3e8);
  });

  it('has a valid bound within a budget', () => {
    const searcher = amongPentagons(160);
    searcher.run(1e12);
    const plan = { ...plainPlan(searcher.describe()), usesSymmetry: true };
    const bound = () => expect(boundOfOpen(searcher.kernel, plan, 319, 1e6)).toBeGreaterThanOrEqual(320);
    expect(costOf(searcher, bound)).toBeLessThan(5e6);
  });

  it('has a finite estimate, which a checkpoint can hold', () => {
    expect(amongPentagons(460).estimateRemaining(0)).toBeLessThan(Number.POSITIVE_INFINITY);
  });
});

describe('a sparse walk', () => {
  it('costs no more after it is resumed or given away, though a hub is among the vertices already done', () => {
    const hub = 10_000;
    const wheel = graphOf(
      hub + 1,
      upTo(hub).flatMap((v) => [
        [v, hub],
        [v, (v + 1) % hub],
      ]),
    );
    const candidates = [hub, ...upTo(hub)];
    const [whole, laterHalf] = [undefined, candidates.slice(hub / 2)].map((branches) => {
      const searcher = new Searcher(wheel);
      searcher.restart({ resorts: true, keepsTies: true }, [{ chosen: [], candidates, branches }]);
      searcher.setFloor(2);
      let triangles = 0;
      while (!searcher.isIdle) if (searcher.run(1e9)) triangles++;
      return { triangles, work: searcher.work };
    });
    expect([whole.triangles, laterHalf.triangles]).toEqual([hub, hub / 2 + 2]);
    expect(laterHalf.work).toBeLessThan(whole.work);
  });
});
