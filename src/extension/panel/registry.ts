// Opens panels, finds them by key, and takes them back after a reload of the window.
import * as vscode from 'vscode';
import type { SavedState } from '../../protocol';
import type { PanelContent } from './content';
import { Panel } from './panel';

export const VIEW_TYPE = 'ariadne.panel';

/** The open panels: one for each key, gathered in one editor group. */
export class PanelRegistry {
  private readonly open = new Set<Panel>();

  constructor(private readonly extensionUri: vscode.Uri) {}

  get active(): PanelContent | undefined {
    return [...this.open].find(({ view }) => view.active)?.content;
  }

  get downloader(): Panel | undefined {
    return [...this.open].find((panel) => panel.mustDownload);
  }

  has(key: string): boolean {
    return this.find(key) !== undefined;
  }

  /** The column of the panel with this key, or of any other, since a new one would join them. */
  columnOf(key: string): vscode.ViewColumn | undefined {
    const isPanel = ({ input }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE);
    // The tabs include panels that are not yet restored, and lack those that have only just been made.
    const group = vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(isPanel));
    return this.find(key)?.view.viewColumn ?? group?.viewColumn ?? [...this.open][0]?.view.viewColumn;
  }

  /** Leaves the keyboard where it was. A new panel opens in `viewColumn`. */
  show(content: PanelContent, viewColumn = this.columnOf(content.key) ?? vscode.ViewColumn.Active): void {
    const panel = this.find(content.key);
    if (panel) {
      panel.show(content);
      panel.view.reveal(undefined, true);
      return;
    }
    const place = { viewColumn, preserveFocus: true };
    this.adopt(vscode.window.createWebviewPanel(VIEW_TYPE, content.title, place), content);
  }

  serializer(restore: (key: string) => Promise<PanelContent | undefined>): vscode.WebviewPanelSerializer<SavedState> {
    return {
      deserializeWebviewPanel: async (view, state) => {
        let isClosed = false;
        view.onDidDispose(() => {
          isClosed = true;
        });
        const content = typeof state?.key === 'string' ? await restore(state.key) : undefined;
        if (isClosed) content?.dispose?.();
        if (!content || isClosed) return view.dispose();
        // Another panel may have been opened for the same file while this tab was hidden. This one replaces it.
        const duplicate = this.find(content.key);
        this.adopt(view, content);
        duplicate?.closeKeepingRun();
      },
    };
  }

  stop(key: string): void {
    this.find(key)?.content.stop?.();
  }

  stopAll(): void {
    for (const { content } of this.open) content.stop?.();
  }

  private find(key: string): Panel | undefined {
    return [...this.open].find(({ content }) => content.key === key);
  }

  private adopt(view: vscode.WebviewPanel, content: PanelContent): void {
    const panel = new Panel(view, content, this.extensionUri);
    this.open.add(panel);
    view.onDidDispose(() => this.open.delete(panel));
  }
}
