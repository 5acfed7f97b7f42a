// Checks the arguments of the library's functions, because callers in plain JavaScript have no compiler to catch a
// misspelt option, and ignoring one would answer a different question.
import { InputError } from '../base/inputError';
import type { Question } from '../questions/question';
import type { Label, VertexOptions } from './graph';

const KINDS = {
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a string': (value: unknown) => typeof value === 'string',
  'a function': (value: unknown) => typeof value === 'function',
  'a collection': isObject,
  // Signals from another realm fail `instanceof`.
  'an AbortSignal': (value: unknown) => isObject(value) && 'aborted' in value,
};

/** For each option, what it must be, or null if a lower layer checks it. */
export type OptionTable<Options> = Record<keyof Options, keyof typeof KINDS | null>;

/** The entries of a table for a question's own options, which the question checks itself. */
export function namesOf<Options>({ options }: Question<Options>): Record<keyof Options, null> {
  return Object.fromEntries(Object.keys(options).map((name) => [name, null])) as Record<keyof Options, null>;
}

export function checkOptionNames<Options extends object>(options: Options, table: OptionTable<Options>): void {
  if (!isObject(options)) throw new InputError('the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, name)) {
      throw new InputError(`there is no option ${JSON.stringify(name)}; there are ${Object.keys(table).join(', ')}`);
    }
    const kind = table[name as keyof Options];
    if (kind !== null && value !== undefined && !KINDS[kind](value)) throw new InputError(`${name} must be ${kind}`);
  }
}

export function checkIterable(value: unknown, what: string): void {
  if (!isObject(value) || !(Symbol.iterator in value)) throw new InputError(`${what} must be an array or an iterable`);
}

export function isPair(value: unknown): boolean {
  return isObject(value) && 'length' in value && value.length === 2;
}

export function toLabel(label: Label, what: string): string {
  if (typeof label === 'string' || Number.isFinite(label)) return String(label);
  throw new InputError(`${what} must be a string or a finite number, not ${String(label)}`);
}

/** An empty array names no vertex. */
export function verticesIn(options: VertexOptions): Record<keyof VertexOptions, string | string[] | undefined> {
  const [containing, excluding] = (['containing', 'excluding'] as const).map((name) => {
    const labels = [options[name] === undefined ? [] : options[name]].flat().map((label) => toLabel(label, name));
    return labels.length > 1 ? labels : labels[0];
  });
  return { containing, excluding };
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The name of a built-in class, such as `Map`. An object from a frame or a `vm` context has it too, but fails `instanceof`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
