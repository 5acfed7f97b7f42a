// Drives the WebAssembly kernel that parses runs of plain numeric lines, which runs at full speed from the first line,
// whereas JavaScript would spend a small file warming up.
import compiled from '../../kernel/compiled/scan';
import { instantiate } from '../../kernel/instantiate';
import { CR, isLineEnd, LF } from './ascii';
import type { Lines } from './lines';

/**
 * Describes the edge lines that the kernel may take: an optional letter, two different numbers, and perhaps more
 * numeric fields. The kernel stops at any other line, and leaves it to the reader.
 */
export interface PairShape {
  /** The byte that starts each line, or 0 if lines start with a number. */
  letter: number;
  /** The byte between fields, or 0 for runs of spaces and tabs. */
  separator: number;
  /** How many numeric fields, such as a weight, follow the two vertices. */
  extraFields: number;
  /** Whether a line is an edge even if an extra field is zero. */
  mayBeZero: boolean;
  /** Both vertex numbers must lie in this range, its ends included. */
  lowest: number;
  highest: number;
  /** The number of the first vertex, which is subtracted so that the output counts from 0. */
  first: number;
}

interface Kernel {
  scanPairs(from: number, end: number, output: number, ...shape: number[]): number;
  scanLists(from: number, end: number, output: number, rowEnds: number, ...state: number[]): number;
  numbersWritten(): number;
  linesWritten(): number;
}

/**
 * The kernel sees the file through a window small enough to stay in the processor's cache.
 * kernel/assembly/scan/index.ts explains the addresses that follow.
 */
const WINDOW = 2 ** 15;
const INPUT = 1024;
const OUTPUT = INPUT + WINDOW + 64;
const ROW_ENDS = OUTPUT + 2 * WINDOW + 64;
const PAGES = 4;
/**
 * When the kernel stops at an unusual line of the tail, about this many bytes are stored from there on, so that a file
 * with many such lines is not read again for each.
 */
const STORED_AFTER_STOP = 2048;
const NOTHING = new Uint32Array(0);

/** All scanners share one instance of the kernel, which is started on first use. */
let shared: { kernel: Kernel; bytes: Uint8Array; words: Uint32Array } | undefined;
/** The id of the scanner whose lines are in the window, or 0 if the window cannot be reused. */
let windowOwner = 0;
let scannerCount = 0;

export function plainPairs(overrides: Partial<PairShape>): PairShape {
  return { letter: 0, separator: 0, extraFields: 0, mayBeZero: true, lowest: 1, highest: 0, first: 1, ...overrides };
}

/**
 * Moves a cursor over plain lines, at most one window for each call. A result is empty if the next line is not plain.
 * It is a view of the shared memory, so it is valid only until the next scan.
 */
export class Scanner {
  private readonly id = ++scannerCount;
  private readonly wasm = sharedKernel();
  private windowStart = 0;
  private windowEnd = 0;
  private isInTail = false;

  constructor(private readonly lines: Lines) {}

  /** Scans edge lines, and returns two vertices for each. */
  pairs({ letter, separator, extraFields, mayBeZero, lowest, highest, first }: PairShape): Uint32Array {
    const { kernel } = this.wasm;
    const end = this.loadWindow();
    this.advanceTo(
      kernel.scanPairs(this.address, end, OUTPUT, letter, separator, extraFields, +mayBeZero, lowest, highest, first),
      end,
    );
    return this.output(OUTPUT, kernel.numbersWritten());
  }

  /**
   * Scans METIS lines, the first of which belongs to `vertex`. Returns their neighbours, counted from 0, and the index
   * at which each line's list ends, given that `before` neighbours came earlier.
   */
  lists(vertex: number, vertexCount: number, before: number): { neighbours: Uint32Array; rowEnds: Uint32Array } {
    const { kernel } = this.wasm;
    const end = this.loadWindow();
    this.advanceTo(kernel.scanLists(this.address, end, OUTPUT, ROW_ENDS, vertex, vertexCount, before), end);
    return {
      neighbours: this.output(OUTPUT, kernel.numbersWritten()),
      rowEnds: this.output(ROW_ENDS, kernel.linesWritten()),
    };
  }

  /** The address of the cursor in the kernel's memory. */
  private get address(): number {
    return INPUT + this.lines.next - this.windowStart;
  }

  private output(address: number, count: number): Uint32Array {
    return count === 0 ? NOTHING : this.wasm.words.subarray(address / 4, address / 4 + count);
  }

  /** Makes sure that the window holds whole lines from the cursor on, and returns the address of their end. */
  private loadWindow(): number {
    const { next: from, text } = this.lines;
    const window = this.wasm.bytes;
    this.isInTail = from === text.bytes.length && text.tail !== undefined;
    if (windowOwner === this.id && from >= this.windowStart && from < this.windowEnd) {
      return INPUT + this.windowEnd - this.windowStart;
    }
    const length =
      this.isInTail && text.tail
        ? text.tail.peek(window.subarray(INPUT, INPUT + WINDOW))
        : copyLines(text.bytes, from, window);
    // The zero byte stops the kernel in a last line that has no line ending. It also keeps an LF that is left from an
    // earlier window from being read with a final CR as one CRLF.
    window[INPUT + length] = 0;
    windowOwner = this.isInTail ? 0 : this.id;
    this.windowStart = from;
    this.windowEnd = from + length;
    return INPUT + length;
  }

  /**
   * Moves to the address at which the kernel stopped. In the tail, the scanned lines are discarded, and the line that
   * stopped the kernel is stored for the reader.
   */
  private advanceTo(stop: number, end: number): void {
    const { lines } = this;
    if (!this.isInTail) {
      lines.next += stop - this.address;
      return;
    }
    lines.text.discardLines(stop - INPUT, this.wasm.kernel.linesWritten());
    if (stop === end) return;
    const lineEnd = this.wasm.bytes.subarray(0, end).indexOf(LF, stop + STORED_AFTER_STOP);
    lines.text.extend((lineEnd < 0 ? end : lineEnd + 1) - stop);
  }
}

/** Copies as many whole lines as fit into the window, never splitting a CRLF, and returns their length. */
function copyLines(bytes: Uint8Array, from: number, window: Uint8Array): number {
  let end = Math.min(from + WINDOW, bytes.length);
  while (end > from && !isLineEnd(bytes[end - 1])) end--;
  if (end > from && bytes[end - 1] === CR && bytes[end] === LF) end++;
  window.set(bytes.subarray(from, end), INPUT);
  return end - from;
}

function sharedKernel(): NonNullable<typeof shared> {
  if (!shared) {
    const kernel = instantiate<Kernel>(compiled);
    kernel.memory.grow(PAGES);
    shared = { kernel, bytes: new Uint8Array(kernel.memory.buffer), words: new Uint32Array(kernel.memory.buffer) };
  }
  return shared;
}
