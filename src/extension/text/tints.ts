// Tints each vertex in the text by its colour, or by its clique in a partition, and names that on hover.
import * as vscode from 'vscode';
import type { Mention } from '../../formats/source';
import { PAINTS, paintOf } from '../../protocol';
import type { StoredAnalysis } from '../runs/analysis';
import type { Services } from '../services';

/** Only the lines around those in view are tinted, so a graph of any size costs the same. */
const MARGIN_LINES = 100;
const MOST_MENTIONS = 5000;
const OPACITY = 0.4;

/** What an editor shows, or has asked the inspector for. */
interface Tinted {
  readonly partOf: StoredAnalysis['partOf'];
  readonly first: number;
  readonly last: number;
}

export class Tints implements vscode.Disposable {
  private readonly styles: vscode.TextEditorDecorationType[] = [];
  private readonly tinted = new WeakMap<vscode.TextEditor, Tinted>();
  private readonly listeners: vscode.Disposable;

  constructor(private readonly services: Services) {
    const { window } = vscode;
    const refresh = (): void => {
      for (const editor of window.visibleTextEditors) void this.paint(editor);
    };
    this.listeners = vscode.Disposable.from(
      services.analyses.onDidChange(refresh),
      services.fileStates.onDidChange(refresh),
      window.onDidChangeVisibleTextEditors(refresh),
      window.onDidChangeTextEditorVisibleRanges(refresh),
    );
  }

  dispose(): void {
    vscode.Disposable.from(this.listeners, ...this.styles).dispose();
  }

  /** A clique's highlights come first, since the two together could not be read. */
  private shownRun(uri: vscode.Uri): StoredAnalysis | undefined {
    const analysis = this.services.analyses.find(uri, 'partition');
    const isShown =
      analysis?.showsHighlights && !analysis.isStale && !this.services.fileStates.find(uri)?.showsHighlights;
    return isShown ? analysis.run : undefined;
  }

  private async paint(editor: vscode.TextEditor): Promise<void> {
    const { document, visibleRanges } = editor;
    const [run, before] = [this.shownRun(document.uri), this.tinted.get(editor)];
    if (!run?.partOf) {
      if (this.tinted.delete(editor)) for (const style of this.styles) editor.setDecorations(style, []);
      return;
    }
    const [top, bottom] = [visibleRanges[0]?.start.line ?? 0, visibleRanges.at(-1)?.end.line ?? 0];
    if (before?.partOf === run.partOf && before.first <= top && bottom <= before.last) return;
    const lines = {
      first: Math.max(0, top - MARGIN_LINES),
      last: Math.min(document.lineCount - 1, bottom + MARGIN_LINES),
    };
    const wanted = { ...lines, partOf: run.partOf };
    this.tinted.set(editor, wanted);
    const question = { ...lines, most: MOST_MENTIONS };
    // A file that can no longer be read has no tints; Problems says why.
    const found = await this.services.inspector
      .askAs(document.uri, run.reading, 'mentionsOn', question)
      .catch(() => undefined);
    if (this.tinted.get(editor) === wanted)
      this.decorate(editor, found && found.digest === run.digest ? found.mentions : [], run);
  }

  private decorate(
    editor: vscode.TextEditor,
    mentions: readonly Mention[],
    { partOf = [], options, result }: StoredAnalysis,
  ): void {
    const count = result && 'parts' in result ? result.parts.length : 0;
    while (this.styles.length < Math.min(PAINTS, count + 1)) {
      const backgroundColor = paintOf(this.styles.length, OPACITY);
      this.styles.push(vscode.window.createTextEditorDecorationType({ backgroundColor, borderRadius: '2px' }));
    }
    const byPaint = this.styles.map((): vscode.DecorationOptions[] => []);
    for (const { vertex, line, start, end } of mentions) {
      const hoverMessage = `${options.complement ? 'Colour' : 'Clique'} ${partOf[vertex]} of ${count}`;
      byPaint[partOf[vertex] % PAINTS].push({ range: new vscode.Range(line - 1, start, line - 1, end), hoverMessage });
    }
    for (const [paint, style] of this.styles.entries()) editor.setDecorations(style, byPaint[paint]);
  }
}
