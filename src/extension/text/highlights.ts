// Keeps the highlights in each visible editor in step with its file's latest clique.
import * as vscode from 'vscode';
import type { Inspector } from '../inspector';
import type { FileState } from '../runs/fileState';
import type { FileStateRegistry } from '../runs/registry';
import { isUnfinished, shownClique } from '../runs/storedRun';
import type { Marks } from '../worker/marks';
import { type Spans, spansBefore } from '../worker/spans';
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
  private readonly followed = new WeakMap<FileState, { starts: number; stops: Spans; isFollowing: boolean }>();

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
    const fileState = this.fileStates.find(document.uri);
    const stops = this.missing(document) ? undefined : this.showable(document)?.stops;
    if (!fileState || !stops?.length) return;
    const before = this.followed.get(fileState);
    if (fileState.starts === (before?.starts ?? 0) && (!before?.isFollowing || before.stops === stops)) return;
    const isFollowing = fileState.starts !== before?.starts || isInView(editor, before.stops);
    this.followed.set(fileState, {
      starts: fileState.starts,
      stops,
      isFollowing: isFollowing && isUnfinished(fileState.run),
    });
    if (isFollowing && !isInView(editor, stops))
      editor.revealRange(rangeAt(stops, 0), vscode.TextEditorRevealType.InCenter);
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

function isInView({ visibleRanges }: vscode.TextEditor, stops: Spans): boolean {
  return visibleRanges.some(({ start, end }) => spansBefore(stops, end) > spansBefore(stops, start));
}
