import { setTimeout as sleep } from 'node:timers/promises';
import { ClusterFolder } from '../../cluster/folder';
import { liveSubmissions } from '../../cluster/queue';
import * as slurm from '../../cluster/slurm';
import { stdout } from '../channel';
import { EXIT } from '../messages';

/** The pauses between looks at the queue, which hears of an end some time after it. */
const PAUSES_MS = [250, 500, 1000, 2000, 4000, 8000];

export async function cancel(dir: string): Promise<number> {
  const folder = await ClusterFolder.open(dir);
  const live = await liveSubmissions(folder);
  if (live.length === 0) {
    stdout.write('No task of this run is in the queue\n');
    return EXIT.ok;
  }
  for (const submission of live) await slurm.cancel(submission);
  stdout.write(`Cancelled job ${live.map(({ job }) => job).join(' and ')}. Submit again to go on from here\n`);
  // Tasks save as they end, and a submission passes over those that are still in the queue.
  for (const pause of PAUSES_MS) {
    await sleep(pause);
    if ((await liveSubmissions(folder)).length === 0) return EXIT.ok;
  }
  stdout.write('Some tasks are still ending\n');
  return EXIT.ok;
}
