// `ariadne cluster task`: what each Slurm job runs. It turns Slurm's signals into a stop, and logs what happens.

import { InputError } from '../../base/inputError';
import { ClusterFolder } from '../../cluster/folder';
import { WARNING_SIGNAL } from '../../cluster/jobScript';
import { requeue } from '../../cluster/slurm';
import { runTask } from '../../cluster/task';
import { Interrupt } from '../interrupt';
import { EXIT, tell } from '../messages';

export async function task(dir: string, part: string): Promise<number> {
  const interrupt = new Interrupt();
  const stop = new AbortController();
  process.on(WARNING_SIGNAL, () => stop.abort());
  interrupt.signal.addEventListener('abort', () => stop.abort());

  const folder = await ClusterFolder.open(dir);
  const { length } = folder.manifest.parts;
  const index = Number(part);
  if (!/^\d+$/.test(part) || index >= length) {
    throw new InputError(`there is no part "${part}": this run has ${length}, numbered from 0`, { file: dir });
  }
  const { SLURM_CPUS_PER_TASK, SLURM_ARRAY_JOB_ID } = process.env;
  const threads = Number(SLURM_CPUS_PER_TASK) || 1;
  const log = (message: string): void => tell(`${new Date().toISOString()} part ${index}: ${message}`);
  const isFinished = await runTask(folder, index, { threads, signal: stop.signal, log });
  log(isFinished ? 'finished' : 'stopped, and saved');
  if (isFinished) return EXIT.ok;
  // Slurm requeues a task that is preempted or whose node fails, but not one that runs out of time.
  if (interrupt.exitCode === undefined && SLURM_ARRAY_JOB_ID) {
    log('the wall time is nearly up; asking to be requeued');
    await requeue(SLURM_ARRAY_JOB_ID, index).catch((error: unknown) => {
      // Requeueing ends every process of the task, which may include scontrol itself.
      if (interrupt.exitCode === undefined) throw error;
    });
  }
  return interrupt.exitCode ?? EXIT.ok;
}
