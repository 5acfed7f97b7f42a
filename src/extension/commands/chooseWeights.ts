// Find Heaviest Clique. If the graph's own file does not settle where its vertex weights are, it asks.
import * as vscode from 'vscode';
import { namesWeights, type ReadOptions } from '../../formats/names';
import { contentOf, folderOf, nameOf } from '../fileAccess';
import { isFolder } from '../graphFiles';
import { plain } from '../notify';
import { doubtsOf } from '../runs/storedRun';
import type { Services } from '../services';
import { callOnce } from '../workerThread';
import type { Invocation } from './invocation';
import { solve } from './solve';

type WeightChoice = Pick<ReadOptions, 'weights' | 'weightColumn'>;

export async function solveWeighted(services: Services, invocation: Invocation): Promise<unknown> {
  const { uri, uris, options, isByProgram } = invocation;
  if (isByProgram || uris.length > 1 || (await isFolder(uri))) return solve(services, invocation, { weighted: true });
  const { weights, weightColumn, ...reading } = services.fileStates.readingOf(uri);
  // A file that cannot be read has nothing to offer. Solving it will say what is wrong.
  const own = await callOnce('ownWeights', { content: await contentOf(uri), options: reading }).catch(() => undefined);
  const present = { weights, weightColumn };
  const { run } = services.fileStates.find(uri) ?? {};
  const isDoubted = run && doubtsOf(run).some(({ remedy }) => remedy === 'weights');
  const isSettled = !own || (own.hasWeights && own.attributes.length <= 1 && !namesWeights(present) && !isDoubted);
  const chosen = isSettled ? present : await chooseWeights(uri, own, present);
  return (
    chosen && solve(services, invocation, { format: undefined, ...reading, ...options, ...chosen, weighted: true })
  );
}

async function chooseWeights(
  uri: vscode.Uri,
  own: { readonly hasWeights: boolean; readonly attributes: readonly string[] },
  present: WeightChoice,
): Promise<WeightChoice | undefined> {
  const attributes = own.attributes.map((name) => ({
    label: plain(name),
    description: 'an attribute of the nodes',
    value: { weightColumn: name },
  }));
  const choices: (vscode.QuickPickItem & { value?: WeightChoice })[] = [
    ...(namesWeights(present) ? [{ label: 'As before', value: present }] : []),
    ...(own.hasWeights && attributes.length === 0 ? [{ label: "The file's own weights", value: {} }] : attributes),
    { label: 'In another file...', description: 'a table of vertices and their weights' },
  ];
  const title = plain(`Where are the vertex weights of ${nameOf(uri)}?`);
  const chosen = await vscode.window.showQuickPick(choices, { title, ignoreFocusOut: true });
  return chosen && (chosen.value ?? chooseTable(uri));
}

async function chooseTable(graph: vscode.Uri): Promise<WeightChoice | undefined> {
  const title = 'Choose the Table of Weights';
  const defaultUri = graph.scheme === 'untitled' ? undefined : folderOf(graph);
  const [table] = (await vscode.window.showOpenDialog({ title, openLabel: title, defaultUri })) ?? [];
  if (!table) return undefined;
  const preview = await callOnce('preview', { content: await contentOf(table), options: {} }).catch(() => undefined);
  const numeric = preview?.columns.filter(({ number, isNumeric }) => isNumeric && number > 1) ?? [];
  if (numeric.length < 2) return { weights: table.toString() };
  const choices = numeric.map(({ number, heading, samples }) => ({
    label: plain(heading ?? `Column ${number}`),
    detail: plain(samples.join(', ')),
    number,
  }));
  const chosen = await vscode.window.showQuickPick(choices, {
    title: 'Which column holds the weights?',
    ignoreFocusOut: true,
  });
  return chosen && { weights: table.toString(), weightColumn: chosen.number };
}
