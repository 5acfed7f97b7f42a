import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from './paths';

const SPECIFICATION = path.join(ROOT, 'test', 'editor', 'server');

/** Returns the entry script of the pinned code-server, which is installed into a cache folder on first use. */
export function installEditor(): string {
  const lock = fs.readFileSync(path.join(SPECIFICATION, 'package-lock.json'));
  const key = createHash('sha256').update(lock).update(process.versions.modules).digest('hex').slice(0, 12);
  const cache = process.env.ARIADNE_TEST_CACHE ?? path.join(os.homedir(), '.cache', 'ariadne-tests');
  const folder = path.join(cache, key);
  if (!fs.existsSync(folder)) {
    console.log(`Installing the test editor into ${folder} (once; about 300 MB).`);
    fs.mkdirSync(cache, { recursive: true });
    // Renamed into place when complete, so that an interrupted or concurrent install leaves no broken editor.
    const staging = fs.mkdtempSync(`${folder}-`);
    try {
      installInto(staging);
      if (!fs.existsSync(folder)) fs.renameSync(staging, folder);
    } catch (cause) {
      throw new Error('The test editor (code-server) could not be installed from the npm registry.', { cause });
    } finally {
      fs.rmSync(staging, { recursive: true, force: true });
    }
  }
  return path.join(folder, 'node_modules', 'code-server', 'out', 'node', 'entry.js');
}

/** Does the work of code-server's install scripts, which would download binaries from outside the registry. */
function installInto(folder: string): void {
  const vscode = path.join(folder, 'node_modules', 'code-server', 'lib', 'vscode');
  fs.cpSync(SPECIFICATION, folder, { recursive: true });
  run('npm ci --ignore-scripts --no-audit --no-fund', folder);
  // The shrinkwrap shipped there is incomplete, which `npm ci` refuses.
  run('npm install --omit=dev --ignore-scripts --no-audit --no-fund', vscode);
  try {
    run('npm rebuild --ignore-scripts=false @vscode/spdlog native-watchdog', vscode);
  } catch {
    console.warn("The editor's native logger was not built. The tests do not need it.");
  }
  fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
  const ripgrep = `@vscode/ripgrep-${process.platform}-${process.arch}/bin/rg`;
  const source = createRequire(path.join(folder, 'package.json')).resolve(ripgrep);
  fs.cpSync(source, path.join(vscode, 'node_modules', '@vscode', 'ripgrep', 'bin', 'rg'));
}

/** Returns the path of Chromium or Chrome. Where none is found and apt may be used, installs it. */
export function installBrowser(): string {
  if (!findBrowser() && onPath('apt-get') && process.getuid?.() === 0) {
    console.log('Installing Chromium with apt.');
    run('apt-get update', ROOT);
    run('apt-get install -y --no-install-recommends chromium', ROOT);
  }
  const browser = findBrowser();
  if (!browser) throw new Error('The editor tests need Chromium or Chrome. Install one, or set CHROMIUM to its path.');
  return browser;
}

function findBrowser(): string | undefined {
  const macChrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  const candidates = [...['chromium', 'chromium-browser', 'google-chrome'].map(onPath), macChrome];
  return process.env.CHROMIUM ?? candidates.find((file) => file && fs.existsSync(file));
}

function onPath(program: string): string | undefined {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  return folders.map((folder) => path.join(folder, program)).find((file) => fs.existsSync(file));
}

function run(command: string, cwd: string): void {
  // `npm run` passes on settings that would point a nested npm back at this project.
  const env = { ...process.env, npm_config_local_prefix: undefined, DEBIAN_FRONTEND: 'noninteractive' };
  execSync(command, { cwd, env, stdio: 'inherit' });
}
