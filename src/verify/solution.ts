// Checks the vertices that a solution file names against a graph, and says on which line any fault lies.

import { type Diagnostic, InputError } from '../base/inputError';
import { quoted } from '../formats/bytes/text';
import { isNumberLabel, type SolutionFile, shownLabel } from '../formats/solutions/solutionReader';
import type { Graph } from '../graph/graph';
import { labelOf, refuseSharedName, vertexFinder } from '../graph/labels';
import { findFault } from './cliqueCheck';

export interface CheckedSolution {
  /** The vertices that the file names. Empty if one of them is not in the graph. */
  readonly members: readonly number[];
  /** Why the set is no clique (or independent set): the labels at fault, and a sentence that names them. */
  readonly fault?: { readonly labels: readonly string[]; readonly line: number; readonly message: string };
  readonly warnings: readonly Diagnostic[];
}

/**
 * `complement` asks for an independent set; by default the file decides. Throws an `InputError` only if the graph's
 * vertices are numbers and a label is not one, or if names leave it unclear which vertices are meant.
 */
export function checkSolution(
  graph: Graph,
  given: SolutionFile,
  complement = given.complement ?? false,
): CheckedSolution {
  const find = vertexFinder(graph);
  const file = withWholeLines(graph, given);
  const asWritten = checkMembers(graph, file, file.labels.map(find), complement);
  const malformed =
    graph.labels.kind === 'range' && !graph.names ? file.labels.findIndex((label) => !/^\d+$/.test(label)) : -1;
  if (malformed >= 0) {
    const place = { file: file.name, line: file.lines[malformed] };
    throw new InputError(`${quoted(file.labels[malformed])} is not a vertex number`, place);
  }
  // The published DIMACS solutions count from 0, though their graphs count from 1. Ours never do, and a plain list is
  // taken at its word.
  if (!asWritten.fault || file.version !== undefined || file.plainLines || !file.labels.every(isNumberLabel))
    return asWritten;
  const raised = file.labels.map((label) => find(String(Number(label) + 1)));
  const shifted = checkMembers(graph, file, raised, complement);
  if (shifted.fault) return asWritten;
  const message = 'the vertices fit only after adding 1 to each, so they are taken to be numbered from 0';
  return { ...shifted, warnings: [{ line: file.lines[0], message }] };
}

/** In a plain list, "Old Town" on a line of its own is one vertex if the graph has it, and otherwise two. */
export function withWholeLines(graph: Graph, file: SolutionFile): SolutionFile {
  if (!file.plainLines) return file;
  const find = vertexFinder(graph);
  const entries = file.plainLines.flatMap(({ line, text, words }) => {
    const isOneName =
      find(text) !== undefined || (file.plainLines?.length !== 1 && words.every((word) => find(word) === undefined));
    return (isOneName && !text.startsWith('"') ? [text] : words).map((label) => ({ label, line }));
  });
  return { ...file, labels: entries.map(({ label }) => label), lines: entries.map(({ line }) => line) };
}

function checkMembers(
  graph: Graph,
  file: SolutionFile,
  found: (number | undefined)[],
  complement: boolean,
): CheckedSolution {
  const members = found.filter((vertex) => vertex !== undefined);
  if (members.length < found.length) {
    const unknown = found.indexOf(undefined);
    const label = file.labels[unknown];
    refuseSharedName(graph, label, { file: file.name, line: file.lines[unknown] });
    const message = `the graph has no vertex ${shownLabel(label)}`;
    return { members: [], fault: { labels: [label], line: file.lines[unknown], message }, warnings: [] };
  }
  const seen = new Set<number>();
  const repeat = members.findIndex((vertex) => seen.size === seen.add(vertex).size);
  if (repeat >= 0) {
    const place = { file: file.name, line: file.lines[repeat] };
    throw new InputError(`vertex ${shownLabel(file.labels[repeat])} is listed twice`, place);
  }
  const pair = findFault(graph, members, complement);
  if (!pair) return { members, warnings: [] };
  const labels = pair.map((vertex) => labelOf(graph, vertex));
  const line = Math.max(...pair.map((vertex) => file.lines[members.indexOf(vertex)]));
  const message = `there is ${complement ? 'an' : 'no'} edge between ${labels.map(shownLabel).join(' and ')}`;
  return { members, fault: { labels, line, message }, warnings: [] };
}
