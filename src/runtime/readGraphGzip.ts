import { createGunzip, gunzipSync } from 'node:zlib';
import { LIMITS, TOO_LARGE } from '../formats/limits';
import { InputError } from '../graph/inputError';

/** Up to this many bytes are unpacked without measuring them first. */
const MODEST = 2 ** 26;
/** Graph text shrinks by a factor of 3 to 30. Only long runs of the same bytes come near deflate's best, about 1,000. */
const BOMB_RATIO = 200;
const CHUNK = 2 ** 20;

/** Unpacks every member. Memory is taken only for a size known to be within the limits. */
export async function gunzip(packed: Uint8Array): Promise<Uint8Array> {
  try {
    return unpackModest(packed) ?? gunzipSync(packed, { chunkSize: (await measure(packed)) + 1 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new InputError(`the gzip data is ${code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged'}`);
  }
}

function unpackModest(packed: Uint8Array): Uint8Array | undefined {
  if (packed.length > MODEST / 2) return undefined;
  try {
    return gunzipSync(packed, { maxOutputLength: MODEST, chunkSize: CHUNK });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

/** The unpacked size. The one in the trailer cannot be trusted, and is only that of the last member. */
async function measure(packed: Uint8Array): Promise<number> {
  let size = 0;
  for await (const chunk of createGunzip({ chunkSize: CHUNK }).end(packed)) {
    size += chunk.length;
    if (size > LIMITS.bytes) throw new InputError(TOO_LARGE);
    if (size > MODEST && size > BOMB_RATIO * packed.length) {
      throw new InputError(
        `the gzip data unpacks to over ${BOMB_RATIO} times its size, which is the limit; unpack it first`,
      );
    }
  }
  return size;
}
