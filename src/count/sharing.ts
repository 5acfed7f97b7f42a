// Tallies the leaves of the pivoting search. The roots are cut into ranges, which this thread and its helpers take in turn.
import { coresInSteps } from '../graph/cores';
import type { Adjacency } from '../graph/graph';
import { Counter, type Leaves, type Roots } from '../search/counter';
import type { HelperPort } from '../search/helpers';
import { DEFAULT_TUNING } from '../search/tuning';
import type { Host } from '../solve/host';
import type { StageSteps } from '../solve/stage';

/** At each number of pivots, the leaves for each number of held vertices. */
export type Tally = (Map<number, bigint> | undefined)[];

/** With this many ranges, the threads end at nearly the same time, and progress is told in small steps. */
const RANGES = 1000;
/** A helper has this many ranges in hand, so that it need not wait for the leader between them. */
const RANGES_IN_HAND = 3;

interface Range extends Roots {
  readonly share: number;
}

interface Plan {
  readonly size?: number;
  readonly threads?: number;
  readonly onProgress?: (done: number) => void;
}

/** If this is ended early, the tally has only some of the leaves, and none twice. */
export function* countLeaves(graph: Adjacency, tally: Tally, host: Host, plan: Plan): StageSteps {
  const { size, onProgress } = plan;
  const { threads, tuning = DEFAULT_TUNING } = host;
  const cores = yield* coresInSteps(graph);
  const waiting = rangesOf(cores.coreNumber);
  let [open, done, work] = [waiting.length, 0, 0];
  const add = (leaves: Leaves): void => {
    for (const [held, pivots, count] of leaves) {
      tally[pivots] ??= new Map();
      tally[pivots].set(held, (tally[pivots].get(held) ?? 0n) + count);
    }
  };
  const finish = ({ share }: Range): void => {
    done = --open === 0 ? 1 : done + share;
  };
  const startHelper = (start: NonNullable<Host['threads']>['start']): HelperPort<'count'> => {
    const inHand: Range[] = [];
    const feed = (): void => {
      // Near the end, a range that waits in one helper's hand could keep the other threads idle.
      while (waiting.length > 0 && inHand.length < (waiting.length > RANGES / 10 ? RANGES_IN_HAND : 1)) {
        inHand.push(waiting.pop() as Range);
        port.post({ ...inHand[inHand.length - 1], size });
      }
    };
    const onMessage = (leaves: Leaves): void => {
      const range = inHand.shift();
      if (!range) return;
      add(leaves);
      finish(range);
      feed();
    };
    const port = start({ job: 'count', graph, tuning }, { onMessage, onLost: () => waiting.push(...inHand.splice(0)) });
    feed();
    return port;
  };
  const counter = new Counter(graph, cores, size);
  let helpers: HelperPort<'count'>[] | undefined;
  try {
    for (let own: Range | undefined, told = 0; open > 0; ) {
      if (!own) {
        own = waiting.pop();
        if (own) counter.start(own);
      }
      const amount = own ? counter.advance() : 0;
      work += amount;
      if (own && !counter.isBusy) own = void finish(own);
      if (threads && !helpers && work >= tuning.helperWork / 2 && done < 0.5) {
        const count = Math.min((plan.threads ?? threads.processors) - 1, threads.room ?? Infinity, waiting.length);
        helpers = Array.from({ length: count }, () => startHelper(threads.start));
      }
      if (done > told) onProgress?.(done);
      told = done;
      if (open > 0) yield helpers?.length ? { work: amount, helpers: amount > 0 ? 'busy' : 'awaited' } : amount;
    }
  } finally {
    for (const helper of helpers ?? []) helper.close();
    add(counter.takeLeaves());
    counter.close();
  }
}

/** Ranges of about equal effort, as far as the core numbers tell. The first roots come last. */
function rangesOf(coreNumber: Uint32Array): Range[] {
  const effortOf = (core: number): number => (core + 1) * (core + 1) * (core + 1);
  const total = coreNumber.reduce((sum, core) => sum + effortOf(core), 0);
  const ranges: Range[] = [];
  for (let [from, to, effort] = [0, 0, 0]; to < coreNumber.length; ) {
    effort += effortOf(coreNumber[to++]);
    if (effort * RANGES < total && to < coreNumber.length) continue;
    ranges.push({ from, to, share: effort / total });
    [from, effort] = [to, 0];
  }
  return ranges.reverse();
}
