// Hands out the unread rest of a file in whole lines, for stream.ts, which reads large files in parts.

import { InputError } from '../../base/inputError';
import type { ByteSource } from '../../platform/platform';
import { CTRL_Z, LF } from './ascii';

/** The part of a file that has not been read yet. A fault here makes `parseStream` give up on reading in parts. */
export class Tail {
  private position = 0;
  private end: number;

  constructor(private readonly source: ByteSource) {
    this.end = source.size;
  }

  get left(): number {
    return this.end - this.position;
  }

  /** Copies as many lines as fit into `target`, without moving on, and returns their length. */
  peek(target: Uint8Array): number {
    const wanted = Math.min(target.length, this.left);
    let length = this.source.read(target.subarray(0, wanted), this.position);
    if (length < wanted) throw new InputError('the file shrank while it was being read');
    if (length === this.left) {
      // Some DOS tools end a file with Ctrl-Z, which is not part of its text.
      while (length > 0 && target[length - 1] === CTRL_Z) length--;
      this.end = this.position + length;
      return length;
    }
    length = target.lastIndexOf(LF, length - 1) + 1;
    if (length === 0) throw new InputError('a line is too long for the file to be read in parts');
    return length;
  }

  /** Some bytes that end `distance` before the end of the file, or fewer if the unread part is not so long. */
  excerpt(distance: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.left - distance)));
    return bytes.subarray(0, this.source.read(bytes, this.end - distance - bytes.length));
  }

  skip(length: number): void {
    this.position += length;
  }

  take(target: Uint8Array): number {
    const length = this.peek(target);
    this.skip(length);
    return length;
  }
}
