import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { OUT, ROOT } from './paths';

/** Builds the extension and the in-host suite, and returns the suite's entry script. */
export function buildHostSuite(): string {
  execSync('npm run --silent build', { cwd: ROOT, stdio: 'inherit' });
  const sources = path.join(ROOT, 'test', 'editor', 'suite');
  const outdir = path.join(OUT, 'suite');
  const entries = fs.readdirSync(sources).filter((file) => file === 'index.ts' || file.endsWith('.test.ts'));
  fs.rmSync(outdir, { recursive: true, force: true });
  buildSync({
    entryPoints: entries.map((file) => path.join(sources, file)),
    outdir,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  return path.join(outdir, 'index.js');
}

/** Passes the command line's filter on to the suite. */
export const SUITE_ENV = { ARIADNE_TEST_FILTER: process.argv.slice(2).join('|') };
