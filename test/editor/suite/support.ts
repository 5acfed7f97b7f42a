// The suite shares the extension's `vscode` object and its process, so it can watch both from outside.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type * as Api from 'vscode';
import {
  type HostMessage,
  type PanelMessage,
  type Result,
  type RunView,
  withUnchangedParts,
} from '../../../src/protocol';
import { hardGraph } from '../harness/graphs';
import { until } from '../harness/until';

/** The object itself: an `import *` would be a read-only copy. */
export const vscode: typeof Api = require('vscode');

/** The notifications of this test. */
export const messages: string[] = [];
/** The worker threads that are alive, and the input of each one's first job. */
export const workers = new Map<Worker, { job?: string; input?: { earlier?: { checkpoint?: string } } }>();

interface WatchedPanel {
  readonly view: Api.WebviewPanel;
  /** The latest message, with the parts that it has left out. */
  shown: Partial<Extract<HostMessage, { type: 'run' }>> & { rows?: Extract<HostMessage, { type: 'table' }>['rows'] };
  send(message: PanelMessage): Promise<void>;
}

const panels = new Set<WatchedPanel>();
const undo: (() => void)[] = [];
let folder = '';
let tests = 0;

/** Replaces a member until the end of the test. */
export function replace<Owner, Name extends keyof Owner>(owner: Owner, name: Name, value: unknown): void {
  const original = owner[name];
  undo.push(() => {
    owner[name] = original;
  });
  owner[name] = value as Owner[Name];
}

/** In a folder of this test's own. */
export function uriOf(name: string): Api.Uri {
  return vscode.Uri.file(path.join(folder, name));
}

export function write(name: string, content: string | Uint8Array): Api.Uri {
  const uri = uriOf(name);
  fs.mkdirSync(path.dirname(uri.fsPath), { recursive: true });
  fs.writeFileSync(uri.fsPath, content);
  return uri;
}

export function example(name: string): Api.Uri {
  return write(name, fs.readFileSync(path.join(extension().extensionPath, 'examples', name)));
}

export function extension(): Api.Extension<unknown> {
  return vscode.extensions.getExtension('ariadne-clique.ariadne-clique') ?? assert.fail('The extension is missing.');
}

export async function run<Value = Result>(command: string, ...args: unknown[]): Promise<Value> {
  return vscode.commands.executeCommand<Value>(`ariadne.${command}`, ...args);
}

export async function open(uri: Api.Uri): Promise<Api.TextEditor> {
  return vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One });
}

