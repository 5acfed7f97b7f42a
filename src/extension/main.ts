// The entry point of the VS Code extension: `activate` makes the long-lived parts and connects them.
//
// A command (commands/) asks a question through an `Inquiry` about a file (runs/). Each run adds what it finds to that
// file's `Store`, which holds the best that is known of every question. Graphs are read and searched only on worker threads
// (worker/), so that the editor never waits: each run has a thread of its own, and the `Inspector` shares one for quick
// questions such as hovers. Everything that the user sees listens to the files' states and redraws from their stores: the
// highlights, tints, CodeLenses and problems in the text (text/), the status bar, and the panel (panel/), whose page is the
// separate bundle in webview/.
//
// Read services.ts, then follow one solve through commands/register.ts, commands/ask.ts, runs/inquiry.ts, runs/job.ts and
// worker/solve.ts. Then follow its result to the user through runs/store.ts, panel/runMessage.ts, src/protocol.ts and
// text/highlights.ts.

import * as vscode from 'vscode';
import { registerCommands } from './commands/register';
import { keepContextKeys } from './contextKeys';
import { editorsOf } from './fileAccess';
import { storageFolder } from './fileWriting';
import { Inspector } from './inspector';
import { warn } from './notify';
import { keyOf } from './panel/content';
import { PanelRegistry, VIEW_TYPE } from './panel/registry';
import { restoreContent } from './panel/restore';
import { FileStateRegistry } from './runs/registry';
import { RenameLog } from './runs/renames';
import { StaleWatcher } from './runs/staleWatcher';
import { Storage } from './runs/storage';
import type { Services } from './services';
import { showStatus } from './statusBar';
import { provideCodeLenses } from './text/codeLens';
import { Highlights } from './text/highlights';
import { provideHovers } from './text/hover';
import { Problems } from './text/problems';
import { Tints } from './text/tints';
import { failureOf } from './worker/messages';

let shutDown: (() => Promise<void>) | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const { extensionUri, globalState, globalStorageUri, subscriptions } = context;
  const storage = new Storage(storageFolder(vscode.Uri.joinPath(globalStorageUri, 'results')), (error) =>
    warn(`Ariadne's results will not survive a reload of the window: ${failureOf(error).cause}`),
  );
  const panels = new PanelRegistry(extensionUri);
  const inspector: Inspector = new Inspector((uri) => fileStates.readingOf(uri));
  const fileStates = new FileStateRegistry(
    storage,
    globalState,
    inspector,
    ({ uri, inquiries }) => editorsOf(uri).length > 0 || inquiries.some((inquiry) => panels.has(keyOf(inquiry))),
  );
  const staleWatcher = new StaleWatcher(fileStates, inspector, new RenameLog(globalState));
  const highlights = new Highlights(fileStates, inspector);
  const services: Services = {
    extensionUri,
    globalStorageUri,
    storage,
    fileStates,
    staleWatcher,
    inspector,
    panels,
    highlights,
  };
  subscriptions.push(
    inspector,
    staleWatcher,
    highlights,
    new Tints(services),
    new Problems(services),
    provideCodeLenses(services),
    provideHovers(services),
    showStatus(fileStates),
    keepContextKeys(services),
    registerCommands(services),
    vscode.window.registerWebviewPanelSerializer(
      VIEW_TYPE,
      panels.serializer((key) => restoreContent(services, key)),
    ),
  );
  shutDown = () => {
    panels.stopAll();
    return fileStates.close();
  };
}

export async function deactivate(): Promise<void> {
  await shutDown?.();
}
