import { InputError } from '../base/inputError';
import { checkOptions, checkSize } from '../solve/options';
import type { PartitionOptions } from './result';

export function checkPartitionOptions(options: PartitionOptions, spell: (name: string) => string = String): void {
  const { complement, exact, colours, fixed, timeLimit, threads, seed } = options;
  checkOptions({ complement, timeLimit, threads, seed }, spell);
  if (exact !== undefined && typeof exact !== 'boolean')
    throw new InputError(`${spell('exact')} must be true or false`);
  checkSize(spell('colours'), colours, 0);
  if (fixed !== undefined && Object.prototype.toString.call(fixed) !== '[object Object]')
    throw new InputError(`${spell('fixed')} must be an object that gives a colour for each of some vertices`);
  for (const name of ['colours', 'fixed'] as const) {
    if (options[name] === undefined || (complement && exact)) continue;
    throw new InputError(`${spell(name)} needs ${spell('complement')} and ${spell('exact')}`);
  }
}
