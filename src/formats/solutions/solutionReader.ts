// Reads a DIMACS solution file, which gives the size of a clique and lists its vertices, or a plain list or table of them.
import { InputError } from '../../base/inputError';
import { QUOTE } from '../bytes/ascii';
import { Lines } from '../bytes/lines';
import { parseNumber, quoted, Text } from '../bytes/text';
import { plural } from '../draft/warnings';
import { SOLUTION_VERSION } from './solutionWriter';
import { type PlainLine, readVertexList } from './vertexList';
import { readVertexTable } from './vertexTable';

/** A well-formed solution file. The optional fields are present only in files that Ariadne wrote. */
export interface SolutionFile {
  readonly name: string;
  readonly labels: readonly string[];
  /** The line of each label. */
  readonly lines: readonly number[];
  /** Only for a plain list, in which it takes the graph to tell whether a line holds one name or several. */
  readonly plainLines?: readonly PlainLine[];
  readonly version?: number;
  /** This field and those below are what the file claims. Nothing here checks them. */
  readonly proved?: boolean;
  readonly complement?: boolean;
  readonly weighted?: boolean;
  readonly weight?: number;
  readonly upperBound?: number;
}

/** Throws an `InputError` if the file is malformed. Whether it holds a clique is for `checkSolution` to say. */
export function parseSolution(bytes: Uint8Array, name: string): SolutionFile {
  try {
    const text = new Text(bytes);
    const table = readVertexTable(text);
    if (table) return { name, ...table };
    if (isDimacs(new Lines(text))) return { name, ...readLines(new Lines(text)) };
    const plainLines = readVertexList(text);
    const lines = plainLines.flatMap(({ line, words }) => words.map(() => line));
    return { name, labels: plainLines.flatMap(({ words }) => words), lines, plainLines };
  } catch (error) {
    throw error instanceof InputError ? error.inFile(name) : error;
  }
}

/** A list may have vertices called "s" or "v", so a line must have the whole form of a DIMACS line to count. */
function isDimacs(lines: Lines): boolean {
  let [others, vertexLines] = [0, 0];
  while (lines.advance()) {
    if (lines.count === 0) continue;
    const start = lines.text.peek(lines.starts[0], Math.min(40, lines.ends[lines.count - 1] - lines.starts[0]));
    if (/^(s\s+(cqu|clq|col)\b|p\s+[a-z]+\s+\d|c\s+ariadne-solution\s)/i.test(start)) return true;
    if (/^v\s+(\S+$|")/i.test(start)) vertexLines++;
    else if (!/^c(\s|$)/i.test(start)) others++;
  }
  return others === 0 && vertexLines > 0;
}

function readLines(lines: Lines): Omit<SolutionFile, 'name'> {
  const lineOfLabel = new Map<string, number>();
  const metadata = new Map<string, string>();
  let declared: { size: number; line: number } | undefined;
  for (let line = 1; lines.advance(); line++) {
    if (lines.count === 0) continue;
    const kind = lines.field(0).toLowerCase();
    if (kind.startsWith('c')) {
      if (lines.count === 3) readMetadata(lines, metadata);
    } else if (kind === 's') {
      if (declared) throw lines.refusal('a second "s" line: a file holds one solution');
      declared = { size: readSize(lines), line };
    } else if (kind === 'v') {
      const label = readLabel(lines);
      if (lineOfLabel.has(label)) throw lines.refusal(`vertex ${shownLabel(label)} is listed twice`);
      lineOfLabel.set(label, line);
    } else if (kind === 'p' || kind === 'e') {
      throw lines.refusal('this is a graph, not a solution; give the graph first and the solution second');
    } else if (kind !== 'b') throw lines.refusal(`a solution's lines start with c, s, v or b, not ${lines.show(0)}`);
  }
  if (!declared) throw lines.text.refusal(0, 'the file has no "s cqu SIZE" line');
  if (declared.size !== lineOfLabel.size) {
    const listed = plural(lineOfLabel.size, 'vertex', 'vertices');
    throw new InputError(`the size is given as ${declared.size}, but the file lists ${listed}`, {
      line: declared.line,
    });
  }
  return { labels: [...lineOfLabel.keys()], lines: [...lineOfLabel.values()], ...claimsOf(metadata) };
}

/** Keeps a "c KEY VALUE" comment, but only from the version line on, as other tools' comments are free text. */
function readMetadata(lines: Lines, metadata: Map<string, string>): void {
  const key = lines.field(1);
  if (key === 'ariadne-solution' && lines.requireInteger(2, 'a format version') > SOLUTION_VERSION) {
    throw lines.refusal(`solution format ${lines.field(2)} needs a later release of Ariadne`);
  }
  if (key === 'ariadne-solution' || metadata.size > 0) metadata.set(key, lines.field(2));
}

function claimsOf(metadata: Map<string, string>): Partial<SolutionFile> {
  if (metadata.size === 0) return {};
  const number = (key: string) => parseNumber(metadata.get(key) ?? '');
  return {
    version: number('ariadne-solution'),
    proved: metadata.get('status') === 'optimal',
    complement: metadata.get('complement') === 'true',
    weighted: metadata.get('weighted') === 'true',
    weight: number('weight'),
    upperBound: number('upper-bound'),
  };
}

function readSize(lines: Lines): number {
  const kind = lines.count === 3 ? lines.field(1).toLowerCase() : '';
  if (kind === 'col') throw lines.refusal('this is a colouring ("s col"), not a clique ("s cqu")');
  if (kind !== 'cqu' && kind !== 'clq') throw lines.refusal('expected "s cqu SIZE"');
  return lines.requireInteger(2, 'a size');
}

function readLabel(lines: Lines): string {
  if (lines.count > 1 && lines.text.bytes[lines.starts[1]] === QUOTE) {
    const written = lines.text.slice(lines.starts[1], lines.ends[lines.count - 1]);
    try {
      return JSON.parse(written);
    } catch {
      throw lines.refusal('a quoted label must be one JSON string');
    }
  }
  if (lines.count !== 2) throw lines.refusal('a "v" line holds one vertex; put a label with spaces in double quotes');
  return lines.field(1);
}

export function isNumberLabel(label: string): boolean {
  return /^\d{1,15}$/.test(label);
}

/** Writes a label for a message: a number bare, and any other text in quotes. */
export function shownLabel(label: string): string {
  return isNumberLabel(label) ? label : quoted(label);
}
