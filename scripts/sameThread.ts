// Helpers that work on the calling thread, for scripts and tests that run the source, where no thread could load it.

import { workerFor } from '../src/runtime/helperJobs';
import type { StartHelper, Worker } from '../src/search/helpers';

/** A helper does all that it is asked in one piece, so this suits only those for which the caller would wait anyway. */
export const startOnSameThread: StartHelper = (assignment, listener) => {
  const worker = workerFor(assignment, listener.onMessage as (message: unknown) => void);
  const post = async (message: Parameters<Worker['receive']>[0]): Promise<void> => {
    const ready = await worker;
    ready.receive(message);
    while (ready.isBusy) ready.work();
  };
  return { post: (message) => void post(message), close: () => {} };
};
