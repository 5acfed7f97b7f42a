// Gives a graph the vertex weights of a second table. That is split into rows and cells like any other.

import { type Diagnostic, InputError } from '../../base/inputError';
import type { Graph } from '../../graph/graph';
import { labelOf, nameOf, refuseSharedName, vertexFinder } from '../../graph/labels';
import { quoted, shownName } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { plural } from '../draft/warnings';
import { isNoWeight } from '../draft/weights';
import type { FormatName, ReadOptions } from '../names';
import { listed } from '../reading';
import { type Column, distinct, holdsMostlyNumbers, respelled } from './evidence';
import { type Parts, partSample } from './header';
import { findColumn, headsRowNumbers, isHeading, keyOf } from './headings';
import { isNumber, NumberStyle } from './numbers';
import type { Sample } from './sample';
import { takeSample } from './tableStart';
import { isIndex } from './valueColumn';

export interface WeighedGraph {
  readonly graph: Graph;
  readonly warnings: readonly Diagnostic[];
  /** The weights' column, from 1, and what a sentence calls it. */
  readonly column: number;
  readonly columnName: string;
}

/** Fewer weights than this often add up to the next one by chance. */
const LEAST_SUMMED = 3;

/** Beside such a heading, a number is a heading too, such as a year. */
const VERTEX_HEADING = /^(name|id|vertex|node|label|key|item)$/;

type Finder = (cell: string) => number | undefined;

/** `draft` holds the table. A vertex that only the table names is added, without edges. */
export async function weighByTable(
  graph: Graph,
  draft: Draft,
  format: FormatName,
  wanted: ReadOptions['weightColumn'],
): Promise<WeighedGraph> {
  const byLabel = vertexFinder(graph);
  const find: Finder = (cell) => byLabel(cell) ?? byLabel(respelled(cell));
  const sample = takeSample(draft, format, false);
  const parts = partsOf(draft, sample, find, wanted);
  if (parts.width < 2)
    throw draft.text.refusal(sample.starts[0], 'a table of weights needs two columns: the vertices and their weights');
  const [name, weight] = findColumns(parts, find, wanted, (reason) =>
    draft.text.refusal(sample.starts[0], reason, { code: 'unclear-weights', remedies: [{ choose: ['weightColumn'] }] }),
  );
  const { rows } = sample;
  const numbers = new NumberStyle(parts.columns[weight], rows.separator);
  const added = new Map<string, number>();
  const names = new Map<number, string>();
  const naming =
    parts.header?.headings.findIndex((heading, column) => keyOf(heading) === 'name' && column !== name) ?? -1;
  let firstAdded: number | undefined;
  let [sum, summed] = [0, 0];
  for (rows.next = parts.bodyStart; rows.nextRow(); ) {
    if (rows.count > parts.width) throw rows.refusal(`this row has ${rows.count} cells, the first has ${parts.width}`);
    if (rows.isEmpty(name)) throw rows.refusal(`this row names no vertex: column ${name + 1} is empty`);
    const label = rows.field(name);
    const isGiven = !rows.isEmpty(weight) && !isNoWeight(rows.field(weight));
    if (isGiven && label === parts.header?.headings[name] && rows.field(weight) === parts.header.headings[weight])
      continue;
    let vertex = find(label) ?? added.get(label);
    if (vertex === undefined) {
      if (graph.names?.includes(label)) refuseSharedName(graph, label, { line: draft.text.lineAt(rows.start) });
      vertex = graph.vertexCount + added.size;
      added.set(label, vertex);
      firstAdded ??= rows.start;
    }
    if (naming >= 0 && !rows.isEmpty(naming)) names.set(vertex, rows.field(naming));
    if (isGiven) {
      const given = numbers.read(rows, weight);
      draft.weights.set(vertex, given, rows.start, rows.show(weight));
      const value = given ?? 0;
      // A row of totals would be a vertex that outweighs every clique.
      if (vertex >= graph.vertexCount && summed >= LEAST_SUMMED && Math.abs(value - sum) < 1e-9 * sum)
        draft.warnings.doubt(
          rows.start,
          'totals',
          `${quoted(label)} is read as a vertex, but looks like the total of the rows above; if so, delete it`,
        );
      [sum, summed] = [sum + value, summed + 1];
    }
    if (draft.pacer.isDue(rows.next)) await draft.pacer.pause(rows.next);
  }
  numbers.report(draft.warnings, parts.bodyStart);
  const whole = withNames(withIsolated(graph, [...added.keys()]), names);
  const weights = draft.weights.finish(whole.vertexCount, true);
  if (!weights) throw new InputError('the table gives no weights', { line: 1 });
  if (added.size > 0) {
    const count = plural(added.size, 'vertex', 'vertices');
    draft.warnings.add(
      firstAdded,
      'added-vertices',
      `added ${count} without edges, such as ${quoted([...added.keys()][0])}, that only this table names`,
      [],
      // A point without a place is far from all others. A first row that alone names no vertex may be a header.
      graph.positions !== undefined || (added.size === 1 && firstAdded === sample.starts[0]),
    );
  }
  doubtUnweighed(draft, whole);
  const heading = parts.header?.headings[weight];
  const columnName = heading && !/^\d+$/.test(heading) ? shownName(heading) : String(weight + 1);
  return { graph: { ...whole, weights }, warnings: draft.warnings.list(), column: weight + 1, columnName };
}

