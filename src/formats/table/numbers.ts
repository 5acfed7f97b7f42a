// Reads the numbers in a table's cells. Whether 1,200 is more than a thousand depends on how the others are written.
import { COMMA, SEMICOLON } from '../bytes/ascii';
import { parseNumber, quoted } from '../bytes/text';
import type { Warnings } from '../draft/warnings';
import type { Rows } from './rows/rows';

const GROUPED = { ',': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, '.': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
/** One mark and then three digits can be read either way. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

type Mark = keyof typeof GROUPED;

/** A cell's number. A mark that does not group thousands is a decimal one. True and false count as 1 and 0. */
export function numberOf(cell: string, grouping?: Mark): number | undefined {
  if (/^(true|false)$/i.test(cell)) return cell.length === 'true'.length ? 1 : 0;
  const written = cell.replace('\u2212', '-');
  if (grouping && GROUPED[grouping].test(written))
    return parseNumber(written.replaceAll(grouping, '').replace(',', '.'));
  return grouping && written.includes(grouping) ? undefined : parseNumber(written.replace(',', '.'));
}

/** Whether a cell is a number in any style. */
export function isNumber(cell: string): boolean {
  return numberOf(cell) !== undefined || GROUPED[','].test(cell) || GROUPED['.'].test(cell);
}

/** Whether a cell is hours and minutes, and perhaps seconds, as in 1:30. */
export function isDuration(cell: string): boolean {
  return /^\d+:[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(cell);
}

/** How some cells write their numbers. */
export class NumberStyle {
  /** Set if the cells leave a choice, and says which was made. */
  private readonly doubt?: string;
  /** The first time or duration that was read. */
  private duration?: string;
  private readonly grouping?: Mark;

  constructor(cells: readonly string[], separator: number) {
    const marked = cells.filter((cell) => /[.,]/.test(cell) && isNumber(cell));
    const isGrouping = (mark: Mark): boolean => marked.some((cell) => GROUPED[mark].test(cell) && !EITHER.test(cell));
    const isDecimal = (mark: Mark): boolean => marked.some((cell) => cell.includes(mark) && !GROUPED[mark].test(cell));
    const open = marked.find((cell) => EITHER.test(cell) && !isDecimal(cell.includes(',') ? ',' : '.'));
    // Whoever separates cells by commas has a decimal point, and whoever takes semicolons mostly a decimal comma.
    if (isGrouping('.') || (open?.includes('.') && isDecimal(','))) this.grouping = '.';
    else if (isGrouping(',') || (!isDecimal(',') && (isDecimal('.') || separator === COMMA))) this.grouping = ',';
    else if (open?.includes(separator === SEMICOLON ? '.' : ',')) {
      this.doubt = `read ${quoted(open)} as ${numberOf(open)}; if its mark groups thousands, save the numbers without that`;
    }
  }

  read(rows: Rows, column: number): number | undefined {
    const plain = this.grouping === '.' ? undefined : rows.text.number(rows.starts[column], rows.ends[column]);
    return plain ?? numberOf(rows.field(column), this.grouping) ?? this.hoursIn(rows.field(column));
  }

  /** Tells of the choices that were made. Call it only if the numbers matter. */
  report(warnings: Warnings, offset: number): void {
    if (this.doubt) warnings.doubt(offset, 'number-style', this.doubt);
    const { duration } = this;
    if (duration)
      warnings.add(offset, 'hours', `times count in hours, so ${quoted(duration)} is ${this.hoursIn(duration)}`);
  }

  private hoursIn(cell: string): number | undefined {
    if (!isDuration(cell)) return undefined;
    this.duration ??= cell;
    const [hours, minutes, seconds = 0] = cell.split(':').map(Number);
    return (3600 * hours + 60 * minutes + seconds) / 3600;
  }
}
