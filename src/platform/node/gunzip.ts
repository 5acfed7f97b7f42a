// Unpacks gzip data, and refuses any that is damaged or would fill the memory.
import { createGunzip, gunzipSync, type Zlib, type ZlibOptions } from 'node:zlib';
import { checkGzipEnd, checkUnpackedSize, gzipFault } from '../inputs';

/** Up to this many bytes are unpacked without measuring them first. */
const MODEST = 2 ** 26;
const CHUNK = 2 ** 20;

/** Unpacks every member. Memory is taken only for a size known to be within the limits. */
export async function gunzip(packed: Uint8Array): Promise<Uint8Array> {
  try {
    return unpackModest(packed) ?? unpackAll(packed, { chunkSize: CHUNK + (await measure(packed)) });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw gzipFault(code === 'Z_BUF_ERROR');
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

function unpackAll(packed: Uint8Array, options: ZlibOptions): Uint8Array {
  const { buffer, engine } = gunzipSync(packed, { ...options, info: true }) as unknown as {
    buffer: Uint8Array;
    engine: Zlib;
  };
  checkGzipEnd(packed.subarray(engine.bytesWritten));
  return buffer;
}

/** The unpacked size. The one in the trailer cannot be trusted, and is only that of the last member. */
async function measure(packed: Uint8Array): Promise<number> {
  let size = 0;
  for await (const chunk of createGunzip({ chunkSize: CHUNK }).end(packed)) {
    size += chunk.length;
    checkUnpackedSize(size, packed.length);
  }
  return size;
}
