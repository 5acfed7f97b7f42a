// Bundles the extension, its worker and the panel.
import { existsSync } from 'node:fs';
import { build } from 'esbuild';

export async function buildEditor(): Promise<void> {
  if (!existsSync('webview/main.ts')) return;
  await build({ entryPoints: { webview: 'webview/main.ts' }, outdir: 'dist', bundle: true, minify: true });
}
