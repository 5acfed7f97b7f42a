// Expands `*` and `?` in file names, since the shells of Windows leave that to the program.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** A name that exists, or a pattern that matches nothing, stays as it is. Only the last part of a path may be a pattern. */
export function expandPatterns(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const [folder, name] = [dirname(path), basename(path)];
    if (!/[*?]/.test(name) || existsSync(path)) return path;
    const source = name
      .replace(/[^\w*?]/g, '\\$&')
      .replaceAll('*', '.*')
      .replaceAll('?', '.');
    const pattern = new RegExp(`^(?!\\.)${source}$`, process.platform === 'win32' ? 'is' : 's');
    const matches = namesIn(folder).filter((entry) => pattern.test(entry));
    return matches.length > 0 ? matches.sort().map((entry) => join(folder, entry)) : path;
  });
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
