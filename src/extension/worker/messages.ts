// What passes between the extension host and its worker threads.
import { InputError } from '../../graph/inputError';
import type { Failure } from '../../protocol';

export interface JobContext<Update = never> {
  readonly signal: AbortSignal;
  report(update: Update): void;
}

export type Request =
  | { readonly type: 'start'; readonly id: number; readonly job: string; readonly input: unknown }
  | { readonly type: 'abort'; readonly id: number };

export type Reply =
  | { readonly type: 'update' | 'done'; readonly id: number; readonly value: unknown }
  | { readonly type: 'refused' | 'crashed'; readonly id: number; readonly failure: Failure };

/** A file's bytes: where they are on disk or, for unsaved text and virtual files, the bytes themselves. */
export type Content =
  { readonly name: string; readonly path: string } | { readonly name: string; readonly chunks: readonly Uint8Array[] };

const OUT_OF_MEMORY = /out of memory|memory limit|allocation failed|could not allocate/i;

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { file: error.file, line: error.line, cause: error.reason };
  const cause = error instanceof Error ? error.message : String(error);
  return { cause: OUT_OF_MEMORY.test(cause) ? 'there is not enough memory for this graph' : cause };
}

export function refusalOf(failure: Failure): InputError {
  return new InputError(failure.cause, failure);
}
