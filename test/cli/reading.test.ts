// Doubts, weights, workbooks and required vertices, as a user of the command meets them.
import { expect, test } from 'vitest';
import { workbook } from '../formats/workbooks';
import { KITE, workspace } from '../support/command';

const FILES = {
  'kite.col': KITE,
  'w.csv': 'vertex,gain\n1,1\n2,1\n3,1\n4,5\n5,7\nalone,4\n',
  'cut.col': 'p edge 3 9\ne 1 2\n',
};

test('a doubt stands beside the verdict, and is marked in JSON', () => {
  const here = workspace(FILES);
  const [verdict, , doubt] = here.run('solve cut.col').stdout.split('\n');
  expect(verdict).toMatch(/^Maximum clique: 2, proved .*may not be the one that you meant$/);
  expect(doubt).toMatch(/^ {2}Doubt +the file declares 9 edges but lists 1/);
  expect(here.json('solve cut.col').warnings).toMatchObject([{ line: 1, doubt: true }]);
});

test('a table of weights counts in solving, checking, certificates and checkpoints', () => {
  const here = workspace({ ...FILES, 'other.csv': '1,9\n' });
  const solved = here.json(
    'solve kite.col --weights w.csv --complement --output a.sol --certificate a.cert --checkpoint a.ckpt',
  );
  expect([solved.weight, solved.size, solved.graph.vertices]).toEqual([12, 3, 6]);
  expect(here.run('verify kite.col a.sol --weights w.csv').stdout).toMatch(
    /^An independent set of 3 vertices and weight 12/,
  );
  expect(here.json('verify kite.col a.cert --weights w.csv')).toMatchObject({ valid: true, weight: 12 });
  expect(here.run('verify kite.col a.cert').status).toBe(1);
  expect(here.run('solve kite.col --weights other.csv --complement --checkpoint a.ckpt').stderr).toMatch(
    /another graph/,
  );
  expect(here.run('solve kite.col --weights w.csv --output w.csv --force').stderr).toMatch(/table of weights/);
});

test('verify says so if a solution weighs something else', () => {
  const here = workspace({ ...FILES, 'other.csv': '1,1\n2,1\n3,1\n4,1\n5,2\n' });
  here.run('solve kite.col --weights w.csv --output a.sol');
  expect(here.run('verify kite.col a.sol --weights other.csv').stdout).toMatch(
    /Doubt .*weight is 12, but the vertices weigh 3/,
  );
});

test('a fault in the weights names their file', () => {
  const { status, stderr } = workspace({ ...FILES, 'w.csv': '1,2\n2,x\n' }).run('solve kite.col --weights w.csv');
  expect([status, stderr]).toEqual([2, 'w.csv:2: the vertex weight "x" is not a number\n']);
});

test('several vertices can be required', () => {
  const here = workspace(FILES);
  const both = '--containing 3 --containing 4';
  expect(here.run(`solve kite.col ${both} --certificate a.cert`).stdout).toMatch(
    /^Maximum clique containing 3, 4: 2, proved/,
  );
  expect(here.read('a.cert')).toMatch(/^ariadne-certificate 2\n/);
  expect(here.json('verify kite.col a.cert')).toMatchObject({ maximum: true, containing: '3', alsoContaining: ['4'] });
  expect(here.run('maximal kite.col --containing 1 --containing 3').stdout).toBe('1 2 3\n');
  expect(here.run('solve kite.col --containing 1 --containing 3 --containing 4').stderr).toMatch(
    /no edge between "1" and "4"/,
  );
  expect(here.run(`solve kite.col ${both} --complement`).stderr).toMatch(/an edge between "3" and "4"/);
});

test('any other flag that is repeated says which value counts', () => {
  const here = workspace(FILES);
  expect(here.run('solve kite.col --seed 1 --seed 2 --json --json --header --no-header').stderr).toMatch(
    /^ariadne: warning: --seed 1 is replaced by --seed 2.*\nariadne: warning: --header is replaced by --no-header/,
  );
});

test('the bundle reads a workbook', () => {
  const here = workspace({
    'g.xlsx': workbook({
      Notes: [['about']],
      Links: [
        [1, 2],
        [2, 1],
        [2, 3],
      ],
    }),
  });
  expect(here.json('solve g.xlsx --sheet Links --mutual')).toMatchObject({
    graph: { edges: 1 },
    reading: { sheet: 'Links', mutual: true },
  });
});
