// Bundles the command, the library and the search's helper thread.
import { existsSync } from 'node:fs';
import { build } from 'esbuild';

const ENTRIES = { cli: 'src/cli/main.ts', index: 'src/index.ts', helper: 'src/runtime/helperThread.ts' };

export async function buildNode(): Promise<void> {
  const entryPoints = Object.fromEntries(Object.entries(ENTRIES).filter(([, source]) => existsSync(source)));
  await build({ entryPoints, outdir: 'dist', bundle: true, platform: 'node', target: 'node20' });
}
