// Finds labels that may not be the vertices that they seem to be, for accounting.ts.
import type { Remedy } from '../../base/inputError';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { AS_LISTS } from './endpoints';
import { holdsFractions } from './evidence';
import { usualHeadingsAmong } from './headings';
import type { FoundLabels } from './labelIds';
import type { EdgeLayout, ListLayout } from './layout';

/** What most labels are like is judged on this many. */
const SAMPLED_LABELS = 200;
const LIST_MARKS = /[\s;,|/'"[\]]+/;
/** So few labels of one kind, among so many times as many of the other, are more likely a stray row than vertices. */
const STRAYS = { most: 4, othersForEach: 3 };
const MISSING_NAME = /^(NA|NaN|nan|NULL|#?N\/A|<NA>|\\N|[-.?]|#(REF|VALUE|DIV\/0|NUM|NULL)!|#NAME\?|\(blank\))$/;

/** A doubt, if there is one. */
export type Oddity =
  readonly [offset: number | undefined, code: string, message: string, remedies?: readonly Remedy[]] | undefined;

/** The index of a word, and what is odd about it. */
type OddWord = readonly [word: number, code: string, message: string, remedies?: readonly Remedy[]] | undefined;

export function oddLabels(draft: Draft, layout: EdgeLayout | ListLayout, found: FoundLabels): Oddity[] {
  const { words, offsets } = found;
  if (words.length === 0) return [];
  const unlike = (test: (word: string) => boolean, code: string, suspicion: string): OddWord => {
    const at = words.findIndex(test);
    return at < 0 ? undefined : [at, code, `read ${quoted(words[at])} as one vertex, though it may ${suspicion}`];
  };
  const sampled = words.slice(0, SAMPLED_LABELS);
  const odd =
    // A mark for a missing name joins rows that have nothing to do with each other.
    unlike((word) => word.length <= 7 && MISSING_NAME.test(word), 'missing-name', 'mark a missing name') ??
    unlike((word) => /^([:|+]?[-=]{3,}[-=:|+]*|```\w*)$/.test(word), 'odd-label', 'only be there for the layout') ??
    unlike(namesTotal, 'totals', 'name a row of totals') ??
    (3 * sampled.filter(isFragment).length > sampled.length
      ? unlike(isFragment, 'odd-label', 'be a piece of a longer term; if so, save one edge a row')
      : undefined) ??
    (layout.shape !== 'edges' && 3 * sampled.filter(isFraction).length > sampled.length
      ? unlike(isFraction, 'odd-label', 'be a value')
      : undefined) ??
    (layout.shape === 'edges' ? undefined : unlike((word) => /^[-:=<>]+$/.test(word), 'odd-label', 'be a sign')) ??
    lists(found) ??
    strayWords(draft, found);
  const placed = [lookAlikes(words), odd].map((each): Oddity => each && [offsets[each[0]], each[1], each[2], each[3]]);
  return [...placed, odd ? undefined : strayNumber(draft, layout, found)];
}

/** The checks that need no edges, for the items of groups. */
export function oddWordAmong({ words, offsets }: FoundLabels): Oddity {
  const at = words.findIndex((word) => MISSING_NAME.test(word) || namesTotal(word) || /;/.test(word));
  const odd: OddWord =
    at < 0
      ? lookAlikes(words)
      : [at, 'odd-label', `read ${quoted(words[at])} as one item, though it may be none or several`];
  return odd && [offsets[odd[0]], odd[1], odd[2]];
}

/** Spreadsheets write these with a capital, which tells them from the same words in a network of words. */
export function namesTotal(label: string): boolean {
  return /^((Grand|GRAND|Sub)[ _-]?[Tt]otal|Totals?|TOTALS?|GRAND TOTAL|Sum|SUM|All)$/.test(label);
}

/** A label that opens a bracket and does not close it, or the other way round, or that ends a statement. */
function isFragment(label: string): boolean {
  return (
    (/\w/.test(label) && label.split(/[([{]/).length !== label.split(/[)\]}]/).length) || /\w;$|^\W*=\W*$/.test(label)
  );
}

function isFraction(label: string): boolean {
  return holdsFractions([label]);
}

/** Labels are compared exactly, so a no-break space or a decomposed accent splits one vertex in two, unseen. */
function lookAlikes(labels: readonly string[]): OddWord {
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
  return [first, 'look-alikes', `${count} from another ${cause}: ${quoted(labels[first])}`];
}

/** A cell such as "b;c;d" is one vertex, unless its parts show that it lists several. */
function lists({ words, numbers }: FoundLabels): OddWord {
  const sampled: [word: number, parts: string[]][] = [];
  for (let at = 0; at < words.length && sampled.length < SAMPLED_LABELS; at++) {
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
  return [
    first,
    'list-in-cell',
    `read ${quoted(words[first])} as one vertex, though it may list several; if so, save one edge a row`,
    [AS_LISTS],
  ];
}

/** A second header or a note names vertices that no other row does. */
function strayWords(draft: Draft, { words, numbers }: FoundLabels): OddWord {
  const areFew = words.length <= STRAYS.most && numbers.length >= STRAYS.othersForEach * words.length;
  const suspects = areFew ? [...words.keys()] : usualHeadingsAmong(words);
  // The choice of no header settles the first row, and no other.
  const isSettled = (word: number): boolean =>
    draft.options.header === false && draft.ends.subarray(0, 2).includes(numbers.length + word);
  const [first] = suspects.filter((word) => !isSettled(word));
  const areStrays = suspects.every((word) => isInOneEdge(draft, numbers.length + word));
  if (first === undefined || !areStrays || words.length + numbers.length === suspects.length) return undefined;
  return [first, 'odd-label', `read ${quoted(words[first])} as a vertex, though its row may be a header or a note`];
}

/** Likewise a count among names. */
function strayNumber(draft: Draft, { sample }: EdgeLayout | ListLayout, { words, numbers }: FoundLabels): Oddity {
  const isFew = numbers.length > 0 && numbers.length <= 2 && words.length >= STRAYS.othersForEach * numbers.length;
  if (!isFew || ![...numbers.keys()].every((vertex) => isInOneEdge(draft, vertex))) return undefined;
  // A count stands above the rest.
  const row = sample.cells.slice(0, 2).findIndex((cells) => cells.includes(String(numbers[0])));
  // Among other names, a number is more likely the name of something.
  const isAlone = sample.cells[row]?.every((cell) => cell === '' || /^\d+$/.test(cell) || /[:=]$/.test(cell));
  const message = `read ${numbers[0]} as a vertex, though its row may be a count`;
  return isAlone && !(row === 0 && draft.options.header === false)
    ? [sample.starts[row], 'odd-label', message]
    : undefined;
}

/** Whether a vertex is in one edge at most. */
function isInOneEdge({ ends, length }: Draft, vertex: number): boolean {
  const list = ends.subarray(0, length);
  return list.indexOf(vertex) === list.lastIndexOf(vertex);
}

function appearanceOf(label: string): string {
  return label
    .normalize()
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/\p{Zs}/gu, ' ')
    .trim();
}
