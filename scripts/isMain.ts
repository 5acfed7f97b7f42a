import { realpathSync } from 'node:fs';

/** Whether this script was run, rather than imported. Node resolves links in `__filename`, but not in its arguments. */
export function isMain(filename: string): boolean {
  return realpathSync(process.argv[1]) === filename;
}
