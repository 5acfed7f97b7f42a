// Tints each vertex in the text by its colour, or by its clique in a partition.
import * as vscode from 'vscode';
import type { Mention } from '../../formats/source';
import { PAINTS, paintOf } from '../../protocol';
import { asPartition } from '../../questions/index';
import type { Services } from '../services';

/** Only the lines around those in view are tinted, so a graph of any size costs the same. */
const MARGIN_LINES = 100;
const MOST_MENTIONS = 5000;
const OPACITY = 0.4;

type Parts = readonly (readonly string[])[];

/** What an editor shows, or has asked the inspector for. */
interface Tinted {
  readonly parts: Parts;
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
      services.fileStates.onDidChange(refresh),
      window.onDidChangeVisibleTextEditors(refresh),
      window.onDidChangeTextEditorVisibleRanges(refresh),
    );
  }

  dispose(): void {
    vscode.Disposable.from(this.listeners, ...this.styles).dispose();
  }

  private async paint(editor: vscode.TextEditor): Promise<void> {
    const { document, visibleRanges } = editor;
    const inquiry = this.services.fileStates.find(document.uri)?.marked;
    const [parts, before] = [asPartition(inquiry?.answer?.result)?.parts, this.tinted.get(editor)];
    if (!inquiry || !parts || inquiry.isStale) {
      if (this.tinted.delete(editor)) for (const style of this.styles) editor.setDecorations(style, []);
      return;
    }
    const { run } = inquiry;
    const [top, bottom] = [visibleRanges[0]?.start.line ?? 0, visibleRanges.at(-1)?.end.line ?? 0];
    if (before?.parts === parts && before.first <= top && bottom <= before.last) return;
    const lines = {
      first: Math.max(0, top - MARGIN_LINES),
      last: Math.min(document.lineCount - 1, bottom + MARGIN_LINES),
    };
    const wanted = { ...lines, parts };
    this.tinted.set(editor, wanted);
    const question = { ...lines, most: MOST_MENTIONS };
    // A file that can no longer be read has no tints; Problems says why.
    const found = await this.services.inspector
      .askAs(document.uri, run.reading, 'mentionsOn', question)
      .catch(() => undefined);
    if (this.tinted.get(editor) === wanted)
      this.decorate(editor, found && found.digest === run.digest ? found.mentions : [], parts);
  }

  private decorate(editor: vscode.TextEditor, mentions: readonly (Mention & { label: string })[], parts: Parts): void {
    const partOf = new Map(mentions.map(({ label }) => [label, 0]));
    for (const [index, part] of parts.entries())
      for (const label of part) if (partOf.has(label)) partOf.set(label, index + 1);
    while (this.styles.length < Math.min(PAINTS, parts.length + 1)) {
      const backgroundColor = paintOf(this.styles.length, OPACITY);
      this.styles.push(vscode.window.createTextEditorDecorationType({ backgroundColor, borderRadius: '2px' }));
    }
    const byPaint = this.styles.map((): vscode.Range[] => []);
    for (const { label, line, start, end } of mentions)
      byPaint[(partOf.get(label) ?? 0) % PAINTS].push(new vscode.Range(line - 1, start, line - 1, end));
    for (const [paint, style] of this.styles.entries()) editor.setDecorations(style, byPaint[paint]);
  }
}
