import { join } from 'node:path';
import * as vscode from 'vscode';
import { registerCommands } from './commands/register';
import { editorsOf } from './fileAccess';
import { Inspector } from './inspector';
import { warn } from './notify';
import { PanelRegistry, VIEW_TYPE } from './panel/registry';
import { restoreContent } from './panel/restore';
import { FileStateRegistry } from './runs/registry';
import { StaleWatcher } from './runs/staleWatcher';
import { Storage } from './runs/storage';
import type { Services } from './services';
import { showStatus } from './statusBar';
import { provideCodeLenses } from './text/codeLens';
import { Highlights } from './text/highlights';
import { provideHovers } from './text/hover';
import { Problems } from './text/problems';
import { failureOf } from './worker/messages';

let shutDown: (() => Promise<void>) | undefined;

export function activate({ extensionUri, globalStorageUri, subscriptions }: vscode.ExtensionContext): void {
  const storage = new Storage(join(globalStorageUri.fsPath, 'results'), (error) =>
    warn(`Ariadne's results will not survive a reload of the window: ${failureOf(error).cause}`),
  );
  const panels = new PanelRegistry(extensionUri);
  const fileStates = new FileStateRegistry(
    storage,
    ({ uri }) => panels.has(uri.toString()) || editorsOf(uri).length > 0,
  );
  const inspector = new Inspector((uri) => fileStates.find(uri)?.run.reading ?? {});
  const staleWatcher = new StaleWatcher(fileStates, inspector);
  const highlights = new Highlights(fileStates, inspector);
  const services: Services = { extensionUri, storage, fileStates, staleWatcher, inspector, panels, highlights };
  subscriptions.push(
    inspector,
    staleWatcher,
    highlights,
    new Problems(services),
    provideCodeLenses(services),
    provideHovers(services),
    showStatus(fileStates),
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
