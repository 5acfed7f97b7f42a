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
  helper: 'src/runtime/helperThread.ts',
};

/** Solves two examples, so that the functions of a usual run are compiled, and then saves the bytecode. */
const WARM_UP = `
  process.argv = [process.execPath, 'ariadne', 'solve', 'examples/planted.col', 'examples/hamming.clq', '--time-limit', '5'];
  const { script, bytecodeFile } = require('./dist/cli.js');
  process.on('exit', () => require('node:fs').writeFileSync(bytecodeFile, script.createCachedData()));`;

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
  // V8 tells stale bytecode only by the length of its source.
  mkdirSync('dist', { recursive: true });
  for (const name of readdirSync('dist')) if (/^cli\..*\.bin$/.test(name)) rmSync(join('dist', name));
  await bundleForNode({ entryPoints: ENTRIES, plugins: [withoutChildProcess] });
  buildTypes();
}

/** The ES module wraps the CommonJS bundle, so that a program which loads both has one `InputError`. */
export function wrapLibrary(): void {
  const names = Object.keys(require(resolve('dist', 'index.js')) as object);
  writeFileSync('dist/index.mjs', `export { ${names.join(', ')} } from './index.js';\n`);
}

/** The command works without it, so a failure here does not fail the build. */
export function saveBytecode(): void {
  spawnSync(process.execPath, ['-'], { input: WARM_UP, stdio: ['pipe', 'ignore', 'inherit'] });
}
