// The host's side of one panel, which sends its content to the webview and passes the user's actions back.
import * as vscode from 'vscode';
import { platform } from '#platform';
import { type DownloadMessage, type HostMessage, type PanelMessage, withoutUnchangedParts } from '../../protocol';
import { showError } from '../notify';
import type { PanelContent } from './content';
import { loadPage } from './page';

const POST_MS = 150;

/** Keeps one webview in step with its content. */
export class Panel {
  private listener?: vscode.Disposable;
  private timer?: ReturnType<typeof setTimeout>;
  private isBehind = false;
  /** VS Code destroys a hidden webview, so nothing is sent until its page has loaded and sent `ready`. */
  private isListening = false;
  private keepsRun = false;
  private lacksSaveDialog = false;
  private sent?: HostMessage;
  private readonly guide: vscode.Uri;

  constructor(
    readonly view: vscode.WebviewPanel,
    public content: PanelContent,
    extensionUri: vscode.Uri,
  ) {
    this.guide = vscode.Uri.joinPath(extensionUri, 'docs', 'panel.md');
    const icon = (theme: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, 'media', `clique-${theme}.svg`);
    view.iconPath = { light: icon('light'), dark: icon('dark') };
    view.webview.onDidReceiveMessage((message: PanelMessage) => this.receive(message).catch(showError));
    let wasVisible = view.visible;
    view.onDidChangeViewState(() => {
      if (view.visible && !wasVisible) this.content.onShown?.();
      wasVisible = view.visible;
      this.post();
    });
    view.onDidDispose(() => {
      this.isListening = false;
      this.listener?.dispose();
      clearTimeout(this.timer);
      this.content.dispose?.();
      if (this.keepsRun) return;
      this.content.stop?.();
      this.content.onClosed?.();
    });
    this.show(content);
    loadPage(view.webview, extensionUri);
  }

  show(content: PanelContent): void {
    this.listener?.dispose();
    if (content !== this.content) this.content.dispose?.();
    this.content = content;
    this.listener = content.onDidChange(() => (content.isGone ? this.closeKeepingRun() : this.post()));
    this.post();
  }

  /** Whether files can only be saved through this panel's `download`. */
  get mustDownload(): boolean {
    return this.lacksSaveDialog && this.view.visible;
  }

  download(name: string, bytes: Uint8Array): void {
    void this.view.webview.postMessage({
      type: 'download',
      name,
      bytes: platform.toBase64(bytes),
    } satisfies DownloadMessage);
  }

  /** Closes the panel but, unlike the user's closing it, lets its run go on. */
  closeKeepingRun(): void {
    this.keepsRun = true;
    this.view.dispose();
  }

  private async receive(message: PanelMessage): Promise<void> {
    if (message.type === 'stop') this.content.stop?.();
    else if (message.type === 'openGuide')
      await vscode.commands.executeCommand('markdown.showPreviewToSide', this.guide);
    else if (message.type !== 'ready') await this.content.act(message);
    else {
      this.isListening = true;
      this.lacksSaveDialog = message.lacksSaveDialog === true;
      this.sent = undefined;
      this.post();
    }
  }

  /**
   * Sends the content at most once in each `POST_MS`, and always once after the last change. A change in the run's
   * state is sent at once.
   */
  private post(): void {
    if (this.view.title !== this.content.title) this.view.title = this.content.title;
    if (!this.isListening || !this.view.visible) return;
    const message = this.content.message();
    this.isBehind = this.timer !== undefined && stateOf(message) === stateOf(this.sent);
    if (this.isBehind) return;
    void this.view.webview.postMessage(withoutUnchangedParts(message, this.sent));
    this.sent = message;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.isBehind) this.post();
    }, POST_MS);
  }
}

function stateOf(message: HostMessage | undefined): string | undefined {
  return message?.type === 'table'
    ? message.type
    : message && `${message.run.id} ${message.run.state} ${message.run.isBusy}`;
}
