// Reads a square Matrix Market matrix, in coordinate or array layout, as the adjacency matrix of a graph.

import { grouped } from '../../base/grouped';
import type { Adjacency, Graph } from '../../graph/graph';
import { PERCENT } from '../bytes/ascii';
import { Lines } from '../bytes/lines';
import { plainPairs } from '../bytes/scanner';
import type { Draft } from '../draft/draft';
import { plural, type Recurring } from '../draft/warnings';
import { LIMITS } from '../limits';

const VALUES_OF_FIELD = new Map([
  ['pattern', 0],
  ['integer', 1],
  ['unsigned-integer', 1],
  ['real', 1],
  ['double', 1],
  ['complex', 2],
]);
const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'];
const ZEROS: Recurring = {
  code: 'zero-entries',
  say: (count) => `skipped ${plural(count, 'entry', 'entries')} with the value zero, which is no edge`,
};

interface Banner {
  readonly isArray: boolean;
  /** How many numbers make up the value of an entry: 0 for a pattern, 2 for a complex value, and otherwise 1. */
  readonly values: number;
  readonly symmetry: string;
}

export async function readMatrixMarket(draft: Draft): Promise<Graph> {
  const lines = new Lines(draft.text, draft.text.skipSpace(0));
  const banner = readBanner(draft, lines);
  if (!lines.advanceToData(PERCENT)) throw draft.text.refusal(0, 'the file has no size line and no entries');
  draft.directed = banner.symmetry === 'general';
  draft.expectsLoops = true;
  const graph = await (banner.isArray ? readArray : readCoordinates)(draft, lines, banner);
  return { ...graph, labels: { kind: 'range', first: 1 } };
}

function readBanner(draft: Draft, lines: Lines): Banner {
  if (!/^%%?MatrixMarket/i.test(draft.text.peek(lines.next, 14))) {
    draft.warnings.add(
      0,
      'no-banner',
      'there is no %%MatrixMarket banner; the file is read as "coordinate pattern symmetric"',
    );
    return { isArray: false, values: 0, symmetry: 'symmetric' };
  }
  lines.advance();
  const [object, layout, field, symmetry] = [1, 2, 3, 4].map((i) =>
    i < lines.count ? lines.field(i).toLowerCase() : '',
  );
  const values = VALUES_OF_FIELD.get(field);
  const isArray = layout === 'array';
  const isKnown =
    object === 'matrix' && (isArray ? values !== 0 : layout === 'coordinate') && SYMMETRIES.includes(symmetry);
  if (!isKnown || values === undefined) {
    throw lines.refusal('expected a banner such as "%%MatrixMarket matrix coordinate pattern symmetric"');
  }
  return { isArray, values, symmetry };
}

function readSize(draft: Draft, lines: Lines, fields: string): number {
  if (lines.count !== fields.split(' ').length) throw lines.refusal(`expected the size line "${fields}"`);
  const size = lines.requireVertexCount(0);
  if (lines.requireInteger(1, 'a number of columns') !== size) {
    throw lines.refusal(`a matrix of ${size} rows and ${lines.integer(1)} columns is not an adjacency matrix`);
  }
  draft.header = lines.start;
  return size;
}

async function readCoordinates(draft: Draft, lines: Lines, { values }: Banner): Promise<Adjacency> {
  const hasSize = lines.count !== 2;
  let size = hasSize ? readSize(draft, lines, 'ROWS COLUMNS ENTRIES') : 0;
  const entries = hasSize ? lines.requireInteger(2, 'a number of entries') : undefined;
  if (!hasSize) {
    draft.warnings.add(lines.start, 'no-size-line', 'there is no size line; the largest index is taken as the size');
    lines.next = lines.start;
  }
  const plain = plainPairs({ extraFields: values, mayBeZero: false });
  const largest = hasSize ? size : LIMITS.vertices;
  let zeros = 0;
  while (lines.advanceToData(PERCENT)) {
    if (lines.count < 2 + values) {
      throw lines.refusal(`the entry has no ${lines.count < 2 ? 'column' : 'value'}; the file may be cut short`);
    }
    // Some published pattern files carry a weight all the same.
    if (lines.count > 2 + Math.max(1, values)) throw lines.refusal('the entry has more fields than its banner allows');
    const u = lines.requireVertex(0, largest);
    const v = lines.requireVertex(1, largest);
    size = Math.max(size, u + 1, v + 1);
    plain.highest = size;
    const value = valueIn(lines, 2, lines.count - 2);
    if (value === 0 && values > 0 && u !== v && !draft.values.isFiltering) {
      zeros++;
      draft.warnings.count(lines.start, ZEROS, { isDoubt: true });
    } else if (u === v || draft.values.keeps(value, lines.start)) {
      draft.edgeInFields(lines, u, 0, v, 1);
    }
    draft.scan(lines, plain);
    if (draft.pacer.isDue(lines.next)) await draft.pacer.pause(lines.next);
  }
  const graph = draft.build(size);
  if (entries !== undefined) draft.checkEdgeCount(entries, graph, draft.records + zeros);
  return graph;
}

/**
 * Reads the dense layout, which lists values column by column. Unless the matrix is "general", each column starts at
 * the diagonal.
 */
async function readArray(draft: Draft, lines: Lines, { values, symmetry }: Banner): Promise<Adjacency> {
  const size = readSize(draft, lines, 'ROWS COLUMNS');
  const found = countFields(new Lines(draft.text, lines.next), values) / values;
  // The standard leaves out a skew-symmetric diagonal, but not every writer does.
  const gap = symmetry === 'skew-symmetric' && found !== (size * (size + 1)) / 2 ? 1 : 0;
  const expected = draft.directed ? size * size : (size * (size + 1)) / 2 - gap * size;
  if (found !== expected) {
    throw lines.refusal(`the array needs ${plural(expected, 'value')}, but has ${grouped(found)}`);
  }
  let field = lines.count;
  for (let column = 0; column < size; column++) {
    for (let row = draft.directed ? 0 : column + gap; row < size; row++, field += values) {
      if (field === lines.count && lines.advanceToData(PERCENT)) field = 0;
      const start = lines.starts[field];
      const value = valueIn(lines, field, values) ?? 0;
      if (row !== column && draft.values.keepsCell(value, start)) {
        draft.edge(row, start, start, column, start, lines.ends[field]);
      }
    }
    if (draft.pacer.isDue(lines.next)) await draft.pacer.pause(lines.next);
  }
  return draft.build(size);
}

function countFields(lines: Lines, values: number): number {
  let count = 0;
  for (; lines.advanceToData(PERCENT); count += lines.count) {
    if (lines.count % values !== 0) throw lines.refusal('a complex value has two parts');
  }
  return count;
}

/** The value that `count` fields make up. That of a complex number is its magnitude. */
function valueIn(lines: Lines, field: number, count: number): number | undefined {
  if (count === 0) return undefined;
  const real = lines.requireNumber(field, 'a value');
  return count === 1 ? real : Math.hypot(real, lines.requireNumber(field + 1, 'a value'));
}
