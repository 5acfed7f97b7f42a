// Bundles the command, the library and the search's helper thread.
import { existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundleForNode } from './bundle';
import { buildTypes } from './types';

const ENTRIES = { cli: 'src/cli/main.ts', index: 'src/index.ts', helper: 'src/runtime/helperThread.ts' };

/** Commander loads child_process, at 7 ms, for a feature that we do not use: subcommands in other executables. */
const withoutChildProcess: Plugin = {
  name: 'without-child-process',
  setup: ({ onResolve, onLoad }) => {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules[\\/]commander[\\/]/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

export async function buildNode(): Promise<void> {
  const entryPoints = Object.fromEntries(Object.entries(ENTRIES).filter(([, source]) => existsSync(source)));
  await bundleForNode({ entryPoints, plugins: [withoutChildProcess] });
  buildTypes();
}

/** The ES module wraps the CommonJS bundle, so that a program which loads both has one `InputError`. */
export function wrapLibrary(): void {
  const names = Object.keys(require(resolve('dist', 'index.js')) as object);
  writeFileSync('dist/index.mjs', `export { ${names.join(', ')} } from './index.js';\n`);
}
