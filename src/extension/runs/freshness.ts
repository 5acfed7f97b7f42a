import * as vscode from 'vscode';
import { Debouncer } from '../debouncer';
import { folderOf, isSame, stampOf } from '../files';
import type { Inspector } from '../inspector';
import type { Session } from './session';
import type { Sessions } from './sessions';

const SETTLE_MS = 250;

/** Keeps `isStale` true of each session: set at any edit, and cleared if the file is again what was solved. */
export class Freshness implements vscode.Disposable {
  private readonly checks = new Debouncer<Session>(SETTLE_MS, (session) => void this.check(session));
  private readonly latestCheck = new WeakMap<Session, object>();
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
      workspace.onDidCloseTextDocument(({ uri }) => this.suspect(uri)),
      workspace.onDidRenameFiles(({ files }) => {
        for (const { oldUri, newUri } of files) this.follow(oldUri, newUri);
      }),
      sessions.onDidChange((session) => this.review(session)),
    );
  }

  async check(session: Session): Promise<void> {
    const { uri, record } = session;
    if (record.digest === undefined) return;
    const ticket = {};
    this.latestCheck.set(session, ticket);
    const stamp = await stampOf(uri);
    const isUnchanged =
      stamp !== undefined &&
      (stamp === session.stamp || (await this.inspector.digestOf(uri).catch(() => undefined)) === record.digest);
    if (this.latestCheck.get(session) !== ticket || session.record.id !== record.id) return;
    if (isUnchanged) session.stamp = stamp;
    this.mark(session, !isUnchanged);
  }

  dispose(): void {
    vscode.Disposable.from(this.checks, this.listeners, ...this.watchers.values()).dispose();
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
