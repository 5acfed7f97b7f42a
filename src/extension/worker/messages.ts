// What passes between the extension host and its worker threads.

import { type Diagnostic, InputError } from '../../base/inputError';
import { type Wording, withoutAdvice } from '../../formats/advice';
import { escaped } from '../../formats/bytes/text';
import { FORMATS, type FormatName } from '../../formats/names';
import type { Colouring } from '../../graph/colouring';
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

/** A graph's file, and any table of weights that its reading names. */
export type GraphContent = Content & { readonly weights?: Content };

export interface Failed {
  readonly failure: Failure;
}

const OUT_OF_MEMORY = /out of memory|memory limit|allocation failed|could not allocate/i;

export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { file: error.file, line: error.line, cause: error.reason };
  const cause = error instanceof Error ? error.message : String(error);
  return { cause: OUT_OF_MEMORY.test(cause) ? 'there is not enough memory for this graph' : cause };
}

const OPTION_WORDS: Record<string, string> = {
  minValue: 'a minimum value',
  maxValue: 'a maximum value',
  weights: 'a table of weights',
  vertexColumn: 'the column of vertices',
  groupColumn: 'the column of groups',
};

/** Names a reading option as the panel's form does. */
export const IN_WORDS: Wording = (name, value) => {
  if (name === 'header') return `the first row to be ${value ? 'a header' : 'like the others'}`;
  if (name === 'format' && value) return `the shape to ${FORMATS[value as FormatName].title}`;
  if (name === 'mutual') return 'edges to be mutual';
  const words = OPTION_WORDS[name] ?? `the ${name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`;
  return value === undefined ? words : `${words} to ${typeof value === 'string' ? escaped(value) : value}`;
};

/** The form has a button for each remedy that was tried, so beside it a message can do without those. */
export function briefOf(diagnostic: Diagnostic): string | undefined {
  return diagnostic.remedies?.some(({ gives }) => gives) ? withoutAdvice(diagnostic, IN_WORDS) : undefined;
}

/** A line in the editor is always one of the graph's own file, so a place in another goes into the words. */
export function forEditor(warnings: readonly Diagnostic[]): Diagnostic[] {
  return warnings.map(({ file, line, message, ...rest }) => {
    return file === undefined
      ? { ...rest, ...(line && { line }), message }
      : { ...rest, file, message: `${placeOf(file, line)}: ${message}` };
  });
}

export function placeOf(file: string, line: number | undefined): string {
  return line === undefined ? file : `${file}, line ${line}`;
}

export function refusalOf(failure: Failure): InputError {
  return new InputError(failure.cause, failure);
}

/** A colouring as plain JSON, which can be stored. */
export type StoredColouring = Omit<Colouring, 'colours'> & { readonly colours: readonly number[] };
