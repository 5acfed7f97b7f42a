import { describe, expect, test } from 'vitest';
import { readGraphBytes } from '../../src/runtime/readGraph';
import { labelsOf, read } from './support';
import { workbook } from './workbooks';

const weightsOf = ({ graph }) => Object.fromEntries(labelsOf(graph).map((label, v) => [label, graph.weights[v]]));
const withTable = (table, options = {}, [name, graph] = ['g.csv', 'a,b\nb,c\n']) =>
  readGraphBytes(
    Buffer.from(graph),
    name,
    { weights: 'w.csv', ...options },
    { weightsFile: { name: 'w.csv', bytes: Buffer.from(table) } },
  );

describe('a table of weights', () => {
  test.each([
    ['bare', 'a,2\nb,3\nc,0.5\n', {}],
    ['headed', 'item,value\na,2\nb,3\nc,0.5\n', {}],
    ['headed by a year', 'name,2024\na,2\nb,3\nc,0.5\n', {}],
    ['from R', '"","x"\n"a",2\n"b",3\n"c",0.5\n', {}],
    ['from pandas', ',name,size\n0,a,2\n1,b,3\n2,c,0.5\n', {}],
    ['with its weights first, and decimal commas', 'Wert;Name\n2;a\n3;b\n0,5;c\n', {}],
    ['below a title', 'Prices\n\nid,cost,weight\na,9,2\nb,9,3\nc,9,0.5\n', {}],
    ['right below a title', 'Prices\nitem,kind,worth\na,x,2\nb,y,3\nc,x,0.5\n', {}],
    ['with a chosen column', 'id,cost,gain\na,9,2\nb,9,3\nc,9,0.5\na,1,2\n', { weightColumn: 'gain' }],
    [
      'in a workbook',
      workbook({
        W: [
          ['id', 'w'],
          ['a', 2],
          ['b', 3],
          ['c', 0.5],
        ],
      }),
      {},
    ],
  ])('%s', async (_, table, options) => {
    const loaded = await withTable(table, options);
    expect(weightsOf(loaded)).toEqual({ a: 2, b: 3, c: 0.5 });
    expect(loaded.warnings.filter(({ doubt }) => doubt)).toEqual([]);
    expect(loaded.reading.description).toMatch(/Vertex weights are column \w+ of "w.csv"/);
  });

  test('adds the vertices that only it names, and doubts those that it leaves out', async () => {
    const loaded = await withTable('1.0,5\n2,\n9,7\n', {}, ['g.col', 'p edge 3 1\nn 3 -1\ne 1 2\n']);
    expect(weightsOf(loaded)).toEqual({ 1: 5, 2: 1, 3: 1, 9: 7 });
    expect(loaded.warnings).toEqual([
      {
        code: 'missing-weights',
        file: 'w.csv',
        message: expect.stringMatching(/^2 vertices, such as "2", have no weight/),
        doubt: true,
      },
      { code: 'added-vertices', file: 'w.csv', line: 3, message: expect.stringMatching(/^added 1 vertex/) },
    ]);
  });

  test('doubts a row of totals', async () => {
    const { warnings } = await withTable('a,0.1\nb,0.2\nc,3\nSumme,3.3\n');
    expect(warnings.filter(({ doubt }) => doubt)).toMatchObject([
      { line: 4, message: expect.stringContaining('the total') },
    ]);
  });

  test('may be another sheet of the same workbook', async () => {
    const book = workbook({
      Edges: [['a', 'b']],
      Nodes: [
        ['a', 2],
        ['b', 3],
      ],
    });
    expect(weightsOf(await withTable(book, { sheet: 'Edges' }, ['g.xlsx', book]))).toEqual({ a: 2, b: 3 });
  });

  test.each([
    ['a,heavy\nb,1\n', /^w.csv:1: the vertex weight "heavy" is not a number/],
    ['id,w\na,1\nb,-2\n', /^w.csv:3: .*negative/],
    ['a,1\nb,2\na,3\n', /^w.csv:3: .*another weight, 1/],
    ['id,cost,gain\na,1,2\n', /^w.csv:1: .*"cost" and "gain"; set --weight-column/],
    ['1\n2\n3\n', /^w.csv:1: .*two columns/],
    ['a,1\n,2\n', /^w.csv:2: .*no vertex/],
  ])('refuses %j', (table, fault) => expect(withTable(table)).rejects.toThrow(fault));
});

describe('an attribute of the nodes', () => {
  const FILES = {
    'g.graphml':
      '<graphml><key id="k" for="node" attr.name="gain" attr.type="int"/><graph><node id="a"><data key="k">4</data></node><node id="b"/></graph></graphml>',
    'g.gexf':
      '<gexf><graph><attributes class="node"><attribute id="0" title="gain" type="long"/></attributes><node id="a"><attvalue for="0" value="4"/></node><node id="b"/></graph></gexf>',
    'g.gml': 'graph [ node [ id 0 label "a" weight 9 gain 4 ] node [ id 1 label "b" ] ]',
    'g.dot': 'graph { a [gain=4]; b }',
    'g.json': '{"nodes":[{"id":"a","gain":4},{"id":"b","gain":null}],"links":[]}',
  };
  test.each(Object.entries(FILES))('in %s', async (name, content) => {
    const loaded = await read(name, content, { weightColumn: 'gain' });
    expect(weightsOf(loaded)).toEqual({ a: 4, b: 1 });
    expect(loaded.warnings).toMatchObject([{ doubt: true, message: '1 node has no weight, and so weighs 1' }]);
    await expect(read(name, content, { weightColumn: 'loss' })).rejects.toThrow(
      /no node has the attribute "loss".*"gain"/,
    );
  });

  test('is refused in a table of edges', () =>
    expect(read('g.csv', 'a,b,1\n', { weightColumn: 3 })).rejects.toThrow(/--weights/));
});
