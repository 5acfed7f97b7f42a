// Draws a clique's marks in a text editor and on its overview ruler.
import * as vscode from 'vscode';
import type { Marks } from '../worker/marks';
import { countSpans, type Spans, spanAt, spansBefore, WHOLE_LINE } from '../worker/spans';

/** Only the lines around those in view are decorated, so a clique of any size costs the same. */
const MARGIN_LINES = 300;
/** A margin of lines is no limit if the whole graph is on a few lines, so the spans are capped as well. */
const MOST_SPANS = 3000;
/** More marks than the overview ruler has pixels would not be seen. */
const RULER_MARKS = 1000;

interface Painted {
  readonly marks: Marks;
  readonly first: number;
  readonly last: number;
  /** How many lines the view may move before it nears undecorated text. */
  readonly slack: number;
}

/** Draws marks as decorations. */
export class Decorator implements vscode.Disposable {
  private readonly painted = new WeakMap<vscode.TextEditor, Painted>();
  private readonly styles = createStyles();

  paint(editor: vscode.TextEditor, marks: Marks | undefined): void {
    const before = this.painted.get(editor);
    const { lines, ends, vertices, ruler } = this.styles;
    if (!marks) {
      if (this.painted.delete(editor)) for (const style of Object.values(this.styles)) editor.setDecorations(style, []);
      return;
    }
    const first = editor.visibleRanges[0]?.start.line ?? 0;
    const last = editor.visibleRanges.at(-1)?.end.line ?? 0;
    if (before?.marks === marks && Math.max(before.first - first, last - before.last) <= before.slack) return;
    const [edges, mentions] = [marks.edges, marks.vertices].map((spans) => rangesAround(spans, first, last));
    const isCut = Math.max(edges.length, mentions.length) === MOST_SPANS;
    this.painted.set(editor, { marks, first, last, slack: isCut ? 0 : MARGIN_LINES / 2 });
    const wholeLines = edges.filter(({ end }) => end.character === WHOLE_LINE);
    const partsOfLines = edges.filter(({ end }) => end.character !== WHOLE_LINE);
    editor.setDecorations(lines, wholeLines);
    editor.setDecorations(ends, partsOfLines);
    editor.setDecorations(vertices, mentions);
    if (before?.marks !== marks) editor.setDecorations(ruler, rulerRanges(marks.stops, editor.document.lineCount));
  }

  dispose(): void {
    for (const style of Object.values(this.styles)) style.dispose();
  }
}

export function rangeAt(spans: Spans, index: number): vscode.Range {
  const [line, start, end] = spanAt(spans, index);
  return new vscode.Range(line, start, line, end);
}

function createStyles(): Record<'lines' | 'ends' | 'vertices' | 'ruler', vscode.TextEditorDecorationType> {
  const create = vscode.window.createTextEditorDecorationType;
  const backgroundColor = new vscode.ThemeColor('ariadne.edgeBackground');
  const mark = new vscode.ThemeColor('ariadne.mark');
  // Only the high-contrast themes have this colour.
  const outline = { borderColor: new vscode.ThemeColor('contrastActiveBorder'), borderStyle: 'dotted' };
  return {
    lines: create({ isWholeLine: true, backgroundColor, ...outline, borderWidth: '1px 2px' }),
    ends: create({ backgroundColor, borderColor: mark, borderStyle: 'solid', borderWidth: '1px', borderRadius: '2px' }),
    vertices: create({ borderColor: mark, borderStyle: 'dotted', borderWidth: '0 0 1px 0' }),
    ruler: create({ overviewRulerColor: mark, overviewRulerLane: vscode.OverviewRulerLane.Center }),
  };
}

/** The spans on and around the visible lines. If there are too many, those from the top of the view on are kept. */
function rangesAround(spans: Spans, first: number, last: number): vscode.Range[] {
  const before = (line: number): number => spansBefore(spans, { line, character: 0 });
  const [earliest, latest] = [before(first - MARGIN_LINES), before(last + MARGIN_LINES)];
  const from = Math.max(earliest, Math.min(before(first), latest - MOST_SPANS));
  return Array.from({ length: Math.min(MOST_SPANS, latest - from) }, (_, i) => rangeAt(spans, from + i));
}

/** The first stop in each of `RULER_MARKS` equal stretches of the file. */
function rulerRanges(stops: Spans, lineCount: number): vscode.Range[] {
  const stretch = Math.ceil(lineCount / RULER_MARKS);
  const ranges: vscode.Range[] = [];
  for (let index = 0; index < countSpans(stops); ) {
    const range = rangeAt(stops, index);
    ranges.push(range);
    index = spansBefore(stops, { line: range.start.line + stretch, character: 0 });
  }
  return ranges;
}
