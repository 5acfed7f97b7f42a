// Callers in plain JavaScript have no compiler to tell them of a slip, and a slip must not change the question.
import { InputError } from '../graph/inputError';
import type { Label } from './graph';

/** For each option, its `typeof` if it is checked here, or null if a lower layer checks it. */
export type OptionTable<Options> = Record<keyof Options, 'boolean' | 'function' | 'string' | 'object' | null>;

export function checkOptionNames<Options extends object>(options: Options, table: OptionTable<Options>): void {
  if (typeof options !== 'object' || options === null) throw new InputError('the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, name)) {
      throw new InputError(`there is no option ${JSON.stringify(name)}; there are ${Object.keys(table).join(', ')}`);
    }
    const expected = table[name as keyof Options];
    if (expected === null || value === undefined || (typeof value === expected && value !== null)) continue;
    throw new InputError(`${name} must be of type ${expected}, not ${value === null ? value : typeof value}`);
  }
}

export function checkIterable(value: unknown, what: string): void {
  if (typeof value === 'object' && value !== null && Symbol.iterator in value) return;
  throw new InputError(`${what} must be an array or another iterable`);
}

export function toLabel(label: Label, what: string): string {
  if (typeof label === 'string' || Number.isFinite(label)) return String(label);
  throw new InputError(`${what} must be a string or a finite number, not ${String(label)}`);
}
