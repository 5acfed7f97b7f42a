// Bundles the command, the library and the search's helper thread.
import { existsSync } from 'node:fs';
import { bundleForNode } from './bundle';

const ENTRIES = { cli: 'src/cli/main.ts', index: 'src/index.ts', helper: 'src/runtime/helperThread.ts' };

export async function buildNode(): Promise<void> {
  const entryPoints = Object.fromEntries(Object.entries(ENTRIES).filter(([, source]) => existsSync(source)));
  await bundleForNode({ entryPoints });
}
