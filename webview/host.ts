// The page's link to the extension host: it posts messages, and saves the view so that it survives being hidden.
import type { PanelMessage, Picture, SavedState } from '../src/protocol';

/** How the user has arranged the page. A hidden panel is destroyed, and this is what brings it back as it was. */
export interface ViewState {
  /** The run or table to which the rest belongs. */
  subject?: string;
  scroll?: number;
  /** The number of the attempt that the user has chosen, and the index of the step in it. */
  attempt?: number;
  step?: number;
  drawing?: Picture['kind'];
  colours?: boolean;
  allMembers?: boolean;
  sort?: { readonly column: number; readonly descending: boolean };
}

const vscode = acquireVsCodeApi<SavedState>();
let key = vscode.getState()?.key;
let view: ViewState = vscode.getState()?.view ?? {};

export function post(message: PanelMessage): void {
  vscode.postMessage(message);
}

export function recall(): Readonly<ViewState> {
  return view;
}

export function remember(change: ViewState): void {
  view = { ...view, ...change };
  vscode.setState({ key, view });
}

/** Records which run or table is shown. A new one starts with a fresh view. */
export function setSubject(hostKey: string, subject: string): void {
  if (hostKey === key && subject === view.subject) return;
  key = hostKey;
  view = {};
  remember({ subject });
}
