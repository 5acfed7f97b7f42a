// The question of a partition into few cliques or, with `complement`, of a colouring.
import { grouped } from '../base/grouped';
import type { Evidence } from '../formats/solutions/partitionTable';
import { concluded } from '../partition/conclusion';
import type { PartitionControls } from '../partition/index';
import { checkPartitionOptions } from '../partition/options';
import type { PartitionOptions, PartitionResult } from '../partition/result';
import { partsNoun, reasonOfPartition, verdictOfPartition } from '../partition/wording';
import { DEFAULT_SEED } from '../solve/options';
import { withDoubt } from '../solve/verdict';
import { type Answerable, numberOption, wordsOf } from './question';

export const PARTITION: Answerable<PartitionOptions, PartitionResult, PartitionControls> = {
  options: {
    complement: { role: 'goal', help: 'into independent sets, which colours the graph' },
    exact: { role: 'search', help: 'also seek a proof, and go on until there is one' },
    colours: numberOption('form', 'k', 'only decide whether k colours are enough'),
    fixed: {
      role: 'goal',
      value: { kind: 'table', name: 'file' },
      help: 'a table of vertex and colour, from 1, for the vertices that must keep theirs',
    },
    timeLimit: numberOption('search', 'seconds', 'stop after this long, and give the best so far'),
    threads: numberOption('search', 'n', 'threads for the proof (default: every processor)'),
    seed: numberOption('search', 'n', `seed of the random choices (default ${DEFAULT_SEED})`),
  },
  check: checkPartitionOptions,
  title({ complement, colours, fixed }) {
    const subject = colours === undefined ? 'Colouring' : `Colouring with at most ${partsNoun(colours, true)}`;
    return complement ? subject + (fixed ? ', keeping fixed colours' : '') : 'Partition into cliques';
  },
  run: async (...asked) => (await import('../partition/index')).partition(...asked),
  isSettled: ({ stoppedBy }) => stoppedBy === 'proof',
  describe: (result, options) => wordsOf(verdictOfPartition(result, options), reasonOfPartition(result, options)),
  describeProgress: (result, { complement }) =>
    wordsOf(
      result
        ? `Best so far: ${partsNoun(result.parts.length, complement)}. At least ${grouped(result.lowerBound)}`
        : `Making a first ${complement ? 'colouring' : 'partition'}`,
    ),
  describeShortfall: ({ parts: own }, { parts: best }, { complement }) =>
    own.length > best.length
      ? `This run needed ${partsNoun(own.length, complement)}; the best found has ${grouped(best.length)}`
      : undefined,
  merge({ colours }, _precision, known, later) {
    if (!known || known.status === 'optimal') return concluded(colours, known ?? later);
    const { parts, names } = later.parts.length < known.parts.length ? later : known;
    const { witness } = later.witness.length > known.witness.length ? later : known;
    const isBetter = later.lowerBound - known.lowerBound || evidenceSize(known) - evidenceSize(later);
    const { lowerBound, reason, subgraph } = isBetter > 0 ? later : known;
    const { reason: _reason, subgraph: _subgraph, ...rest } = later;
    const optional = { ...(names && { names }), ...(reason && { reason }), ...(subgraph && { subgraph }) };
    return concluded(colours, { ...rest, parts, lowerBound, witness, ...optional });
  },
  further: (options, _answer, timeLimit) => ({
    ...options,
    exact: true,
    timeLimit,
    seed: (options.seed ?? DEFAULT_SEED) + 1,
  }),
};

/** The vertices that alone need as many parts as the lower bound says, if those are known. */
export function needyVertices({ lowerBound, witness, subgraph = [] }: PartitionResult): readonly string[] {
  return witness.length === lowerBound ? witness : subgraph;
}

/** What a table says of the verdict. A search that sought no proof writes the plain table of earlier releases. */
export function evidenceOf(result: PartitionResult, options: PartitionOptions): Evidence | undefined {
  if (!options.exact && result.witness.length === result.lowerBound) return undefined;
  const { text, reason = '' } = PARTITION.describe(result, options);
  return { vertices: needyVertices(result), verdict: `${withDoubt(text, result.warnings)}. ${reason}`.trim() };
}

/** A witness is the plainest evidence of all. */
function evidenceSize({ lowerBound, witness, subgraph, graph }: PartitionResult): number {
  return witness.length === lowerBound ? 0 : (subgraph?.length ?? graph.vertices);
}
