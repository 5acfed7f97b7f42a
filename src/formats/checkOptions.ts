// Checks the options for reading a graph; it loads no reader, so a caller can check them before it opens a file.
import { InputError } from '../graph/inputError';
import { FORMAT_NAMES, type ReadOptions } from './names';

/** Throws an `InputError` for a bad value. `spell` turns the name of an option into the one the user typed. */
export function checkReadOptions(options: ReadOptions, spell: (name: string) => string = String): void {
  const { format } = options;
  if (format !== undefined && !FORMAT_NAMES.includes(format)) {
    throw new InputError(`${spell('format')} must be one of ${FORMAT_NAMES.join(', ')}, not ${JSON.stringify(format)}`);
  }
  for (const name of ['sourceColumn', 'targetColumn'] as const) {
    const column = options[name] ?? 1;
    if (typeof column === 'string' ? column.trim() !== '' : Number.isInteger(column) && column >= 1) continue;
    throw new InputError(`${spell(name)} must be a heading or a number from 1, not ${JSON.stringify(column)}`);
  }
}
