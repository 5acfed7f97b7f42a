// Runs the suite of suite/ in desktop VS Code, which it downloads.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { runSuite } from './harness/hostSuite';
import { ROOT } from './harness/paths';
import { writeQuietSettings } from './harness/workbench';

async function runOnDesktop(script: string, env: Record<string, string>): Promise<void> {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'ariadne-'));
  const [workspace, data] = ['workspace', 'data'].map((name) => path.join(home, name));
  fs.mkdirSync(workspace);
  writeQuietSettings(data);
  try {
    await runTests({
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: script,
      extensionTestsEnv: env,
      launchArgs: [workspace, `--user-data-dir=${data}`, '--disable-extensions'],
    });
  } finally {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
}

void runSuite(runOnDesktop);
