// Starts and ends the worker threads in which the solver's helpers run.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Adjacency } from '../graph/graph';
import type { StartHelper } from '../search/helpers';
import { roomForThreads } from './addressSpace';

/** A helper has little JavaScript, and by default would set aside 512 MB of addresses for it. */
const resourceLimits = { codeRangeSizeMb: 32 };

/** The helper threads of one run. */
export class WorkerThreads {
  private readonly endings: Promise<unknown>[] = [];
  /** A run that solves components apart starts helpers on one graph after another. */
  private readonly shared = new WeakMap<Adjacency, Adjacency>();

  get cores(): number {
    return availableParallelism();
  }

  get room(): number {
    return roomForThreads();
  }

  readonly start: StartHelper = ({ graph, ...rest }, listener) => {
    const workerData = { ...rest, graph: this.shared.get(graph) ?? inSharedMemory(graph) };
    this.shared.set(graph, workerData.graph);
    // The parent's own flags, such as a script given with --eval, are not for this thread.
    const worker = new Worker(join(__dirname, 'helper.js'), { workerData, execArgv: [], resourceLimits });
    worker.on('message', listener.onMessage);
    worker.on('error', (error) => listener.onLost(error.message));
    worker.on('exit', (code) => listener.onLost(`exit code ${code}`));
    return {
      post: (message) => worker.postMessage(message),
      close: () => void this.endings.push(worker.terminate()),
    };
  };

  /** Resolves once every closed thread is gone. */
  async ended(): Promise<void> {
    await Promise.all(this.endings);
  }
}

/** Copies a graph into shared memory, so that one copy serves any number of threads. */
function inSharedMemory(graph: Adjacency): Adjacency {
  const share = (array: Uint32Array): Uint32Array => {
    const copy = new Uint32Array(new SharedArrayBuffer(array.byteLength));
    copy.set(array);
    return copy;
  };
  return { ...graph, offsets: share(graph.offsets), neighbours: share(graph.neighbours) };
}
