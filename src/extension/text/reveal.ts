// Opens a graph file beside its panel, and moves the cursor to a line, a vertex or a highlight.
import * as vscode from 'vscode';
import { editorsOf, nameOf, statOf } from '../fileAccess';
import { inform, mention } from '../notify';
import type { Services } from '../services';
import { countSpans, spansBefore } from '../worker/spans';
import { rangeAt } from './decorator';

/** Above this, VS Code gives extensions no editor. */
const MOST_EDITOR_BYTES = 50 * 2 ** 20;

/** Whether a file is text that an editor can show and Ariadne can mark. */
export async function isShowable(uri: vscode.Uri, mostBytes = MOST_EDITOR_BYTES): Promise<boolean> {
  if (editorsOf(uri).length > 0 || uri.scheme === 'untitled') return true;
  const stat = /\.(gz|b)$/i.test(uri.path) ? undefined : await statOf(uri);
  return stat !== undefined && stat.size <= mostBytes;
}

/** Resolves as soon as the file has a tab, which can be long before a large one has loaded. */
export async function openTab(uri: vscode.Uri, viewColumn: vscode.ViewColumn): Promise<void> {
  let listener: vscode.Disposable | undefined;
  const hasTab = new Promise((resolve) => {
    listener = vscode.window.tabGroups.onDidChangeTabs(({ opened }) => opened.length > 0 && resolve(undefined));
  });
  const isLoaded = vscode.commands.executeCommand('vscode.open', uri, { viewColumn });
  await Promise.race([hasTab, isLoaded]).finally(() => listener?.dispose());
}

/** Where a file can be shown without covering its panel. */
export function fileColumn(uri: vscode.Uri, panelColumn: vscode.ViewColumn | undefined): vscode.ViewColumn {
  const { One, Two } = vscode.ViewColumn;
  return editorsOf(uri)[0]?.viewColumn ?? (panelColumn === One ? Two : One);
}

export async function revealLine(services: Services, uri: vscode.Uri, line?: number): Promise<void> {
  const editor = await showOrExplain(services, uri);
  if (editor && line) select(editor, new vscode.Range(line - 1, 0, line - 1, 0));
}

export async function revealVertex(
  services: Services,
  uri: vscode.Uri,
  label: string,
  reading = services.fileStates.readingOf(uri),
): Promise<void> {
  const editor = await showOrExplain(services, uri);
  if (!editor) return;
  const { span } = await services.inspector.askAs(uri, reading, 'placeOf', label);
  if (span) select(editor, new vscode.Range(span.line - 1, span.start, span.line - 1, span.end));
  else mention(`Vertex ${label} is not written out in ${nameOf(uri)}`);
}

/** Moves the cursor to the next highlight, or with a `step` of -1 to the previous one, going round at the ends. */
export async function goToEdge(services: Services, uri: vscode.Uri, step: 1 | -1): Promise<void> {
  const active = vscode.window.activeTextEditor;
  const editor = editorsOf(uri).find((each) => each === active) ?? (await showOrExplain(services, uri));
  if (!editor) return;
  const stops = (await services.highlights.marksOf(editor.document))?.stops;
  if (!stops?.length) {
    inform(`${nameOf(uri)} has no highlights. Run Find Maximum Clique on it first.`);
    return;
  }
  const count = countSpans(stops);
  const { start } = editor.selection;
  const index = (step > 0 ? spansBefore(stops, start.translate(0, 1)) : spansBefore(stops, start) + count - 1) % count;
  const stop = rangeAt(stops, index).start;
  select(editor, new vscode.Range(stop, stop));
  mention(`Highlight ${index + 1} of ${count}`);
}

async function showOrExplain({ panels }: Services, uri: vscode.Uri): Promise<vscode.TextEditor | undefined> {
  const opening = (await isShowable(uri)) ? vscode.workspace.openTextDocument(uri) : undefined;
  const document = await opening?.then(undefined, () => undefined);
  if (document) return vscode.window.showTextDocument(document, fileColumn(uri, panels.columnOf(uri.toString())));
  inform(`${nameOf(uri)} cannot be shown in an editor: it is binary, compressed, over 50 MB or gone.`);
  return undefined;
}

function select(editor: vscode.TextEditor, range: vscode.Range): void {
  editor.selection = new vscode.Selection(range.start, range.end);
  editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}
