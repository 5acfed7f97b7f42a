// The interface between a panel and the thing that it shows.
import type * as vscode from 'vscode';
import type { HostMessage, PanelMessage } from '../../protocol';

/** What a panel shows: a file's run, count or partition, a saved trace or a table. */
export interface PanelContent {
  /** The name by which this content is found again after a reload of the window. */
  readonly key: string;
  readonly title: string;
  /** The graph file that commands act on while the panel is active. */
  readonly uri?: vscode.Uri;
  readonly onDidChange: vscode.Event<unknown>;
  /** Everything there is to draw. Parts that are the same objects as last time are not sent again. */
  message(): HostMessage;
  act(message: PanelMessage): unknown;
  /** Stops the runs that the panel shows, keeping what they have found. */
  stop?(): void;
}
