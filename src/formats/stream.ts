// Reads a large numeric file in parts, without storing its plain lines, because allocating memory for the whole file
// can take longer than parsing it.
import { InputError } from '../base/inputError';
import type { ByteSource } from '../platform/platform';
import type { Wording } from './advice';
import type { Pause } from './bytes/pacer';
import { Tail } from './bytes/tail';
import { isDerived, type ReadOptions } from './names';
import { type ParsedGraph, parseGraph } from './read';

/** How many bytes at the start of the file are stored before parsing begins. */
const HEAD = 2 ** 15;
/** The head must end in this many bytes of numeric lines, so that everything that decides the format is in the head. */
const NUMERIC_END = 2 ** 13;

/**
 * Returns what `parseGraph` would, or undefined if the file is small, is not numeric or has a fault. The caller then
 * reads the file whole, so the message for a fault does not depend on how the file was read.
 */
export async function parseStream(
  source: ByteSource,
  name: string,
  options: ReadOptions,
  extras: { readonly pause?: Pause; readonly wording?: Wording } = {},
): Promise<ParsedGraph | undefined> {
  if (source.size <= 2 * HEAD || isDerived(options.format)) return undefined;
  try {
    const tail = new Tail(source);
    // This has room for the whole file, but only the pages that are written cost memory.
    const room = new Uint8Array(source.size);
    const head = room.subarray(0, tail.take(room.subarray(0, HEAD)));
    if (!endsInNumbers(head)) return undefined;
    const { draft, ...parsed } = await parseGraph(head, name, options, { ...extras, tail });
    return tail.left === 0 ? parsed : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The letters "e" and "n" are allowed because they start the edge and weight lines of DIMACS. */
function endsInNumbers(head: Uint8Array): boolean {
  const end = String.fromCharCode.apply(null, head.subarray(-NUMERIC_END) as unknown as number[]);
  return /^[\d\t\r\n ,;.en+-]+$/i.test(end) && /^[^\n]*\n\s*[\den]/i.test(end);
}