export async function insert(uri: Api.Uri, line: number, text: string): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.insert(uri, new vscode.Position(line - 1, 0), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export async function lenses(uri: Api.Uri): Promise<string[]> {
  // The window refuses a document that it has just closed, as it does when another file takes the preview tab.
  const found = await until(async () => {
    await vscode.workspace.openTextDocument(uri);
    return vscode.commands.executeCommand<Api.CodeLens[]>('vscode.executeCodeLensProvider', uri);
  });
  return found.map(({ range, command }) => `${range.start.line + 1}: ${command?.title}`);
}

/** The lines, from 1, that Next Clique Edge visits. */
export async function highlightedLines(uri: Api.Uri): Promise<number[]> {
  const editor = await open(uri);
  const lines = new Set<number>();
  for (editor.selection = new vscode.Selection(0, 0, 0, 0); ; ) {
    const before = messages.length;
    await run('nextEdge', uri);
    const line = editor.selection.active.line + 1;
    if (messages.splice(before).length > 0 || lines.has(line)) return [...lines].sort((a, b) => a - b);
    lines.add(line);
  }
}

export function panelOf(name: string): Promise<WatchedPanel> {
  return until(() => [...panels].find(({ view }) => view.title === `Ariadne: ${name}`) ?? assert.fail(`No ${name}.`));
}

export function countPanels(): number {
  return panels.size;
}

/** Waits until a panel has been sent a run that passes `test`. */
export async function shownRun(name: string, test: (run: RunView) => unknown): Promise<RunView> {
  const panel = await panelOf(name);
  await panel.send({ type: 'ready' });
  return until(() => (panel.shown.run && test(panel.shown.run) ? panel.shown.run : assert.fail(format(panel))));
}

/** Waits for the form of a panel. Each edit resolves to what has come of it. */
export async function formOf(name: string) {
  const panel = await panelOf(name);
  const tried = async () => {
    panel.shown = {};
    await panel.send({ type: 'ready' });
    return until(() =>
      panel.shown.form && !panel.shown.form.isTrying ? panel.shown.form.trial : assert.fail(format(panel)),
    );
  };
  await tried();
  return {
    get trial() {
      return panel.shown.form.trial;
    },
    edit: (change) => panel.send({ type: 'editReading', change }).then(tried),
    apply: () => panel.send({ type: 'closeForm', applies: true }),
  };
}

export async function rename(from: string, to: string): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.renameFile(uriOf(from), uriOf(to), { overwrite: true });
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** Starts a run that will not end by itself, and waits until it has a clique. */
export async function startLongRun(name = 'hard.clq', options = {}) {
  const uri = write(name, hardGraph());
  const ending = run('solve', uri, { timeLimit: 3600, threads: 1, ...options });
  const { clique } = await shownRun(name, ({ state, clique }) => state === 'running' && clique.length > 0);
  return { uri, ending, sizeSoFar: clique.length };
}

export function solvers(): Worker[] {
  return [...workers].filter(([, { job }]) => job === 'solve').map(([worker]) => worker);
}

export function saveTo(uri: Api.Uri | undefined): void {
  replace(vscode.window, 'showSaveDialog', async () => uri);
}

/** Answers the quick picks in turn, and repeats the last answer. An empty label takes the first item, as Enter does. */
export function pick(...labels: string[]): void {
  replace(vscode.window, 'showQuickPick', async (items: Api.QuickPickItem[]) => {
    const label = labels.length > 1 ? labels.shift() : labels[0];
    return items.find((item) => label === '' || item.label === label);
  });
}

export function answer(...texts: string[]): void {
  replace(vscode.window, 'showInputBox', async () => texts.shift());
}

export async function configure(name: string, value: unknown): Promise<void> {
  await vscode.workspace.getConfiguration('ariadne').update(name, value, vscode.ConfigurationTarget.Global);
}

/** Like `suite`, with every test in a clean window, and checked for threads left behind. */
export function editorSuite(title: string, declare: () => void): void {
  suite(title, () => {
    setup(() => {
      folder = path.join(vscode.workspace.workspaceFolders?.[0].uri.fsPath ?? '', `${title} ${++tests}`);
      messages.length = 0;
      for (const name of ['showInformationMessage', 'showWarningMessage', 'showErrorMessage'] as const) {
        replace(vscode.window, name, async (text: string) => void messages.push(text));
      }
      const create = vscode.window.createWebviewPanel;
      replace(vscode.window, 'createWebviewPanel', (...args: Parameters<typeof create>) => watch(create(...args)));
      watchWorkers();
    });
    teardown(async () => {
      await closeEverything();
      for (const step of undo.splice(0).reverse()) step();
      await until(() => assert.equal(solvers().length, 0, 'A solver thread is left.'));
    });
    declare();
  });
}

async function closeEverything(): Promise<void> {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  await until(() => panels.size === 0);
}

function watchWorkers(): void {
  const post = Worker.prototype.postMessage;
  replace(Worker.prototype, 'postMessage', function (this: Worker, ...args: Parameters<typeof post>) {
    // Node has a thread of its own for loading modules, which is sent no jobs.
    if (args[0].job && !workers.has(this)) {
      workers.set(this, args[0]);
      this.once('exit', () => workers.delete(this));
    }
    post.apply(this, args);
  });
}

/** Stands in for the page, which the UI scenarios test, so that no test here waits for one to load. */
function watch(view: Api.WebviewPanel): Api.WebviewPanel {
  const panel: WatchedPanel = { view, shown: {}, send: async () => {} };
  Object.defineProperties(view.webview, {
    html: { set() {} },
    onDidReceiveMessage: { value: (listener: WatchedPanel['send']) => Object.assign(panel, { send: listener }) },
    postMessage: { value: (message: object) => receive(panel, JSON.parse(JSON.stringify(message))) },
  });
  panels.add(panel);
  view.onDidDispose(() => panels.delete(panel));
  return view;
}

function receive(panel: WatchedPanel, message: HostMessage): void {
  panel.shown = withUnchangedParts(message, panel.shown as HostMessage);
}

function format({ shown }: WatchedPanel): string {
  return `The panel shows ${JSON.stringify(shown.run)}`;
}

export function read(name: string): string {
  return fs.readFileSync(uriOf(name).fsPath, 'utf8');
}
