// Reads a colouring in the DIMACS solution form that colouringWriter.ts writes.
import { InputError } from '../../base/inputError';
import { COLOURING_VERSION } from './colouringWriter';
import type { PartitionFile } from './partitionTable';

const COLOUR_LINE = /^l\s+("(?:[^"\\]|\\["\\/bfnrt]|\\u[\da-f]{4})*"|[^\s"]+)\s+(\d+)$/i;

/** Throws an `InputError` if the file is malformed. Whether it fits a graph is for `verifyPartition` to say. */
export function parseColouring(bytes: Uint8Array, file: string): PartitionFile {
  const lines = new TextDecoder()
    .decode(bytes)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const comment = (key: string): string | undefined =>
    lines.find((line) => line.startsWith(`c ${key} `))?.split(' ')[2];
  const version = comment('ariadne-colouring');
  if (Number(version) > COLOURING_VERSION)
    throw new InputError(`colouring format ${version} needs a later release of Ariadne`, { file, line: 1 });
  const rows = lines.flatMap((text, index) => {
    if (/^([cs](\s|$)|$)/.test(text)) return [];
    const [, label, part] = COLOUR_LINE.exec(text) ?? [];
    if (!label) throw new InputError('expected "l VERTEX COLOUR"', { file, line: index + 1 });
    return { vertex: label.startsWith('"') ? JSON.parse(label) : label, part, line: index + 1 };
  });
  // The file's `complement` is that of the clique which the colouring bounds, and under it the colours are cliques.
  return {
    isOurs: false,
    complement: comment('complement') !== 'true',
    isPartial: comment('status') === 'partial',
    rows,
  };
}
