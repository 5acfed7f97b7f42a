// Builds the package when npm packs it, or installs it from git or a folder.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pointManifestAt } from './entryPoints.mjs';
import { installMissing, manifest, npmOrExit, ROOT } from './setup.mjs';

const IS_NPM_CLONE = basename(ROOT).startsWith('git-clone');

// After `npm install --global`, npm's own install of the build tools went to the global folder and not to this one.
installMissing();
npmOrExit(['run', '--silent', 'build']);
// npm packs its clone of a git URL without running `prepack`.
if (IS_NPM_CLONE) pointManifestAt('library');
removeLinkToClone();

/**
 * To install from git, npm makes a temporary clone and runs a second npm in it. With --global, that one wrongly links the
 * clone into the global folder, so the package would be unpacked into the clone and deleted with it. This script runs
 * once within the second npm, which still needs its link, and once after it, when the link can give way to a folder.
 */
function removeLinkToClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isSecondNpm } = process.env;
  if (!prefix || isSecondNpm || !IS_NPM_CLONE) return;
  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', manifest.name);
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(ROOT)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}
