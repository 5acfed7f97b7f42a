import * as vscode from 'vscode';
import { Debouncer } from '../debouncer';
import { folderOf, isSame, stampOf } from '../fileAccess';
import type { Inspector } from '../inspector';
import type { Session } from './fileState';
import type { Sessions } from './registry';

const SETTLE_MS = 250;

/** Keeps `isStale` true of each session: set at any edit, and cleared if the file is again what was solved. */
export class Freshness implements vscode.Disposable {
  private readonly checks = new Debouncer<Session>(SETTLE_MS, (session) => void this.check(session));
  private readonly latestCheck = new WeakMap<Session, Promise<void>>();
  private readonly checkedPhase = new WeakMap<Session, string>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly listeners: vscode.Disposable;

  constructor(
    private readonly sessions: Sessions,
    private readonly inspector: Inspector,
  ) {
    const { workspace } = vscode;
    this.listeners = vscode.Disposable.from(
      workspace.onDidChangeTextDocument((event) => this.suspect(event.document.uri, event.contentChanges.length > 0)),
      workspace.onDidOpenTextDocument(({ uri }) => this.suspect(uri)),
      workspace.onDidCloseTextDocument((document) => this.close(document)),
      workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) this.follow(oldUri, newUri);
      }),
      sessions.onDidChange((session) => this.review(session)),
    );
  }

  /** Resolves once `isStale` is up to date. Of checks that overlap, the latest decides. */
  check(session: Session): Promise<void> {
    const { id, digest } = session.record;
    if (digest === undefined) return Promise.resolve();
    const checking: Promise<void> = this.stampIfUnchanged(session).then((stamp) => {
      if (this.latestCheck.get(session) !== checking) return this.latestCheck.get(session);
      if (session.record.id !== id) return undefined;
      session.stamp = stamp ?? session.stamp;
      return this.mark(session, stamp === undefined);
    });
    this.latestCheck.set(session, checking);
    return checking;
  }

  dispose(): void {
    vscode.Disposable.from(this.checks, this.listeners, ...this.watchers.values()).dispose();
  }

  private async stampIfUnchanged({ uri, record, stamp: known }: Session): Promise<string | undefined> {
    const stamp = await stampOf(uri);
    if (stamp === undefined || stamp === known) return stamp;
    return (await this.inspector.digestOf(uri).catch(() => undefined)) === record.digest ? stamp : undefined;
  }

  private close({ uri, isUntitled, isClosed }: vscode.TextDocument): void {
    this.suspect(uri, isUntitled && isClosed);
    // The next new file gets the same name, and has nothing to do with this one.
    if (isUntitled && isClosed) this.sessions.forget(uri);
  }

  private suspect(uri: vscode.Uri, isEdited = false): void {
    const session = this.sessions.find(uri);
    if (!session) return;
    if (isEdited) {
      this.latestCheck.delete(session);
      this.mark(session, true);
    }
    this.checks.request(session);
  }

  private mark(session: Session, isStale: boolean): void {
    if (session.isStale === isStale) return;
    session.isStale = isStale;
    session.announce();
  }

  /** Checks as a run starts and ends, which catches what happened before there was a watcher. */
  private review(session: Session): void {
    const phase = `${session.uri} ${session.record.id} ${session.record.state}`;
    if (this.checkedPhase.get(session) === phase) return;
    this.checkedPhase.set(session, phase);
    this.watchFolders();
    void this.check(session);
  }

  private watchFolders(): void {
    const files = this.sessions.all.map(({ uri }) => uri).filter(({ scheme }) => scheme !== 'untitled');
    const folders = new Map(files.map(folderOf).map((folder) => [folder.toString(), folder]));
    for (const [key, watcher] of this.watchers) {
      if (folders.delete(key)) continue;
      watcher.dispose();
      this.watchers.delete(key);
    }
    for (const [key, folder] of folders) {
      const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
      for (const on of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) on((uri) => this.suspect(uri));
      this.watchers.set(key, watcher);
    }
  }

  /** A result goes with its file, also when a folder above it is renamed. */
  private follow(from: vscode.Uri, to: vscode.Uri): void {
    for (const session of this.sessions.all) {
      const { uri } = session;
      if (!isSame(uri, from) && !uri.toString().startsWith(`${from}/`)) continue;
      this.sessions.move(session, to.with({ path: to.path + uri.path.slice(from.path.length) }));
    }
  }
}
