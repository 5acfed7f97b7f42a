// Raises a doubt about labels that may not be the vertices that they seem to be.
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { usualHeadingsAmong } from './headings';

/** Whether labels are lists is judged on this many. */
const SAMPLED_LISTS = 200;
const LIST_MARKS = /[\s;,|/'"[\]]+/;
/** So few words among so many times as many numbers are more likely a stray row than vertices. */
const STRAYS = { mostWords: 4, numbersForEach: 3 };

/** The vertices are the numbers and then the words, of which `offsets` gives the first places. */
interface Found {
  readonly words: readonly string[];
  readonly offsets: Uint32Array;
  readonly numbers: Uint32Array;
}

/** The index of a word, and what is odd about it. */
type Oddity = readonly [word: number, message: string] | undefined;

export function doubtLabels(draft: Draft, found: Found): void {
  const { words, offsets } = found;
  for (const oddity of [lookAlikes(words), missingMark(words) ?? lists(found) ?? strayRow(draft, found)]) {
    if (oddity) draft.warnings.doubt(offsets[oddity[0]], oddity[1]);
  }
}

/** Labels are compared exactly, so a no-break space or a decomposed accent splits one vertex in two, unseen. */
function lookAlikes(labels: readonly string[]): Oddity {
  const odd = new Map<string, number>();
  const twins: number[] = [];
  labels.forEach((label, index) => {
    if (/^[ -~]*$/.test(label)) return;
    const plain = appearanceOf(label);
    if (plain === label) return;
    if (odd.has(plain)) twins.push(index);
    else if (odd.size < 2 ** 20) odd.set(plain, index);
  });
  if (odd.size === 0) return undefined;
  for (const label of labels) {
    const twin = odd.get(label);
    if (twin !== undefined) twins.push(twin);
  }
  if (twins.length === 0) return undefined;
  const first = twins.reduce((a, b) => Math.min(a, b));
  const count = plural(twins.length, 'label differs', 'labels differ');
  const cause = 'only in invisible characters or in how accents are encoded, and counts as another vertex';
  return [first, `${count} from another ${cause}: ${quoted(labels[first])}`];
}

/** A mark for a missing name joins rows that have nothing to do with each other. */
function missingMark(words: readonly string[]): Oddity {
  const at = words.findIndex((word) => word.length <= 4 && /^(NA|NaN|nan|NULL|#?N\/A|<NA>|\\N|[-.?])$/.test(word));
  return at < 0 ? undefined : [at, `read ${quoted(words[at])} as one vertex, though it may mark a missing name`];
}

/** A cell such as "b;c;d" is one vertex, unless its parts show that it lists several. */
function lists({ words, numbers }: Found): Oddity {
  const sampled: [word: number, parts: string[]][] = [];
  for (let at = 0; at < words.length && sampled.length < SAMPLED_LISTS; at++) {
    const parts = LIST_MARKS.test(words[at]) ? words[at].split(LIST_MARKS).filter(Boolean) : [];
    if (parts.length > 1) sampled.push([at, parts]);
  }
  if (sampled.length === 0) return undefined;
  const sought = new Set(sampled.flatMap(([, parts]) => parts));
  const known = new Set(
    [...words.filter((word) => sought.has(word)), ...numbers.filter((number) => sought.has(String(number)))].map(
      String,
    ),
  );
  const found = sampled.filter(([, parts]) => parts.filter((part) => known.has(part)).length > parts.length / 2);
  if (3 * found.length < sampled.length) return undefined;
  const [[first]] = found;
  return [first, `read ${quoted(words[first])} as one vertex, though it may list several; if so, save one edge a row`];
}

/** A second header or a line of totals names vertices that no other row does. */
function strayRow({ ends, length, options }: Draft, { words, numbers }: Found): Oddity {
  const areFew = words.length <= STRAYS.mostWords && numbers.length >= STRAYS.numbersForEach * words.length;
  const suspects = areFew ? [...words.keys()] : usualHeadingsAmong(words);
  if (options.header === false) return undefined;
  const isInOneRow = (word: number): boolean => {
    const list = ends.subarray(0, length);
    return list.indexOf(numbers.length + word) === list.lastIndexOf(numbers.length + word);
  };
  if (suspects.length === 0 || !suspects.every(isInOneRow) || words.length + numbers.length === suspects.length)
    return undefined;
  return [suspects[0], `read ${quoted(words[suspects[0]])} as a vertex, though its row may be a header or a note`];
}

function appearanceOf(label: string): string {
  return label
    .normalize()
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .trim();
}
