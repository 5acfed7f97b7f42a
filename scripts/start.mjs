// `npm start [-- FILE [FLAGS]]`: sets up, builds, solves a graph and packages the extension.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildOnce, installMissing, manifest, npmOrExit, ROOT } from './setup.mjs';

const EXAMPLE = join('examples', 'planted.col');

installMissing();
buildOnce();

const given = process.argv.slice(2);
const args = given.length > 0 ? given : [EXAMPLE];
// npm has moved to the checkout, but the user's paths are relative to where they stand.
const cwd = given.length > 0 ? (process.env.INIT_CWD ?? process.cwd()) : ROOT;
console.log(`\n$ ariadne solve ${args.join(' ')}`);
// Ctrl-C reaches the command too, which must have time to print its best clique.
const outwait = () => {};
process.on('SIGINT', outwait);
const { status } = spawnSync(process.execPath, [join(ROOT, 'dist', 'cli.js'), 'solve', ...args], {
  cwd,
  stdio: 'inherit',
});
process.off('SIGINT', outwait);
if (status !== 0) process.exit(status ?? 1);

npmOrExit(['run', '--silent', 'package'], ['ignore', 'ignore', 'inherit']);
console.log('\nThe VS Code extension is packaged. To install it:');
console.log(`  code --install-extension "${join(ROOT, `${manifest.name}-${manifest.version}.vsix`)}"`);
