// Lays out a report for the terminal.

import type { Diagnostic } from '../base/inputError';
import { plural } from '../formats/draft/warnings';
import type { Result } from '../solve/result';
import { type Style, stdout } from './channel';
import { escapeControls } from './escape';

/** A name, and a sentence or a list of words. */
export type Row = readonly [name: string, value: string | readonly string[]];

/** More lines than this may push the heading off the screen. */
const SCREENFUL = 24;

/** A heading with aligned rows under it. Lists wrap on a terminal, and stay on one line for other programs. */
export function layOut(heading: string, style: Style, rows: readonly Row[] = [], subheading?: string): string {
  const width = rows.reduce((most, [name]) => Math.max(most, name.length), 0);
  const lines = rows.flatMap(([name, value]) => {
    const parts = typeof value === 'string' ? [escapeControls(value)] : wrap(value, stdout.columns - width - 4);
    return parts.map((part, index) => `  ${stdout.paint('dim', (index === 0 ? name : '').padEnd(width))}  ${part}`);
  });
  const top = stdout.paint(style, escapeControls(heading));
  const under = subheading === undefined ? [] : wrap(escapeControls(subheading).split(' '), stdout.columns);
  return [top, ...under, ...lines, ...(stdout.isTerminal && lines.length > SCREENFUL ? [top] : []), ''].join('\n');
}

/** The report of any answer about a graph. Doubts come first, and a settled answer is green only without them. */
export function report(
  name: string,
  { graph, reading, warnings }: Pick<Result, 'graph' | 'reading' | 'warnings'>,
  { text, settled, reason }: { readonly text: string; readonly settled: boolean; readonly reason?: string },
  rows: readonly Row[],
): string {
  const doubts = doubtRows(warnings);
  const about: Row[] = [
    ...doubts,
    ['Graph', `${name} (${plural(graph.vertices, 'vertex', 'vertices')}, ${plural(graph.edges, 'edge')})`],
    ...(reading ? [['Reading', reading.description] as const] : []),
  ];
  const heading = doubts.length > 0 ? `${text}, but the graph may not be the one that you meant` : text;
  return layOut(heading, settled && doubts.length === 0 ? 'green' : 'yellow', [...about, ...rows], reason);
}

/** A doubt stands beside the verdict, since a warning on standard error may have scrolled away or gone elsewhere. */
export function doubtRows(warnings: readonly Diagnostic[]): Row[] {
  return warnings
    .filter(({ doubt }) => doubt)
    .map(({ file, message }) => ['Doubt', file ? `${file}: ${message}` : message]);
}

function wrap(words: readonly string[], room: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= room) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
