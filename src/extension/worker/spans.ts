// Ranges of text packed into typed arrays, so that millions of them can pass between threads without a copy.

/** Ranges of text in order of position, three numbers to each: line, first column and end column, all from 0. */
export type Spans = Uint32Array;

export const STRIDE = 3;
/** As an end column, this value means that the span covers the whole line. */
export const WHOLE_LINE = 0x7fff_ffff;

/** A position in a text. Lines and characters count from 0, as they do in the editor. */
export interface Place {
  readonly line: number;
  readonly character: number;
}

export function countSpans(spans: Spans): number {
  return spans.length / STRIDE;
}

export function spanAt(spans: Spans, index: number): [line: number, start: number, end: number] {
  const at = index * STRIDE;
  return [spans[at], spans[at + 1], spans[at + 2]];
}

/** How many spans start before a place. */
export function spansBefore(spans: Spans, { line, character }: Place): number {
  let [low, high] = [0, countSpans(spans)];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle * STRIDE] - line || spans[middle * STRIDE + 1] - character) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
