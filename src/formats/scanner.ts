// Drives the scan kernel, which takes the plain lines that make up nearly all of a numeric file. It is WebAssembly
// because that runs at full speed from the first line, while JavaScript spends a small file warming up.
import compiled from '../kernel/compiled/scan';
import { instantiate } from '../kernel/instantiate';
import { CR, isLineEnd, LF } from './ascii';
import type { Lines } from './lines';

/** A plain edge line: an optional letter, two different numbers, and perhaps more numeric fields. */
export interface PairShape {
  /** The byte that starts each line, or 0. */
  letter: number;
  /** The byte between fields, or 0 for runs of spaces and tabs. */
  separator: number;
  extraFields: number;
  /** Whether a line is an edge even if an extra field is zero. */
  mayBeZero: boolean;
  /** The range of the two numbers. */
  lowest: number;
  highest: number;
  /** Subtracted from both. */
  first: number;
}

interface Kernel {
  scanPairs(from: number, end: number, output: number, ...shape: number[]): number;
  scanLists(from: number, end: number, output: number, rowEnds: number, ...state: number[]): number;
  numbersWritten(): number;
  linesWritten(): number;
}

/** The kernel sees the file through a window that stays in the cache. Each region fits the most that a window gives. */
const WINDOW = 2 ** 15;
const INPUT = 1024;
const OUTPUT = INPUT + WINDOW + 64;
const ROW_ENDS = OUTPUT + 2 * WINDOW + 64;
const PAGES = 4;
/** Enough that a file of many odd lines does not load a window for each. */
const STORED_AFTER_STOP = 2048;
const NOTHING = new Uint32Array(0);

let shared: { kernel: Kernel; bytes: Uint8Array; words: Uint32Array } | undefined;
/** Which scanner's window the shared kernel holds. */
let windowOwner = 0;
let scannerCount = 0;

export function plainPairs(overrides: Partial<PairShape>): PairShape {
  return { letter: 0, separator: 0, extraFields: 0, mayBeZero: true, lowest: 1, highest: 0, first: 1, ...overrides };
}

/** Moves a cursor over plain lines. What it returns is valid until the next scan, and empty if there was no such line. */
export class Scanner {
  private readonly id = ++scannerCount;
  private readonly wasm = sharedKernel();
  private windowStart = 0;
  private windowEnd = 0;
  private isInTail = false;

  /** A scanner that `keepsLines` never passes over the text's tail, so the cursor can come back. */
  constructor(
    private readonly lines: Lines,
    private readonly options = { keepsLines: false },
  ) {}

  /** The ends of some edges, two numbers for each line. */
  pairs({ letter, separator, extraFields, mayBeZero, lowest, highest, first }: PairShape): Uint32Array {
    const { kernel } = this.wasm;
    const end = this.loadWindow();
    this.advanceTo(
      kernel.scanPairs(this.address, end, OUTPUT, letter, separator, extraFields, +mayBeZero, lowest, highest, first),
      end,
    );
    return this.output(OUTPUT, kernel.numbersWritten());
  }

  /** The neighbours on some METIS lines, from 0; and where each line's end, counting on from `before`. */
  lists(vertex: number, vertexCount: number, before: number): { neighbours: Uint32Array; rowEnds: Uint32Array } {
    const { kernel } = this.wasm;
    const end = this.loadWindow();
    this.advanceTo(kernel.scanLists(this.address, end, OUTPUT, ROW_ENDS, vertex, vertexCount, before), end);
    return {
      neighbours: this.output(OUTPUT, kernel.numbersWritten()),
      rowEnds: this.output(ROW_ENDS, kernel.linesWritten()),
    };
  }

  /** Where the cursor is in the window. */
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
    this.isInTail = from === text.bytes.length && !this.options.keepsLines && text.tail !== undefined;
    if (windowOwner === this.id && from >= this.windowStart && from < this.windowEnd) {
      return INPUT + this.windowEnd - this.windowStart;
    }
    const length =
      this.isInTail && text.tail
        ? text.tail.peek(window.subarray(INPUT, INPUT + WINDOW))
        : copyLines(text.bytes, from, window);
    // This stops the kernel in a last line without an ending, and keeps a stale LF from joining a CR.
    window[INPUT + length] = 0;
    windowOwner = this.isInTail ? 0 : this.id;
    this.windowStart = from;
    this.windowEnd = from + length;
    return INPUT + length;
  }

  /** Moves on to the address at which the kernel stopped. */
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
