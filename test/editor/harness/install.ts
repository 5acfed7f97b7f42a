// Installs the editor and the browser that the tests need into a cache folder, without any special rights.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { ROOT } from './paths';

/** The oldest VS Code that the extension supports, or with ARIADNE_TEST_EDITOR=newest the newest that it was tried in. */
export const EDITOR = process.env.ARIADNE_TEST_EDITOR ?? 'oldest';
export const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];
const EXE = process.platform === 'win32' ? '.exe' : '';
const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const BROWSER_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  `${process.env.ProgramFiles}\\Google\\Chrome\\Application\\chrome.exe`,
  `${process.env['ProgramFiles(x86)']}\\Microsoft\\Edge\\Application\\msedge.exe`,
];

/** The Node that code-server needs, and its entry script. */
export function installEditor(): { node: string; entry: string } {
  if (EDITOR !== 'oldest' && EDITOR !== 'newest') throw new Error('ARIADNE_TEST_EDITOR is oldest or newest.');
  const modules = path.join(installTool(EDITOR, completeEditor), 'node_modules');
  const own = fs.readdirSync(modules).filter((name) => /^node-(bin-)?(linux|darwin|win)-/.test(name));
  const node = own.map((name) => path.join(modules, name, 'bin', `node${EXE}`)).find(fs.existsSync);
  return { node: node ?? process.execPath, entry: path.join(modules, 'code-server', 'out', 'node', 'entry.js') };
}

/** Options for Playwright's `launch`. A browser on the machine is used if there is one, and else one is fetched. */
export function installBrowser(): { executablePath: string; env?: Record<string, string | undefined> } {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => BROWSER_NAMES.map((name) => path.join(folder, name)));
  const found = process.env.CHROMIUM ?? [...onPath, ...BROWSER_PLACES, chromium.executablePath()].find(fs.existsSync);
  if (found) return { executablePath: found };
  if (process.platform === 'linux' && process.arch === 'x64') {
    const folder = installTool('browser', unpackBrowser);
    const env = { ...process.env, LD_LIBRARY_PATH: path.join(folder, 'lib'), FONTCONFIG_PATH: folder };
    return { executablePath: path.join(folder, 'chromium'), env };
  }
  run('npx playwright-core install --no-shell chromium', ROOT);
  return { executablePath: chromium.executablePath() };
}

/** Installs the packages of a folder in tools/ on first use, and returns where. */
function installTool(name: string, complete: (folder: string) => void): string {
  const specification = path.join(ROOT, 'test', 'editor', 'tools', name);
  const lock = fs.readFileSync(path.join(specification, 'package-lock.json'));
  const key = createHash('sha256').update(lock).update(process.versions.modules).digest('hex').slice(0, 12);
  const cache = process.env.ARIADNE_TEST_CACHE ?? path.join(os.homedir(), '.cache', 'ariadne-tests');
  const folder = path.join(cache, key);
  if (fs.existsSync(folder)) return folder;
  console.log(`Installing test/editor/tools/${name} into ${folder} (once; some hundred MB).`);
  fs.mkdirSync(cache, { recursive: true });
  // It is renamed into place when complete, so that an interrupted or concurrent install leaves nothing broken.
  const staging = fs.mkdtempSync(`${folder}-`);
  try {
    fs.cpSync(specification, staging, { recursive: true });
    run('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', staging);
    complete(staging);
    if (!fs.existsSync(folder)) fs.renameSync(staging, folder);
  } catch (cause) {
    throw new Error(`test/editor/tools/${name} could not be installed from the npm registry.`, { cause });
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
  return folder;
}

/** Does the work of code-server's install scripts, which would download binaries from outside the registry. */
function completeEditor(folder: string): void {
  const vscode = path.join(folder, 'node_modules', 'code-server', 'lib', 'vscode');
  // The shrinkwrap shipped there is incomplete, which `npm ci` refuses.
  run('npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error', vscode);
  // Only Windows needs rights for a link, and its junctions could not follow the folder's renaming.
  if (process.platform !== 'win32') fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
  const ripgrep = `@vscode/ripgrep-${process.platform}-${process.arch}/bin/rg${EXE}`;
  const source = createRequire(path.join(folder, 'package.json')).resolve(ripgrep);
  fs.cpSync(source, path.join(vscode, 'node_modules', '@vscode', 'ripgrep', 'bin', `rg${EXE}`));
}

/** The package holds a headless Chromium, with the libraries and fonts that a bare Linux lacks. */
function unpackBrowser(folder: string): void {
  const packed = (name: string): Buffer =>
    brotliDecompressSync(
      fs.readFileSync(path.join(folder, 'node_modules', '@sparticuz', 'chromium', 'bin', `${name}.br`)),
    );
  fs.writeFileSync(path.join(folder, 'chromium'), packed('chromium'), { mode: 0o755 });
  for (const name of ['al2023', 'fonts', 'swiftshader'])
    execFileSync('tar', ['-x'], { cwd: folder, input: packed(`${name}.tar`) });
  const folders =
    '<dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir>';
  fs.writeFileSync(path.join(folder, 'fonts.conf'), `<fontconfig>${folders}</fontconfig>\n`);
}

function run(command: string, cwd: string): void {
  // `npm run` passes on a setting that would point a nested npm back at this project.
  execSync(command, { cwd, env: { ...process.env, npm_config_local_prefix: undefined }, stdio: 'inherit' });
}
