// Watches files for edits and renames, so that an answer is never shown as current for other contents.

import * as vscode from 'vscode';
import { KINDS } from '../../questions/index';
import { Debouncer } from '../debouncer';
import { folderOf, graphStampOf, isSame, weightsOf } from '../fileAccess';
import { graphFilesIn } from '../graphFiles';
import type { Inspector } from '../inspector';
import type { FileState } from './fileState';
import type { Run } from './records';
import type { FileStateRegistry } from './registry';
import { type Rename, type RenameLog, renamedSubject, renameOf } from './renames';

const SETTLE_MS = 250;

/** Something that shows an answer: an inquiry, or a row of a table. */
export interface Watched {
  readonly uri: vscode.Uri;
  readonly run: Pick<Run, 'reading' | 'digest' | 'failure'>;
  /** The file's stamp (see `stampOf`) at a time when it had that digest. While it matches, no hashing is needed. */
  readonly stamp?: string;
  /** Hears the digest that the file has now. There is none right after an edit, or if the file is gone. */
  see(digest: string | undefined, stamp?: string): void;
}

interface WatchedTable {
  readonly watched: readonly Watched[];
  rename(rename: Rename): void;
}

export class StaleWatcher implements vscode.Disposable {
  private readonly checks = new Debouncer<Watched>(SETTLE_MS, (watched) => void this.check(watched));
  private readonly latestCheck = new WeakMap<Watched, Promise<void>>();
  private readonly checkedPhase = new WeakMap<Watched, string>();
  private readonly tables = new Set<WatchedTable>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly fileStates: FileStateRegistry,
    private readonly inspector: Inspector,
    readonly renames: RenameLog,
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
        for (const { oldUri, newUri } of files) void this.followRename(oldUri, newUri);
      }),
      fileStates.onDidChange((fileState) => this.checkOnPhaseChange(fileState)),
    );
  }

  /** Resolves once it has heard the file's present digest. Of checks that overlap, the latest decides. */
  check(watched: Watched): Promise<void> {
    const { reading, digest, failure } = watched.run;
    if (digest === undefined && !failure) return Promise.resolve();
    const checking: Promise<void> = this.digestNow(watched).then((now) => {
      if (this.latestCheck.get(watched) !== checking) return this.latestCheck.get(watched);
      const isNews =
        watched.run.reading === reading && watched.run.digest === digest && !(failure && now[0] === undefined);
      return isNews ? watched.see(...now) : undefined;
    });
    this.latestCheck.set(watched, checking);
    return checking;
  }

  /** Watches the rows of a table until the result is disposed. */
  watch(table: WatchedTable): vscode.Disposable {
    this.tables.add(table);
    this.watchFolders();
    return new vscode.Disposable(() => this.tables.delete(table));
  }

  dispose(): void {
    vscode.Disposable.from(this.checks, this.listeners, ...this.watchers.values()).dispose();
  }

  private get all(): Watched[] {
    return [...this.fileStates.inquiries, ...[...this.tables].flatMap(({ watched }) => watched)];
  }

  private async digestNow({ uri, run, stamp: known }: Watched): Promise<[digest: string | undefined, stamp?: string]> {
    const stamp = await graphStampOf(uri, run.reading);
    if (stamp === undefined) return [undefined];
    return [
      stamp === known ? run.digest : await this.inspector.digestOf(uri, run.reading).catch(() => undefined),
      stamp,
    ];
  }

  private close({ uri, isUntitled, isClosed }: vscode.TextDocument): void {
    this.scheduleCheck(uri, isUntitled && isClosed);
    // The next new file gets the same name, and has nothing to do with this one.
    if (isUntitled && isClosed) this.fileStates.forget(uri);
  }

  private scheduleCheck(uri: vscode.Uri, isEdited = false): void {
    for (const watched of this.all.filter((each) => filesOf(each).some((file) => isSame(file, uri)))) {
      if (isEdited) {
        this.latestCheck.delete(watched);
        watched.see(undefined);
      }
      this.checks.request(watched);
    }
  }

  /** Checks as a run starts and ends, which catches what happened before there was a watcher. */
  private checkOnPhaseChange({ inquiries }: FileState): void {
    for (const inquiry of inquiries) {
      const { id, state, reading } = inquiry.run;
      const phase = `${inquiry.uri} ${reading.weights} ${id} ${state} ${inquiry.isBusy}`;
      if (this.checkedPhase.get(inquiry) === phase) continue;
      this.checkedPhase.set(inquiry, phase);
      this.watchFolders();
      void this.check(inquiry);
    }
  }

  private watchFolders(): void {
    const files = this.all.flatMap(filesOf).filter(({ scheme }) => scheme !== 'untitled');
    const inFolders = new Map(files.map((file) => [file.toString().replace(/[^/]*$/, ''), file]));
    for (const [key, watcher] of this.watchers) {
      if (inFolders.delete(key)) continue;
      watcher.dispose();
      this.watchers.delete(key);
    }
    for (const [key, file] of inFolders) {
      const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folderOf(file), '*'));
      for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
        on((uri) => this.scheduleCheck(uri));
      this.watchers.set(key, watcher);
    }
  }

  /** What is known goes with its file and its table of weights, also when a folder above them is renamed. */
  private async followRename(from: vscode.Uri, to: vscode.Uri): Promise<void> {
    const { fileStates } = this;
    const rename = renameOf(from, to);
    this.renames.add(from, to);
    const follow = async (fileState: FileState, was: vscode.Uri): Promise<void> => {
      // A run that is going on would add what it finds to an answer that no longer has its name.
      const outdated = fileState.inquiries.filter(({ run }) => renamedSubject(run, was, rename).digest !== run.digest);
      if (outdated.length > 0) await Promise.all(outdated.map((inquiry) => inquiry.finish()));
      fileState.followRename(was, rename);
      for (const kind of KINDS) fileState.open(kind).form?.followRename(was, rename);
      for (const inquiry of outdated) inquiry.stamp = undefined;
      await Promise.all(outdated.map((inquiry) => this.check(inquiry)));
    };
    for (const table of this.tables) table.rename(rename);
    for (const fileState of fileStates.all) {
      const [was, now] = [fileState.uri, rename(fileState.uri)];
      if (now) void fileStates.move(was, now);
      void follow(fileState, was);
    }
    this.watchFolders();
    for (const table of this.tables) for (const row of table.watched) this.checks.request(row);
    for (const uri of fileStates.weighedBy(rename).filter((each) => !rename(each)))
      await follow(await fileStates.open(uri), uri);
    // Storage cannot be searched by folder, so it is asked for each graph that the folder has.
    const { files = [] } = (await graphFilesIn([to], true).catch(() => undefined)) ?? {};
    for (const now of files.filter((file) => !fileStates.find(file))) {
      const was = renameOf(to, from)(now) ?? from;
      await fileStates.move(was, now);
      const fileState = fileStates.find(now);
      if (fileState) await follow(fileState, was);
    }
  }
}

function filesOf({ uri, run }: Watched): vscode.Uri[] {
  return [uri, weightsOf(uri, run.reading) ?? []].flat();
}
