// Holds the state of each solved file, saves it to storage and recalls it from there.
import * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import { FileState } from './fileState';
import { migrateRun } from './migration';
import type { Storage } from './storage';
import { isUnfinished, type StoredRun } from './storedRun';

/**
 * How many files stay in memory although they are neither running nor visible. Recordings are large, so older ones are
 * dropped, and recalled from storage when they are needed.
 */
const MOST_IDLE = 12;
const SAVE_MS = 3000;

/** The state of each file. */
export class FileStateRegistry {
  /** The map is kept in order of use, with the least recently used file first. */
  private readonly byUri = new Map<string, FileState>();
  private readonly saved = new WeakMap<FileState, { run: StoredRun; at: number }>();
  private readonly changes = new vscode.EventEmitter<FileState>();
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly storage: Storage,
    /** How the user has chosen to read each file. This is kept apart from the results, of which only the latest stay. */
    private readonly readings: vscode.Memento,
    private readonly isVisible: (fileState: FileState) => boolean,
  ) {}

  get all(): FileState[] {
    return [...this.byUri.values()];
  }

  find(uri: vscode.Uri): FileState | undefined {
    return this.byUri.get(uri.toString());
  }

  readingOf(uri: vscode.Uri): ReadOptions {
    return this.find(uri)?.run.reading ?? this.readings.get(uri.toString(), {});
  }

  /** The file's state, or a new one. */
  open(uri: vscode.Uri): FileState {
    return this.keep(
      this.find(uri) ?? this.create(uri, { id: '', state: 'waiting', options: {}, reading: this.readingOf(uri) }),
    );
  }

  /** The file's state, if it has one here or in storage. One from storage is stale until it has been checked. */
  async recall(uri: vscode.Uri): Promise<FileState | undefined> {
    const run = this.find(uri) ? undefined : await this.storage.load(uri.toString(), migrateRun);
    if (!run || this.find(uri)) return this.find(uri);
    const fileState = this.keep(this.create(uri, run));
    fileState.isStale = true;
    this.saved.set(fileState, { run, at: 0 });
    fileState.notify();
    return fileState;
  }

  move(fileState: FileState, uri: vscode.Uri): void {
    this.byUri.delete(fileState.uri.toString());
    this.keepReading(fileState.uri, {});
    this.forget(uri);
    fileState.uri = uri;
    this.saved.delete(fileState);
    this.keep(fileState).notify();
  }

  forget(uri: vscode.Uri): void {
    this.find(uri)?.stop();
    this.byUri.delete(uri.toString());
  }

  /** Stops every run and stores what it had found. */
  async close(): Promise<void> {
    await Promise.all(this.all.map((fileState) => fileState.finish()));
    for (const fileState of this.all) this.save(fileState);
    await this.storage.flush();
  }

  private create(uri: vscode.Uri, run: StoredRun): FileState {
    const fileState = new FileState(uri, run);
    fileState.onDidChange(() => {
      if (!fileState.isBusy || Date.now() - (this.saved.get(fileState)?.at ?? 0) > SAVE_MS) this.save(fileState);
      this.changes.fire(fileState);
    });
    return fileState;
  }

  private keep(fileState: FileState): FileState {
    this.byUri.delete(fileState.uri.toString());
    this.byUri.set(fileState.uri.toString(), fileState);
    const idle = this.all.filter((each) => !each.isBusy && !this.isVisible(each));
    for (const { uri } of idle.slice(0, -MOST_IDLE)) this.byUri.delete(uri.toString());
    return fileState;
  }

  private save(fileState: FileState): void {
    const { run } = fileState;
    if (run === this.saved.get(fileState)?.run || !(run.result || run.failure)) return;
    this.saved.set(fileState, { run, at: Date.now() });
    // No thread survives a reload of the window, so unfinished work is stored as if it had ended here.
    const comparison = run.comparison?.filter((run) => !isUnfinished(run));
    const stored: StoredRun = { ...run, comparison, state: run.failure ? 'failed' : 'finished' };
    this.storage.save(fileState.uri.toString(), stored);
    if (fileState.uri.scheme !== 'untitled') this.keepReading(fileState.uri, run.reading);
  }

  /** Remembers how to read a file, for when it has no run that says. */
  keepReading(uri: vscode.Uri, reading: ReadOptions): void {
    const json = JSON.stringify(reading);
    if (json === JSON.stringify(this.readings.get(uri.toString(), {}))) return;
    void this.readings.update(uri.toString(), json === '{}' ? undefined : reading);
  }
}
