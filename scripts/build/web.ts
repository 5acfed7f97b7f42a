// Bundles for a browser: the extension and its two workers, and the library for pages.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { BuildOptions, Plugin } from 'esbuild';
import { bundle } from './bundle';

const FOR_WEB: BuildOptions = { platform: 'browser', target: 'es2022', minifyWhitespace: true, minifySyntax: true };

/** Vite 7 and earlier refuse to build a worker that has a dynamic import, so each becomes a plain one. */
const withoutDynamicImports: Plugin = {
  name: 'without-dynamic-imports',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const specifiers: string[] = [];
      const code = readFileSync(path, 'utf8').replace(
        /await import\(('[^']+')\)/g,
        (_, specifier: string) => `await imported${specifiers.push(specifier)}`,
      );
      const imports = specifiers.map((specifier, at) => `import * as imported${at + 1} from ${specifier};`);
      return { contents: [code, ...imports].join('\n'), loader: 'ts' };
    }),
};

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
  await buildLibrary();
}

/**
 * Each of the library's files is an entry, so that the code falls into pieces by what uses it. The pieces have no side
 * effects, and a user's bundler leaves out those that a page does not import.
 */
async function buildLibrary(): Promise<void> {
  const packed = (file: string): string => JSON.stringify(gzipSync(readFileSync(file)).toString('base64'));
  const library = readdirSync('src/library').map((file) => `src/library/${file}`);
  await bundle({
    ...FOR_WEB,
    entryPoints: ['src/browser.ts', 'src/browserThreads.ts', ...library],
    outdir: 'dist/browser',
    entryNames: '[name]',
    format: 'esm',
    splitting: true,
    define: { PACKED_HELPER: packed('dist/web/helper.js'), PACKED_HIGHS: packed('dist/highs.wasm') },
    plugins: [withoutDynamicImports],
  });
  writeFileSync('dist/browser/package.json', `${JSON.stringify({ type: 'module', sideEffects: false })}\n`);
  writeFileSync('dist/index.browser.mjs', "export * from './browser/browser.js';\n");
}
