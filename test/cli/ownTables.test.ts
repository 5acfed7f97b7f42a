// From a person's own table to their own table, and what a choice costs.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { KITE, workspace } from '../support/command';

const SITES = 'name,x,y,value\n=Ash,0,0,5\n"Elm, Old",3,0,6\n-1,6,0,4\nÖl,20,0,1\n';
const textIn = (here, name) => readFileSync(here.path(name), 'utf8');
const json = (here, command) => JSON.parse(here.run(`${command} --json`).stdout);

it('gives the most valuable sites apart as a table that is safe to open, and certifies them', () => {
  const here = workspace({ 'sites.csv': SITES });
  const reading = '--format points --max-value 5 --weight-column value';
  const command = `solve sites.csv ${reading} --complement --table out.csv --certificate c`;
  expect([here.run(command).status, here.run(command).status]).toEqual([0, 0]);
  expect(textIn(here, 'out.csv')).toBe(
    '\uFEFFvertex,weight,chosen\r\n\'=Ash,5,1\r\n"Elm, Old",6,0\r\n-1,4,1\r\nÖl,1,1\r\n',
  );
  expect(here.run(`verify sites.csv c ${reading}`).stdout).toContain('heaviest independent set has weight 10');
  expect(here.run(`verify sites.csv out.csv ${reading} --complement`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('3'),
  });
  expect(here.run(`solve sites.csv ${reading} --table sites.csv`).stderr).toContain('this is the graph being solved');
});

it('counts the cliques of each vertex, names them all, and says what a file cannot hold', () => {
  const here = workspace({ 'g.csv': 'from,to\na,b\nb,c\n', 'w.csv': 'id,name,weight\na,Ann,1\nb,Bo,1\nc,Cy,1\n' });
  const { stdout, stderr } = here.run('solve g.csv --weights w.csv --all --table t.tsv --output one.csv --json');
  expect(JSON.parse(stdout)).toMatchObject({
    cliqueNames: [
      ['Ann', 'Bo'],
      ['Bo', 'Cy'],
    ],
    seed: 1,
    seconds: { best: expect.any(Number) },
  });
  expect(textIn(here, 't.tsv')).toMatch(
    /^vertex\tname\tweight\tchosen\tcliques\r\na\tAnn\t1\t[01]\t1\r\nb\tBo\t1\t1\t2\r\n/,
  );
  expect(stderr).toMatch(/one.csv: warning: --output writes a DIMACS solution.*\n.*only one of the 2 is saved/);
  expect(here.run('solve g.csv --all --max-results 1 --table t.tsv').stderr).toContain('is not complete');
  expect(here.run('partition g.csv --output t.xlsx').stderr).toContain('t.xlsx: warning: this is written as CSV');
});

it('answers every question as if the excluded vertices were absent', () => {
  const here = workspace({
    'g.csv': 'from,to\na,b\na,c\nb,c\nc,d\nd,e\nb,d\n',
    'less.csv': 'from,to\na,b\nd,e\nb,d\n',
  });
  for (const command of ['maximal', 'maximal --complement', 'list --size 2', 'maximal --containing b'])
    expect(here.run(`${command} g.csv --excluding c`).stdout.split('\n').sort()).toEqual(
      here.run(`${command} less.csv`).stdout.split('\n').sort(),
    );
  for (const [command, field] of [
    ['count', 'counts'],
    ['count --complement', 'counts'],
    ['solve --all', 'cliques'],
    ['solve --complement --containing b --cover', 'cover'],
  ])
    expect(json(here, `${command} g.csv --excluding c`)[field]).toEqual(json(here, `${command} less.csv`)[field]);
  expect(json(here, `solve g.csv ${[...'abcde'].map((each) => `--excluding ${each}`).join(' ')}`)).toMatchObject({
    size: 0,
    status: 'optimal',
  });
  expect(here.run('solve g.csv --excluding c --containing c').stderr).toContain(
    'no answer can both contain "c" and do without it',
  );
});

it('keeps an exclusion in a certificate and a checkpoint, and out of the claims of a solution', () => {
  const here = workspace({ 'kite.col': KITE });
  const { stdout } = here.run('solve kite.col --excluding 3 --certificate c --checkpoint k --output s.sol');
  expect(stdout).toContain('Maximum clique without 3: 2, proved');
  expect(here.run('verify kite.col c').stdout).toContain('the maximum clique without 3 has size 2');
  expect(textIn(here, 's.sol')).toContain('c status best-found');
  expect(here.run('solve kite.col --checkpoint k').stderr).toContain('excluding was "3", and now is not set');
  const forged = workspace({ 'kite.col': KITE, c: textIn(here, 'c').replace('excluding 3\n', '') });
  expect(forged.run('verify kite.col c').status).toBe(1);
});
