// Holds the state of each file that has been asked about, saves it to storage and recalls it from there.
import * as vscode from 'vscode';
import type { ReadOptions } from '../../formats/names';
import { weightsOf } from '../fileAccess';
import type { Inspector } from '../inspector';
import { FileState } from './fileState';
import type { Inquiry } from './inquiry';
import { readingFor } from './knownFile';
import { loadRecord, removeRecord } from './migration';
import { describe } from './shown';
import type { Storage } from './storage';
import { secondsOf } from './store';

/**
 * How many files stay in memory although they are neither running nor visible. Recordings are large, so older ones are
 * dropped, and recalled from storage when they are needed.
 */
const MOST_IDLE = 12;
/** While a run goes on, its file is saved this often. Saving blocks the host, so a large graph's gains may wait as long. */
const SAVE_MS = 3000;
const VERTICES_PER_MS = 50;
/** An answer that has taken this long is not pushed out of storage by a folder of easy graphs. */
const COSTLY_SECONDS = 3;

export class FileStateRegistry {
  /** The map is kept in order of use, with the least recently used file first. */
  private readonly byUri = new Map<string, FileState>();
  private readonly saved = new WeakMap<FileState, { parts: unknown[]; at: number; headlines?: string }>();
  private readonly changes = new vscode.EventEmitter<FileState>();
  readonly onDidChange = this.changes.event;

  constructor(
    private readonly storage: Storage,
    /** How the user has chosen to read each file. This is kept apart from the answers, of which only the latest stay. */
    private readonly readings: vscode.Memento,
    private readonly inspector: Inspector,
    private readonly isVisible: (fileState: FileState) => boolean,
  ) {}

  get all(): FileState[] {
    return [...this.byUri.values()];
  }

  get inquiries(): Inquiry[] {
    return this.all.flatMap(({ inquiries }) => inquiries);
  }

  find(uri: vscode.Uri): FileState | undefined {
    return this.byUri.get(uri.toString());
  }

  /** How the file's text is understood: as the answer that is marked in it has read it, or else as the user has chosen. */
  readingOf(uri: vscode.Uri): ReadOptions {
    const { marked, reading = this.readings.get(uri.toString(), {}) } = this.find(uri) ?? {};
    return marked?.answer && !marked.isStale ? marked.run.reading : readingFor(reading);
  }

  /** The file's state, from memory or storage, or else a new one. */
  async open(uri: vscode.Uri): Promise<FileState> {
    const recalled = await this.recall(uri);
    return this.keep(
      recalled ??
        this.find(uri) ??
        this.adopt(new FileState(uri, this.inspector, this.readings.get(uri.toString(), {}))),
    );
  }

  /** The file's state, if it has one here or in storage. */
  async recall(uri: vscode.Uri): Promise<FileState | undefined> {
    // The next new file gets the name of an untitled one, and has nothing to do with it.
    const isKnown = this.find(uri) || uri.scheme === 'untitled';
    const record = isKnown ? undefined : await loadRecord(this.storage, uri.toString());
    if (!record || this.find(uri)) return this.find(uri);
    const reading = this.readings.get(
      uri.toString(),
      record.latest.find(({ kind }) => kind === 'solve')?.reading ?? {},
    );
    const fileState = this.keep(this.adopt(new FileState(uri, this.inspector, reading, record)));
    this.saved.set(fileState, { parts: partsOf(fileState), at: 0 });
    fileState.notify();
    return fileState;
  }

  /** The files that are not in memory, and whose chosen table of weights passes a test. */
  weighedBy(test: (table: vscode.Uri) => unknown): vscode.Uri[] {
    const files = this.readings.keys().filter((key) => key.includes(':') && !this.byUri.has(key));
    return files
      .map((key) => vscode.Uri.parse(key))
      .filter((uri) => {
        const table = weightsOf(uri, this.readings.get(`${uri}`, {}));
        return table && test(table);
      });
  }

  /** Takes all that is known of a file to its new name. */
  async move(from: vscode.Uri, to: vscode.Uri): Promise<void> {
    const hasChoices = this.readings.get(from.toString()) !== undefined;
    const fileState = this.find(from) ?? (await (hasChoices ? this.open(from) : this.recall(from)));
    if (!fileState) return;
    this.byUri.delete(from.toString());
    this.keepReading(from, {});
    removeRecord(this.storage, from.toString());
    const replaced = this.find(to);
    this.forget(to);
    if (replaced) Object.assign(replaced, { isReplaced: true }).notify();
    fileState.uri = to;
    this.saved.delete(fileState);
    this.keep(fileState).notify();
  }

  forget(uri: vscode.Uri): void {
    for (const inquiry of this.find(uri)?.inquiries ?? []) inquiry.stop();
    this.byUri.delete(uri.toString());
  }

  /** Stops every run and stores what it had found. */
  async close(): Promise<void> {
    await Promise.all(this.inquiries.map((inquiry) => inquiry.finish()));
    for (const fileState of this.all) this.save(fileState);
    await this.storage.flush();
  }

  private adopt(fileState: FileState): FileState {
    let timer: ReturnType<typeof setTimeout> | undefined;
    fileState.onDidChange(() => {
      // A browser gives no time to save as its window closes, so a better answer is saved as soon as it is shown.
      const { at = 0, headlines } = this.saved.get(fileState) ?? {};
      const vertices = Math.max(0, ...fileState.inquiries.map(({ answer }) => answer?.result.graph.vertices ?? 0));
      const pause = headlines === headlinesOf(fileState) ? SAVE_MS : Math.min(SAVE_MS, vertices / VERTICES_PER_MS);
      const wait = fileState.isBusy ? at + pause - Date.now() : 0;
      clearTimeout(timer);
      if (wait > 0) timer = setTimeout(() => this.save(fileState), wait);
      else this.save(fileState);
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
    const { uri, store } = fileState;
    const [parts, before] = [partsOf(fileState), this.saved.get(fileState)?.parts];
    const isSaved = parts.length === before?.length && parts.every((part, i) => part === before[i]);
    if (isSaved || uri.scheme === 'untitled' || fileState.isReplaced || (this.find(uri) ?? fileState) !== fileState)
      return;
    this.keepReading(uri, fileState.reading);
    const { record } = fileState;
    if (record.latest.length === 0) return;
    this.saved.set(fileState, { parts, at: Date.now(), headlines: headlinesOf(fileState) });
    const isCostly = store.all.some((answer) => secondsOf(answer) >= COSTLY_SECONDS);
    this.storage.save(uri.toString(), record, isCostly);
  }

  private keepReading(uri: vscode.Uri, reading: ReadOptions): void {
    const json = JSON.stringify(reading);
    if (json === JSON.stringify(this.readings.get(uri.toString(), {}))) return;
    void this.readings.update(uri.toString(), json === '{}' ? undefined : reading);
  }
}

function headlinesOf({ inquiries }: FileState): string {
  return inquiries.map((inquiry) => describe(inquiry).headline).join();
}

/** None of these is ever changed in place, so a file whose parts are the same objects need not be saved again. */
function partsOf({ store, inquiries, accepted, reading }: FileState): unknown[] {
  return [...store.all, ...inquiries.map(({ run }) => run), accepted, reading];
}
