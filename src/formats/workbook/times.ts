// A workbook holds a date or a time as a number of days, and only the cell's style says that it is one.

/** A `clock` has no day: it is a time of day, or a duration that may pass 24 hours. */
export type TimeStyle = 'date' | 'clock';

const DAY_MS = 86_400_000;
/** The days from the start of each count to 1970. That from 1900 has a 29 February 1900, which never was. */
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
const FALSE_LEAP_DAY = 60;

/** The formats that have no code of their own are numbered by the standard, ECMA-376, part 1, section 18.8.30. */
export function timeStyleOf(id: number, code: string | undefined): TimeStyle | undefined {
  const isIn = (...ranges: number[][]): boolean => ranges.some(([from, to]) => from <= id && id <= to);
  if (code === undefined)
    return isIn([18, 21], [32, 33], [45, 47]) ? 'clock' : isIn([14, 22], [27, 36], [50, 58]) ? 'date' : undefined;
  // Quoted or escaped text, colours, conditions and languages say nothing of the number.
  const marks = code.replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|General|[AP]M/gi, '');
  if (/[dy]|mmm/i.test(marks)) return 'date';
  return /[hs]|\[m+\]/i.test(marks) ? 'clock' : undefined;
}

/** As 2024-03-01, 2024-03-01T10:20:00, 09:00 or 26:30:15. Nothing, if the number can be no time. */
export function timeText(days: number, style: TimeStyle, isFrom1904: boolean): string | undefined {
  if (!(days >= 0 && days < 3e6)) return undefined;
  const ms = Math.round(days * DAY_MS);
  const start = isFrom1904 ? DAYS_TO_1970.from1904 : DAYS_TO_1970.from1900 - Number(days < FALSE_LEAP_DAY);
  const moment = new Date(ms - start * DAY_MS).toISOString();
  if (style === 'date') return moment.replace(/T00:00:00.000Z|.000Z|Z/, '');
  const hours = String(Math.floor(ms / (DAY_MS / 24))).padStart(2, '0');
  return hours + moment.slice(-':MM:SS.mmmZ'.length).replace(/:00.000Z|.000Z|Z/, '');
}
