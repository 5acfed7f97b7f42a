// Starts a run in a folder, and gives its unfinished parts to Slurm.
import { existsSync, realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { type ReadOptions, splitReadOptions } from '../formats/names';
import type { Graph } from '../graph/graph';
import { InputError } from '../graph/inputError';
import { nodeHost } from '../runtime/runSolve';
import type { SolveOptions } from '../solve/options';
import type { Submission } from './fileFormats';
import { ClusterFolder } from './folder';
import { type JobArray, jobScript, sbatchWords } from './jobScript';
import { SharedProof, splitProof } from './sharedProof';
import * as slurm from './slurm';

export interface RunRequest extends SolveOptions, ReadOptions {
  readonly jobs: number;
  readonly dir: string;
  /** How many seconds to search before the split. */
  readonly prepare?: number;
}

/** A graph together with the file that it was read from, which the run's folder keeps a copy of. */
export interface GraphFile {
  readonly name: string;
  readonly bytes: Uint8Array;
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
  await SharedProof.open(graph, request, nodeHost(), manifest.whole).catch((error: unknown) => {
    throw error instanceof InputError ? refusal(error.reason.replace('the checkpoint', 'the run here')) : error;
  });
  if (request.jobs !== manifest.jobs) throw refusal(`the run here was split with --jobs ${manifest.jobs}`);
  return folder;
}

/** Seeks a strong clique, splits the rest of the search, and writes the run's folder. */
export async function startRun({ name, bytes, graph }: GraphFile, request: RunRequest): Promise<ClusterFolder> {
  const { jobs, dir, prepare } = request;
  const most = await slurm.mostTasks();
  if (jobs > most) throw new InputError(`--jobs is ${jobs}, and this cluster allows a job array ${most} tasks`);
  const startedAt = process.uptime();
  const { whole, parts } = await splitProof(graph, request, nodeHost(), { jobs, seconds: prepare });
  const [reading] = splitReadOptions(request);
  const seconds = process.uptime() - startedAt;
  return ClusterFolder.create(dir, bytes, { name: basename(name), reading, jobs, seconds, whole }, parts);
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
