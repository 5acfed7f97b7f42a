import type * as vscode from 'vscode';
import type { Inspector } from './inspector';
import type { PanelRegistry } from './panel/registry';
import type { FileStateRegistry } from './runs/registry';
import type { StaleWatcher } from './runs/staleWatcher';
import type { Storage } from './runs/storage';
import type { Highlights } from './text/highlights';

/** The long-lived parts of the extension, which `activate` makes and owns. */
export interface Services {
  readonly extensionUri: vscode.Uri;
  readonly globalStorageUri: vscode.Uri;
  readonly storage: Storage;
  readonly fileStates: FileStateRegistry;
  readonly staleWatcher: StaleWatcher;
  readonly inspector: Inspector;
  readonly panels: PanelRegistry;
  readonly highlights: Highlights;
}
