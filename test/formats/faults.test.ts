import { expect, test } from 'vitest';
import { findFaults } from '../../src/formats/faults';

const badLines = async (name, text) =>
  (await findFaults(new TextEncoder().encode(text), name, {})).map(({ line }) => line);

test.each([
  ['a sound file', 'a.col', 'p edge 3 1\ne 1 2\n', []],
  ['every bad line', 'a.col', 'p edge 3 5\ne 1 2\ne 1 x\ne 2 3\ne 9 1\nwhat\n', [3, 5, 6]],
  ['lines that end in CR LF', 'a.col', 'p edge 3 3\r\ne 1 2\r\ne 1\r\ne 2 7\r\n', [3, 4]],
  ['only a bad header, on which the rest depends', 'a.col', 'c note\np edge x 2\ne 1 2\ne 2 3\n', [2]],
  ['only the first fault of a nested format', 'a.gml', 'graph [\nnode [ id 1 ]\nedge [ source 1 ]\nedge [ ]\n]', [3]],
])('finds %s', async (_, name, text, lines) => {
  expect(await badLines(name, text)).toEqual(lines);
});

test('stops at a limit', async () => {
  expect(await badLines('a.col', `p edge 2 501\ne 1 2\n${'e 1 x\n'.repeat(500)}`)).toHaveLength(50);
});
