// Does a long job on a thread of its own, under a notification that shows how far it is and can cancel it.
import * as vscode from 'vscode';
import { WorkerThread } from '../workerThread';

export function withWorker<Outcome>(
  title: string,
  work: (thread: WorkerThread, report: (message: string) => void) => Promise<Outcome>,
): Thenable<Outcome> {
  const location = vscode.ProgressLocation.Notification;
  return vscode.window.withProgress({ location, title, cancellable: true }, async (progress, token) => {
    const thread = new WorkerThread();
    // The job is asked to stop rather than ended, so that it can remove a file that is half written.
    token.onCancellationRequested(() => thread.abort());
    try {
      return await work(thread, (message) => progress.report({ message }));
    } finally {
      thread.end();
    }
  });
}
