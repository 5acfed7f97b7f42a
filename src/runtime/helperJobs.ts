// Makes the worker that does a job on a helper thread.
import type { Highs, InitOptions } from 'highs';
import { CountHelper } from '../search/counter';
import { Helper } from '../search/exact/helper';
import type { Assignment, Worker } from '../search/helpers';
import { SetHelper } from '../search/independent/setHelper';
import { HighsHelper } from '../search/linear/highsHelper';

export async function workerFor(
  { job, graph, tuning }: Assignment,
  post: (message: unknown) => void,
  highsBinary?: () => Promise<Uint8Array | undefined>,
): Promise<Worker> {
  if (job === 'exact') return new Helper(graph, post, tuning);
  if (job === 'count') return new CountHelper(graph, post);
  if (job === 'sets') return new SetHelper(graph, post);
  if (job === 'highs') return new HighsHelper(await loadHighs(await highsBinary?.()), graph, post);
  const { ColourHelper } = await import('../partition/helper');
  return new ColourHelper(graph, post, tuning, job === 'colour' ? undefined : await loadHighs(await highsBinary?.()));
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
