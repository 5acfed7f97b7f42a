// What `npm start` and `npm test` share. They run before anything is installed, so they use Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @type {{ name: string, version: string, engines: { node: string }, devDependencies: Record<string, string> }} */
export const manifest = readJson(join(ROOT, 'package.json'));

/** Installs the dependencies, unless each is there in the version that the lock file names. */
export function installMissing() {
  requireNode(manifest.engines.node.replace('>=', ''), 'Ariadne needs');
  const locked = readJson(join(ROOT, 'package-lock.json')).packages;
  const isComplete = Object.keys(manifest.devDependencies).every((name) => {
    const file = join(ROOT, 'node_modules', name, 'package.json');
    return existsSync(file) && readJson(file).version === locked[`node_modules/${name}`]?.version;
  });
  if (isComplete) return;
  console.log('Installing the build tools (once).');
  // No dependency needs its install script, and some of those would download from outside the registry.
  npmOrExit(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']);
}

/** Builds dist/, and tells the scripts that this process starts from now on that they need not. */
export function buildOnce() {
  console.log('Building.');
  npmOrExit(['run', '--silent', 'build']);
  process.env.ARIADNE_BUILT = realpathSync(ROOT);
}

/**
 * @param {string} floor Such as `20` or `20.19`.
 * @param {string} whoNeeds The start of the message.
 */
export function requireNode(floor, whoNeeds) {
  const { node } = process.versions;
  if (node.localeCompare(floor, 'en', { numeric: true }) < 0)
    fail(`${whoNeeds} Node ${floor} or later, and this is ${node}.`);
}

/**
 * Runs npm in the checkout, and ends this process if it fails.
 * @param {string[]} args Plain words, which no shell would change.
 * @param {import('node:child_process').StdioOptions} [stdio]
 */
export function npmOrExit(args, stdio = 'inherit') {
  const command = `npm ${args.join(' ')}`;
  // The npm that started this script passes on its settings, and these would send the nested one elsewhere.
  const redirects = /^npm_config_(global|location|local_prefix|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !redirects.test(name)));
  const { status } = spawnSync(command, { cwd: ROOT, env, stdio, shell: true });
  if (status !== 0) fail(`\n"${command}" failed.`);
}

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} file */
function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}
