// Builds, and writes the .vsix at the top of the checkout.

import { readFileSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { name, version } from '../package.json';
import { build } from './build';
import { NOTICES } from './build/notices';
import { pointManifestAt } from './entryPoints.mjs';
import { isMain } from './isMain';

/** The bundles take about 0.9 MB for each of the two hosts, HiGHS 1.2 MB, and the manual with its pictures 1 MB. */
const MOST_BYTES = 4_500_000;
/** The editor shows this in place of the README. It follows no relative link there, and loads no picture from the package. */
const PAGE = 'media/page.md';
/** Sources, maps, and the bundles that only the npm package runs. */
const UNWANTED = /^(src|test|scripts|webview|node_modules|dist\/types)\/|^dist\/(cli|index)\.|\.(map|ts|mts|tgz|vsix)$/;

/** Resolves to the absolute path of the .vsix. */
export async function packageExtension(): Promise<string> {
  pointManifestAt('extension');
  await build();
  // The list always has the README, which the page replaces.
  const files = (await listFiles({ packageManager: PackageManager.None })).filter((file) => file !== 'README.md');
  const unwanted = files.filter((file) => UNWANTED.test(file));
  if (unwanted.length > 0) throw new Error(`.vscodeignore lets in what the extension does not run: ${unwanted}`);
  if (!files.includes(NOTICES)) throw new Error(`.vscodeignore leaves out ${NOTICES}.`);
  const dead = files.filter((file) => file.endsWith('.md')).flatMap((file) => deadLinks(file, files));
  if (dead.length > 0) throw new Error(`These links would be dead once installed: ${dead.join(', ')}`);
  const packagePath = resolve(`${name}-${version}.vsix`);
  await createVSIX({
    packagePath,
    readmePath: PAGE,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  const { size } = statSync(packagePath);
  if (size >= MOST_BYTES) throw new Error(`The .vsix has ${size} bytes, and must stay under ${MOST_BYTES}.`);
  return packagePath;
}

/** Only the manual opens in a Markdown preview, which follows relative links. */
function deadLinks(file: string, shipped: readonly string[]): string[] {
  const targets = [...readFileSync(file, 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
  const works = (target: string): boolean =>
    file.startsWith('docs/') && shipped.includes(posix.join(posix.dirname(file), target));
  return targets.filter((target) => !works(target)).map((target) => `${target} in ${file}`);
}

if (isMain(__filename)) void packageExtension();
