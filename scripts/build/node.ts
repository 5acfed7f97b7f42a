// Bundles the command, the library and the search's helper thread.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundleForNode } from './bundle';
import { buildTypes } from './types';

const ENTRIES = {
  cli: 'src/cli/main.ts',
  'cli.run': 'src/cli/run.ts',
  index: 'src/index.ts',
  helper: 'src/runtime/helperMain.ts',
};

/** Solves two examples, so that the functions of a usual run are compiled, and then saves the bytecode. */
const WARM_UP = `
  process.argv = [process.execPath, 'ariadne', 'solve', 'examples/planted.col', 'examples/hamming.clq', '--time-limit', '5'];
  const { script, bytecodeFile } = require('./dist/cli.js');
  process.on('exit', () => require('node:fs').writeFileSync(bytecodeFile, script.createCachedData()));`;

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
  // V8 tells stale bytecode only by the length of its source.
  mkdirSync('dist', { recursive: true });
  for (const name of readdirSync('dist')) if (/^cli\..*\.bin$/.test(name)) rmSync(join('dist', name));
  await bundleForNode({ entryPoints: ENTRIES, minifyWhitespace: true, minifySyntax: true, plugins: [deferBuiltins] });
  buildTypes();
}

/** The ES module wraps the CommonJS bundle, so that a program which loads both has one `InputError`. */
export function wrapLibrary(): void {
  const names = exportsOf(resolve('dist', 'index.js'));
  writeFileSync('dist/index.mjs', `export { ${names.join(', ')} } from './index.js';\n`);
}

/** The command works without it, so a failure here does not fail the build. */
export function saveBytecode(): void {
  spawnSync(process.execPath, ['-'], { input: WARM_UP, stdio: ['pipe', 'ignore', 'inherit'] });
}

function exportsOf(specifier: string): string[] {
  return Object.keys(require(specifier) as object);
}
