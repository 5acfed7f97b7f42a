// What the renaming of a file or a folder means for the names that are kept, and for the answers about its files.
import * as vscode from 'vscode';
import { formatOfName, type ReadOptions } from '../../formats/names';
import { isSame, weightsOf } from '../fileAccess';
import type { Subject } from './records';

const KEY = 'renames';
const MOST_KEPT = 50;

/** Gives the new name of a file, if a rename has changed it. */
export type Rename = (uri: vscode.Uri) => vscode.Uri | undefined;

export function renameOf(from: vscode.Uri, to: vscode.Uri): Rename {
  return (uri) =>
    isSame(uri, from) || uri.toString().startsWith(`${from}/`)
      ? to.with({ path: to.path + uri.path.slice(from.path.length) })
      : undefined;
}

/** A reading of the graph that was called `graph`, with the new name of its table of weights. */
export function renamedReading(reading: ReadOptions, graph: vscode.Uri, rename: Rename): ReadOptions {
  const table = weightsOf(graph, reading);
  // A path from the graph's folder no longer leads to the table once the graph has moved.
  const now = table && (rename(table) ?? (rename(graph) && table));
  return now ? { ...reading, weights: now.toString() } : reading;
}

export function renamedSubject<Part extends Subject>(subject: Part, graph: vscode.Uri, rename: Rename): Part {
  const [table, reading] = [weightsOf(graph, subject.reading), renamedReading(subject.reading, graph, rename)];
  const moved = afterRename(
    reading === subject.reading ? subject : { ...subject, reading },
    graph,
    rename(graph) ?? graph,
    'graph',
  );
  return table ? afterRename(moved, table, rename(table) ?? table, 'weights') : moved;
}

/**
 * The same bytes may be another graph under another extension. An answer from before such a rename therefore gets a digest
 * that names the old format, and so counts as one for an earlier version until the file has such a name again.
 */
function afterRename<Part extends Subject>(
  subject: Part,
  from: vscode.Uri,
  to: vscode.Uri,
  part: 'graph' | 'weights',
): Part {
  const [was, now] = [from, to].map(({ path }) => `${formatOfName(path)}:`);
  const hashes = subject.digest?.split(' ') ?? [];
  const at = part === 'graph' ? 0 : 1;
  if (was === now || !hashes[at] || (part === 'graph' && subject.reading.format)) return subject;
  const hash = hashes[at].includes(':') ? hashes[at] : was + hashes[at];
  return { ...subject, digest: hashes.with(at, hash.startsWith(now) ? hash.slice(now.length) : hash).join(' ') };
}

/** A hidden panel cannot be told of a rename, and comes back with the old name. This keeps the latest renames for it. */
export class RenameLog {
  constructor(private readonly memento: vscode.Memento) {}

  add(from: vscode.Uri, to: vscode.Uri): void {
    void this.memento.update(KEY, [...this.entries, [`${from}`, `${to}`]].slice(-MOST_KEPT));
  }

  latestName(uri: vscode.Uri): vscode.Uri {
    return this.entries.reduce(
      (name, [from, to]) => renameOf(vscode.Uri.parse(from), vscode.Uri.parse(to))(name) ?? name,
      uri,
    );
  }

  private get entries(): (readonly [string, string])[] {
    return this.memento.get(KEY, []);
  }
}
