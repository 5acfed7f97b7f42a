// Workers under Node. They are threads, but the editor's worker gets a process of its own where a thread would not do.
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parentPort, type ResourceLimits, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Parent, WorkerHandle, WorkerListener, Workers } from '../platform';
import { flagsForLimitedAddresses, roomForThreads } from './addressSpace';

/** A helper has little JavaScript, and by default would set aside 512 MB of addresses for it. */
const HELPER_LIMITS = { codeRangeSizeMb: 32 };
const WORKER_HEAP_MB = 2048;
/** In Electron all threads share one heap of 4 GB, and filling it would end the whole extension host. */
const ELECTRON = { threads: 2, heapMb: 1536 };
const ABORT_CODE_ON_WINDOWS = 134;

let editorThreads = 0;

export const workers: Workers = {
  processors: () => availableParallelism(),
  room: roomForThreads,
  shared(array) {
    const copy = new Uint32Array(new SharedArrayBuffer(array.byteLength));
    copy.set(array);
    return copy;
  },
  start(script, listener) {
    const file = join(__dirname, script);
    return script === 'helper.js'
      ? handleOf(threadOf(file, HELPER_LIMITS), listener)
      : startEditorWorker(file, listener);
  },
  connect,
  highsBinary: async () => undefined,
};

function startEditorWorker(file: string, listener: WorkerListener): WorkerHandle {
  const flags = flagsForLimitedAddresses();
  const isElectron = process.versions.electron !== undefined;
  if (flags.length > 0 || (isElectron && editorThreads >= ELECTRON.threads)) return startProcess(file, flags, listener);
  const thread = threadOf(file, { maxOldGenerationSizeMb: isElectron ? ELECTRON.heapMb : WORKER_HEAP_MB });
  editorThreads++;
  thread.on('exit', () => editorThreads--);
  return handleOf(thread, listener);
}

function threadOf(file: string, resourceLimits: ResourceLimits): Worker {
  // The parent's own flags, such as a script given with --eval, are not for this thread.
  return new Worker(file, { execArgv: [], resourceLimits });
}

function handleOf(thread: Worker, { onMessage, onLost }: WorkerListener): WorkerHandle {
  thread.on('message', (message) => onMessage(message as never));
  thread.on('error', (error) => onLost(error.message));
  thread.on('exit', () => onLost('the worker thread ended unexpectedly'));
  return { post: (message, transfer) => thread.postMessage(message, transfer), end: () => thread.terminate() };
}

function startProcess(file: string, flags: readonly string[], { onMessage, onLost }: WorkerListener): WorkerHandle {
  const child = fork(file, {
    execArgv: [...flags, `--max-old-space-size=${WORKER_HEAP_MB}`],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  child.on('message', (message) => onMessage(message as never));
  child.on('error', (error) => onLost(error.message));
  child.on('exit', (code, signal) => {
    // V8 aborts a process whose heap is full.
    const isAborted = signal === 'SIGABRT' || code === ABORT_CODE_ON_WINDOWS;
    onLost(isAborted ? 'out of memory' : `its process ended with ${signal ?? `code ${code}`}`);
  });
  return { post: (message) => void child.send(message as object), end: async () => child.kill('SIGKILL') };
}

function connect(onMessage: (message: never) => void): Parent {
  const port = parentPort;
  (port ?? process).on('message', (message) => onMessage(message as never));
  if (!port) {
    process.on('disconnect', () => process.exit());
    return {
      post: (message) => void process.send?.(message),
      catchUp: () => new Promise((resolve) => setImmediate(resolve)),
    };
  }
  return {
    post: (message, transfer) => port.postMessage(message, transfer),
    catchUp() {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port))
        onMessage(next.message as never);
    },
  };
}
