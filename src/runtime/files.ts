import { platform } from '#platform';
import { InputError } from '../base/inputError';
import type { Files } from '../platform/platform';

/** The file system, for a caller that has been given a path. */
export function files(): Files {
  if (platform.files) return platform.files;
  throw new InputError('a path cannot be used in a browser, which has no files; to read, pass bytes or a Blob');
}
