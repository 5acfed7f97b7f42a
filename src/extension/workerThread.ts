// The host's side of a worker thread, which turns the jobs of worker/main.ts into typed calls.

import { platform } from '#platform';
import type { WorkerHandle } from '../platform/platform';
import type { Jobs } from './worker/main';
import { failureOf, type JobContext, type Reply, type Request, refusalOf } from './worker/messages';

export type Input<Job extends keyof Jobs> = Parameters<Jobs[Job]>[0];
export type Output<Job extends keyof Jobs> = Awaited<ReturnType<Jobs[Job]>>;
type Update<Job extends keyof Jobs> = Parameters<Jobs[Job]> extends [unknown, JobContext<infer Sent>] ? Sent : never;

interface Call {
  resolve(value: never): void;
  reject(error: Error): void;
  onUpdate?(update: never): void;
}

/** A worker thread, started at the first call, and again at the first call after it has ended. */
export class WorkerThread {
  private worker?: WorkerHandle;
  private readonly calls = new Map<number, Call>();
  private lastId = 0;

  get isIdle(): boolean {
    return this.calls.size === 0;
  }

  /**
   * Rejects with an `InputError` if the job refuses its input. Chunks in `input.content` are transferred to the thread,
   * so the caller cannot use them again.
   */
  call<Job extends keyof Jobs>(
    job: Job,
    input: Input<Job>,
    onUpdate?: (update: Update<Job>) => void,
  ): Promise<Output<Job>> {
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      const chunks = 'content' in input && input.content && 'chunks' in input.content ? input.content.chunks : [];
      const buffers = chunks.map((chunk) => chunk.buffer as ArrayBuffer);
      this.worker ??= this.start();
      this.worker.post({ type: 'start', id, job, input } satisfies Request, buffers);
      this.calls.set(id, { resolve, reject, onUpdate });
    });
  }

  /** Asks every job to finish early. */
  abort(): void {
    for (const id of this.calls.keys()) this.worker?.post({ type: 'abort', id } satisfies Request);
  }

  /** Ends the thread, and with it any threads of its own. Unanswered calls are rejected. */
  end(cause = 'it was stopped'): void {
    void this.worker?.end();
    this.worker = undefined;
    for (const call of this.calls.values()) call.reject(new Error(cause));
    this.calls.clear();
  }

  private start(): WorkerHandle {
    const worker = platform.workers.start('worker.js', {
      onMessage: (reply: Reply) => this.receive(reply),
      onLost: (cause) => this.worker === worker && this.end(failureOf(cause).cause),
    });
    return worker;
  }

  private receive(reply: Reply): void {
    const call = this.calls.get(reply.id);
    if (reply.type !== 'update') this.calls.delete(reply.id);
    if ('failure' in reply) {
      call?.reject(reply.type === 'refused' ? refusalOf(reply.failure) : new Error(reply.failure.cause));
    } else if (reply.type === 'update') call?.onUpdate?.(reply.value as never);
    else call?.resolve(reply.value as never);
  }
}

/** Does one job on a thread of its own. */
export async function callOnce<Job extends keyof Jobs>(job: Job, input: Input<Job>): Promise<Output<Job>> {
  const thread = new WorkerThread();
  try {
    return await thread.call(job, input);
  } finally {
    thread.end();
  }
}
