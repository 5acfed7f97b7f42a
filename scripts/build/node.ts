// Bundles the command, the library and the search's helper thread.
import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { bundleForNode } from './bundle';
import { buildTypes } from './types';

const ENTRIES = {
  cli: 'src/cli/main.ts',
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
  const options = { minifyWhitespace: true, minifySyntax: true, plugins: [deferBuiltins] };
  await Promise.all([
    bundleForNode({ ...options, entryPoints: ENTRIES, external: ['./cli.run.js'] }),
    buildCommand(options),
  ]);
  buildTypes();
}

/**
 * The command is split at its dynamic imports, so that a run parses only what it uses. esbuild splits only into ES modules,
 * and into very many, and Node is slow to load either. So Rolldown joins the pieces that always load together, as CommonJS.
 */
async function buildCommand(options: BuildOptions): Promise<void> {
  const outdir = 'dist/pieces';
  const entryPoints = { run: 'src/cli/run.ts' };
  await bundleForNode({ ...options, entryPoints, outdir, format: 'esm', splitting: true, supported: {} });
  const { build } = await import('rolldown');
  await build({
    input: { 'cli.run': `${outdir}/run.js` },
    platform: 'node',
    external: /^\.\/vendor\./,
    makeAbsoluteExternalsRelative: false,
    output: { dir: 'dist', format: 'cjs', chunkFileNames: 'cli.[hash].js', dynamicImportInCjs: false, minify: true },
  });
  rmSync(outdir, { recursive: true });
}

/** The ES module wraps the CommonJS bundle, so that a program which loads both has one `InputError`. */
export function wrapLibrary(): void {
  const names = exportsOf(resolve('dist', 'index.js'));
  writeFileSync('dist/index.mjs', `export { ${names.join(', ')} } from './index.js';\n`);
}

function exportsOf(specifier: string): string[] {
  return Object.keys(require(specifier) as object);
}
