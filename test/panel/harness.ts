// The panel in a plain browser, with this file standing in for the editor. It is much quicker than the real one.
import { build } from 'esbuild';
import { type Browser, chromium, type Page } from 'playwright-core';
import type { HostMessage, PanelMessage } from '../../src/protocol';
import { installBrowser } from '../editor/harness/install';
import { type Theme, variablesOf } from './themes';

// Answered from memory: nothing listens there and no request leaves the browser.
const ORIGIN = 'http://panel.test';
const SHELL = `<!doctype html><html lang="en"><meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; script-src 'self'">
  <link rel="stylesheet" href="main.css"><body><script src="main.js"></script></body></html>`;

export class PanelWindow {
  /** What the panel has sent to the host, but for `ready`. */
  readonly posted: PanelMessage[] = [];
  readonly errors: Error[] = [];
  page!: Page;

  static async launch() {
    const [browser, { outputFiles }] = await Promise.all([
      chromium.launch({
        ...installBrowser(),
        args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND'],
      }),
      build({ entryPoints: ['webview/main.tsx'], bundle: true, outdir: 'memory', write: false }),
    ]);
    const window = new PanelWindow(browser);
    await window.start((name) => outputFiles.find(({ path }) => path.endsWith(name))?.text);
    return window;
  }

  private constructor(private readonly browser: Browser) {}

  /** Shows `message` in a fresh panel. */
  async open(message: HostMessage, { width = 560, height = 800, theme = 'dark' as Theme } = {}) {
    this.posted.length = 0;
    await this.page.setViewportSize({ width, height });
    await this.page.evaluate("window.name = ''");
    await this.reopen(message, theme);
  }

  /** As when a hidden panel comes back: a new page, with the state that the old one saved. */
  async reopen(message: HostMessage, theme: Theme = 'dark') {
    await this.page.goto(`${ORIGIN}/index.html`);
    await this.setTheme(theme);
    await this.send(message);
  }

  async send(message: HostMessage) {
    await this.page.evaluate((json) => {
      dispatchEvent(new MessageEvent('message', { data: JSON.parse(json) }));
    }, JSON.stringify(message));
    await this.settle();
  }

  async setTheme(theme: Theme) {
    await this.page.evaluate(
      ({ kind, variables }) => {
        for (const [name, value] of variables) document.documentElement.style.setProperty(name, value);
        document.body.dataset.vscodeThemeKind = kind;
        document.body.className = kind;
      },
      { kind: `vscode-${theme}`, variables: variablesOf(theme) },
    );
    await this.settle();
  }

  /** Waits out the two frames in which a change of size is seen and drawn. */
  async settle() {
    await this.page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
  }

  close() {
    return this.browser.close();
  }

  private async start(bundled: (name: string) => string | undefined) {
    const deviceScaleFactor = Number(process.env.ARIADNE_TEST_SCALE ?? 1);
    // Where no locale is set, Chromium calls its language "en-US@posix", which its own number formats refuse.
    this.page = await this.browser.newPage({ locale: 'en-US', deviceScaleFactor });
    this.page.on('pageerror', (error) => this.errors.push(error));
    await this.page.exposeFunction('toHost', (message) => message.type === 'ready' || this.posted.push(message));
    await this.page.addInitScript(`window.acquireVsCodeApi = () => ({
      postMessage: (message) => toHost(message),
      getState: () => JSON.parse(window.name || 'null'),
      setState: (state) => { window.name = JSON.stringify(state); },
    });`);
    await this.page.route('**', (route) => {
      const name = new URL(route.request().url()).pathname.slice(1);
      const contentType = { 'main.css': 'text/css', 'main.js': 'text/javascript' }[name] ?? 'text/html';
      return route.fulfill({ contentType, body: bundled(name) ?? SHELL });
    });
  }
}
