// Answers the editor's quick questions about a graph file, such as which vertex is under the cursor.
import type * as vscode from 'vscode';
import type { ReadOptions } from '../formats/names';
import type { Failure } from '../protocol';
import { contentOf, graphContentOf, graphStampOf } from './fileAccess';
import type { Queries } from './worker/graphCache';
import { WorkerThread } from './workerThread';

/** An idle thread is ended, which frees the graphs that it has read. */
const IDLE_MS = 60_000;

type Answer<Name extends keyof Queries> = Promise<Awaited<ReturnType<Queries[Name]>>>;

/** Asks a shared worker thread about the present contents of files. */
export class Inspector implements vscode.Disposable {
  private readonly thread = new WorkerThread();
  private idleTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly readingOf: (uri: vscode.Uri) => ReadOptions) {}

  /** Rejects with an `InputError` if the file is not a graph. */
  ask<Name extends keyof Queries>(uri: vscode.Uri, query: Name, ...detail: Parameters<Queries[Name]>): Answer<Name> {
    return this.askAs(uri, this.readingOf(uri), query, ...detail);
  }

  /** As `ask`, for another reading than that of the file's run. */
  async askAs<Name extends keyof Queries>(
    uri: vscode.Uri,
    reading: ReadOptions,
    query: Name,
    ...[detail]: Parameters<Queries[Name]>
  ): Answer<Name> {
    const input = { file: uri.toString(), stamp: await graphStampOf(uri, reading), reading, query, detail };
    let answer = await this.whileBusy(this.thread.call('inspect', input));
    if ('isUnread' in answer) {
      answer = await this.whileBusy(
        this.thread.call('inspect', { ...input, content: await graphContentOf(uri, reading) }),
      );
    }
    return answer as Awaited<ReturnType<Queries[Name]>>;
  }

  async faultsOf(uri: vscode.Uri, options = this.readingOf(uri)): Promise<Failure[]> {
    return this.whileBusy(this.thread.call('faults', { content: await contentOf(uri), options }));
  }

  async digestOf(uri: vscode.Uri, reading = this.readingOf(uri)): Promise<string> {
    return this.whileBusy(this.thread.call('digest', { content: await graphContentOf(uri, reading) }));
  }

  dispose(): void {
    clearTimeout(this.idleTimer);
    this.thread.end();
  }

  private whileBusy<Value>(call: Promise<Value>): Promise<Value> {
    clearTimeout(this.idleTimer);
    return call.finally(() => {
      clearTimeout(this.idleTimer);
      if (this.thread.isIdle) this.idleTimer = setTimeout(() => this.thread.end(), IDLE_MS);
    });
  }
}
