// The record of how a file was read, which every result shows so that a wrong guess cannot go unseen.
import { shownName } from './bytes/text';
import { FORMATS, type FormatName, hasThreshold, type ReadOptions } from './names';

/** How a file was read. Columns count from 1. */
export interface Reading {
  readonly format: FormatName;
  /** One line for people, such as "Read as a tab-separated edge table: node1 – node2. Column score is not used." */
  readonly description: string;
  /** In an edge table: whether it has a header, and where its endpoints are. */
  readonly header?: boolean;
  readonly sourceColumn?: number;
  readonly targetColumn?: number;
  /** In a table of groups, points or observations: the columns that were used. */
  readonly vertexColumn?: number;
  readonly groupColumn?: number;
  readonly columns?: readonly number[];
  /** With a threshold: the column or attribute that was compared, if the format has a choice, and the bounds. */
  readonly valueColumn?: number | string;
  readonly minValue?: number;
  readonly maxValue?: number;
  readonly absolute?: boolean;
  readonly mutual?: boolean;
  /** In a workbook: the name of the sheet. */
  readonly sheet?: string;
  /** Where the vertex weights were found, if that was chosen: their table's name, and the column or attribute. */
  readonly weights?: string;
  readonly weightColumn?: number | string;
  readonly weightSheet?: string;
}

/**
 * What a reader has decided, beyond the graph.
 * @internal
 */
export interface Decisions extends Omit<Reading, 'description'> {
  /** What follows "Read as". By default it is the format's title. */
  readonly kind?: string;
  /** What the sentence calls the value that was compared. */
  readonly valueName?: string;
  /** The columns that play no part. */
  readonly unused?: readonly string[];
}

const MOST_NAMED_COLUMNS = 3;

/** @internal */
export function readingOf({ kind, valueName, unused = [], ...decided }: Decisions, options: ReadOptions): Reading {
  const { minValue, maxValue, absolute } = options;
  const sentences = [`Read as ${kind ?? FORMATS[decided.format].title}.`];
  if (hasThreshold(options)) sentences.push(thresholdSentence(valueName ?? 'value', options));
  if (decided.mutual) sentences.push('Only arcs that go both ways are edges.');
  if (decided.weightColumn !== undefined) {
    sentences.push(
      `Vertex weights are the ${decided.columns ? 'column' : 'attribute'} ${shownName(String(decided.weightColumn))}.`,
    );
  }
  if (unused.length > MOST_NAMED_COLUMNS) sentences.push(`${unused.length} other columns are not used.`);
  else if (unused.length > 1) sentences.push(`Columns ${listed(unused)} are not used.`);
  else if (unused.length === 1) sentences.push(`Column ${unused[0]} is not used.`);
  const given: Record<string, unknown> = {};
  for (const fields of [decided, { minValue, maxValue, absolute }])
    for (const [name, value] of Object.entries(fields)) if (value !== undefined) given[name] = value;
  return { format: decided.format, description: sentences.join(' '), ...given };
}

/** @internal */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

/** @internal */
export function thresholdSentence(name: string, options: ReadOptions): string {
  return `Edges have ${conditionOf(name, options)}.`;
}

function conditionOf(name: string, { minValue, maxValue, absolute }: ReadOptions): string {
  const value = absolute ? `|${name}|` : name;
  if (maxValue === undefined) return `${value} ≥ ${minValue}`;
  return minValue === undefined ? `${value} ≤ ${maxValue}` : `${minValue} ≤ ${value} ≤ ${maxValue}`;
}
