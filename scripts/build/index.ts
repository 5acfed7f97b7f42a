// Writes dist/: one bundle for each runtime.

import { isMain } from '../isMain';
import { bundledFiles, bundleVendors } from './bundle';
import { buildEditor } from './editor';
import { buildKernels } from './kernels';
import { buildNode, wrapLibrary } from './node';
import { writeNotices } from './notices';
import { buildWeb } from './web';

export async function build(): Promise<void> {
  await buildKernels();
  await Promise.all([buildNode(), buildEditor()]);
  await bundleVendors();
  await buildWeb();
  wrapLibrary();
  writeNotices(bundledFiles());
}

if (isMain(__filename)) void build();
