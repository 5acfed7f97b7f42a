// The command that lists a graph's maximal cliques in a new document.
import * as vscode from 'vscode';
import type { ListingEnd } from '../../maximal/options';
import { graphContentOf, nameOf } from '../fileAccess';
import { plain } from '../notify';
import { quoteIfNeeded } from '../quoting';
import type { Services } from '../services';
import { withSettings } from '../settings';
import type { MaximalInput, MaximalUpdate } from '../worker/listMaximal';
import { WorkerThread } from '../workerThread';
import type { Invocation } from './invocation';
import { askForSize } from './questions';

const ENDINGS: Record<ListingEnd, string> = {
  complete: 'That is all of them.',
  'max-results': 'There are more: the list was cut to fit an editor. The command `ariadne maximal` streams them all.',
  'time-limit': 'There may be more: the search stopped at the time limit.',
  cancelled: 'There may be more: the search was stopped.',
};

/** Opens the maximal cliques as a new document, one to a line. */
export async function listMaximal({ fileStates }: Services, { uri, options }: Invocation): Promise<void> {
  const { timeLimit } = withSettings(uri, { timeLimit: options.timeLimit });
  const minSize = await askForSize('List maximal cliques', '1');
  if (minSize === undefined) return;
  const reading = fileStates.readingOf(uri);
  const found: MaximalUpdate[] = [];
  const ending = await search({ content: await graphContentOf(uri, reading), reading, minSize, timeLimit }, found);
  const count = found.reduce((sum, update) => sum + update.count, 0);
  const sized = minSize > 1 ? ` with ${minSize} vertices or more` : '';
  const heading = `# Maximal cliques of ${quoteIfNeeded(nameOf(uri))}${sized}: ${count}. ${ENDINGS[ending]}\n`;
  const content = heading + found.map(({ text }) => text).join('');
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
}

function search(input: MaximalInput, found: MaximalUpdate[]): Thenable<ListingEnd> {
  const title = plain(`Listing the maximal cliques of ${input.content.name}`);
  const location = vscode.ProgressLocation.Notification;
  return vscode.window.withProgress({ location, title, cancellable: true }, async (progress, token) => {
    const thread = new WorkerThread();
    token.onCancellationRequested(() => thread.end());
    try {
      return await thread.call('listMaximal', input, (update) => {
        progress.report({ increment: 100 * (update.done - (found.at(-1)?.done ?? 0)) });
        found.push(update);
      });
    } catch (error) {
      if (token.isCancellationRequested) return 'cancelled';
      throw error;
    } finally {
      thread.end();
    }
  });
}
