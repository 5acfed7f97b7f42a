// Starts a run in a folder, and gives its unfinished parts to Slurm.
import { existsSync, realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../base/inputError';
import { type ReadOptions, splitReadOptions } from '../formats/names';
import type { Graph } from '../graph/graph';
import { plainHost } from '../runtime/runSolve';
import type { SolveOptions } from '../solve/options';
import type { Submission } from './fileFormats';
import { ClusterFolder } from './folder';
import { type JobArray, jobScript, sbatchWords } from './jobScript';
import { liveSubmissions, waitForEmptyQueue } from './queue';
import { SharedProof, splitProof } from './sharedProof';
import * as slurm from './slurm';
import { type ClusterStatus, readStatus } from './status';

export interface RunRequest extends SolveOptions, ReadOptions {
  readonly jobs: number;
  readonly dir: string;
  /** How many seconds to search before the split. */
  readonly prepare?: number;
}

/** A graph together with the files that it was read from, which the run's folder keeps copies of. */
export interface GraphFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly weights?: Uint8Array;
  readonly graph: Graph;
}

/** The run that the folder holds already, if any. A folder that holds another run, or other files, is refused. */
export async function findRun(graph: Graph, request: RunRequest): Promise<ClusterFolder | undefined> {
  const folder = await ClusterFolder.find(request.dir);
  if (!folder) {
    ClusterFolder.checkVacant(request.dir);
    return undefined;
  }
  const { manifest, path } = folder;
  const refusal = (cause: string): InputError => new InputError(`${cause}; choose another folder`, { file: path });
  await SharedProof.open(graph, request, plainHost(), manifest.whole).catch((error: unknown) => {
    throw error instanceof InputError ? refusal(error.reason.replace('the checkpoint', 'the run here')) : error;
  });
  return folder;
}

/** Seeks a strong clique, splits the rest of the search, and writes the run's folder. */
export async function startRun(
  { name, bytes, weights, graph }: GraphFile,
  request: RunRequest,
): Promise<ClusterFolder> {
  const { jobs, dir, prepare } = request;
  await checkJobs(jobs);
  const startedAt = process.uptime();
  const { whole, parts } = await splitProof(graph, request, plainHost(), { jobs, seconds: prepare });
  const reading = { ...splitReadOptions(request)[0], weights: request.weights && basename(request.weights) };
  const seconds = process.uptime() - startedAt;
  return ClusterFolder.create(
    dir,
    { graph: bytes, weights },
    { name: basename(name), reading, jobs, seconds, whole },
    parts,
  );
}

/**
 * Whether dealing again would put idle machines to work. Tasks that still wait in the queue show that none are idle,
 * and would lose their place.
 */
export function paysToDealAgain({ parts, isSuspect }: ClusterStatus, queue: readonly slurm.QueuedTask[]): boolean {
  if (isSuspect) return true;
  if (queue.some(({ state }) => state === 'PENDING')) return false;
  return parts.some(({ isFinished, hasProgress }) => (queue.length > 0 ? isFinished : hasProgress));
}

/**
 * Stops the run's tasks, which save as they go, and divides all that they have left into even parts. A run that is not
 * trusted starts again from its best set.
 */
export async function dealAgain(
  folder: ClusterFolder,
  graph: Graph,
  { jobs, prepare }: RunRequest,
): Promise<ClusterFolder> {
  await checkJobs(jobs);
  const live = await liveSubmissions(folder);
  for (const submission of live) await slurm.cancel(submission);
  if (live.length > 0 && !(await waitForEmptyQueue(folder))) {
    throw new InputError('some tasks are still ending; submit again when they have', { file: folder.path });
  }
  const { joined, result, isSuspect } = await readStatus(folder);
  if (!joined || result.stoppedBy === 'proof') return folder;
  const { options } = folder;
  const { whole, parts } = isSuspect
    ? await splitProof(graph, options, { ...plainHost(), resume: joined }, { jobs, seconds: prepare })
    : { whole: joined, parts: await (await SharedProof.open(graph, options, plainHost(), joined)).split(jobs) };
  return folder.dealAgain({ jobs, seconds: result.seconds.solve, whole }, parts);
}

async function checkJobs(jobs: number): Promise<void> {
  const most = await slurm.mostTasks();
  if (jobs > most) throw new InputError(`--jobs is ${jobs}, and this cluster allows a job array ${most} tasks`);
}

/** The job array that runs these parts with the same Node and the same Ariadne as this process. */
export function jobArrayOf(dir: string, parts: readonly number[]): JobArray {
  const folder = existsSync(dir) ? realpathSync(dir) : resolve(dir);
  return { folder, launcher: [process.execPath, realpathSync(process.argv[1])], parts };
}

/** `onSubmitted` is called before the job is recorded, so that the user hears of it even if that fails. */
export async function submitArray(
  folder: ClusterFolder,
  array: JobArray,
  sbatchOptions: readonly string[],
  onSubmitted: (submission: Submission) => void,
): Promise<void> {
  await folder.prepareForTasks(jobScript(array));
  const submission = await slurm.submit(sbatchWords(array, sbatchOptions));
  onSubmitted(submission);
  await folder.recordSubmission(submission);
}
