import { type Submission, submissionFile } from './fileFormats';
import type { ClusterFolder } from './folder';
import { type QueuedTask, queuedTasks } from './slurm';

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
