import { existsSync, realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { ClusterFolder } from '../../cluster/folder';
import { checkSbatchOptions, type JobArray, jobScript, sbatchWords, shellWords } from '../../cluster/jobScript';
import { asRanges } from '../../cluster/partState';
import { SharedProof, splitProof } from '../../cluster/sharedProof';
import * as slurm from '../../cluster/slurm';
import { readStatus } from '../../cluster/status';
import type { ReadOptions } from '../../formats/names';
import { plural } from '../../formats/warnings';
import type { Graph } from '../../graph/graph';
import { InputError } from '../../graph/inputError';
import { inputName, readInput } from '../../runtime/inputFile';
import { readGraphBytes } from '../../runtime/readGraph';
import { nodeHost } from '../../runtime/runSolve';
import { checkOptions, type SolveOptions } from '../../solve/options';
import { stdout } from '../channel';
import { spellFlag } from '../flags';
import { checkInputs } from '../input';
import { layOut, type Row } from '../layout';
import { EXIT, tell, warn } from '../messages';
import { withProgressBar } from '../progressBar';
import { askQueue, interimVerdict } from './status';

/** Dealing takes time that grows with the square of the number of jobs. */
const MOST_JOBS = 10_000;

interface SubmitFlags extends SolveOptions, ReadOptions {
  readonly jobs: number;
  readonly dir: string;
  readonly dryRun?: boolean;
  readonly prepare?: number;
}

interface Input {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly graph: Graph;
}

export async function submit(path: string, sbatchOptions: readonly string[], flags: SubmitFlags): Promise<number> {
  const { jobs, dir, dryRun } = flags;
  checkFlags(flags);
  checkInputs([path], flags);
  checkSbatchOptions(sbatchOptions);
  if (!dryRun) slurm.checkSbatch();
  const [name, bytes] = [inputName(path), await readInput(path)];
  const { graph, warnings } = await readGraphBytes(bytes, name, flags);
  warn(name, warnings);
  const existing = await ClusterFolder.find(dir);
  if (existing) await checkSameRun(existing, graph, flags);
  else ClusterFolder.checkVacant(dir);
  if (dryRun && !existing) return showScript(arrayOf(dir, [...Array(jobs).keys()]), sbatchOptions);
  return submitOpenParts(existing ?? (await startRun({ name, bytes, graph }, flags)), sbatchOptions, flags);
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
  for (const { index, latest, faults } of open) {
    const outcome = latest ? 'starts again' : 'cannot be run, so only a run in a new folder can give a proof';
    if (faults.length > 0) warn(dir, [{ message: `part ${index} ${outcome} (${faults.join('; ')})` }]);
  }
  const due = open.filter(({ index, latest }) => latest && !queued.has(index)).map(({ index }) => index);
  const counts = `${parts.length - open.length} of ${parts.length} finished, ${queued.size} already in the queue`;
  const rows: Row[] = [resultRow, ['Parts', counts], next('status')];
  if (due.length === 0) return report('Nothing was submitted', rows);

  const array = arrayOf(dir, due);
  if (dryRun) return showScript(array, sbatchOptions);
  await folder.prepareForTasks(jobScript(array));
  const submission = await slurm.submit(sbatchWords(array, sbatchOptions));
  // The user hears of the job even if it cannot be recorded.
  report(`Submitted job ${submission.job}: ${plural(due.length, 'task')} (${asRanges(due)})`, rows);
  await folder.recordSubmission(submission);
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

async function checkSameRun({ manifest, path }: ClusterFolder, graph: Graph, flags: SubmitFlags): Promise<void> {
  const refusal = (cause: string): InputError => new InputError(`${cause}; choose another folder`, { file: path });
  await SharedProof.open(graph, flags, nodeHost(), manifest.whole).catch((error: unknown) => {
    throw error instanceof InputError ? refusal(error.reason.replace('the checkpoint', 'the run here')) : error;
  });
  if (flags.jobs !== manifest.jobs) throw refusal(`the run here was split with --jobs ${manifest.jobs}`);
}

async function startRun({ name, bytes, graph }: Input, flags: SubmitFlags): Promise<ClusterFolder> {
  const { jobs, dir, prepare, format, sourceColumn, targetColumn } = flags;
  const most = await slurm.mostTasks();
  if (jobs > most) throw new InputError(`--jobs is ${jobs}, and this cluster allows a job array ${most} tasks`);
  const startedAt = process.uptime();
  const { whole, parts } = await withProgressBar(
    () => ({ text: 'seeking a strong clique, and splitting the search' }),
    () => splitProof(graph, flags, nodeHost(), { jobs, seconds: prepare }),
  );
  const reading = { format, sourceColumn, targetColumn };
  const seconds = process.uptime() - startedAt;
  return ClusterFolder.create(dir, bytes, { name: basename(name), reading, jobs, seconds, whole }, parts);
}

function arrayOf(dir: string, parts: readonly number[]): JobArray {
  const folder = existsSync(dir) ? realpathSync(dir) : resolve(dir);
  return { folder, launcher: [process.execPath, realpathSync(process.argv[1])], parts };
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
