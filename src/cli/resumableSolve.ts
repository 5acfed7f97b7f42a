// `solve --checkpoint FILE`: resumes from the file if it exists, and keeps it up to date during the run.
import { existsSync, statSync } from 'node:fs';
import { InputError } from '../base/inputError';
import { checkWritable } from '../platform/node/atomicWrite';
import { BackgroundSaver } from '../runtime/backgroundSaver';
import { checkpointFile } from '../runtime/checkpointFile';
import type { RunControls } from '../runtime/runSolve';
import type { Checkpoint } from '../solve/checkpoint/format';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { tell, warn } from './messages';
import { type OutputFlags, placeOf } from './outputFiles';
import { eraseProgressBar } from './progressBar';

export class ResumableSolve {
  private constructor(
    private readonly path: string,
    private readonly resume: Checkpoint | undefined,
  ) {}

  /** Refuses now whatever could not be resumed or saved. */
  static async open(
    path: string,
    inputs: readonly string[],
    flags: SolveOptions & OutputFlags,
  ): Promise<ResumableSolve> {
    const { method = 'auto' } = flags;
    if (method !== 'auto' && method !== 'exact') {
      throw new InputError(`--checkpoint does not go with --method ${method}; use auto or exact`);
    }
    if (inputs.length > 1) throw new InputError(`--checkpoint goes with one graph, not ${inputs.length}`);
    if (path === '' || path === '-') throw new InputError('--checkpoint needs the name of a file');
    await checkWritable(path);
    if (existsSync(path) && !statSync(path).isFile()) {
      throw new InputError('a checkpoint must be a regular file', { file: path });
    }
    for (const kind of ['output', 'trace', 'certificate'] as const) {
      const other = flags[kind];
      if (other !== undefined && placeOf(other) === placeOf(path)) {
        throw new InputError(`--${kind} and --checkpoint name the same file`);
      }
    }
    return new ResumableSolve(path, await checkpointFile.load(path));
  }

  /** Runs `solve` from the checkpoint, and has saved where it ended by the time that this resolves. */
  async around(solve: (controls: RunControls) => Promise<Result>): Promise<Result> {
    const { path, resume } = this;
    const saver = new BackgroundSaver<Checkpoint>(
      (checkpoint) => checkpointFile.save(path, checkpoint),
      ({ reason }) => {
        eraseProgressBar();
        warn(path, [{ message: `the checkpoint ${reason}; the search goes on` }]);
      },
    );
    let isAccepted = false;
    const onCheckpoint = (checkpoint: Checkpoint): void => {
      // Not said at the start, since the run may yet refuse the file.
      if (resume && !isAccepted) {
        eraseProgressBar();
        tell(`${path}: resuming${progressOf(checkpoint)}`);
      }
      isAccepted = true;
      saver.offer(checkpoint);
    };
    const result = await solve({ resume, onCheckpoint }).catch(async (error: unknown) => {
      await saver.finish();
      throw error instanceof InputError && error.reason.startsWith('the checkpoint') ? error.inFile(path) : error;
    });
    if (!(await saver.finish())) warn(path, [{ message: 'the end of this run is not in the checkpoint' }]);
    else if (result.stoppedBy !== 'proof') tell(`${path}: saved; the same command goes on from here`);
    return result;
  }
}

function progressOf({ plan, cases, work, remaining }: Checkpoint): string {
  if (!(cases || plan?.open.length) || !remaining) return '';
  return `, with about ${Math.floor((100 * work.exact) / (work.exact + remaining))}% of the search done`;
}
