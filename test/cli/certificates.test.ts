import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { graphWhere } from '../../scripts/graphs/generators';
import { hardGraph, isPosix, KITE, workspace } from '../support/command';

it('writes a certificate, and verify exits 0, 1 or 2', () => {
  const here = workspace({
    'kite.col': KITE,
    'more.col': `${KITE}e 1 4\ne 2 4\n`,
    'new.cert': 'ariadne-certificate 4\n',
  });
  const written = here.run('solve kite.col --certificate a.cert');
  expect(written).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^a.cert: certificate written \(\d+ bytes\)/),
  });
  const valid = { status: 0, stdout: 'Valid certificate: the maximum clique has size 3\n' };
  expect(here.run('verify kite.col a.cert')).toMatchObject(valid);
  expect(here.run('verify kite.col -', { input: here.read('a.cert') })).toMatchObject(valid);
  expect(here.json('verify kite.col a.cert')).toMatchObject({
    valid: true,
    maximum: true,
    upperBound: 3,
    warnings: [],
  });
  const invalid = here.run('verify more.col a.cert');
  expect(invalid).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Invalid certificate: line \d+ \(\w+\): /),
  });
  expect(here.run('verify kite.col new.cert')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('new.cert:1: '),
  });
  expect(here.run('verify kite.col a.cert --complement').status).toBe(2);
});

it.each([
  ['--complement --cover', 'the maximum independent set has size 2'],
  ['--containing 5', 'the maximum clique containing 5 has size 2'],
  ['--weighted', 'the heaviest clique has weight 8'],
  ['--at-least 5', 'there is no clique of size above 4'],
  ['--at-least 3', 'there is a clique of size 3. It claims no upper bound'],
])('a certificate carries its question: %s', (flags, claim) => {
  const here = workspace({ 'kite.col': `${KITE}n 5 7\n` });
  here.run(`solve kite.col --certificate a.cert ${flags}`);
  expect(here.run('verify kite.col a.cert').stdout).toBe(`Valid certificate: ${claim}\n`);
});

it.each([
  ['a.cert --all', 'all maximum cliques'],
  ['a.cert --weighted', 'whole weights'],
  ['a.cert --output a.cert', 'the same file'],
  ['a.cert --checkpoint a.cert', 'the same file'],
  ['notes.txt', 'not an Ariadne certificate'],
  ['kite.col --force', 'the graph being solved'],
])('refuses before the search: --certificate %s', (flags, cause) => {
  const here = workspace({ 'kite.col': `${KITE}n 5 0.5\n`, 'notes.txt': 'mine' });
  const refused = { status: 2, stdout: '', stderr: expect.stringContaining(cause) };
  expect(here.run(`solve kite.col --certificate ${flags}`)).toEqual(refused);
  expect(here.list()).toEqual(['kite.col', 'notes.txt']);
});

it('without a proof the result stands, and no file appears', () => {
  const here = workspace({ 'hard.col': hardGraph() });
  const { status, stdout, stderr } = here.run('solve hard.col --time-limit 0.05 --certificate a.cert --output a.sol');
  expect([status, stdout.startsWith('Best found'), here.list()]).toEqual([2, true, ['a.sol', 'hard.col']]);
  expect(stderr).toContain('a.cert: no certificate was written: the search ended without a proof');
});

it.runIf(isPosix)('Ctrl-C stops the writing, and leaves the earlier certificate', async () => {
  // The pairs from 19 things, joined if disjoint, are proved at once by symmetry, which a certificate cannot use.
  const pairs = Array.from({ length: 19 }, (_, a) => Array.from({ length: a }, (_, b) => (1 << a) | (1 << b))).flat();
  const here = workspace({ 'pairs.col': dimacsOf(graphWhere(pairs.length, (u, v) => (pairs[u] & pairs[v]) === 0)) });
  writeFileSync(here.path('a.cert'), 'ariadne-certificate 1\n');
  const { child, printed, ended } = here.start('solve pairs.col --certificate a.cert');
  await printed;
  child.kill('SIGINT');
  const { status, stdout, stderr } = await ended;
  expect([status, here.list(), here.read('a.cert')]).toEqual([130, ['a.cert', 'pairs.col'], 'ariadne-certificate 1\n']);
  expect(stdout).toContain('Maximum clique: 9');
  expect(stderr).toContain('stopped on request');
});

it('says when other reading flags may be all that is wrong with a certificate', () => {
  const here = workspace({ 'g.csv': 'c,d,9\na,b,9\nb,c,9\na,c,1\n' });
  const hintFor = (written, checked) => {
    here.run(`solve g.csv --certificate proof ${written}`);
    return here.json(`verify g.csv proof ${checked}`).hint;
  };
  expect(hintFor('--header', '')).toBe('It is valid if the graph is read with --header.');
  expect(hintFor('', '--min-value 5')).toBe('It is valid if the graph is read with no reading flags.');
  expect(hintFor('--min-value 5', '')).toContain('other reading flags, such as --min-value');
  expect(hintFor('--min-value 5', '--min-value 5')).toBeUndefined();
});
