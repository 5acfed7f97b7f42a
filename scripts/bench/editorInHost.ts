// The half of editor.ts that runs inside the extension host.
import { writeFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { name, publisher } from '../../package.json';
import { dimacsWhere, hardGraph } from '../../test/editor/harness/graphs';

const { executeCommand } = vscode.commands;
/** For the editor's own start, and its loading of a file, to end. */
const SETTLE_MS = 5000;
const STOPS = 5;

export async function run(): Promise<void> {
  const hard = write('hard.clq', hardGraph());
  const complete = write(
    'complete.clq',
    dimacsWhere(500, () => true),
  );
  await pause(SETTLE_MS);
  report('Activation', await timed(() => vscode.extensions.getExtension(`${publisher}.${name}`)?.activate()), 100);

  await vscode.window.showTextDocument(hard);
  await pause(SETTLE_MS);
  const stops: number[] = [];
  const solving = await longestBlock(async () => {
    for (let i = 1; i <= STOPS; i++) {
      const ending = executeCommand('ariadne.solve', hard, {});
      await pause(700 * i);
      stops.push(await timed(() => Promise.all([executeCommand('ariadne.stop'), ending])));
    }
  });
  report(`Slowest of ${STOPS} Stops`, Math.max(...stops), 200);
  report('Longest block of the host while solving', solving, 50);

  const editor = await vscode.window.showTextDocument(complete, { viewColumn: vscode.ViewColumn.One });
  await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'c Unsaved.\n'));
  await pause(SETTLE_MS);
  const scrolling = await longestBlock(async () => {
    await executeCommand('ariadne.solve', complete, {});
    await executeCommand('ariadne.nextEdge', complete);
    for (let i = 0; i < 100; i++) await executeCommand('editorScroll', { to: 'down', by: 'line', value: 1200 });
  });
  report('Longest block while solving and scrolling an unsaved clique of 125,000 lines', scrolling, 50);
}

function write(file: string, text: string): vscode.Uri {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders?.[0].uri as vscode.Uri, file);
  writeFileSync(uri.fsPath, text);
  return uri;
}

async function timed(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function longestBlock(action: () => Promise<void>): Promise<number> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await action();
  delays.disable();
  return delays.max / 1e6;
}

function report(what: string, ms: number, targetMs: number): void {
  console.log(`${what}: ${ms.toFixed(0)} ms (target ${targetMs}${ms > targetMs ? ', missed' : ''})`);
}
