// Keeps the highlights in each visible editor in step with the clique that is shown for its file.
import * as vscode from 'vscode';
import type { Inspector } from '../inspector';
import type { Inquiry } from '../runs/inquiry';
import type { FileStateRegistry } from '../runs/registry';
import { highlightedVertices, isUnfinished } from '../runs/shown';
import { questionKey, sourceKey } from '../runs/store';
import type { Marks } from '../worker/marks';
import { type Spans, spansBefore } from '../worker/spans';
import { Decorator, rangeAt } from './decorator';

interface Wanted {
  readonly clique: readonly string[];
  readonly digest: string;
  /** The question and the reading, of which no other's marks may be shown. */
  readonly subject: string;
  readonly version: number;
}

interface Found extends Wanted {
  /** The marks are absent if the text is not what was solved. */
  readonly marks?: Marks;
}

/** Decides what each editor highlights. Marks are shown only on the version of the text that they were found in. */
export class Highlights implements vscode.Disposable {
  private readonly decorator = new Decorator();
  private readonly found = new WeakMap<vscode.TextDocument, Found>();
  private readonly searches = new WeakMap<vscode.TextDocument, Promise<void>>();
  private readonly listeners: vscode.Disposable;
  private hasHighlights = false;
  private readonly followed = new WeakMap<Inquiry, { starts: number; stops: Spans; isFollowing: boolean }>();

  constructor(
    private readonly fileStates: FileStateRegistry,
    private readonly inspector: Inspector,
  ) {
    const { window } = vscode;
    this.listeners = vscode.Disposable.from(
      fileStates.onDidChange(() => this.refresh()),
      window.onDidChangeVisibleTextEditors(() => this.refresh()),
      window.onDidChangeActiveTextEditor(() => this.refresh()),
      window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.paint(textEditor)),
    );
  }

  /** The marks that a document should show, once they have been found. */
  async marksOf(document: vscode.TextDocument): Promise<Marks | undefined> {
    for (let wanted = this.missing(document); wanted; wanted = this.missing(document)) {
      const search = this.searches.get(document) ?? this.search(document, wanted);
      this.searches.set(document, search);
      await search;
    }
    return this.showable(document);
  }

  dispose(): void {
    this.listeners.dispose();
    this.decorator.dispose();
  }

  private refresh(): void {
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    for (const editor of visibleTextEditors) {
      this.paint(editor);
      this.scroll(editor);
      if (!this.searches.has(editor.document)) void this.marksOf(editor.document);
    }
    const editors = activeTextEditor ? [activeTextEditor] : visibleTextEditors;
    if (this.hasHighlights === editors.some(({ document }) => this.showable(document)?.stops.length)) return;
    this.hasHighlights = !this.hasHighlights;
    void vscode.commands.executeCommand('setContext', 'ariadne.hasHighlights', this.hasHighlights);
  }

  private paint(editor: vscode.TextEditor): void {
    this.decorator.paint(editor, this.showable(editor.document));
  }

  /** Follows each run's clique as it changes, until the user scrolls away or the run ends. */
  private scroll(editor: vscode.TextEditor): void {
    const { document } = editor;
    const inquiry = this.fileStates.find(document.uri)?.marked;
    const stops = this.missing(document) ? undefined : this.showable(document)?.stops;
    if (!inquiry || !stops?.length) return;
    const before = this.followed.get(inquiry);
    if (inquiry.starts === (before?.starts ?? 0) && (!before?.isFollowing || before.stops === stops)) return;
    const isFollowing = inquiry.starts !== before?.starts || isInView(editor, before.stops);
    this.followed.set(inquiry, {
      starts: inquiry.starts,
      stops,
      isFollowing: isFollowing && isUnfinished(inquiry.run),
    });
    if (isFollowing && !isInView(editor, stops))
      editor.revealRange(rangeAt(stops, 0), vscode.TextEditorRevealType.InCenter);
  }

  private wanted({ uri, version, isClosed }: vscode.TextDocument): Wanted | undefined {
    const inquiry = this.fileStates.find(uri)?.marked;
    if (isClosed || !inquiry?.run.digest || inquiry.isStale) return undefined;
    const [clique, { run }] = [highlightedVertices(inquiry.answer), inquiry];
    const subject = `${questionKey(run)} ${sourceKey(run)}`;
    return clique.length > 0 ? { clique, digest: inquiry.run.digest, subject, version } : undefined;
  }

  /** A run's earlier clique stays highlighted until the marks of its latest arrive, which avoids a flicker. */
  private showable(document: vscode.TextDocument): Marks | undefined {
    const [wanted, found] = [this.wanted(document), this.found.get(document)];
    return wanted && found?.version === wanted.version && found.subject === wanted.subject ? found.marks : undefined;
  }

  private missing(document: vscode.TextDocument): Wanted | undefined {
    const [wanted, found] = [this.wanted(document), this.found.get(document)];
    const isFound = (['clique', 'subject', 'version'] as const).every((part) => wanted?.[part] === found?.[part]);
    return isFound ? undefined : wanted;
  }

  private async search(document: vscode.TextDocument, wanted: Wanted): Promise<void> {
    // A file that can no longer be read has no marks; Problems says why.
    const marks = await this.inspector.ask(document.uri, 'marks', wanted.clique).catch(() => undefined);
    this.found.set(document, { ...wanted, marks: marks?.digest === wanted.digest ? marks : undefined });
    this.searches.delete(document);
    this.refresh();
  }
}

function isInView({ visibleRanges }: vscode.TextEditor, stops: Spans): boolean {
  return visibleRanges.some(({ start, end }) => spansBefore(stops, end) > spansBefore(stops, start));
}
