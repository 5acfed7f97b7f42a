// Divides a long read into slices, so that the caller can show its progress and stop it.
import type { Text } from './text';

/** Called between slices with the share of the file that is read, from 0 to 1. It may throw to end the read. */
export type Pause = (done: number) => Promise<void>;

/** The slowest readers take about a tenth of a second for this many bytes. */
const SLICE_BYTES = 2 ** 21;

/** A reader asks `isDue` in its main loop and awaits `pause` only then, since an await for each line would be slow. */
export class Pacer {
  private readonly size: number;
  private last = 0;

  constructor(
    private readonly text: Text,
    private readonly onPause?: Pause,
  ) {
    this.size = text.size;
  }

  /** A reader may go back for a second pass, so the distance counts in either direction. */
  isDue(offset: number): boolean {
    return this.onPause !== undefined && Math.abs(offset + this.text.discardedBytes - this.last) > SLICE_BYTES;
  }

  /** A pass that only looks ahead gives `done`, so that it does not count as progress. */
  async pause(offset: number, done?: number): Promise<void> {
    this.last = offset + this.text.discardedBytes;
    await this.onPause?.(done ?? this.last / this.size);
  }
}
