import { expect, test } from 'vitest';
import { fuzzCase, runCase } from './fuzzing';

test('a mutated file gives a graph or a located refusal', async () => {
  const outcomes = { read: 0, refused: 0 };
  for (let seed = 0; seed < 2500; seed++) {
    const outcome = await runCase(fuzzCase(seed)).catch((cause) => {
      throw new Error(`Repeat with: npm run fuzz -- --seed ${seed} --cases 1`, { cause });
    });
    outcomes[outcome]++;
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(400);
});
