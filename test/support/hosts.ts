import { seededRandom } from '../../src/graph/random';
import { Helper, type ToHelper } from '../../src/search/exact/helper';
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
  const counts = { started: 0, taken: 0, crashed: 0 };
  const start: NonNullable<Host['threads']>['start'] = (graph, listener, tuning) => {
    const inbox: ToHelper[] = [];
    const outbox: Parameters<typeof listener.onMessage>[0][] = [];
    const helper = new Helper(graph, (message) => outbox.push(message), tuning);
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
    const post = (message: ToHelper) => {
      if (message.type === 'take') counts.taken++;
      inbox.push(message);
    };
    return { post, close: () => turns.delete(turn) };
  };
  const yieldToEventLoop = async () => {
    for (const turn of turns) turn();
  };
  return { threads: { cores: 1, start }, yieldToEventLoop, counts, running: () => turns.size };
}
