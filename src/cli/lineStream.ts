// Reads a file or standard input line by line as it arrives, gzipped or not.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../base/inputError';
import { LF } from '../formats/bytes/ascii';
import { LIMITS } from '../formats/limits';
import { gzipFault, inputName, TOO_LARGE } from '../platform/inputs';
import { explained } from '../platform/node/inputFile';

const GZIP_START = 0x1f;

/** Yields the whole lines that have come. `guard` wraps each wait, since a silent pipe may never end it. */
export async function* linesOf(path: string, guard: <T>(wait: Promise<T>) => Promise<T>): AsyncGenerator<Buffer[]> {
  const chunks = unpacked(path);
  let [begun, length]: [Buffer[], number] = [[], 0];
  try {
    for (let next = await guard(chunks.next()); !next.done; next = await guard(chunks.next())) {
      const lines: Buffer[] = [];
      let rest = next.value;
      for (let end = rest.indexOf(LF); end >= 0; end = rest.indexOf(LF)) {
        lines.push(Buffer.concat([...begun, rest.subarray(0, end + 1)]));
        [begun, length, rest] = [[], 0, rest.subarray(end + 1)];
      }
      begun.push(rest);
      length += rest.length;
      if (length > LIMITS.bytes) throw new InputError(TOO_LARGE);
      yield lines;
    }
    if (length > 0) yield [Buffer.concat(begun)];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw explained(error, inputName(path));
    throw gzipFault(code === 'Z_BUF_ERROR');
  } finally {
    void chunks.return(undefined);
  }
}

async function* unpacked(path: string): AsyncGenerator<Buffer> {
  const source = path === '-' ? process.stdin : createReadStream(path);
  const rest: AsyncIterableIterator<Buffer> = source[Symbol.asyncIterator]();
  async function* all(start: Buffer): AsyncGenerator<Buffer> {
    yield start;
    yield* rest;
  }
  try {
    const { done, value: start } = await rest.next();
    // The pipeline's faults reach the reader of its last stream.
    if (!done) yield* start[0] === GZIP_START ? pipeline(all(start), createGunzip(), () => {}) : all(start);
  } finally {
    source.destroy();
  }
}
