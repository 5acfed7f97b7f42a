// Answers the editor's quick questions about a graph file, such as which vertex is under the cursor.
import type * as vscode from 'vscode';
import type { ReadOptions } from '../formats/names';
import { graphContentOf, graphStampOf } from './fileAccess';
import type { QueryName } from './worker/graphCache';
import type { GraphQueries } from './worker/graphQueries';
import { WorkerThread } from './workerThread';

/** An idle thread is ended, which frees the graphs that it has read. */
const IDLE_MS = 60_000;

/** Asks a shared worker thread about the present contents of files. */
export class Inspector implements vscode.Disposable {
  private readonly thread = new WorkerThread();
  private idleTimer?: NodeJS.Timeout;

  constructor(private readonly readingOf: (uri: vscode.Uri) => ReadOptions) {}

  /** Rejects with an `InputError` if the file is not a graph. */
  async ask<Name extends QueryName>(
    uri: vscode.Uri,
    query: Name,
    ...[detail]: Parameters<GraphQueries[Name]>
  ): Promise<Awaited<ReturnType<GraphQueries[Name]>>> {
    const reading = this.readingOf(uri);
    const version = JSON.stringify([await graphStampOf(uri, reading), reading]);
    const input = { file: uri.toString(), version, reading, query, detail };
    let answer = await this.whileBusy(this.thread.call('inspect', input));
    if ('isUnread' in answer) {
      answer = await this.whileBusy(
        this.thread.call('inspect', { ...input, content: await graphContentOf(uri, reading) }),
      );
    }
    return answer as Awaited<ReturnType<GraphQueries[Name]>>;
  }

  async digestOf(uri: vscode.Uri): Promise<string> {
    return this.whileBusy(this.thread.call('digest', { content: await graphContentOf(uri, this.readingOf(uri)) }));
  }

  dispose(): void {
    clearTimeout(this.idleTimer);
    this.thread.end();
  }

  private whileBusy<Answer>(call: Promise<Answer>): Promise<Answer> {
    clearTimeout(this.idleTimer);
    return call.finally(() => {
      clearTimeout(this.idleTimer);
      if (this.thread.isIdle) this.idleTimer = setTimeout(() => this.thread.end(), IDLE_MS).unref();
    });
  }
}
