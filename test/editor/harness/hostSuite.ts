import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { buildSync } from 'esbuild';
import { OUT, ROOT } from './paths';
import { type Workbench, withWorkbench } from './workbench';

const LONGEST_MS = 20 * 60_000;
/** The editor's own messages. The missing bindings are those of its native logger, which is not built here. */
const CHATTER =
  /^(Ignoring fetching|Creating a socket|Resolv\w+ connection token|Creation of workbench|\[Service Worker|ChatSessionStore|Updating additional|Extension host .* is (un)?responsive|\[AgentHost\]|Error: Could not locate the bindings file)/;

/** Builds the extension and a script that runs inside its host, and returns the built script's path. */
export function buildHostScript(source: string): string {
  execSync('npm run --silent build', { cwd: ROOT, stdio: 'inherit' });
  const outfile = path.join(OUT, 'inHost.js');
  buildSync({ entryPoints: [source], outfile, bundle: true, platform: 'node', external: ['vscode', 'mocha'] });
  return outfile;
}

/** Calls the built script's `run` in a new window. Resolves to the window's exit code. */
export function runInHost(script: string, env?: Record<string, string>): Promise<number> {
  return withWorkbench({ env }, (bench) => runScript(bench, script));
}

/** Has `launch` run the suite, and fails unless it passed. The window's exit code is 0 even if its host has died. */
export async function runSuite(
  launch: (script: string, env: Record<string, string>) => Promise<unknown>,
): Promise<void> {
  const script = buildHostScript(path.join(ROOT, 'test', 'editor', 'suite', 'index.ts'));
  const passed = path.join(OUT, 'passed');
  fs.rmSync(passed, { force: true });
  await launch(script, { ARIADNE_TEST_FILTER: process.argv.slice(2).join('|'), ARIADNE_TEST_PASSED: passed });
  if (fs.existsSync(passed)) return;
  console.error(`The suite failed or did not finish. The editor's logs are in ${OUT}.`);
  process.exitCode = 1;
}

async function runScript({ page, origin, open }: Workbench, script: string): Promise<number> {
  const remote = (file: string): string => `vscode-remote://${new URL(origin).host}${pathToFileURL(file).pathname}`;
  let finish: (code: number) => void;
  const exit = new Promise<number>((resolve, reject) => {
    finish = resolve;
    page.once('crash', () => reject(new Error('The window crashed.')));
    setTimeout(() => reject(new Error('The suite did not finish.')), LONGEST_MS).unref();
  });
  await page.exposeFunction('codeAutomationExit', (code: number) => finish(code));
  await page.exposeFunction('codeAutomationLog', (_level: string, args: unknown[]) => {
    const text = format(...args);
    if (!CHATTER.test(text)) console.log(text);
  });
  const paths = { extensionDevelopmentPath: remote(ROOT), extensionTestsPath: remote(script) };
  await open({ payload: JSON.stringify(Object.entries(paths)) });
  return exit;
}
