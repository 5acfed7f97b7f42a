// A real VS Code for tests: a throw-away code-server on loopback, shown in a headless Chromium.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { BROWSER_FLAGS, EDITOR, installBrowser, installEditor } from './install';
import { OUT } from './paths';
import { PATIENCE_MS } from './until';

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.colorTheme': 'Default Dark Modern',
  // A tooltip can cover the next Explorer row and swallow a click.
  'workbench.hover.delay': 3_600_000,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'chat.commandCenter.enabled': false,
  'chat.disableAIFeatures': true,
  'chat.agentsControl.enabled': 'hidden',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'git.enabled': false,
};

const SERVER_FLAGS = [
  '--bind-addr=127.0.0.1:0',
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-getting-started-override',
  '--disable-proxy',
  // Without this, newer versions silently ignore the request to run a suite.
  ...(EDITOR === 'newest' ? ['--vscode-option', 'enable-smoke-test-driver'] : []),
];

export interface WorkbenchOptions {
  /** A package to install first. */
  readonly vsix?: string;
  /** Leave the folder untrusted, so that the window is in Restricted Mode. */
  readonly restricted?: boolean;
  readonly env?: Record<string, string>;
  /** Device pixels to a CSS pixel. */
  readonly scale?: number;
}

export interface Workbench {
  readonly page: Page;
  readonly origin: string;
  /** The folder that the window opens, empty at first. Its name has a space and a non-ASCII letter. */
  readonly workspace: string;
  /** Loads the window. */
  open(query?: Record<string, string>): Promise<void>;
}

export async function withWorkbench<T>(options: WorkbenchOptions, body: (bench: Workbench) => Promise<T>): Promise<T> {
  const { node, entry } = installEditor();
  const launch = installBrowser();
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ariadne-editor-')));
  const workspace = path.join(home, 'graphes à voir');
  fs.mkdirSync(workspace);
  fs.mkdirSync(OUT, { recursive: true });
  let server: ChildProcess | undefined;
  const cleanUp = (): void => {
    if (server?.pid && server.exitCode === null && server.signalCode === null) killWithChildren(server.pid);
    server = undefined;
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  process.once('exit', cleanUp);
  // Playwright's own handlers would leave the process waiting.
  process.once('SIGINT', () => process.exit(130));
  process.once('SIGTERM', () => process.exit(143));

  const { args, env } = configure(home, options);
  if (options.vsix) execFileSync(node, [entry, ...args, '--install-extension', options.vsix], { env, stdio: 'pipe' });
  const trust = options.restricted ? [] : ['--disable-workspace-trust'];
  server = spawn(node, [entry, ...args, ...SERVER_FLAGS, ...trust], { env, detached: process.platform !== 'win32' });
  const listening = originOf(server);
  const browser = await chromium.launch({ ...launch, args: BROWSER_FLAGS });
  try {
    const origin = await listening;
    const viewport = { width: 1440, height: 900 };
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({ viewport, locale: 'en-US', permissions, deviceScaleFactor: options.scale });
    page.setDefaultTimeout(PATIENCE_MS);
    const open = async (query = {}): Promise<void> => {
      await page.goto(`${origin}/?${new URLSearchParams({ folder: workspace, ...query })}`);
    };
    return await picturingFailure(page, 'window', () => body({ page, origin, workspace, open }));
  } finally {
    await browser.close();
    keepLogs(home);
    cleanUp();
  }
}

/** If `action` fails, saves a screenshot and says where. */
export async function picturingFailure<T>(page: Page, name: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const file = path.join(OUT, `${name.replace(/\W+/g, '-').slice(0, 80)}.png`);
    await page.screenshot({ path: file }).then(() => console.log(`The window at the failure: ${file}`), String);
    throw error;
  }
}

export function writeQuietSettings(userData: string): void {
  fs.mkdirSync(path.join(userData, 'User'), { recursive: true });
  fs.writeFileSync(path.join(userData, 'User', 'settings.json'), JSON.stringify(QUIET_SETTINGS));
}

/** The server leads its own process group, which holds its extension hosts. Windows has no such groups. */
function killWithChildren(pid: number): void {
  if (process.platform === 'win32') execFileSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  else process.kill(-pid, 'SIGKILL');
}

function keepLogs(home: string): void {
  const [logs, kept] = [path.join(home, 'data', 'logs'), path.join(OUT, 'logs')];
  fs.rmSync(kept, { recursive: true, force: true });
  if (fs.existsSync(logs)) fs.cpSync(logs, kept, { recursive: true });
}

function configure(home: string, options: WorkbenchOptions): { args: string[]; env: NodeJS.ProcessEnv } {
  const at = (...parts: string[]): string => path.join(home, ...parts);
  writeQuietSettings(at('data'));
  fs.writeFileSync(at('config.yaml'), 'auth: none\n');
  return {
    args: ['--config', at('config.yaml'), '--user-data-dir', at('data'), '--extensions-dir', at('extensions')],
    env: {
      ...process.env,
      ...options.env,
      EXTENSIONS_GALLERY: '{}',
      XDG_DATA_HOME: at('xdg'),
      XDG_CACHE_HOME: at('cache'),
      // These would send code-server to the editor that this terminal runs in, and override its address.
      VSCODE_IPC_HOOK_CLI: undefined,
      PORT: undefined,
    },
  };
}

function originOf(server: ChildProcess): Promise<string> {
  const logFile = path.join(OUT, 'server.log');
  fs.writeFileSync(logFile, '');
  let log = '';
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`The test editor did not start. See ${logFile}.`));
    setTimeout(fail, PATIENCE_MS).unref();
    server.once('exit', fail);
    for (const stream of [server.stdout, server.stderr]) {
      stream?.on('data', (chunk: Buffer) => {
        fs.appendFileSync(logFile, chunk);
        log += chunk;
        const origin = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log)?.[1];
        if (origin) resolve(origin);
      });
    }
  });
}
