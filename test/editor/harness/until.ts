import { setTimeout as pause } from 'node:timers/promises';

/** Generous, because it only bounds a failure: every wait ends as soon as its condition holds. */
export const PATIENCE_MS = Number(process.env.ARIADNE_TEST_PATIENCE ?? 90) * 1000;

/** Repeats `check` until it neither throws nor returns false. When patience runs out, its last failure is thrown. */
export async function until<T>(check: () => T | PromiseLike<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      const value = await check();
      if (value !== false) return value;
      throw new Error(`This never came true: ${check}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await pause(40);
  }
}
