// What Slurm's queue holds of one run.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Submission, submissionFile } from './fileFormats';
import type { ClusterFolder } from './folder';
import { type QueuedTask, queuedTasks } from './slurm';

/** The pauses between looks at the queue, which hears of a task's end some time after it. */
const PAUSES_MS = [250, 500, 1000, 2000, 4000, 8000];

export interface LiveSubmission extends Submission {
  readonly tasks: readonly QueuedTask[];
}

/** The folder's submissions that still have tasks in Slurm's queue. */
export async function liveSubmissions(folder: ClusterFolder): Promise<LiveSubmission[]> {
  const live: LiveSubmission[] = [];
  for (const file of await folder.list('jobs')) {
    const submission = await submissionFile.load(file);
    const tasks = submission ? await queuedTasks(submission) : [];
    if (submission && tasks.length > 0) live.push({ ...submission, tasks });
  }
  return live;
}

/**
 * Waits a while for cancelled tasks to save and leave, since a new submission would pass over any that are still in
 * the queue. Resolves to whether all have left.
 */
export async function waitForEmptyQueue(folder: ClusterFolder): Promise<boolean> {
  for (const pause of PAUSES_MS) {
    await sleep(pause);
    if ((await liveSubmissions(folder)).length === 0) return true;
  }
  return false;
}
