// Watches solved files for edits and renames, so that a result is never shown as current for other contents.

import * as vscode from 'vscode';
import { Debouncer } from '../debouncer';
import { folderOf, graphStampOf, isSame, weightsOf } from '../fileAccess';
import type { Inspector } from '../inspector';
import type { Analysis, AnalysisRegistry } from './analysis';
import type { FileState } from './fileState';
import type { FileStateRegistry } from './registry';

const SETTLE_MS = 250;

type Watched = FileState | Analysis;

/** Sets a file's `isStale` at any edit, and clears it if the contents are again those that were solved. */
export class StaleWatcher implements vscode.Disposable {
  private readonly checks = new Debouncer<Watched>(SETTLE_MS, (fileState) => void this.check(fileState));
  private readonly latestCheck = new WeakMap<Watched, Promise<void>>();
  private readonly checkedPhase = new WeakMap<Watched, string>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly fileStates: FileStateRegistry,
    private readonly analyses: AnalysisRegistry,
    private readonly inspector: Inspector,
  ) {
    const { workspace } = vscode;
    this.listeners = vscode.Disposable.from(
      workspace.onDidChangeTextDocument((event) =>
        this.scheduleCheck(event.document.uri, event.contentChanges.length > 0),
      ),
      // This is the only news of an edit to a file that is too large to have a document.
      vscode.window.tabGroups.onDidChangeTabs(({ changed, closed }) => {
        for (const { input } of [...changed, ...closed])
          if (input instanceof vscode.TabInputText) this.scheduleCheck(input.uri);
      }),
      workspace.onDidOpenTextDocument(({ uri }) => this.scheduleCheck(uri)),
      workspace.onDidCloseTextDocument((document) => this.close(document)),
      workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) this.followRename(oldUri, newUri);
      }),
      analyses.onDidChange((analysis) => this.checkOnPhaseChange(analysis)),
      fileStates.onDidChange((fileState) => this.checkOnPhaseChange(fileState)),
    );
  }

  /** Resolves once `isStale` is up to date. Of checks that overlap, the latest decides. */
  check(fileState: Watched): Promise<void> {
    const { id, digest } = fileState.run;
    if (digest === undefined) return Promise.resolve();
    const checking: Promise<void> = this.stampIfUnchanged(fileState).then((stamp) => {
      if (this.latestCheck.get(fileState) !== checking) return this.latestCheck.get(fileState);
      if (fileState.run.id !== id) return undefined;
      fileState.stamp = stamp ?? fileState.stamp;
      return this.mark(fileState, stamp === undefined);
    });
    this.latestCheck.set(fileState, checking);
    return checking;
  }

  dispose(): void {
    vscode.Disposable.from(this.checks, this.listeners, ...this.watchers.values()).dispose();
  }

  private get all(): Watched[] {
    return [...this.fileStates.all, ...this.analyses.all];
  }

  private async stampIfUnchanged({ uri, run, stamp: known }: Watched): Promise<string | undefined> {
    const stamp = await graphStampOf(uri, run.reading);
    if (stamp === undefined || stamp === known) return stamp;
    return (await this.inspector.digestOf(uri, run.reading).catch(() => undefined)) === run.digest ? stamp : undefined;
  }

  private close({ uri, isUntitled, isClosed }: vscode.TextDocument): void {
    this.scheduleCheck(uri, isUntitled && isClosed);
    // The next new file gets the same name, and has nothing to do with this one.
    if (isUntitled && isClosed) this.fileStates.forget(uri);
  }

  private scheduleCheck(uri: vscode.Uri, isEdited = false): void {
    for (const fileState of this.all.filter((each) => filesOf(each).some((file) => isSame(file, uri)))) {
      if (isEdited) {
        this.latestCheck.delete(fileState);
        this.mark(fileState, true);
      }
      this.checks.request(fileState);
    }
  }

  private mark(fileState: Watched, isStale: boolean): void {
    if (fileState.isStale === isStale) return;
    fileState.isStale = isStale;
    fileState.notify();
  }

  /** Checks as a run starts and ends, which catches what happened before there was a watcher. */
  private checkOnPhaseChange(fileState: Watched): void {
    const phase = `${fileState.uri} ${fileState.run.id} ${fileState.run.state}`;
    if (this.checkedPhase.get(fileState) === phase) return;
    this.checkedPhase.set(fileState, phase);
    this.watchFolders();
    void this.check(fileState);
  }

  private watchFolders(): void {
    const files = this.all.flatMap(filesOf).filter(({ scheme }) => scheme !== 'untitled');
    const folders = new Map(files.map(folderOf).map((folder) => [folder.toString(), folder]));
    for (const [key, watcher] of this.watchers) {
      if (folders.delete(key)) continue;
      watcher.dispose();
      this.watchers.delete(key);
    }
    for (const [key, folder] of folders) {
      const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
      for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
        on((uri) => this.scheduleCheck(uri));
      this.watchers.set(key, watcher);
    }
  }

  /** A result goes with its file, also when a folder above it is renamed. */
  private followRename(from: vscode.Uri, to: vscode.Uri): void {
    for (const fileState of this.fileStates.all) {
      const { uri } = fileState;
      if (!isSame(uri, from) && !uri.toString().startsWith(`${from}/`)) continue;
      this.fileStates.move(fileState, to.with({ path: to.path + uri.path.slice(from.path.length) }));
    }
  }
}

function filesOf({ uri, run }: Watched): vscode.Uri[] {
  return [uri, weightsOf(uri, run.reading) ?? []].flat();
}
