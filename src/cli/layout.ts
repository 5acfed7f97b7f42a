// Lays out a report for the terminal.

import type { Diagnostic } from '../base/inputError';
import { plural } from '../formats/draft/warnings';
import type { Result } from '../solve/result';
import { withDoubt } from '../solve/verdict';
import { type Style, stdout } from './channel';
import { escapeControls } from './escape';

/** A name, and a sentence or a list of words. */
export type Row = readonly [name: string, value: string | readonly string[]];

/** More lines than this may push the heading off the screen. */
const SCREENFUL = 24;
const LINES_PER_CHUNK = 1000;

/** Rows that are made only as they are written, since there may be a million. No name is longer than `widest`. */
export interface LongList {
  readonly widest: number;
  readonly rows: Iterable<Row>;
}

interface Verdict {
  readonly text: string;
  readonly settled: boolean;
  readonly reason?: string;
}

/** A heading with aligned rows under it. Lists wrap on a terminal, and stay on one line for other programs. */
export function layOut(heading: string, style: Style, rows: readonly Row[] = [], subheading?: string): string {
  return [...chunksOf(heading, style, rows, subheading)].join('');
}

/** The report of any answer about a graph. Doubts come first, and a settled answer is green only without them. */
export function report(...parts: Parameters<typeof reportInChunks>): string {
  return [...reportInChunks(...parts)].join('');
}

export function reportInChunks(
  name: string,
  { graph, reading, warnings }: Pick<Result, 'graph' | 'reading' | 'warnings'>,
  { text, settled, reason }: Verdict,
  rows: readonly Row[],
  list?: LongList,
): Iterable<string> {
  const doubts = doubtRows(warnings);
  const about: Row[] = [
    ...doubts,
    ['Graph', `${name} (${plural(graph.vertices, 'vertex', 'vertices')}, ${plural(graph.edges, 'edge')})`],
    ...(reading ? [['Reading', reading.description] as const] : []),
  ];
  const heading = withDoubt(text, warnings);
  return chunksOf(heading, settled && doubts.length === 0 ? 'green' : 'yellow', [...about, ...rows], reason, list);
}

function* chunksOf(
  heading: string,
  style: Style,
  rows: readonly Row[],
  subheading?: string,
  list?: LongList,
): Iterable<string> {
  const width = rows.reduce((most, [name]) => Math.max(most, name.length), list?.widest ?? 0);
  const room = stdout.columns - width - 4;
  const top = `${stdout.paint(style, escapeControls(heading))}\n`;
  const under = subheading === undefined ? [] : wrap(escapeControls(subheading).split(' '), stdout.columns);
  let [chunk, lines] = [top + under.map((line) => `${line}\n`).join(''), 0];
  for (const some of [rows, list?.rows ?? []]) {
    for (const [name, value] of some) {
      let margin = name;
      for (const part of typeof value === 'string' ? [escapeControls(value)] : wrap(value, room)) {
        chunk += `  ${stdout.paint('dim', margin.padEnd(width))}  ${part}\n`;
        margin = '';
        if (++lines % LINES_PER_CHUNK > 0) continue;
        yield chunk;
        chunk = '';
      }
    }
  }
  yield stdout.isTerminal && lines > SCREENFUL ? chunk + top : chunk;
}

/** A doubt stands beside the verdict, since a warning on standard error may have scrolled away or gone elsewhere. */
export function doubtRows(warnings: readonly Diagnostic[]): Row[] {
  return warnings
    .filter(({ doubt }) => doubt)
    .map(({ file, message }) => ['Doubt', file ? `${file}: ${message}` : message]);
}

function wrap(words: readonly string[], room: number): string[] {
  if (room === Number.POSITIVE_INFINITY && words.length > 0) return [words.join(' ')];
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= room) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
