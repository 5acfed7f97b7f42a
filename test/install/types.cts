import ariadne = require('ariadne-clique');

const graph: ariadne.Graph = ariadne.graphFromEdges([[1, 'b']], { weights: { b: 2 } });
ariadne.solve(graph, { weighted: true }).then(({ status }) => status satisfies 'optimal' | 'best-found');

// @ts-expect-error: edges are not a graph
ariadne.solve([[1, 2]]);
