// The jobs that a helper thread can do. The solvers start no threads themselves: their host does, and runs this on them.
import type { Highs, InitOptions } from 'highs';
import type { Adjacency } from '../graph/graph';
import { CountHelper, type Leaves, type ToCountHelper } from './counter';
import { type FromHelper, Helper, type ToHelper } from './exact/helper';
import { SetHelper, type ToSetHelper } from './independent/setHelper';
import { type FromHighs, HighsHelper, type ToHighs } from './linear/highsHelper';
import type { Tuning } from './tuning';

/** The messages to and from each kind of helper. */
interface Jobs {
  exact: { to: ToHelper; from: FromHelper };
  sets: { to: ToSetHelper; from: Uint8Array };
  count: { to: ToCountHelper; from: Leaves };
  highs: { to: ToHighs; from: FromHighs };
}
export type Job = keyof Jobs;

export interface Assignment<Name extends Job = Job> {
  readonly job: Name;
  readonly graph: Adjacency;
  readonly tuning: Tuning;
}

/** The leader's end of a thread. */
export interface HelperPort<Name extends Job> {
  post(message: Jobs[Name]['to']): void;
  close(): void;
}

export interface HelperListener<Name extends Job> {
  onMessage(message: Jobs[Name]['from']): void;
  /** The thread has died, or could not start. */
  onLost(reason: string): void;
}

export type StartHelper = <Name extends Job>(
  assignment: Assignment<Name>,
  listener: HelperListener<Name>,
) => HelperPort<Name>;

/** The thread's end. Its owner passes messages in, and calls `work` for as long as it is busy. */
export interface Worker {
  readonly isBusy: boolean;
  receive(message: Jobs[Job]['to']): void;
  work(): void;
}

export async function workerFor(
  { job, graph, tuning }: Assignment,
  post: (message: unknown) => void,
  highsBinary?: () => Promise<Uint8Array | undefined>,
): Promise<Worker> {
  if (job === 'exact') return new Helper(graph, post, tuning);
  if (job === 'count') return new CountHelper(graph, post);
  if (job === 'sets') return new SetHelper(graph, post);
  return new HighsHelper(await loadHighs(await highsBinary?.()), graph, post);
}

/** HiGHS takes a tenth of a second to load, which only the runs that come here pay. */
async function loadHighs(binary?: Uint8Array): Promise<Highs> {
  // This build of it ignores the option `wasmBinary` that it documents, so Emscripten's own hook is used.
  const instantiateWasm = async (
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): Promise<void> => receive((await WebAssembly.instantiate(binary as BufferSource, imports)).instance);
  return (await import('highs')).default(binary && ({ instantiateWasm } as InitOptions));
}
