import { describe, expect, test } from 'vitest';
import { findMarks } from '../../src/extension/worker/marks';
import { countSpans, spanAt, spansBefore, WHOLE_LINE } from '../../src/extension/worker/spans';
import { readSource } from '../../src/formats/source';
import { vertexFinder } from '../../src/graph/labels';

/** The marked text: a whole line as its number, and a part of one as `line:text`. */
async function marked(name: string, text: string, clique: string) {
  const source = await readSource(Buffer.from(text), name);
  const marks = findMarks(source, new Set(clique.split(' ').map(vertexFinder(source.graph))));
  const lines = text.split(/\r?\n/);
  const describe = (spans: Uint32Array) =>
    Array.from({ length: countSpans(spans) }, (_, i) => {
      const [line, start, end] = spanAt(spans, i);
      return end === WHOLE_LINE ? line + 1 : `${line + 1}:${lines[line].slice(start, end).replaceAll('"', '')}`;
    }).join(' ');
  return { edges: describe(marks.edges), vertices: describe(marks.vertices), stops: countSpans(marks.stops) };
}

const xmlEdges = ['ab', 'cd', 'bc', 'ca'].map(([u, v]) => `<edge source="${u}" target="${v}"/>\n`).join('');
const xmlNodes = [...'abcd'].map((id) => `<node id="${id}"/>`).join('');
const links = ['ab', 'cd', 'bc', 'ca'].map(([source, target]) => ({ source, target }));
const json = JSON.stringify({ nodes: [...'abcd'].map((id) => ({ id })), links });
const gmlEdges = ['12', '34', '23', '31'].map(([u, v]) => `edge [ source ${u} target ${v} ]\n`).join('');

describe('a triangle with a tail', () => {
  test.each([
    ['g.col', 'p edge 4 5\r\ne 1 2\r\ne 3 4\r\ne 2 3\r\ne 3 1\r\ne 1 3\r\n', '1 2 3', '2 4 5 6', '3:3'],
    ['g.gr', 'p td 4 4\n1 2\n3 4\n2 3\n3 1\n', '1 2 3', '2 4 5', '3:3'],
    ['g.edges', '𝒶 b\n𝒹 c\nb c\nc 𝒶\n', '𝒶 b c', '1 3 4', '2:c'],
    ['g.csv', 'source,target\na,b\nc,d\nb,c\nc,a\n', 'a b c', '2 4 5', '3:c'],
    [
      'g.mtx',
      '%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n4 3\n3 2\n3 1\n',
      '1 2 3',
      '3 5 6',
      '4:3',
    ],
    ['g.metis', '4 4\n2 3\n1 3\n1 2 4\n3\n', '1 2 3', '2:2 2:3 3:1 3:3 4:1 4:2', '5:3'],
    ['g.net', '*Vertices 4\n*Edges\n1 2\n3 4\n2 3\n3 1\n', '1 2 3', '3 5 6', '4:3'],
    ['g.dot', 'graph {\na -- b -- c\nc -- d\nc -- a\n}\n', 'a b c', '2:a 2:b 2:c 4', '3:c'],
    [
      'g.gml',
      `graph [\nnode [ id 1 ] node [ id 2 ] node [ id 3 ] node [ id 4 ]\n${gmlEdges}]`,
      '1 2 3',
      '3 5 6',
      '2:1 2:2 2:3 4:3',
    ],
    ['g.graphml', `<graphml><graph>\n${xmlNodes}\n${xmlEdges}</graph></graphml>`, 'a b c', '3 5 6', '2:a 2:b 2:c 4:c'],
    ['g.json', json, 'a b c', '1:a 1:b 1:b 1:c 1:c 1:a', '1:a 1:b 1:c 1:c'],
  ])('is marked in %s', async (name, text, clique, edges, vertices) => {
    expect(await marked(name, text, clique)).toMatchObject({ edges, vertices });
  });
});

test('an edge that takes two lines has both marked, and one stop', async () => {
  const text = '{"nodes":[{"id":"a"},{"id":"b"}],"links":[{\n"source":"a",\n"target":"b"\n}]}';
  expect(await marked('g.json', text, 'a b')).toMatchObject({ edges: '2 3', stops: 1 });
});

test('an independent set has the first mention of each member marked', async () => {
  const marks = await marked('g.mis', 'p edge 4 3\ne 1 2\ne 2 3\ne 3 4\n', '1 3');
  expect(marks).toEqual({ edges: '2:1 3:3', vertices: '2:1 3:3 4:3', stops: 2 });
});

test('spansBefore orders by line, then column', () => {
  const spans = Uint32Array.of(1, 0, 2, 1, 5, 6, 4, 0, 1);
  const places = [
    [0, 9],
    [1, 0],
    [1, 1],
    [1, 6],
    [9, 0],
  ];
  expect(places.map(([line, character]) => spansBefore(spans, { line, character }))).toEqual([0, 0, 1, 2, 3]);
});
