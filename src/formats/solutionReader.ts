import { findFault } from '../graph/cliqueCheck';
import type { Graph } from '../graph/graph';
import { type Diagnostic, InputError } from '../graph/inputError';
import { labelOf, vertexFinder } from '../graph/labels';
import { QUOTE } from './ascii';
import { Lines } from './lines';
import { SOLUTION_VERSION } from './solutionWriter';
import { parseNumber, quoted, Text } from './text';
import { plural } from './warnings';

/** A well-formed solution file. Only ours record more than the labels. */
export interface SolutionFile {
  readonly name: string;
  readonly labels: readonly string[];
  /** The line of each label. */
  readonly lines: readonly number[];
  readonly version?: number;
  /** What the file claims. Nothing here checks it. */
  readonly proved?: boolean;
  readonly complement?: boolean;
  readonly weighted?: boolean;
  readonly weight?: number;
  readonly upperBound?: number;
}

export interface CheckedSolution {
  /** The vertices that the file names. Empty if one of them is not in the graph. */
  readonly members: readonly number[];
  /** Why the set is no clique (or independent set): the labels at fault, and a sentence that names them. */
  readonly fault?: { readonly labels: readonly string[]; readonly line: number; readonly message: string };
  readonly warnings: readonly Diagnostic[];
}

/** Throws an `InputError` if the file is malformed. Whether it holds a clique is for `checkSolution` to say. */
export function parseSolution(bytes: Uint8Array, name: string): SolutionFile {
  try {
    return { name, ...readLines(new Lines(new Text(bytes))) };
  } catch (error) {
    throw error instanceof InputError ? error.inFile(name) : error;
  }
}

/**
 * `complement` asks for an independent set; by default the file decides. Throws an `InputError` only if the graph's
 * vertices are numbers and a label is not one.
 */
export function checkSolution(
  graph: Graph,
  file: SolutionFile,
  complement = file.complement ?? false,
): CheckedSolution {
  const find = vertexFinder(graph);
  const asWritten = checkMembers(graph, file, file.labels.map(find), complement);
  const malformed = graph.labels.kind === 'range' ? file.labels.findIndex((label) => !/^\d+$/.test(label)) : -1;
  if (malformed >= 0) {
    const place = { file: file.name, line: file.lines[malformed] };
    throw new InputError(`${quoted(file.labels[malformed])} is not a vertex number`, place);
  }
  // The published DIMACS solutions count from 0, though their graphs count from 1. Ours never do.
  if (!asWritten.fault || file.version !== undefined || !file.labels.every(isNumber)) return asWritten;
  const raised = file.labels.map((label) => find(String(Number(label) + 1)));
  const shifted = checkMembers(graph, file, raised, complement);
  if (shifted.fault) return asWritten;
  const message = 'the vertices fit only after adding 1 to each, so they are taken to be numbered from 0';
  return { ...shifted, warnings: [{ line: file.lines[0], message }] };
}

function checkMembers(
  graph: Graph,
  file: SolutionFile,
  found: (number | undefined)[],
  complement: boolean,
): CheckedSolution {
  const members = found.filter((vertex) => vertex !== undefined);
  if (members.length < found.length) {
    const stranger = found.indexOf(undefined);
    const label = file.labels[stranger];
    const message = `the graph has no vertex ${shown(label)}`;
    return { members: [], fault: { labels: [label], line: file.lines[stranger], message }, warnings: [] };
  }
  const pair = findFault(graph, members, complement);
  if (!pair) return { members, warnings: [] };
  const labels = pair.map((vertex) => labelOf(graph, vertex));
  const line = Math.max(...pair.map((vertex) => file.lines[members.indexOf(vertex)]));
  const message = `there is ${complement ? 'an' : 'no'} edge between ${labels.map(shown).join(' and ')}`;
  return { members, fault: { labels, line, message }, warnings: [] };
}

function readLines(lines: Lines): Omit<SolutionFile, 'name'> {
  const lineOfLabel = new Map<string, number>();
  const remarks = new Map<string, string>();
  let declared: { size: number; line: number } | undefined;
  for (let line = 1; lines.advance(); line++) {
    if (lines.count === 0) continue;
    const kind = lines.field(0).toLowerCase();
    if (kind.startsWith('c')) {
      if (lines.count === 3) readRemark(lines, remarks);
    } else if (kind === 's') {
      if (declared) throw lines.refusal('a second "s" line: a file holds one solution');
      declared = { size: readSize(lines), line };
    } else if (kind === 'v') {
      const label = readLabel(lines);
      if (lineOfLabel.has(label)) throw lines.refusal(`vertex ${shown(label)} is listed twice`);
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
  return { labels: [...lineOfLabel.keys()], lines: [...lineOfLabel.values()], ...interpret(remarks) };
}

/** Comments mean something only after our version line. */
function readRemark(lines: Lines, remarks: Map<string, string>): void {
  const key = lines.field(1);
  if (key === 'ariadne-solution' && lines.requireInteger(2, 'a format version') > SOLUTION_VERSION) {
    throw lines.refusal(`solution format ${lines.field(2)} needs a later release of Ariadne`);
  }
  if (key === 'ariadne-solution' || remarks.size > 0) remarks.set(key, lines.field(2));
}

function interpret(remarks: Map<string, string>): Partial<SolutionFile> {
  if (remarks.size === 0) return {};
  const number = (key: string) => parseNumber(remarks.get(key) ?? '');
  return {
    version: number('ariadne-solution'),
    proved: remarks.get('status') === 'optimal',
    complement: remarks.get('complement') === 'true',
    weighted: remarks.get('weighted') === 'true',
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

function isNumber(label: string): boolean {
  return /^\d{1,15}$/.test(label);
}

function shown(label: string): string {
  return isNumber(label) ? label : quoted(label);
}
