// Bundles the command, the library and the search's helper thread.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundleForNode } from './bundle';
import { buildTypes } from './types';

const ENTRIES = {
  cli: 'src/cli/main.ts',
  'cli.run': 'src/cli/run.ts',
  index: 'src/index.ts',
  helper: 'src/runtime/helperMain.ts',
};

/** These parts of Node take milliseconds each to load, and a quick run uses none. Each is loaded when first touched. */
const deferBuiltins: Plugin = {
  name: 'defer-builtins',
  setup: ({ onResolve, onLoad }) => {
    onResolve({ filter: /^node:(child_process|crypto|os|worker_threads)$/ }, ({ path, namespace }) =>
      namespace === 'deferred' ? { path, external: true } : { path, namespace: 'deferred' },
    );
    onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents: `for (const name of ${JSON.stringify(exportsOf(path))}) {
        Object.defineProperty(exports, name, { enumerable: true, get: () => require('${path}')[name] });
      }`,
    }));
  },
};

export async function buildNode(): Promise<void> {
  await bundleForNode({
    entryPoints: ENTRIES,
    external: ['./cli.run.js'],
    minifyWhitespace: true,
    minifySyntax: true,
    plugins: [deferBuiltins],
  });
  buildTypes();
}

/** The ES module wraps the CommonJS bundle, so that a program which loads both has one `InputError`. */
export function wrapLibrary(): void {
  const names = exportsOf(resolve('dist', 'index.js'));
  writeFileSync('dist/index.mjs', `export { ${names.join(', ')} } from './index.js';\n`);
}

function exportsOf(specifier: string): string[] {
  return Object.keys(require(specifier) as object);
}
