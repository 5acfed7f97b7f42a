// Crosses every question with every technique, budget, stop and way of sharing the work, against plain searches.
// crossed/story.ts says what a case does. `npm run soak` goes on with other seeds, and `-- --seed N --cases 1` repeats one.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ALL_BUDGETS, PARTITION_TUNING } from '../../scripts/tuning';
import { crossedCase } from './crossed/story';
import { unknownNames } from './crossed/tunings';

const CASES = 600;

it('no result is wrong, and every kind of proof is reached', async () => {
  const reasons = new Set();
  for (let seed = 1; seed <= CASES; seed++) for (const reason of await crossedCase(seed)) reasons.add(reason);
  const kinds = [
    'colours are',
    'cliques cover',
    'too few',
    'no vertex',
    'search',
    'add up',
    'odd cycles',
    'tree',
    'HiGHS',
  ];
  expect(kinds.filter((kind) => ![...reasons].some((reason) => reason.includes(kind)))).toEqual([]);
}, 300_000);

it.each([1798704290469, 1798704339986])('case %i, which once failed, passes', async (seed) => {
  expect(await crossedCase(seed)).not.toEqual([]);
});

it('a question that excludes every vertex lists no set', () => crossedCase(1798732887903));

it('every budget in the source is drawn, under a name of its own', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => /^(solve|search|partition).*\.ts$/.test(name));
  const declarations = files.flatMap((name) => [
    ...readFileSync(`src/${name}`, 'utf8').matchAll(/^ {2}(\w+): \[\s*[\dA-Z]/gm),
  ]);
  expect(declarations.map(([, name]) => name).sort()).toEqual(
    Object.keys({ ...ALL_BUDGETS, ...PARTITION_TUNING.budgets }).sort(),
  );
  expect(unknownNames()).toEqual([]);
});
