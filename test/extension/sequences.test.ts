// Seeded sequences of what a person does in the editor. After each step no answer may have got worse, nothing may be shown
// for another graph or question, and what is exported must be what is shown. ARIADNE_SEQUENCES=500 plays more of them.
import { expect, test, vi } from 'vitest';
import { Dice } from '../solve/crossed/dice';
import { Person } from './sequences/person';

vi.mock('vscode', async () => (await import('./sequences/editor')).vscode);
vi.mock('../../src/extension/workerThread', async () => {
  const modules = await Promise.all(
    ['solve', 'graphCache', 'content', 'tryReading'].map((name) => import(`../../src/extension/worker/${name}.ts`)),
  );
  const WorkerThread = (await import('./sequences/editor')).threadOf(Object.assign({}, ...modules));
  return { WorkerThread, callOnce: (job, input) => new WorkerThread().call(job, input) };
});
vi.mock('../../src/extension/commands/saveAs', async () => {
  const { outbox } = await import('./sequences/editor');
  const saveAs = async (_services, { name }, make) =>
    Object.assign(outbox, { text: await make({ path: name }) }) && name;
  return { saveAs };
});

const SEQUENCES = Number(process.env.ARIADNE_SEQUENCES ?? 12);
const STEPS = 40;

test(
  'no answer gets worse, is shown for the wrong graph or question, or is exported as another',
  async () => {
    const seen = { answers: 0, shortfalls: 0, exports: 0 };
    for (let seed = 1; seed <= SEQUENCES; seed++) {
      const person = new Person(new Dice(seed));
      try {
        for (let step = 0; step < STEPS; step++) await person.step();
      } catch (error) {
        throw new Error(`Sequence ${seed} fails after: ${person.log.slice(-12).join('; ')}.`, { cause: error });
      } finally {
        await person.closeWindow();
      }
      for (const name of Object.keys(seen)) seen[name] += person.seen[name];
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(SEQUENCES);
  },
  SEQUENCES * 30_000,
);
