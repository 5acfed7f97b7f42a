// Bundles for a browser: the extension and its two workers, and the library for pages.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { BuildOptions } from 'esbuild';
import { bundle } from './bundle';

const FOR_WEB: BuildOptions = { platform: 'browser', target: 'es2022', minifyWhitespace: true, minifySyntax: true };

/** Call once dist/ has HiGHS's binary. */
export async function buildWeb(): Promise<void> {
  const workers = { 'web/worker': 'src/extension/worker/main.ts', 'web/helper': 'src/runtime/helperMain.ts' };
  await Promise.all([
    bundle({
      ...FOR_WEB,
      entryPoints: { 'web/extension': 'src/extension/webMain.ts' },
      format: 'cjs',
      external: ['vscode'],
    }),
    // HiGHS asks for Node's modules only when it finds itself under Node. Only its CommonJS form runs in a plain script.
    bundle({
      ...FOR_WEB,
      entryPoints: workers,
      minify: true,
      external: ['node:*'],
      alias: { highs: './node_modules/highs/build/highs.js' },
    }),
  ]);
  const packed = (file: string): string => gzipSync(readFileSync(file)).toString('base64');
  const assets = { 'helper.js': packed('dist/web/helper.js'), 'highs.wasm': packed('dist/highs.wasm') };
  await bundle({
    ...FOR_WEB,
    entryPoints: { 'index.browser': 'src/browser.ts' },
    format: 'esm',
    outExtension: { '.js': '.mjs' },
    define: { PACKED_ASSETS: JSON.stringify(assets) },
  });
}
