// Crosses colourings and partitions with every technique, budget, stop and number of threads. crossed/story.ts says what a
// case does, and `npm run soak` goes on with other seeds.
import { expect, it } from 'vitest';
import { colouringCase } from './crossed/story';

const CASES = 600;

it('no colouring or bound is wrong, and every kind of proof is reached', async () => {
  const kinds = new Set();
  for (let seed = 1; seed <= CASES; seed++) for (const kind of await colouringCase(seed)) kinds.add(kind);
  const all = ['clique', 'odd-cycle', 'mycielski', 'fractional', 'search', 'sum', 'fixed', 'refutation'];
  expect(all.filter((kind) => !kinds.has(kind))).toEqual([]);
}, 300_000);
