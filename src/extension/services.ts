import type * as vscode from 'vscode';
import type { Inspector } from './inspector';
import type { Panels } from './panel/registry';
import type { Sessions } from './runs/registry';
import type { Freshness } from './runs/staleWatcher';
import type { Storage } from './runs/storage';
import type { Highlights } from './text/highlights';

/** The long-lived parts of the extension, which `activate` makes and owns. */
export interface Services {
  readonly extensionUri: vscode.Uri;
  readonly storage: Storage;
  readonly sessions: Sessions;
  readonly freshness: Freshness;
  readonly inspector: Inspector;
  readonly panels: Panels;
  readonly highlights: Highlights;
}
