// One manifest describes both the extension and the library. VS Code reads `main` and `browser`, and so do the tools that
// ignore `exports`. So those two fields point at the library while npm packs it, and at the extension at all other times.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from './setup.mjs';

const ENTRY_POINTS = {
  extension: { main: './dist/extension.js', browser: './dist/web/extension.js' },
  library: { main: './dist/index.js', browser: './dist/index.browser.mjs' },
};

/** @param {keyof typeof ENTRY_POINTS} product */
export function pointManifestAt(product) {
  const file = join(ROOT, 'package.json');
  const before = readFileSync(file, 'utf8');
  const after = before.replace(
    /^( {2}"(main|browser)": )".*"/gm,
    (_, start, /** @type {'main' | 'browser'} */ field) => `${start}"${ENTRY_POINTS[product][field]}"`,
  );
  if (after !== before) writeFileSync(file, after);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  pointManifestAt(process.argv[2] === 'library' ? 'library' : 'extension');
