// The interface between a panel and the thing that it shows.
import type * as vscode from 'vscode';
import type { HostMessage, PanelMessage } from '../../protocol';
import type { Inquiry } from '../runs/inquiry';

/** What a panel shows: an inquiry about a file, a saved trace or a table. */
export interface PanelContent {
  /** The name by which this content is found again after a reload of the window. */
  readonly key: string;
  readonly title: string;
  /** What commands act on while the panel is active. */
  readonly inquiry?: Inquiry;
  readonly onDidChange: vscode.Event<unknown>;
  /** Everything there is to draw. Parts that are the same objects as last time are not sent again. */
  message(): HostMessage;
  act(message: PanelMessage): unknown;
  /** Stops the runs that the panel shows, keeping what they have found. */
  stop?(): void;
  /** Called when the panel comes back into sight. */
  onShown?(): void;
  /** Called when the user closes the panel. */
  onClosed?(): void;
  /** There is nothing left to show, so the panel closes. */
  readonly isGone?: boolean;
  dispose?(): void;
}

export function keyOf({ kind, uri }: Inquiry): string {
  return kind === 'solve' ? uri.toString() : `${kind} ${uri}`;
}
