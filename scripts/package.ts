// Builds, and writes the .vsix at the top of the checkout.

import { rmSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import { name, version } from '../package.json';
import { build } from './build';
import { NOTICES } from './build/notices';
import { isMain } from './isMain';

/** Ariadne's own share is under 1.5 MB. HiGHS adds 1.2 MB, and the manual with its pictures 0.8 MB. */
const MOST_BYTES = 3_500_000;
/** Sources, maps, and the bundles that only the npm package runs. */
const UNWANTED = /^(src|test|scripts|webview|node_modules|dist\/types)\/|^dist\/(cli|index)\.|\.(map|ts|mts|tgz|vsix)$/;

/** Resolves to the absolute path of the .vsix. */
export async function packageExtension(): Promise<string> {
  // A bundle left by an earlier build would be shipped too.
  rmSync('dist', { recursive: true, force: true });
  await build();
  const files = await listFiles({ packageManager: PackageManager.None });
  const unwanted = files.filter((file) => UNWANTED.test(file));
  if (unwanted.length > 0) throw new Error(`.vscodeignore lets in what the extension does not run: ${unwanted}`);
  if (!files.includes(NOTICES)) throw new Error(`.vscodeignore leaves out ${NOTICES}.`);
  const packagePath = resolve(`${name}-${version}.vsix`);
  await createVSIX({ packagePath, dependencies: false, allowMissingRepository: true, rewriteRelativeLinks: false });
  const { size } = statSync(packagePath);
  if (size >= MOST_BYTES) throw new Error(`The .vsix has ${size} bytes, and must stay under ${MOST_BYTES}.`);
  return packagePath;
}

if (isMain(__filename)) void packageExtension();
