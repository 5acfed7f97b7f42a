// Writes dist/: one bundle for each runtime.

import { realpathSync, rmSync } from 'node:fs';
import { isMain } from '../isMain';
import { bundledFiles, bundleVendors } from './bundle';
import { buildEditor } from './editor';
import { buildKernels } from './kernels';
import { buildNode, wrapLibrary } from './node';
import { writeNotices } from './notices';
import { buildWeb } from './web';

export async function build(): Promise<void> {
  // Each suite builds first, so that it can be run alone. A script that runs several names the checkout that it has built.
  if (process.env.ARIADNE_BUILT === realpathSync('.')) return;
  // A bundle left by an earlier build would be shipped too.
  rmSync('dist', { recursive: true, force: true });
  await buildKernels();
  await Promise.all([buildNode(), buildEditor()]);
  await bundleVendors();
  await buildWeb();
  wrapLibrary();
  writeNotices(bundledFiles());
}

if (isMain(__filename)) void build();
