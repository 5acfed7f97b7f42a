// Keeps the highlights in each visible editor in step with its file's latest clique.
import * as vscode from 'vscode';
import { isSame } from '../fileAccess';
import type { Inspector } from '../inspector';
import type { FileStateRegistry } from '../runs/registry';
import { shownClique } from '../runs/storedRun';
import type { Marks } from '../worker/marks';
import { Decorator, rangeAt } from './decorator';

interface Wanted {
  readonly clique: readonly string[];
  readonly digest: string;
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
  private toBringIntoView?: vscode.Uri;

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

  /** Scrolls to a file's first highlight once there is one, unless the user has scrolled by then. */
  bringIntoView(uri: vscode.Uri): void {
    this.toBringIntoView = uri;
    this.refresh();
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

  private scroll(editor: vscode.TextEditor): void {
    const { document, visibleRanges } = editor;
    const stops = this.missing(document) ? undefined : this.showable(document)?.stops;
    if (!stops?.length || !this.toBringIntoView || !isSame(document.uri, this.toBringIntoView)) return;
    this.toBringIntoView = undefined;
    if (visibleRanges[0]?.start.line !== 0) return;
    editor.revealRange(rangeAt(stops, 0), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  private wanted({ uri, version, isClosed }: vscode.TextDocument): Wanted | undefined {
    const fileState = this.fileStates.find(uri);
    if (isClosed || !fileState?.showsHighlights || fileState.isStale || !fileState.run.digest) return undefined;
    const clique = shownClique(fileState.run);
    return clique.length > 0 ? { clique, digest: fileState.run.digest, version } : undefined;
  }

  /** A run's earlier clique stays highlighted until the marks of its latest arrive, which avoids a flicker. */
  private showable(document: vscode.TextDocument): Marks | undefined {
    const [wanted, found] = [this.wanted(document), this.found.get(document)];
    return wanted && found?.version === wanted.version && found.digest === wanted.digest ? found.marks : undefined;
  }

  private missing(document: vscode.TextDocument): Wanted | undefined {
    const [wanted, found] = [this.wanted(document), this.found.get(document)];
    const isFound = (['clique', 'digest', 'version'] as const).every((part) => wanted?.[part] === found?.[part]);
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
