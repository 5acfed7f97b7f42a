// Installs all three products outside the checkout, as a user would, and uses each. Arguments pick among them.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { name, version } from '../package.json';
import { LATE_LOADING } from '../test/support/lateLoading';
import { packageExtension } from './package';

const ROOT = resolve(__dirname, '..');
/** A user's programs, which check their own results. */
const CONSUMER = join(ROOT, 'test', 'install');
const SHIPPED = /^(package\.json|(README|CHANGELOG)\.md|LICENSE|(dist|docs|examples)\/.+)$/;

const CHECKS: Record<string, (folder: string) => void | Promise<void>> = {
  async vsix(folder) {
    const vsix = join(folder, 'ariadne.vsix');
    fs.copyFileSync(await packageExtension(), vsix);
    run(ROOT, process.execPath, '--import', 'tsx', join('test', 'editor', 'installed.ts'), vsix);
  },

  tarball(folder) {
    npm(ROOT, 'pack', '--pack-destination', folder);
    useAsDependency(folder, join(folder, `${name}-${version}.tgz`));
    useGlobally(folder, join(folder, `${name}-${version}.tgz`));
  },

  git(folder) {
    const repository = join(folder, 'repository');
    copyAsRepository(repository);
    useAsDependency(folder, `git+${pathToFileURL(repository)}`);
  },

  'global-git'(folder) {
    copyAsRepository(join(folder, 'repository'));
    useGlobally(folder, `git+${pathToFileURL(join(folder, 'repository'))}`);
  },
};

/** The working tree, not the last commit, is what is being checked. */
function copyAsRepository(target: string): void {
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each !== '' && fs.existsSync(join(ROOT, each)))) {
    fs.cpSync(join(ROOT, file), join(target, file));
  }
  const settings = ['user.name=check', 'user.email=check@localhost', 'commit.gpgSign=false'].flatMap((s) => ['-c', s]);
  run(target, 'git', 'init', '--quiet');
  run(target, 'git', 'add', '--all');
  run(target, 'git', ...settings, 'commit', '--quiet', '--no-verify', '--message', 'Snapshot');
}

function useAsDependency(folder: string, specifier: string): void {
  const project = join(folder, 'project');
  fs.cpSync(CONSUMER, project, { recursive: true });
  fs.writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
  npm(project, 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier);

  const installed = join(project, 'node_modules', name);
  const packages = fs.readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.'));
  assert.deepEqual(packages, [name], 'the package must need no other');
  const strays = fs
    .readdirSync(installed, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(join(installed, file)).isFile() && !SHIPPED.test(file.replaceAll('\\', '/')));
  assert.deepEqual(strays, [], '.npmignore lets in too much');
  const notices = fs.readFileSync(join(installed, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const notice of [/^commander /m, /^ml-array-rescale /m, /Emscripten authors/, /Michael Feldmeier/])
    assert.match(notices, notice);

  const { main, browser } = JSON.parse(fs.readFileSync(join(installed, 'package.json'), 'utf8'));
  assert.deepEqual(
    [main, browser],
    ['./dist/index.js', './dist/index.browser.mjs'],
    'a tool that ignores "exports" needs these',
  );
  buildSync({ entryPoints: [join(installed, 'examples', 'page', 'worker.js')], bundle: true, write: false });

  const example = join(installed, 'examples', 'planted.col');
  assert.match(npm(project, 'exec', '--no', '--', 'ariadne', 'solve', example), /^Maximum clique: 10, proved/);
  for (const [file, contents] of Object.entries(LATE_LOADING)) fs.writeFileSync(join(project, file), contents);
  for (const program of ['module.mjs', 'commonjs.cjs']) run(project, process.execPath, program);
  // With no `types`, the project sees nothing of ours but what was shipped.
  const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  run(project, process.execPath, tsc, '--noEmit', '--strict', '--module', 'node16', 'types.mts', 'types.cts');
}

function useGlobally(folder: string, specifier: string): void {
  const prefix = join(folder, 'global');
  npm(folder, 'install', '--global', '--prefix', prefix, '--no-audit', '--no-fund', '--prefer-offline', specifier);
  const installed = join(npm(folder, 'root', '--global', '--prefix', prefix).trim(), name);
  const command = process.platform === 'win32' ? join(installed, 'dist', 'cli.js') : join(prefix, 'bin', 'ariadne');
  const report = run(folder, process.execPath, command, 'solve', join(installed, 'examples', 'planted.col'));
  assert.match(report, /^Maximum clique: 10, proved/);
}

function npm(cwd: string, ...args: string[]): string {
  // Through its script, npm needs no shell on Windows, and so no quoting.
  const script = process.env.npm_execpath;
  assert(script, 'Run this as "npm run check:install".');
  return run(cwd, process.execPath, script, '--loglevel=error', ...args);
}

function run(cwd: string, program: string, ...args: string[]): string {
  // `npm run` passes on a setting that would point a nested npm back at this project.
  const env = { ...process.env, npm_config_local_prefix: undefined };
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

async function main(): Promise<void> {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
  for (const kind of chosen) {
    assert(Object.hasOwn(CHECKS, kind), `There is no check "${kind}"; there are ${Object.keys(CHECKS).join(', ')}.`);
    const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ariadne ünï 迷宮-')));
    try {
      await CHECKS[kind](folder);
      console.log(`${kind}: installs and works`);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
    }
  }
}

void main();
