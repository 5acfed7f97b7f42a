const assert = require('node:assert/strict');
const { readGraph, solve } = require('ariadne-clique');

process.exitCode = 1;
readGraph('node_modules/ariadne-clique/examples/planted.col')
  .then(solve)
  .then(({ status, size }) => {
    assert.deepEqual([status, size], ['optimal', 10]);
    process.exitCode = 0;
  });
