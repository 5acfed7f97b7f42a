// Helpers that work on the calling thread, for scripts and tests that run the source, where no thread could load it.
import type { StartHelper } from '../src/search/helpers';
import { workerFor } from '../src/search/helpers';

/** A helper does all that it is asked in one piece, so this suits only HiGHS, which would do so anyway. */
export const startOnSameThread: StartHelper = (assignment, listener) => {
  const worker = workerFor(assignment, listener.onMessage as (message: unknown) => void);
  return { post: (message) => void worker.then((ready) => ready.receive(message)), close: () => {} };
};
