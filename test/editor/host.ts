// Runs the Mocha suite of suite/ inside a real extension host. Arguments keep the tests whose title holds one.
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { buildHostSuite, SUITE_ENV } from './harness/hostSuite';
import { ROOT } from './harness/paths';
import { type Workbench, withWorkbench } from './harness/workbench';

const LONGEST_MS = 20 * 60_000;
const CHATTER = /^(Ignoring fetching|Creating a socket|Resolv\w+ connection token)/;

async function runSuite({ page, origin, open }: Workbench, suite: string): Promise<number> {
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
  const paths = { extensionDevelopmentPath: remote(ROOT), extensionTestsPath: remote(suite) };
  await open({ payload: JSON.stringify(Object.entries(paths)) });
  return exit;
}

async function main(): Promise<void> {
  const suite = buildHostSuite();
  process.exitCode = await withWorkbench({ env: SUITE_ENV }, (bench) => runSuite(bench, suite));
}

void main();
