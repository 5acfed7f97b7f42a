// `ariadne partition` and `ariadne colour`: split the vertices of each graph into few cliques, or colour them.
import { InputError } from '../base/inputError';
import type { ReadOptions } from '../formats/names';
import { formatPartition, parseFixed } from '../formats/solutions/partitionTable';
import type { Graph } from '../graph/graph';
import { labelOf, nameFinder } from '../graph/labels';
import { type FixedRow, fixedColoursOf } from '../partition/fixed';
import type { PartitionProgress } from '../partition/index';
import type { PartitionOptions, PartitionResult } from '../partition/result';
import { partsNoun } from '../partition/wording';
import { inputName } from '../platform/inputs';
import { openInput, readRest } from '../platform/node/inputFile';
import { evidenceOf, PARTITION } from '../questions/partition';
import type { LoadedGraph } from '../runtime/readGraph';
import { withHost } from '../runtime/runSolve';
import { formatSeconds } from '../solve/verdict';
import { stdout } from './channel';
import { jsonLine } from './escape';
import { spellFlag } from './flags';
import { checkInputs, forEachFile, loadGraph } from './input';
import { Interrupt } from './interrupt';
import { type LongList, type Row, reportInChunks } from './layout';
import { tell, warn } from './messages';
import { OutputFiles, type OutputFlags } from './outputFiles';
import { withProgressBar } from './progressBar';
import { listRows } from './solveReport';

export interface PartitionFlags
  extends Omit<PartitionOptions, 'fixed'>,
    ReadOptions,
    Pick<OutputFlags, 'output' | 'force' | 'fixed'> {
  readonly json?: boolean;
}

export async function partitionCommand(paths: readonly string[], flags: PartitionFlags): Promise<number> {
  const { fixed: fixedPath, output, force } = flags;
  const asked: PartitionOptions = { ...flags, fixed: undefined };
  PARTITION.check(asked, spellFlag);
  if (force && output === undefined) throw new InputError('--force needs --output');
  checkInputs(paths, flags, fixedPath);
  const files = await OutputFiles.reserve(paths, flags, 'partition');
  const table = fixedPath === undefined ? undefined : await openInput(fixedPath);
  const rows = table && parseFixed(await readRest(table), table.name);

  const interrupt = new Interrupt();
  let reports = 0;
  const partitionFile = async (path: string): Promise<void> => {
    const name = inputName(path);
    const loaded = await interrupt.unlessStuck(loadGraph(path, flags));
    const options = { ...asked, fixed: rows && fixedOption(loaded.graph, rows, table.name) };
    const result = await searchWithProgress(name, loaded, options, interrupt.signal);
    if (flags.json) stdout.write(jsonLine(paths.length > 1 ? { file: path, ...result } : result));
    else {
      const heading = { ...PARTITION.describe(result, options), settled: PARTITION.isSettled(result) };
      if (reports++ > 0) stdout.write('\n');
      const list = output === undefined ? listOf(result, flags) : undefined;
      for (const chunk of reportInChunks(name, result, heading, rowsOf(result, flags, loaded.graph), list))
        stdout.write(chunk);
    }
    await files.saveOutput(() => formatPartition(result, flags.complement, output, evidenceOf(result, options)));
  };
  const exitCode = await forEachFile(paths, partitionFile, interrupt.signal);
  return interrupt.exitCode ?? exitCode;
}

/** The rows are checked here, where a fault can still be given its line. */
function fixedOption(graph: Graph, rows: readonly FixedRow[], file: string): PartitionOptions['fixed'] {
  const colours = fixedColoursOf(graph, rows, file);
  if (!colours.some(Boolean)) warn(file, [{ message: 'this table gives no vertex a colour, so all are free' }]);
  return Object.fromEntries([...colours.keys()].filter((v) => colours[v]).map((v) => [labelOf(graph, v), colours[v]]));
}

function searchWithProgress(
  name: string,
  reading: LoadedGraph,
  options: PartitionOptions,
  signal: AbortSignal,
): Promise<PartitionResult> {
  const { complement, timeLimit = Infinity } = options;
  const limit = Number.isFinite(timeLimit) ? `, stops at ${formatSeconds(timeLimit)}` : '';
  const status = { text: `making a first ${complement ? 'colouring' : 'partition'}` };
  let told = 0;
  const onProgress = ({ parts, lowerBound, notes }: PartitionProgress): void => {
    status.text = `best ${partsNoun(parts, complement)}, at least ${lowerBound}${limit}`;
    // A note may say that no proof is to be expected, which someone who is waiting for one should hear at once.
    while (!limit && told < notes.length) tell(`${name}: note: ${notes[told++]}`);
  };
  return withProgressBar(
    () => status,
    () => withHost({ signal, reading }, (host) => PARTITION.run(reading.graph, options, host, { onProgress })),
  );
}

function rowsOf(result: PartitionResult, { complement, exact, output }: PartitionFlags, graph: Graph): Row[] {
  const { witness, subgraph, lowerBound, stoppedBy, notes = [] } = result;
  const hint = `${complement ? '"ariadne colour", or --exact,' : '--exact'} searches until it has a proof`;
  const remarks = [...notes, ...(exact || stoppedBy === 'proof' ? [] : [hint])].map((note): Row => ['Note', note]);
  const needy = subgraph
    ? listRows(`Need ${lowerBound}`, subgraph, graph.names && subgraph.map(nameFinder(graph)))
    : [];
  const showsWitness = output === undefined && witness.length === lowerBound;
  return [...remarks, ...(showsWitness ? listRows('Witness', witness, undefined) : needy)];
}

function listOf({ parts, names }: PartitionResult, { complement }: PartitionFlags): LongList {
  const noun = complement ? 'Colour' : 'Clique';
  function* rows(): Iterable<Row> {
    for (const [index, part] of parts.entries()) {
      if (part.length === 0) yield [`${noun} ${index + 1}`, '(none)'];
      else yield* listRows(`${noun} ${index + 1}`, part, names?.[index]);
    }
  }
  return { widest: `${noun} ${parts.length}`.length, rows: rows() };
}
