// Warns of labels that may not be the vertices that they seem to be.
import { quoted } from '../bytes/text';
import { plural, type Warnings } from '../draft/warnings';
import { WHOLE_FLOAT } from './evidence';

/** Labels are compared exactly, so a no-break space or a decomposed accent splits one vertex in two, unseen. */
export function warnOfLookAlikes(labels: readonly string[], offsets: Uint32Array, warnings: Warnings): void {
  const odd = new Map<string, number>();
  const twins: number[] = [];
  labels.forEach((label, index) => {
    if (/^[ -~]*$/.test(label)) return;
    const plain = appearanceOf(label);
    if (plain === label) return;
    if (odd.has(plain)) twins.push(index);
    else if (odd.size < 2 ** 20) odd.set(plain, index);
  });
  if (odd.size === 0) return;
  for (const label of labels) {
    const twin = odd.get(label);
    if (twin !== undefined) twins.push(twin);
  }
  if (twins.length === 0) return;
  const first = twins.reduce((a, b) => Math.min(a, b));
  const count = plural(twins.length, 'label differs', 'labels differ');
  const cause = 'only in invisible characters or in how accents are encoded, and counts as another vertex';
  warnings.add(offsets[first], `${count} from another ${cause}: ${quoted(labels[first])}`);
}

/** Warns of a mark for a missing value, which would join unrelated rows, and of 2.0 beside 2 in a table of numbers. */
export function warnOfStrayWords(
  words: readonly string[],
  offsets: Uint32Array,
  numbers: Uint32Array,
  warnings: Warnings,
): void {
  const missing = words.findIndex((word) => word.length <= 4 && /^(NA|NaN|nan|NULL|#?N\/A|<NA>|-)$/.test(word));
  if (missing >= 0) {
    warnings.add(offsets[missing], `read ${quoted(words[missing])} as a vertex, though it may mark a missing name`);
  }
  if (!words.every((word) => WHOLE_FLOAT.test(word))) return;
  const known = new Set(numbers);
  const twin = words.findIndex((word) => known.has(Number(word)));
  if (twin >= 0) warnings.add(offsets[twin], `${words[twin]} and ${Number(words[twin])} count as different vertices`);
}

function appearanceOf(label: string): string {
  return label
    .normalize()
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .trim();
}
