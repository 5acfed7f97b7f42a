// Checks the options for reading a graph; it loads no reader, so a caller can check them before it opens a file.
import { InputError } from '../base/inputError';
import { COLUMN_OPTIONS, FORMAT_NAMES, hasThreshold, type ReadOptions } from './names';

const NEEDED_FORMATS = {
  vertexColumn: ['groups', 'points'],
  groupColumn: ['groups'],
  columns: ['points', 'observations'],
};

/** Throws an `InputError` for a bad value. `spell` turns the name of an option into the one the user typed. */
export function checkReadOptions(options: ReadOptions, spell: (name: string) => string = String): void {
  const { format, minValue = -Infinity, maxValue = Infinity, absolute } = options;
  const refusal = (name: keyof ReadOptions, wanted: string): InputError => {
    const value = options[name];
    const shown = typeof value === 'number' ? value : JSON.stringify(value);
    return new InputError(`${spell(name)} must be ${wanted}, not ${shown}`);
  };
  if (format !== undefined && !FORMAT_NAMES.includes(format)) {
    throw refusal('format', `one of ${FORMAT_NAMES.join(', ')}`);
  }
  for (const name of [...COLUMN_OPTIONS, 'sheet', 'weightSheet'] as const) {
    if (isColumn(options[name] ?? 1)) continue;
    throw refusal(name, `a ${/sheet/i.test(name) ? 'name' : 'heading'} or a number from 1`);
  }
  const { columns = [1] } = options;
  const listed: unknown = typeof columns === 'string' ? columns.split(',') : columns;
  if (!Array.isArray(listed) || listed.length === 0 || !listed.every(isColumn))
    throw refusal('columns', 'a list of headings or numbers from 1');
  for (const [name, formats] of Object.entries(NEEDED_FORMATS))
    if (options[name as keyof ReadOptions] !== undefined && !formats.includes(format ?? ''))
      throw new InputError(`${spell(name)} needs ${spell('format')} ${formats.join(' or ')}`);
  if (options.weightSheet !== undefined && options.weights === undefined)
    throw new InputError(`${spell('weightSheet')} needs ${spell('weights')}`);
  if (options.weights === '') throw refusal('weights', 'the name of a file');
  for (const name of ['minValue', 'maxValue'] as const) {
    if (options[name] !== undefined && !Number.isFinite(options[name])) throw refusal(name, 'a number');
  }
  if (minValue > maxValue) throw refusal('minValue', `at most ${spell('maxValue')}`);
  if (absolute && maxValue < 0) throw refusal('maxValue', `0 or more with ${spell('absolute')}`);
  if (absolute && !hasThreshold(options)) {
    throw new InputError(`${spell('absolute')} needs ${spell('minValue')} or ${spell('maxValue')}`);
  }
}

function isColumn(column: string | number): boolean {
  return typeof column === 'string' ? column.trim() !== '' : Number.isInteger(column) && column >= 1;
}
