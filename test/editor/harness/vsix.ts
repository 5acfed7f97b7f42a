import { execSync } from 'node:child_process';
import path from 'node:path';
import manifest from '../../../package.json';
import { ROOT } from './paths';

/** Builds and packages the extension, and returns the package's path. */
export function packageExtension(): string {
  execSync('npm run --silent package', { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  return path.join(ROOT, `${manifest.name}-${manifest.version}.vsix`);
}
