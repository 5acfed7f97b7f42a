// `ariadne cluster cancel`: ends the run's tasks, which save their progress first.
import { ClusterFolder } from '../../cluster/folder';
import { liveSubmissions, waitForEmptyQueue } from '../../cluster/queue';
import * as slurm from '../../cluster/slurm';
import { stdout } from '../channel';
import { EXIT } from '../messages';

export async function cancel(dir: string): Promise<number> {
  const folder = await ClusterFolder.open(dir);
  const live = await liveSubmissions(folder);
  if (live.length === 0) {
    stdout.write('No task of this run is in the queue\n');
    return EXIT.ok;
  }
  for (const submission of live) await slurm.cancel(submission);
  stdout.write(`Cancelled job ${live.map(({ job }) => job).join(' and ')}. Submit again to go on from here\n`);
  if (!(await waitForEmptyQueue(folder))) stdout.write('Some tasks are still ending\n');
  return EXIT.ok;
}
