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
const NOTHING = new Uint32Array(0);

let shared: { kernel: Kernel; bytes: Uint8Array; words: Uint32Array } | undefined;
/** Which scanner's window the shared kernel holds. */
let holder = 0;
let scanners = 0;

export function plainPairs(overrides: Partial<PairShape>): PairShape {
  return { letter: 0, separator: 0, extraFields: 0, mayBeZero: true, lowest: 1, highest: 0, first: 1, ...overrides };
}

/** Moves a cursor over plain lines. What it returns is valid until the next scan, and empty if there was no such line. */
export class Scanner {
  private readonly id = ++scanners;
  private readonly memory = start();
  private windowStart = 0;
  private windowEnd = 0;

  constructor(private readonly lines: Lines) {}

  /** The ends of some edges, two numbers for each line. */
  pairs({ letter, separator, extraFields, mayBeZero, lowest, highest, first }: PairShape): Uint32Array {
    const { lines } = this;
    const { kernel } = this.memory;
    const shift = this.load();
    const from = lines.next + shift;
    const end = this.windowEnd + shift;
    lines.next =
      kernel.scanPairs(from, end, OUTPUT, letter, separator, extraFields, +mayBeZero, lowest, highest, first) - shift;
    return this.output(OUTPUT, kernel.numbersWritten());
  }

  /** The neighbours on some METIS lines, from 0; and where each line's end, counting on from `before`. */
  lists(vertex: number, vertexCount: number, before: number): { neighbours: Uint32Array; rowEnds: Uint32Array } {
    const { lines } = this;
    const { kernel } = this.memory;
    const shift = this.load();
    lines.next =
      kernel.scanLists(lines.next + shift, this.windowEnd + shift, OUTPUT, ROW_ENDS, vertex, vertexCount, before) -
      shift;
    return {
      neighbours: this.output(OUTPUT, kernel.numbersWritten()),
      rowEnds: this.output(ROW_ENDS, kernel.linesWritten()),
    };
  }

  private output(address: number, count: number): Uint32Array {
    return count === 0 ? NOTHING : this.memory.words.subarray(address / 4, address / 4 + count);
  }

  /** Puts whole lines from the cursor on into the window, and returns what turns an offset into an address. */
  private load(): number {
    const { next: from, text } = this.lines;
    if (holder !== this.id || from < this.windowStart || from >= this.windowEnd) {
      let end = Math.min(from + WINDOW, text.bytes.length);
      while (end > from && !isLineEnd(text.bytes[end - 1])) end--;
      if (end > from && text.bytes[end - 1] === CR && text.bytes[end] === LF) end++;
      this.memory.bytes.set(text.bytes.subarray(from, end), INPUT);
      // A line feed left over from an earlier window would join a closing CR.
      this.memory.bytes[INPUT + end - from] = 0;
      holder = this.id;
      this.windowStart = from;
      this.windowEnd = end;
    }
    return INPUT - this.windowStart;
  }
}

function start(): NonNullable<typeof shared> {
  if (!shared) {
    const kernel = instantiate<Kernel>(compiled.main);
    kernel.memory.grow(PAGES);
    shared = { kernel, bytes: new Uint8Array(kernel.memory.buffer), words: new Uint32Array(kernel.memory.buffer) };
  }
  return shared;
}
