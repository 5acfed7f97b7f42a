// The question of a partition into few cliques or, with `complement`, of a colouring.
import { grouped } from '../base/grouped';
import type { PartitionControls } from '../partition/index';
import { checkPartitionOptions } from '../partition/options';
import type { PartitionOptions, PartitionResult } from '../partition/result';
import { describePartition, partsNoun } from '../partition/wording';
import { DEFAULT_SEED } from '../solve/options';
import { type Answerable, numberOption, wordsOf } from './question';

export const PARTITION: Answerable<PartitionOptions, PartitionResult, PartitionControls> = {
  options: {
    complement: { role: 'goal', help: 'into independent sets, which colours the graph' },
    timeLimit: numberOption('search', 'seconds', 'search for this long (default: about 2)'),
    seed: numberOption('search', 'n', `seed of the random choices (default ${DEFAULT_SEED})`),
  },
  check: checkPartitionOptions,
  title: ({ complement }) => (complement ? 'Colouring' : 'Partition into cliques'),
  run: async (...asked) => (await import('../partition/index')).partition(...asked),
  isSettled: ({ stoppedBy }) => stoppedBy === 'proof',
  describe(result, options) {
    const { verdict, reason } = describePartition(result, options);
    return wordsOf(verdict, reason);
  },
  describeProgress: (result, { complement }) =>
    wordsOf(
      result
        ? `Best so far: ${partsNoun(result.parts.length, complement)}. At least ${grouped(result.lowerBound)}`
        : 'Making a first partition',
    ),
  describeShortfall: ({ parts: own }, { parts: best }, { complement }) =>
    own.length > best.length
      ? `This run needed ${partsNoun(own.length, complement)}; the best found has ${grouped(best.length)}`
      : undefined,
  merge(_options, _precision, known, later) {
    if (!known || known.status === 'optimal') return known ?? later;
    const { parts, names } = later.parts.length < known.parts.length ? later : known;
    const { lowerBound, witness } = later.lowerBound > known.lowerBound ? later : known;
    const proof = parts.length === lowerBound && ({ status: 'optimal', stoppedBy: 'proof' } as const);
    return { ...later, parts, ...(names && { names }), lowerBound, witness, ...proof };
  },
  // Without a limit the search would take its usual two seconds, and JSON has no infinity.
  further: (options, _answer, timeLimit = Number.MAX_SAFE_INTEGER) => ({
    ...options,
    timeLimit,
    seed: (options.seed ?? 0) + 1,
  }),
};
