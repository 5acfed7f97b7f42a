// Estimates what a proof will cost, level by level of its tree of tasks. A random sample of each level is run, and each
// task in it stands for those that were left out. This is Knuth's estimate (1975) with many paths at once, which makes
// it far steadier.
import { seededRandom } from '../graph/random';
import type { Output } from './output';
import type { Task } from './task';

export interface Cost {
  readonly work: number;
  readonly bytes: number;
}

/** A level's sample has this many tasks at least and at most. Between those, it ends after this much work. */
const SAMPLE = { least: 3, most: 500, work: 20_000_000 };

/**
 * `root` must write to `output`, which it gets to itself. The estimate is returned early once it `isHopeless`, and not
 * at all if it takes `mostWork` to make.
 */
export function* estimateCost(
  root: Task,
  output: Output,
  { mostWork, isHopeless }: { mostWork: number; isHopeless: (cost: Cost) => boolean },
): Generator<void, Cost | undefined, void> {
  const random = seededRandom(1);
  const cost = { work: 0, bytes: 0 };
  for (let [level, size] = [[root], 1]; level.length > 0 && !isHopeless(cost); ) {
    const next: Task[] = [];
    const before = output.work;
    let [sampled, inner, bytes] = [0, 0, 0];
    for (; sampled < level.length && (sampled < SAMPLE.least || output.work - before < SAMPLE.work); sampled++) {
      for (const task of level[sampled]) {
        if (output.work > mostWork) return undefined;
        // This keeps a random sample of the inner tasks, in random order.
        const place = task ? Math.floor(random() * ++inner) : SAMPLE.most;
        if (task && place < SAMPLE.most) {
          if (next.length < SAMPLE.most) next.push(next[place]);
          next[place] = task;
        }
        bytes += output.discard();
        yield;
      }
    }
    cost.work += ((output.work - before) * size) / sampled;
    cost.bytes += ((bytes + output.discard()) * size) / sampled;
    [level, size] = [next, (inner * size) / sampled];
  }
  return cost;
}
