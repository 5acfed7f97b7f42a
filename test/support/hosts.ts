import { seededRandom } from '../../src/graph/random';
import { workerFor } from '../../src/runtime/helperJobs';
import type { Job, StartHelper, Worker } from '../../src/search/helpers';
import type { Host } from '../../src/solve/host';

/** A host whose clock ticks a millisecond each time it is read, so that time limits cut runs at repeatable places. */
export function steppingHost(extra: Partial<Host> = {}): Host {
  let time = 0;
  return { now: () => time++, isCancelled: () => false, yieldToEventLoop: async () => {}, ...extra };
}

/** Helpers that live on this thread, and whose messages arrive in order but after seeded delays. */
export function simulatedThreads(seed: number, crashChance = 0) {
  const random = seededRandom(seed);
  const turns = new Set<() => void>();
  const counts = { started: 0, taken: 0, crashed: 0, jobs: new Set<Job>() };
  const loading: Promise<unknown>[] = [];
  const start: StartHelper = (assignment, listener) => {
    const inbox: Parameters<Worker['receive']>[0][] = [];
    const outbox: Parameters<typeof listener.onMessage>[0][] = [];
    let helper: Worker;
    const post = (message: unknown) => outbox.push(message as (typeof outbox)[0]);
    const load = async () => {
      helper = await workerFor(assignment, post);
    };
    loading.push(load());
    counts.jobs.add(assignment.job);
    const turn = () => {
      while (random() < 0.7) for (const message of inbox.splice(0, 1)) helper.receive(message);
      if (helper.isBusy) helper.work();
      while (random() < 0.7) for (const message of outbox.splice(0, 1)) listener.onMessage(message);
      if (!helper.isBusy || random() >= crashChance) return;
      counts.crashed++;
      listener.onLost('simulated crash');
    };
    turns.add(turn);
    counts.started++;
    const send = (message: (typeof inbox)[0]) => {
      if ('subproblems' in message) counts.taken++;
      inbox.push(message);
    };
    return { post: send, close: () => turns.delete(turn) };
  };
  const yieldToEventLoop = async () => {
    await Promise.all(loading.splice(0));
    for (const turn of turns) turn();
  };
  return { threads: { processors: 1, start }, yieldToEventLoop, counts, running: () => turns.size };
}
