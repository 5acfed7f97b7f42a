import { checkOptions, checkSize } from '../solve/options';
import type { CountOptions } from './result';

export function checkCountOptions(options: CountOptions, spell: (name: string) => string = String): void {
  const { size, containing, excluding, complement, timeLimit, threads } = options;
  checkOptions({ containing, excluding, complement, timeLimit, threads }, spell);
  checkSize(spell('size'), size, 1);
}
