import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import manifest from '../../../package.json';
import { OUT, ROOT } from './paths';

/** Builds and packages the extension, and returns the package's path. */
export function packageExtension(): string {
  execSync('npm run --silent package', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  return path.join(ROOT, `${manifest.name}-${manifest.version}.vsix`);
}

/** A copy of a package whose manifest has no `main`. code-server has a Node host, and would prefer that. */
export function withoutNodeEntry(vsix: string): string {
  const files = unzipSync(fs.readFileSync(vsix));
  const { main: _main, ...rest } = JSON.parse(strFromU8(files['extension/package.json']));
  const copy = path.join(OUT, 'web.vsix');
  fs.mkdirSync(OUT, { recursive: true });
  fs.writeFileSync(copy, zipSync({ ...files, 'extension/package.json': strToU8(JSON.stringify(rest)) }, { level: 0 }));
  return copy;
}
