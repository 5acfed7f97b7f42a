// `ariadne partition`: splits the vertices into few cliques, or colours them.

import { InputError } from '../base/inputError';
import { spellLabel } from '../formats/bytes/text';
import type { ReadOptions } from '../formats/names';
import { formatPartition } from '../formats/solutions/partitionTable';
import type { PartitionProgress } from '../partition/index';
import type { PartitionOptions, PartitionResult } from '../partition/result';
import { partsNoun } from '../partition/wording';
import { inputName } from '../platform/inputs';
import { PARTITION } from '../questions/partition';
import { withHost } from '../runtime/runSolve';
import { stdout } from './channel';
import { jsonLine } from './escape';
import { spellFlag } from './flags';
import { onGraph } from './input';
import { type Row, report } from './layout';
import { OutputFiles, type OutputFlags } from './outputFiles';
import { withProgressBar } from './progressBar';
import { listRows } from './solveReport';

export interface PartitionFlags extends PartitionOptions, ReadOptions, Pick<OutputFlags, 'output' | 'force'> {
  readonly json?: boolean;
}

export async function partitionCommand(path: string, flags: PartitionFlags): Promise<number> {
  const { complement, output, force } = flags;
  PARTITION.check(flags, spellFlag);
  if (force && output === undefined) throw new InputError('--force needs --output');
  const files = await OutputFiles.reserve([path], flags, 'partition');
  return onGraph(path, flags, async (reading, { signal }) => {
    const status = { text: 'making a first partition' };
    const onProgress = ({ parts, lowerBound }: PartitionProgress): void => {
      status.text = `best ${partsNoun(parts, complement)}, at least ${lowerBound}`;
    };
    const result = await withProgressBar(
      () => status,
      () => withHost({ signal, reading }, (host) => PARTITION.run(reading.graph, flags, host, { onProgress })),
    );
    const { text, reason } = PARTITION.describe(result, flags);
    const heading = { text, reason: reason || undefined, settled: PARTITION.isSettled(result) };
    stdout.write(flags.json ? jsonLine(result) : report(inputName(path), result, heading, rowsOf(result, flags)));
    await files.saveOutput(() => formatPartition(result, complement, output));
  });
}

function rowsOf({ parts, names, witness }: PartitionResult, { complement, output }: PartitionFlags): Row[] {
  if (output !== undefined || parts.length === 0) return [];
  const noun = complement ? 'Colour' : 'Clique';
  return [
    ['Witness', witness.map(spellLabel)],
    ...parts.flatMap((part, index) => listRows(`${noun} ${index + 1}`, part, names?.[index])),
  ];
}
