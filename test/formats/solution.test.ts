import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSolution } from '../../src/formats/solutions/solutionReader';
import { formatSolution } from '../../src/formats/solutions/solutionWriter';
import { checkSolution } from '../../src/verify/solution';
import { read } from './support';

/** Frozen: every later release must read this. */
const VERSION_1 = `c ariadne-solution 1
c status optimal
c complement true
c weighted true
c weight 2.5
c upper-bound 2.5
s cqu 2
v Zürich
v "Old\\nTown"
`;

const parse = (text) => parseSolution(Buffer.from(text), 'a.sol');
const { graph } = await read('g.col', 'p edge 5 4\ne 2 3\ne 3 4\ne 2 4\ne 4 5\n');
const check = (text, complement?) => checkSolution(graph, parse(text), complement);

test('version 1 is written and read as it was frozen', () => {
  const claims = { proved: true, complement: true, weight: 2.5, upperBound: 2.5 };
  expect(formatSolution({ clique: ['Zürich', 'Old\nTown'], ...claims })).toBe(VERSION_1);
  expect(parse(VERSION_1)).toMatchObject({ version: 1, labels: ['Zürich', 'Old\nTown'], weighted: true, ...claims });
});

test('any labels come back, and none can steer a terminal', () => {
  const awkward = fc.constantFrom(
    ' ',
    '"',
    '\\',
    '\r',
    '\0',
    '\x1a',
    '\x1b',
    '\x85',
    '\ud800',
    '\ufeff',
    '\u2028',
    'é',
    '1',
  );
  const label = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: awkward }));
  const property = fc.property(fc.uniqueArray(label), (clique) => {
    const text = formatSolution({ clique, proved: false });
    expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    expect(parse(text)).toMatchObject({ labels: clique, proved: false });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a clique is accepted as written', () => {
  expect(check('c status optimal\ns clq 2\nb 3\nv 3\nv 4\n')).toEqual({ members: [2, 3], warnings: [] });
});

test("another tool's numbering from 0 is accepted with a warning, but ours is not shifted", () => {
  expect(check('s cqu 3\nv 1\nv 2\nv 3\n')).toMatchObject({ members: [1, 2, 3], warnings: [{ line: 2 }] });
  expect(check(formatSolution({ clique: ['1', '2', '3'], proved: true })).fault).toBeDefined();
});

test('a set that is no clique gets its reason', () => {
  expect(check('s cqu 2\nv 2\nv 5\n').fault).toEqual({
    labels: ['2', '5'],
    line: 3,
    message: 'there is no edge between 2 and 5',
  });
  expect(check('s cqu 1\nv 9\n').fault?.message).toBe('the graph has no vertex 9');
});

test('an independent set is checked as one, if the file or the caller says so', () => {
  expect(check(formatSolution({ clique: ['2', '5'], proved: false, complement: true })).fault).toBeUndefined();
  expect(check('s cqu 2\nv 2\nv 3\n', true).fault?.message).toBe('there is an edge between 2 and 3');
});

test.each([
  ['', /:1: .*no "s cqu/],
  ['s cqu 2\nv 1\n', /:1: .*lists 1 vertex/],
  ['s cqu 2\nv 1\nv 1\n', /:3: .*twice/],
  ['s cqu 1\nv 4x\n', /:2: "4x" is not a vertex number/],
  ['s cqu 1\nv the first one\n', /:2:/],
  ['s cqu 1\nv "a\n', /:2:/],
  ['s col 2\nl 1 1\n', /:1: .*colouring/],
  ['c a graph\np edge 2 1\ne 1 2\n', /:2: this is a graph, not a solution/],
  ['c ariadne-solution 2\ns cqu 0\n', /:1: .*later release/],
])('%j is malformed', (text, message) => {
  expect(() => check(text)).toThrow(message);
});
