// Workers in a browser. Each is made from a blob, since neither the editor nor a bundler gives a script an address that a
// worker may load. The scripts and HiGHS's binary are the *assets*. An entry point says where they come from, and a
// worker asks its parent for them.
import type { Parent, Script, WorkerHandle, WorkerListener, Workers } from '../platform';
import { yieldToEventLoop } from './eventLoop';

export type Asset = Script | 'highs.wasm';

/** A message of the program's own, a request for an asset, or the answer to one. */
type Envelope =
  { readonly message: unknown } | { readonly asset: Asset; readonly blob?: Blob; readonly fault?: string };

const assets = new Map<Asset, Promise<Blob>>();
const addresses = new Map<Script, string>();
const awaited = new Map<Asset, (answer: { readonly blob?: Blob; readonly fault?: string }) => void>();
let load = askParent;

export function provideAssets(source: (name: Asset) => Promise<Uint8Array>): void {
  load = async (name) =>
    new Blob([(await source(name)) as BlobPart], { type: name.endsWith('.js') ? 'text/javascript' : '' });
}

export const workers: Workers = {
  processors: () => navigator.hardwareConcurrency || 1,
  room: () => (typeof Worker === 'undefined' ? 0 : Infinity),
  shared(array) {
    if (!globalThis.crossOriginIsolated) return array;
    const copy = new Uint32Array(new SharedArrayBuffer(array.byteLength));
    copy.set(array);
    return copy;
  },
  start,
  connect,
  highsBinary: async () => new Uint8Array(await (await assetOf('highs.wasm')).arrayBuffer()),
};

function start(script: Script, { onMessage, onLost }: WorkerListener): WorkerHandle {
  let isEnded = false;
  let running: Worker | undefined;
  const early: Envelope[] = [];
  const launch = (blob: Blob): void => {
    if (isEnded) return;
    if (!addresses.has(script)) addresses.set(script, URL.createObjectURL(blob));
    const worker = new Worker(addresses.get(script) as string);
    worker.onerror = (event) => {
      event.preventDefault();
      onLost(event.message || 'the browser would not start a worker');
    };
    worker.onmessage = async ({ data }: MessageEvent<Envelope>) => {
      if ('message' in data) onMessage(data.message as never);
      else
        worker.postMessage(
          await assetOf(data.asset).then(
            (blob) => ({ ...data, blob }),
            (error) => ({ ...data, fault: causeOf(error) }),
          ),
        );
    };
    for (const envelope of early.splice(0)) worker.postMessage(envelope);
    running = worker;
  };
  assetOf(script)
    .then(launch)
    .catch((error: unknown) => onLost(causeOf(error)));
  return {
    post(message, transfer = []) {
      if (running) running.postMessage({ message }, transfer);
      // The sender may change its message before the worker has started.
      else early.push(structuredClone({ message }, { transfer }));
    },
    async end() {
      isEnded = true;
      running?.terminate();
    },
  };
}

function connect(onMessage: (message: never) => void): Parent {
  self.onmessage = ({ data }: MessageEvent<Envelope>) =>
    'message' in data ? onMessage(data.message as never) : awaited.get(data.asset)?.(data);
  // Only an error that is thrown reaches the parent.
  self.onunhandledrejection = ({ reason }) => {
    throw reason;
  };
  return { post: (message, transfer = []) => self.postMessage({ message }, transfer), catchUp: yieldToEventLoop };
}

/** One that could not be had, as when the network was down, is asked for again next time. */
function assetOf(name: Asset): Promise<Blob> {
  const loading = assets.get(name) ?? load(name);
  assets.set(name, loading);
  loading.catch(() => assets.delete(name));
  return loading;
}

function askParent(asset: Asset): Promise<Blob> {
  return new Promise((resolve, reject) => {
    awaited.set(asset, ({ blob, fault }) => (blob ? resolve(blob) : reject(new Error(fault))));
    self.postMessage({ asset });
  });
}

function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
