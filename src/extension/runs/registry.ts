import * as vscode from 'vscode';
import { Session } from './fileState';
import type { Storage } from './storage';
import { isUnfinished, type RunRecord } from './storedRun';

/** Of those that are neither running nor on show. The rest are recalled from storage. */
const MOST_IDLE = 12;
const SAVE_MS = 3000;

/** The session of each file. */
export class Sessions {
  /** Least recently used first. */
  private readonly byUri = new Map<string, Session>();
  private readonly saved = new WeakMap<Session, { record: RunRecord; at: number }>();
  private readonly changes = new vscode.EventEmitter<Session>();
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly storage: Storage,
    private readonly isOnShow: (session: Session) => boolean,
  ) {}

  get all(): Session[] {
    return [...this.byUri.values()];
  }

  find(uri: vscode.Uri): Session | undefined {
    return this.byUri.get(uri.toString());
  }

  /** The file's session, or a new one. */
  open(uri: vscode.Uri): Session {
    return this.keep(this.find(uri) ?? this.create(uri));
  }

  /** The file's session, if it has one here or in storage. One from storage is stale until it has been checked. */
  async recall(uri: vscode.Uri): Promise<Session | undefined> {
    const record = this.find(uri) ? undefined : await this.storage.load<RunRecord>(uri.toString());
    if (!record || this.find(uri)) return this.find(uri);
    const session = this.keep(this.create(uri, record));
    session.isStale = true;
    this.saved.set(session, { record, at: 0 });
    session.announce();
    return session;
  }

  move(session: Session, uri: vscode.Uri): void {
    this.byUri.delete(session.uri.toString());
    this.forget(uri);
    session.uri = uri;
    this.saved.delete(session);
    this.keep(session).announce();
  }

  forget(uri: vscode.Uri): void {
    this.find(uri)?.stop();
    this.byUri.delete(uri.toString());
  }

  /** Stops every run and stores what it had found. */
  async close(): Promise<void> {
    await Promise.all(this.all.map((session) => session.finish()));
    for (const session of this.all) this.save(session);
    await this.storage.flush();
  }

  private create(uri: vscode.Uri, record?: RunRecord): Session {
    const session = new Session(uri, record);
    session.onDidChange(() => {
      if (!session.isBusy || Date.now() - (this.saved.get(session)?.at ?? 0) > SAVE_MS) this.save(session);
      this.changes.fire(session);
    });
    return session;
  }

  private keep(session: Session): Session {
    this.byUri.delete(session.uri.toString());
    this.byUri.set(session.uri.toString(), session);
    const idle = this.all.filter((each) => !each.isBusy && !this.isOnShow(each));
    for (const { uri } of idle.slice(0, -MOST_IDLE)) this.byUri.delete(uri.toString());
    return session;
  }

  private save(session: Session): void {
    const { record } = session;
    if (record === this.saved.get(session)?.record || !(record.result || record.failure)) return;
    this.saved.set(session, { record, at: Date.now() });
    // Whoever reads this back has no thread to finish the work.
    const comparison = record.comparison?.filter((run) => !isUnfinished(run));
    const stored: RunRecord = { ...record, comparison, state: record.failure ? 'failed' : 'finished' };
    this.storage.save(session.uri.toString(), stored);
  }
}
