// The page's example: the numbers from 1 to 24, of which two are joined if one divides the other.
const numbers = Array.from({ length: 24 }, (_, at) => at + 1);
const rows = numbers.flatMap((a) => numbers.filter((b) => b > a && b % a === 0).map((b) => `${a},${b}\n`));

export const EXAMPLE = new File(['source,target\n', ...rows], 'divisors.csv');
