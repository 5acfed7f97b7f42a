import { checkOptions } from '../solve/options';
import type { PartitionOptions } from './result';

export function checkPartitionOptions(options: PartitionOptions, spell: (name: string) => string = String): void {
  const { complement, timeLimit, seed } = options;
  checkOptions({ complement, timeLimit, seed }, spell);
}
