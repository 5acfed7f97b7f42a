// Runs a script in desktop VS Code, where there is a screen for it and it can be downloaded.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { EDITOR } from './install';
import { ROOT } from './paths';
import { writeQuietSettings } from './workbench';

/** The last release of @vscode/test-electron for Node 20 cannot start the newest VS Code on a Mac. */
const VERSION = '1.100.3';

/** Resolves to the program, or to nothing if code-server has to stand in. ARIADNE_TEST_DESKTOP=required forbids that. */
export async function findDesktop(): Promise<string | undefined> {
  const isRequired = process.env.ARIADNE_TEST_DESKTOP === 'required';
  const hasScreen = process.platform !== 'linux' || Boolean(process.env.DISPLAY);
  if (isRequired && !hasScreen) throw new Error('Desktop VS Code is required, and it needs a screen.');
  if (!isRequired && (EDITOR === 'newest' || !hasScreen)) return undefined;
  return downloadAndUnzipVSCode(VERSION).catch((cause) => {
    if (isRequired) throw new Error('Desktop VS Code is required, and could not be downloaded.', { cause });
    console.log('Desktop VS Code could not be downloaded, so the suite runs in code-server.');
    return undefined;
  });
}

export async function runOnDesktop(program: string, script: string, env: Record<string, string>): Promise<void> {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'ariadne-'));
  const [workspace, data] = ['workspace', 'data'].map((name) => path.join(home, name));
  // On Windows the arguments go through a shell, unquoted.
  const quoted = (file: string): string => (process.platform === 'win32' ? `"${file}"` : file);
  fs.mkdirSync(workspace);
  writeQuietSettings(data);
  try {
    await runTests({
      vscodeExecutablePath: program,
      extensionDevelopmentPath: quoted(ROOT),
      extensionTestsPath: quoted(script),
      extensionTestsEnv: env,
      launchArgs: [
        quoted(workspace),
        `--user-data-dir=${quoted(data)}`,
        `--extensions-dir=${quoted(path.join(home, 'extensions'))}`,
      ],
    });
  } finally {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
}