/** Beyond the usual signs of a header, a first row is one if it names no vertex and holds no number. */
function partsOf(draft: Draft, sample: Sample, find: Finder, wanted: ReadOptions['weightColumn']): Parts {
  const [top] = sample.cells;
  const namesVertex = top.some((cell) => find(cell) !== undefined);
  const isNamed = isHeading(wanted) && findColumn(wanted, top) >= 0;
  const isHeader =
    isNamed ||
    top[0] === '' ||
    (!namesVertex && (!top.some(isNumber) || top.join() === '0,1' || VERTEX_HEADING.test(keyOf(top[0]))));
  return partSample(
    { text: draft.text, options: { header: isHeader || undefined, valueColumn: wanted } },
    sample,
    false,
  );
}

/** The vertices are in the column that names the most of them. The weights are in the only other numeric one, or are headed so. */
function findColumns(
  parts: Parts,
  find: Finder,
  wanted: ReadOptions['weightColumn'],
  refusal: (reason: string) => Error,
): [name: number, weight: number] {
  const { columns, width } = parts;
  const headings = parts.header?.headings ?? [];
  const named = wanted === undefined ? headings.map(keyOf).indexOf('weight') : findColumn(wanted, headings);
  if (wanted !== undefined && (named < 0 || named >= width)) {
    throw refusal(`there is no weight column ${isHeading(wanted) ? quoted(wanted) : wanted}`);
  }
  const found = (cells: Column): number => distinct(cells.filter((cell) => find(cell) !== undefined));
  // Row numbers and small weights pass for numbered vertices, so a later column must do much better than the first.
  const merit = (column: number): number =>
    found(columns[column]) * (width > 2 && headsRowNumbers(headings[column] ?? '-') ? 0.25 : column === 0 ? 1 : 0.5);
  const merits = columns.map((_, column) => (column === named ? -1 : merit(column)));
  const name = merits.indexOf(Math.max(...merits));
  if (named >= 0) return [name, named];
  const others = [...columns.keys()].filter((column) => column !== name);
  const numeric = others.filter((column) => holdsMostlyNumbers(columns[column]) && !isIndex(parts, column));
  if (others.length === 1 || numeric.length === 1) return [name, numeric[0] ?? others[0]];
  if (numeric.length === 0) throw refusal('no column beside the vertices holds numbers');
  const choices = numeric.map((column) => (headings[column] ? quoted(headings[column]) : `column ${column + 1}`));
  throw refusal(`the weights could be each of ${listed(choices)}`);
}

function withIsolated(graph: Graph, added: readonly string[]): Graph {
  if (added.length === 0) return graph;
  const vertexCount = graph.vertexCount + added.length;
  const offsets = new Uint32Array(vertexCount + 1).fill(graph.neighbours.length);
  offsets.set(graph.offsets);
  const values = Array.from({ length: graph.vertexCount }, (_, vertex) => labelOf(graph, vertex)).concat(added);
  return {
    ...graph,
    vertexCount,
    offsets,
    labels: { kind: 'strings', values },
    ...(graph.names && { names: graph.names.concat(added) }),
  };
}

function withNames(graph: Graph, given: ReadonlyMap<number, string>): Graph {
  if (given.size === 0) return graph;
  return {
    ...graph,
    names: Array.from({ length: graph.vertexCount }, (_, vertex) => given.get(vertex) ?? nameOf(graph, vertex)),
  };
}

function doubtUnweighed({ weights, warnings }: Draft, graph: Graph): void {
  const isWeighed = new Uint8Array(graph.vertexCount);
  for (const vertex of weights.vertices.view()) isWeighed[vertex] = 1;
  const count = isWeighed.reduce((sum, flag) => sum + 1 - flag, 0);
  if (count === 0) return;
  const example = quoted(nameOf(graph, isWeighed.indexOf(0)));
  const subject =
    count === 1 ? `the vertex ${example} has` : `${plural(count, 'vertex', 'vertices')}, such as ${example}, have`;
  warnings.doubt(
    undefined,
    'missing-weights',
    `${subject} no weight here, and so ${count === 1 ? 'weighs' : 'weigh'} 1`,
  );
}
