// Reads a plain list of vertices: one on each line, or several with spaces, commas or semicolons between them.
import { Lines } from '../bytes/lines';
import type { Text } from '../bytes/text';

export interface PlainLine {
  readonly line: number;
  /** The whole line, and the names into which it splits. */
  readonly text: string;
  readonly words: readonly string[];
}

export function readVertexList(text: Text): PlainLine[] {
  const lines = new Lines(text);
  const found: PlainLine[] = [];
  for (let line = 1; lines.advance(); line++) {
    if (lines.count === 0) continue;
    const written = text.slice(lines.starts[0], lines.ends[lines.count - 1]);
    // A hashtag can be a vertex, so a comment needs a space after its mark.
    if (!/^[#%](\s|$)/.test(written)) found.push({ line, text: written, words: wordsOf(written, lines) });
  }
  if (found.every(({ words }) => words.length === 0)) {
    throw text.refusal(0, 'the file lists no vertices, and has no "s cqu SIZE" line');
  }
  return found;
}

/** Names may be quoted as JSON strings, as the command prints them, and the list may be in brackets. */
function wordsOf(written: string, lines: Lines): string[] {
  const list = written.replace(/^\[|\]$/g, '');
  const hasSeparators = /[\t,;]/.test(list.replace(/"(?:[^"\\]|\\.)*"/g, ''));
  const pattern = hasSeparators ? /"(?:[^"\\]|\\.)*"|[^\s,;][^\t,;]*/g : /"(?:[^"\\]|\\.)*"|\S+/g;
  return (list.match(pattern) ?? []).map((word) => {
    try {
      return word.startsWith('"') ? JSON.parse(word) : word.trim().replace(/^'(.+)'$/, '$1');
    } catch {
      throw lines.refusal('a quoted name must be a JSON string');
    }
  });
}
