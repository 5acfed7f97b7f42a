// Bundles the extension, its worker and the panel.
import { bundle, bundleForNode } from './bundle';

export async function buildEditor(): Promise<void> {
  const entryPoints = { extension: 'src/extension/main.ts', worker: 'src/extension/worker/main.ts' };
  await Promise.all([
    bundleForNode({ entryPoints, external: ['vscode'] }),
    bundle({ entryPoints: { webview: 'webview/main.tsx' }, target: 'es2022', minify: true }),
  ]);
}
