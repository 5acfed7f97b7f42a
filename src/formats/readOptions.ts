import { InputError } from '../graph/inputError';
import { FORMAT_NAMES, type ReadOptions } from './names';

/** Refuses bad values. `spell` gives an option's name as the caller's user knows it. */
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
