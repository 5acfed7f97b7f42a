// `ariadne cluster submit`: checks the flags, and reports what was submitted.

import { InputError } from '../../base/inputError';
import type { ClusterFolder } from '../../cluster/folder';
import { checkSbatchOptions, type JobArray, jobScript, sbatchWords, shellWords } from '../../cluster/jobScript';
import { asRanges } from '../../cluster/partState';
import * as slurm from '../../cluster/slurm';
import { readStatus } from '../../cluster/status';
import {
  dealAgain,
  findRun,
  jobArrayOf,
  paysToDealAgain,
  type RunRequest,
  startRun,
  submitArray,
} from '../../cluster/submit';
import { plural } from '../../formats/draft/warnings';
import type { Graph } from '../../graph/graph';
import { inputName } from '../../platform/inputs';
import { readInput } from '../../platform/node/inputFile';
import { readGraphBytes } from '../../runtime/readGraph';
import { checkOptions } from '../../solve/options';
import { stdout } from '../channel';
import { spellFlag, withImpliedFlags } from '../flags';
import { checkInputs } from '../input';
import { layOut, type Row } from '../layout';
import { EXIT, tell, warn } from '../messages';
import { withProgressBar } from '../progressBar';
import { askQueue, interimVerdict } from './status';

/** Dealing takes time that grows with the square of the number of jobs. */
const MOST_JOBS = 10_000;

interface SubmitFlags extends RunRequest {
  readonly dryRun?: boolean;
}

export async function submit(path: string, sbatchOptions: readonly string[], given: SubmitFlags): Promise<number> {
  const flags = withImpliedFlags(given);
  const { jobs, dir, dryRun } = flags;
  checkFlags(flags);
  checkInputs([path], flags);
  checkSbatchOptions(sbatchOptions, jobs);
  if (!dryRun) slurm.checkSbatch();
  const [name, bytes] = [inputName(path), await readInput(path)];
  const weightsFile =
    flags.weights === undefined ? undefined : { name: inputName(flags.weights), bytes: await readInput(flags.weights) };
  const { graph, warnings } = await readGraphBytes(bytes, name, flags, { weightsFile });
  warn(name, warnings);
  const existing = await findRun(graph, flags);
  if (dryRun && !existing) return showScript(jobArrayOf(dir, [...Array(jobs).keys()]), sbatchOptions);
  const status = { text: 'seeking a strong clique, and splitting the search' };
  const start = (): Promise<ClusterFolder> => startRun({ name, bytes, weights: weightsFile?.bytes, graph }, flags);
  const folder = existing ? await evenedOut(existing, graph, flags) : await withProgressBar(() => status, start);
  return folder
    ? submitOpenParts(folder, sbatchOptions, flags)
    : showScript(jobArrayOf(dir, [...Array(jobs).keys()]), sbatchOptions);
}

/** Deals the work that is left out again, if that pays or the number of jobs has changed. A dry run gets nothing then. */
async function evenedOut(folder: ClusterFolder, graph: Graph, flags: SubmitFlags): Promise<ClusterFolder | undefined> {
  const { dir, jobs, dryRun } = flags;
  const queue = await askQueue(folder);
  const status = await readStatus(folder);
  for (const { index, latest, faults } of status.parts.filter(({ faults }) => faults.length > 0)) {
    const outcome = latest ? 'starts again' : 'cannot be run, so only a run in a new folder can give a proof';
    warn(dir, [{ message: `part ${index} ${outcome} (${faults.join('; ')})` }]);
  }
  if (!queue || !status.joined || status.result.stoppedBy === 'proof') return folder;
  if (jobs === folder.manifest.jobs && !paysToDealAgain(status, queue)) return folder;
  if (status.isSuspect) tell(`${dir}: ${status.result.notes?.[0]}`);
  tell(`${dir}: ${dryRun ? 'the work that is left would be dealt' : 'dealing the work that is left'} out again`);
  return dryRun ? undefined : dealAgain(folder, graph, flags);
}

async function submitOpenParts(
  folder: ClusterFolder,
  sbatchOptions: readonly string[],
  { dir, dryRun }: SubmitFlags,
): Promise<number> {
  const queued = new Set((await askQueue(folder))?.map(({ part }) => part));
  const { result, parts } = await readStatus(folder);
  const resultRow: Row = ['Result', interimVerdict(result, folder.options)];
  const next = (verb: string): Row => ['Next', shellWords(['ariadne', 'cluster', verb, dir])];
  if (result.stoppedBy === 'proof') return report('Nothing is left to submit', [resultRow, next('collect')]);

  const open = parts.filter(({ isFinished }) => !isFinished);
  const due = open.filter(({ index, latest }) => latest && !queued.has(index)).map(({ index }) => index);
  const counts = `${parts.length - open.length} of ${parts.length} finished, ${queued.size} already in the queue`;
  const rows: Row[] = [resultRow, ['Parts', counts], next('status')];
  if (due.length === 0) return report('Nothing was submitted', rows);

  const array = jobArrayOf(dir, due);
  if (dryRun) return showScript(array, sbatchOptions);
  await submitArray(folder, array, sbatchOptions, ({ job }) => {
    report(`Submitted job ${job}: ${plural(due.length, 'task')} (${asRanges(due)})`, rows);
  });
  return EXIT.ok;
}

function checkFlags(flags: SubmitFlags): void {
  const { jobs, dir, prepare } = flags;
  checkOptions(flags, spellFlag);
  checkOptions({ timeLimit: prepare }, () => '--prepare');
  if (!Number.isInteger(jobs) || jobs < 1 || jobs > MOST_JOBS) {
    throw new InputError(`--jobs must be a whole number from 1 to ${MOST_JOBS}, not ${JSON.stringify(jobs)}`);
  }
  if (dir === '') throw new InputError('--dir needs the name of a folder');
}

function showScript(array: JobArray, sbatchOptions: readonly string[]): number {
  stdout.write(jobScript(array));
  tell(`Without --dry-run, this would run: ${shellWords(['sbatch', ...sbatchWords(array, sbatchOptions)])}`);
  return EXIT.ok;
}

function report(heading: string, rows: readonly Row[]): number {
  stdout.write(layOut(heading, 'bold', rows));
  return EXIT.ok;
}
