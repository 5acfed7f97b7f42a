// Checks on the shape of JSON from stored files. Fields not named pass, so that later releases may add some.
import { METHODS } from './options';

/** Returns what is wrong with the value at `path`, if anything. */
export type Check = (value: unknown, path: string) => string | undefined;
/** A name that ends in `?` is optional. */
export type Shape = Readonly<Record<string, Check>>;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function findShapeFault(value: Record<string, unknown>, shape: Shape, prefix = ''): string | undefined {
  for (const [key, check] of Object.entries(shape)) {
    const name = key.replace('?', '');
    if (value[name] === undefined && name !== key) continue;
    const fault = value[name] === undefined ? `${prefix}${name} is missing` : check(value[name], prefix + name);
    if (fault) return fault;
  }
  return undefined;
}

export function kind(expected: string, accepts: (value: unknown) => boolean): Check {
  return (value, path) => (accepts(value) ? undefined : `${path} must be ${expected}`);
}

export function oneOf(...choices: readonly unknown[]): Check {
  return kind(`one of ${choices.join(', ')}`, (value) => choices.includes(value));
}

export function record(shape: Shape): Check {
  return (value, path) => (isRecord(value) ? findShapeFault(value, shape, `${path}.`) : `${path} must be an object`);
}

export function listOf(check: Check): Check {
  return (value, path) => {
    if (!Array.isArray(value)) return `${path} must be a list`;
    const index = value.findIndex((item) => check(item, path) !== undefined);
    return index < 0 ? undefined : check(value[index], `${path}[${index}]`);
  };
}

export const number = kind('a number', Number.isFinite);
export const count = kind('a whole number, 0 or more', (value) => Number.isSafeInteger(value) && Number(value) >= 0);
export const text = kind('a string', (value) => typeof value === 'string');
export const flag = kind('true or false', (value) => typeof value === 'boolean');
export const stage = oneOf('reduce', ...METHODS.filter((method) => method !== 'auto'));
