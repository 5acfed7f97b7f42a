// Writes to standard output and standard error, and knows whether each is a terminal.
import { fstatSync, statSync, writeSync } from 'node:fs';

/** A pipe takes this much without making its writer wait. */
const SHORT_BYTES = 4096;
const STYLES = { bold: '1', dim: '2', red: '1;31', green: '1;32', yellow: '1;33' } as const;
export type Style = keyof typeof STYLES;

/** Standard output or standard error. Node's streams take 5 ms to load, so short output to a pipe or file skips them. */
class Channel {
  /** Why nothing more can be written. */
  failure?: NodeJS.ErrnoException;
  /** Settles once the reader has taken all that was written. */
  drained: Promise<void> = Promise.resolve();
  private opened?: NodeJS.WriteStream;
  private terminal?: boolean;

  constructor(private readonly descriptor: 1 | 2) {}

  get isTerminal(): boolean {
    this.terminal ??= mayBeTerminal(this.descriptor) && this.stream.isTTY === true;
    return this.terminal;
  }

  /** Whether it obeys codes for colour and for the cursor. */
  get isSmart(): boolean {
    return this.isTerminal && process.env.TERM !== 'dumb';
  }

  /** Unlimited unless it is a terminal. */
  get columns(): number {
    return this.isTerminal ? this.stream.columns || 80 : Number.POSITIVE_INFINITY;
  }

  paint(style: Style, text: string): string {
    return this.isSmart && !process.env.NO_COLOR ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  /** Never throws: see `failure`. */
  write(data: string | Uint8Array): void {
    if (this.failure) return;
    let rest = typeof data === 'string' ? Buffer.from(data) : data;
    if (!this.isTerminal && !this.opened && rest.length <= SHORT_BYTES) rest = this.writeDirectly(rest);
    if (rest.length === 0) return;
    this.drained = new Promise((resolve) => {
      this.stream.write(rest, (error) => {
        if (error) this.failure ??= error;
        resolve();
      });
    });
  }

  /** Returns what is left for the stream. */
  private writeDirectly(bytes: Uint8Array): Uint8Array {
    try {
      return bytes.subarray(writeSync(this.descriptor, bytes));
    } catch {
      // The stream waits for a full pipe, and reports any other fault.
      return bytes;
    }
  }

  private get stream(): NodeJS.WriteStream {
    this.opened ??= (this.descriptor === 1 ? process.stdout : process.stderr).on('error', (error) => {
      this.failure ??= error;
    });
    return this.opened;
  }
}

function mayBeTerminal(descriptor: number): boolean {
  if (process.platform === 'win32') return true;
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
}

export const stdout = new Channel(1);
export const stderr = new Channel(2);
