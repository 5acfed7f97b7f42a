// Writes dist/: one bundle for each runtime.
import { buildEditor } from './editor';
import { buildKernels } from './kernels';
import { buildNode } from './node';

async function build(): Promise<void> {
  await buildKernels();
  await Promise.all([buildNode(), buildEditor()]);
}

void build();
