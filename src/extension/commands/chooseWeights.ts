// Finds out where a graph's vertex weights are, and asks the user unless the file leaves no choice.
import * as vscode from 'vscode';
import { namesWeights, splitWeightSource, type WeightSource } from '../../formats/names';
import { contentOf, folderOf, nameOf } from '../fileAccess';
import { plain } from '../notify';
import type { KnownFile } from '../runs/knownFile';
import { callOnce } from '../workerThread';

/** With `mustAsk`, a file's own weights are not taken for granted. Resolves to nothing if the user declines. */
export async function chooseWeights({ uri, reading }: KnownFile, mustAsk = false): Promise<WeightSource | undefined> {
  const [present, options] = splitWeightSource(reading);
  // A file that cannot be read has nothing to offer. Solving it will say what is wrong.
  const own = await callOnce('ownWeights', { content: await contentOf(uri), options }).catch(() => undefined);
  if (!own || (own.hasWeights && own.attributes.length <= 1 && !namesWeights(present) && !mustAsk)) return present;
  const attributes = own.attributes.map((name) => ({
    label: plain(name),
    description: 'an attribute of the nodes',
    value: { weightColumn: name },
  }));
  const choices: (vscode.QuickPickItem & { value?: WeightSource })[] = [
    ...(namesWeights(present) ? [{ label: 'As before', value: present }] : []),
    ...(own.hasWeights && attributes.length === 0 ? [{ label: "The file's own weights", value: {} }] : attributes),
    { label: 'In another file...', description: 'a table of vertices and their weights' },
  ];
  const title = plain(`Where are the vertex weights of ${nameOf(uri)}?`);
  const chosen = await vscode.window.showQuickPick(choices, { title, ignoreFocusOut: true });
  return chosen && (chosen.value ?? chooseTable(uri));
}

/** If its sheet or its column is not clear, the panel's form will ask. */
export async function chooseTable(graph: vscode.Uri): Promise<WeightSource | undefined> {
  const title = 'Choose the Table of Weights';
  const defaultUri = graph.scheme === 'untitled' ? undefined : folderOf(graph);
  const [table] = (await vscode.window.showOpenDialog({ title, openLabel: title, defaultUri })) ?? [];
  return table && { weights: table.toString() };
}
