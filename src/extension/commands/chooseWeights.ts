// Finds out where a graph's vertex weights are, and asks the user unless the file leaves no choice.
import * as vscode from 'vscode';
import { namesWeights, type ReadOptions } from '../../formats/names';
import { contentOf, folderOf, nameOf } from '../fileAccess';
import { plain } from '../notify';
import type { KnownFile } from '../runs/knownFile';
import { callOnce } from '../workerThread';

export type WeightChoice = Pick<ReadOptions, 'weights' | 'weightColumn'>;

/** With `mustAsk`, a file's own weights are not taken for granted. Resolves to nothing if the user declines. */
export async function chooseWeights({ uri, reading }: KnownFile, mustAsk = false): Promise<WeightChoice | undefined> {
  const { weights, weightColumn, ...options } = reading;
  const present = { weights, weightColumn };
  // A file that cannot be read has nothing to offer. Solving it will say what is wrong.
  const own = await callOnce('ownWeights', { content: await contentOf(uri), options }).catch(() => undefined);
  if (!own || (own.hasWeights && own.attributes.length <= 1 && !namesWeights(present) && !mustAsk)) return present;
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
