// Taking fresh memory for a whole file can cost more than scanning it. So a numeric file is read in parts, and its
// plain lines pass through the scanner without being stored.
import { InputError } from '../graph/inputError';
import type { ReadOptions } from './names';
import { type ParsedGraph, parseGraph } from './read';
import { type ByteSource, Tail } from './tail';

const HEAD = 2 ** 15;
/** So much of the head's end must be numeric lines. All that decides the format then lies in the head. */
const NUMERIC_END = 2 ** 13;

/**
 * Gives what `parseGraph` would, or else undefined: the file is of another kind, or has a fault. The caller then reads
 * it whole, which also makes every refusal come from one path.
 */
export async function parseStream(
  source: ByteSource,
  name: string,
  options: ReadOptions,
): Promise<ParsedGraph | undefined> {
  if (source.size <= 2 * HEAD) return undefined;
  try {
    const tail = new Tail(source);
    // Room for the whole file, of which only the pages that are written cost memory.
    const room = new Uint8Array(source.size);
    const head = room.subarray(0, tail.take(room.subarray(0, HEAD)));
    if (!endsInNumbers(head)) return undefined;
    const { graph, format, warnings } = await parseGraph(head, name, options, { tail });
    return tail.left === 0 ? { graph, format, warnings } : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function endsInNumbers(head: Uint8Array): boolean {
  const end = String.fromCharCode.apply(null, head.subarray(-NUMERIC_END) as unknown as number[]);
  return /^[\d\t\r\n ,;.en+-]+$/i.test(end) && /^[^\n]*\n\s*[\den]/i.test(end);
}
