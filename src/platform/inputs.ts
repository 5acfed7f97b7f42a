// The rules for input files that both platforms follow.
import { InputError } from '../base/inputError';

/** This applies after decompression, and lets every offset fit a signed 32-bit integer. */
export const MOST_BYTES = 2 ** 31 - 1;
export const TOO_LARGE = 'the file holds more than 2 GiB, which is the limit';
/** Graph text shrinks by a factor of 3 to 30. Only long runs of the same bytes come near deflate's best, about 1,000. */
const BOMB = { bytes: 2 ** 28, ratio: 200 };

/** What messages call the input at `path`. */
export function inputName(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

export function checkUnpackedSize(size: number, packedSize: number): void {
  if (size > MOST_BYTES) throw new InputError(TOO_LARGE);
  if (size > BOMB.bytes && size > BOMB.ratio * packedSize) {
    throw new InputError(
      `the gzip data unpacks to over ${BOMB.ratio} times its size, which is the limit; unpack it first`,
    );
  }
}

export function gzipFault(isCutShort: boolean): InputError {
  return new InputError(`the gzip data is ${isCutShort ? 'cut short' : 'damaged'}`);
}

/** zlib stops without a word at anything that is not a member, which may be a member with a damaged start. */
export function checkGzipEnd(rest: Uint8Array): void {
  if (rest.some((byte) => byte !== 0)) throw gzipFault(false);
}
