import { describe } from 'vitest';
import { filesNamed } from './support';

describe('GraphML', () => {
  const { reads, refuses } = filesNamed('g.graphml');
  const nodes = '<node id="a"/><node id="b"/>';
  const edge = '<edge source="a" target="b"/>';
  const file = (body, direction = 'undirected') =>
    `<graphml>\n<graph edgedefault="${direction}">\n${body}</graph></graphml>`;
  reads('a directed graph', file(`${nodes}\n${edge}`, 'directed'), 'a~b', /^4: .*1 arc has/);
  reads('an undirected edge in one', file(`${nodes}<edge source='a' target='b' directed='false'/>`, 'directed'), 'a~b');
  reads('a nested graph', file(`<node id="a">\n<graph><node id="b"/></graph></node>${edge}`), 'a~b', /^4: merged 1/);
  reads('foreign elements', file('<node id="a"><data key="d"><y:node xmlns:y="y" id="x"/></data></node>'), 'a');
  reads('an undeclared node', file(`<node id="a"/>\n${edge}`), 'a~b', /^4: added 1 node/);
  reads('two graphs', file(`${nodes}</graph>\n<graph>${edge}`), 'a|b', /^4: .*2 graphs/);
  const cyrillic = `<?xml version="1.0" encoding="windows-1251"?>${file('<node id="\xdf"/>')}`;
  reads('a declared code page', Buffer.from(cyrillic, 'latin1'), 'Я');
  refuses('a hyperedge', file('<hyperedge/>'), /^3: .*hyperedge/);
  refuses('a repeated id', file(`${nodes}\n${nodes}`), /^4: two nodes/);
  refuses('a cut-off file', '<graphml>\n<graph>\n<node id="a"/>', /^3: .*not valid XML/);
  refuses('other XML', '<?xml version="1.0"?>\n<svg/>', /^2: .*"svg"/);
  reads(
    'comments, CDATA and references',
    file('<!-- <node id="x"/> --><desc><![CDATA[<node>]]></desc><node id="&#xe9;&lt;"/>'),
    'é<',
  );
  refuses('tags that do not match', file('<node id="a">\n</edge>'), /^4: .*does not match/);
  refuses('an unknown reference', file('<node id="a&b"/>'), /^3: .*not a known reference/);
  refuses('a repeated attribute', file('<node id="a" id="b"/>'), /^3: .*repeated/);
  refuses('two files joined', `${file(nodes)}\n${file(nodes)}`, /^4: .*second root/);
});

describe('GML', () => {
  const { reads, refuses } = filesNamed('g.gml');
  const edge = 'edge [ source 1 target 2 ]';
  reads('ids, where labels repeat', `graph[node[id 1 label "x"]node[id 2 label "x"]${edge}]`, '1~2');
  reads(
    'nested lists and comments',
    'Creator "a ] b"\n# x\ngraph [ node [ graphics [ id 9 ] id 1 name "&#233;" ] ]',
    'é',
  );
  reads('direction declared last', `graph [ node [ id 1 ] node [ id 2 ]\n${edge} directed 1 ]`, '1~2', /^2: .*1 arc/);
  refuses('an unknown node', `graph [ node [ id 1 ]\n${edge} ]`, /^2: no node has the id "2"/);
  refuses('a cut-off file', 'graph [\nnode [ id 1 ]\n', /^1: .*never closed/);
});

describe('DOT', () => {
  const { reads, refuses } = filesNamed('g.dot');
  reads('chains and groups', 'graph { a -- {b c} -- d; e, f -- a }', 'a~b|a~c|a~e|a~f|b~d|c~d');
  reads('edges inside an end', 'strict Graph G { a -- subgraph s { b -- c } }', 'a~b|a~c|b~c');
  reads('a subgraph opened twice', 'graph { subgraph s { a } subgraph s { b } -- c }', 'a~c|b~c');
  reads(
    'ports, strings and comments',
    '# 1\ngraph { "a" + "b":p:n -- /* x */ <c<i>d</i>> // y\n -1.5 }',
    'ab~c<i>d</i>|-1.5',
  );
  reads('attributes', 'graph { rankdir=LR; node [a=b, c="]"] edge [w=1e-05] a--b [x=y][z=1] }', 'a~b');
  reads('a one-way arc', 'digraph { a -> b -> a\n b -> c }', 'a~b|b~c', /^2: .*1 arc/);
  reads('two graphs', 'graph { a }\ngraph { { b } }', 'a', /^2: .*2 graphs/);
  refuses('an arc in a graph', 'graph {\n a -> b }', /^2: expected "--"/);
  refuses('a name that Graphviz would split', 'graph { 1a -- b }', /^1: .*double quotes/);
  refuses('a cut-off file', 'graph {\n a -- b\n', /^2: .*cut short/);
});

describe('node-link JSON', () => {
  const { reads, refuses } = filesNamed('g.json');
  const file = (nodes, links, more = {}) => JSON.stringify({ nodes, links, ...more });
  const link = (source, target) => ({ source, target });
  reads('d3, by position', file([{ name: '1' }, { name: '2' }, { name: '0' }], [link(0, 1)]), '1~2|0');
  reads('d3, with names that repeat', file([{ name: 'a' }, { name: 'a' }], [link(0, 1)]), '0~1');
  reads('d3, after a simulation', file([{ id: 'a' }, { id: 'b' }], [link({ id: 'a', x: 1 }, { id: 'b' })]), 'a~b');
  reads('ids before positions', file([{ id: 2 }, { id: 0 }, { id: 1 }], [link(0, 1)]), '0~1|2');
  reads('positions among numeric ids', file([{ id: 1 }, { id: 2 }], [link(0, 1)]), '1~2', /no node has the id 0/);
  reads(
    'networkx tuples',
    file([{ id: [0, 0] }, { id: [0, 1] }], [link([0, 0], [0, 1])], { directed: true }),
    '[0, 0]~[0, 1]',
    /1 arc/,
  );
  reads(
    'graphology',
    '{"options":{"type":"mixed"},"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"key":"e","source":"a","target":"b","undirected":true}]}',
    'a~b',
  );
  reads(
    'Cytoscape',
    '{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}',
    'a~b',
  );
  reads(
    'ids past 2^53, and NaN',
    '{"x":NaN,"edges":[[9007199254740992,9007199254740993]]}',
    '9007199254740992~9007199254740993',
  );
  reads('escapes', '[["\\u00e9","a\\"b"]]', 'a"b~é');
  refuses('an unknown node', '{"nodes":[{"id":"a"}],"links":[\n{"source":"a","target":"b"}]}', /^2: "b" is neither/);
  refuses('a matrix', '[[0,1,1],[1,0,1],[1,1,0]]', /too many items/);
  refuses('other JSON', '{"name":"x"}', /^1: .*not a node-link graph/);
  refuses('a trailing comma', '{"links":[\n[1,2],\n]}', /^3: .*not valid JSON/);
});
