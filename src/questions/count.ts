// The question of how many cliques there are of each size.

import { checkCountOptions } from '../count/options';
import type { CountOptions, CountResult } from '../count/result';
import { describeCount, withDecimalCounts } from '../count/wording';
import { restrictionClause } from '../graph/required';
import { type Answerable, COMPLEMENT, CONTAINING, EXCLUDING, numberOption, wordsOf } from './question';

/** The counts are in decimal, since JSON has no numbers so large. The control hears the share of the work that is done. */
export const COUNT: Answerable<CountOptions, CountResult<string>, (done: number) => void> = {
  options: {
    size: numberOption('goal', 'k', 'only those of k vertices, which is quicker'),
    containing: CONTAINING,
    excluding: EXCLUDING,
    complement: COMPLEMENT,
    timeLimit: numberOption('search', 'seconds', 'stop after this long, and give the counts so far'),
    threads: numberOption('search', 'n', 'threads to count on (default: every processor)'),
  },
  check: checkCountOptions,
  title: (options) =>
    `Count of ${options.complement ? 'independent sets' : 'cliques'}${options.size ? ` of size ${options.size}` : ''}${restrictionClause(options)}`,
  run: async (...asked) => withDecimalCounts(await (await import('../count/index')).countCliques(...asked)),
  isSettled: ({ stoppedBy }) => stoppedBy === 'complete',
  describe: (result, options) => wordsOf(describeCount(result, options)),
  describeProgress: () => wordsOf('Counting'),
  // A count that was cut short says nothing that a better one does not.
  describeShortfall: () => undefined,
  merge(_options, _precision, known, later) {
    if (!known || later.stoppedBy === 'complete') return later;
    if (known.stoppedBy === 'complete') return known;
    // Each count of an unfinished run is a lower bound by itself.
    const higher = Object.entries(known.counts).filter(
      ([size, count]) => BigInt(count) > BigInt(later.counts[Number(size)] ?? -1),
    );
    return { ...later, counts: { ...later.counts, ...Object.fromEntries(higher) } };
  },
  // A count cannot be resumed, so under the same limit it would only stop at the same place.
  further: (options) => ({ ...options, timeLimit: undefined }),
};
