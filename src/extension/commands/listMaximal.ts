// The commands that list a graph's maximal cliques, or those of one size, in a new document.
import * as vscode from 'vscode';
import type { ListingEnd, ListingOptions } from '../../maximal/options';
import { LIST } from '../../questions/list';
import { graphContentOf, nameOf } from '../fileAccess';
import { plain } from '../notify';
import { quoteIfNeeded } from '../quoting';
import { readingFor } from '../runs/knownFile';
import type { Services } from '../services';
import { withSettings } from '../settings';
import type { MaximalInput, MaximalUpdate } from '../worker/listMaximal';
import { WorkerThread } from '../workerThread';
import { type Invocation, toldReading } from './invocation';
import { askForSize } from './questions';

const ENDINGS: Record<ListingEnd, string> = {
  complete: 'That is all of them.',
  'max-results': 'There are more: the list was cut to fit an editor.',
  'time-limit': 'There may be more: the search stopped at the time limit.',
  cancelled: 'There may be more: the search was stopped.',
};

/** Opens the maximal cliques as a new document, one to a line. */
export async function listMaximal(services: Services, invocation: Invocation): Promise<void> {
  const minSize = await askForSize('List maximal cliques', '1');
  if (minSize === undefined) return;
  await list(services, invocation, { minSize }, minSize > 1 ? ` with ${minSize} vertices or more` : '');
}

export async function listOfSize(services: Services, invocation: Invocation): Promise<void> {
  const size = invocation.options.size ?? (await askForSize('List cliques of one size', '3', 'The number of vertices'));
  if (size !== undefined) await list(services, invocation, { size }, ` with exactly ${size} vertices`);
}

async function list(
  { fileStates }: Services,
  { uri, options: given }: Invocation,
  sizes: ListingOptions,
  sized: string,
): Promise<void> {
  const { timeLimit } = withSettings(uri, { timeLimit: given.timeLimit });
  const options = {
    ...sizes,
    timeLimit,
    containing: given.containing,
    excluding: given.excluding,
    complement: given.complement,
  };
  LIST.check(options);
  const reading = toldReading(given) ?? readingFor((await fileStates.open(uri)).reading);
  const found: MaximalUpdate[] = [];
  const ending = await search({ content: await graphContentOf(uri, reading), reading, options }, found);
  const count = found.reduce((sum, update) => sum + update.count, 0);
  const [sets, command] = [LIST.title({ ...options, containing: undefined }), sizes.size ? 'list' : 'maximal'];
  const advice = ending === 'max-results' ? ` The command \`ariadne ${command}\` streams them all.` : '';
  const heading = `# ${sets} of ${quoteIfNeeded(nameOf(uri))}${sized}: ${count}. ${ENDINGS[ending]}${advice}\n`;
  const content = heading + found.map(({ text }) => text).join('');
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
}

function search(input: MaximalInput, found: MaximalUpdate[]): Thenable<ListingEnd> {
  const title = plain(`Listing the cliques of ${input.content.name}`);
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
