// Unpacks gzip data, and refuses any that is damaged or would fill the memory.
import { createGunzip, gunzipSync, type Zlib, type ZlibOptions } from 'node:zlib';
import { LIMITS, TOO_LARGE } from '../formats/limits';
import { InputError } from '../graph/inputError';

/** Up to this many bytes are unpacked without measuring them first. */
const MODEST = 2 ** 26;
/** Graph text shrinks by a factor of 3 to 30. Only long runs of the same bytes come near deflate's best, about 1,000. */
const BOMB = { bytes: 2 ** 28, ratio: 200 };
const CHUNK = 2 ** 20;

/** Unpacks every member. Memory is taken only for a size known to be within the limits. */
export async function gunzip(packed: Uint8Array): Promise<Uint8Array> {
  try {
    return unpackModest(packed) ?? unpackAll(packed, { chunkSize: CHUNK + (await measure(packed)) });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new InputError(`the gzip data is ${code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged'}`);
  }
}

function unpackModest(packed: Uint8Array): Uint8Array | undefined {
  if (packed.length > MODEST / 4) return undefined;
  try {
    return unpackAll(packed, { maxOutputLength: MODEST, chunkSize: Math.max(CHUNK, 8 * packed.length) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

/** zlib stops without a word at anything that is not a member, which may be a member with a damaged start. */
function unpackAll(packed: Uint8Array, options: ZlibOptions): Uint8Array {
  const { buffer, engine } = gunzipSync(packed, { ...options, info: true }) as unknown as {
    buffer: Uint8Array;
    engine: Zlib;
  };
  if (packed.subarray(engine.bytesWritten).some((byte) => byte !== 0)) throw new InputError('the gzip data is damaged');
  return buffer;
}

/** The unpacked size. The one in the trailer cannot be trusted, and is only that of the last member. */
async function measure(packed: Uint8Array): Promise<number> {
  let size = 0;
  for await (const chunk of createGunzip({ chunkSize: CHUNK }).end(packed)) {
    size += chunk.length;
    if (size > LIMITS.bytes) throw new InputError(TOO_LARGE);
    if (size > BOMB.bytes && size > BOMB.ratio * packed.length) {
      throw new InputError(
        `the gzip data unpacks to over ${BOMB.ratio} times its size, which is the limit; unpack it first`,
      );
    }
  }
  return size;
}
