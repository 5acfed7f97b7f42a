// Recognises rows such as "a -> b" or "a binds b", whose second column is a relation and not an endpoint.
import type { Draft } from '../draft';
import type { Layout } from './layout';
import type { Rows } from './rows';

const SAMPLE_ROWS = 200;
const MOST_COLUMNS = 20;
const JOINER = /^[-<>=|:→←↔–—]+$/;
const ARROW = /^(<?[-=]+>|<-+|[→←↔])$/;
const FIX = 'name the source and target columns';

/** Checks the guess that the first two columns are the endpoints, and mends it where there is one sensible reading. */
export function checkEndpointGuess({ warnings }: Draft, layout: Layout): Layout {
  const { rows } = layout;
  if (rows.count < 3 || rows.count > MOST_COLUMNS || rows.number(1) !== undefined) return layout;
  const columns = sampleColumns(rows);
  const [first, middle, third] = columns;
  if (columns.length === 3 && middle.every((cell) => JOINER.test(cell))) {
    warnings.add(rows.start, `read columns 1 and 3 as the endpoints, joined by ${rows.show(1)}`);
    return { ...layout, target: 2 };
  }
  const arrow = columns.findIndex((cells, i) => i > 0 && cells.every((cell) => ARROW.test(cell)));
  if (arrow > 0 && arrow < columns.length - 1) {
    throw rows.refusal(`column ${arrow + 1} is an arrow; put quotes around names with spaces, or ${FIX}`);
  }
  if (areTriples(first, middle, third)) {
    const doubt = 'column 2 may name a relation between columns 1 and 3';
    warnings.add(rows.start, `read columns 1 and 2 as the endpoints, though ${doubt}; if so, ${FIX}`);
  }
  return layout;
}

/** The leading rows by column. `rows` is left where it was. */
function sampleColumns(rows: Rows): string[][] {
  const { start, count } = rows;
  const columns = Array.from({ length: count }, (): string[] => []);
  do {
    for (const [i, cells] of columns.entries()) cells.push(rows.field(i));
  } while (columns[0].length < SAMPLE_ROWS && rows.nextRow() && rows.count === count);
  rows.rowAt(start);
  return columns;
}

/** The outer columns share labels, and the middle one repeats a few words of its own. */
function areTriples(first: string[], middle: string[], third: string[]): boolean {
  const [sources, relations] = [new Set(first), new Set(middle)];
  const isApart = [...first, ...third].every((cell) => !relations.has(cell));
  return isApart && 2 * relations.size <= middle.length && third.some((cell) => sources.has(cell));
}
