// Users' scripts depend on all of this. Add to these lists; never take from them.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { version } from '../../package.json';
import { CLI, KITE, workspace } from '../support/command';

const READING = `--format --source-column --target-column --header --no-header --min-value --max-value --absolute --value-column --help
   --weights --weight-column --weight-sheet --vertex-column --group-column --columns --mutual --sheet`;

it.each([
  [
    'solve',
    `--weighted --complement --cover --containing --excluding --at-least --all --max-results --method --literal --time-limit
     --threads --seed --checkpoint --json --output --trace --certificate --table --force --each`,
  ],
  ['maximal', '--min-size --containing --excluding --complement --max-results --time-limit --count'],
  ['list', '--size --containing --excluding --complement --max-results --time-limit --count'],
  ['count', '--size --containing --excluding --complement --time-limit --threads --json'],
  ['partition', '--complement --exact --time-limit --threads --seed --json --output --force'],
  ['colour', '--colours --colors --fixed --time-limit --threads --seed --json --output --force'],
  ['verify', '--complement --json'],
  ['info', '--json'],
])('ariadne %s keeps its flags, and the help and the manual explain them', (command, own) => {
  const { status, stdout } = workspace().run(`${command} --help`);
  const flags = `${own} ${READING}`.split(/\s+/);
  const listed = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map((match) => match[1]);
  expect([status, listed.sort()]).toEqual([0, flags.sort()]);
  expect(stdout).toContain(`Examples:\n  ariadne ${command} `);
  const manual = readFileSync('docs/cli.md', 'utf8');
  expect(flags.filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
});

it('keeps the fields of its JSON', () => {
  const here = workspace({ 'kite.col': KITE, 'heavy.col': `${KITE}n 1 2\n`, 'a.sol': 's cqu 1\nv 5\n' });
  const plain = here.json('solve kite.col');
  expect(plain).toEqual({
    schema: 1,
    version: expect.stringMatching(/^\d+\.\d+\.\d+$/),
    graph: { vertices: 5, edges: 5 },
    reading: { format: 'dimacs', description: 'Read as DIMACS.' },
    method: 'auto',
    status: 'optimal',
    stoppedBy: 'proof',
    size: 3,
    upperBound: 3,
    reason: { kind: 'reduction', description: expect.stringMatching(/^No larger clique: /) },
    clique: ['1', '2', '3'],
    foundBy: 'reduce',
    seed: 1,
    seconds: { read: expect.any(Number), solve: expect.any(Number), best: expect.any(Number) },
    warnings: [],
  });
  const added = (args) => Object.keys(here.json(`solve ${args}`)).filter((field) => !(field in plain));
  expect(added('heavy.col --weighted')).toEqual(['weight']);
  expect(added('heavy.col')).toEqual(['notes']);
  expect(added('kite.col --at-least 2')).toEqual(['answer']);
  expect(added('kite.col --all')).toEqual(['cliques', 'truncated']);
  expect(added('kite.col --complement --cover')).toEqual(['cover']);
  expect(added('kite.col --method paper')).toContain('levels');
  expect(here.json('verify kite.col a.sol')).toEqual({
    schema: 1,
    valid: true,
    maximal: false,
    size: 1,
    extendedBy: '4',
    reading: { format: 'dimacs', description: 'Read as DIMACS.' },
    complement: false,
    warnings: [],
  });
  expect(here.json('info kite.col')).toEqual({
    schema: 1,
    graph: { vertices: 5, edges: 5 },
    format: 'dimacs',
    reading: { format: 'dimacs', description: 'Read as DIMACS.' },
    density: 0.5,
    degree: { min: 1, mean: 2, max: 3 },
    isolated: 0,
    components: 1,
    degeneracy: 2,
    weighted: false,
    lowerBound: 3,
    upperBound: 3,
    warnings: [],
  });
});

it('runs by its shebang, and knows its version', () => {
  expect(readFileSync(CLI, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(workspace().run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

it.each([
  [
    'submit',
    `--jobs --dir --dry-run --prepare --seed --weighted --complement --containing --excluding --at-least ${READING}`,
  ],
  ['status', '--dir --json'],
  ['collect', '--dir --json --output --force'],
  ['cancel', '--dir'],
])('ariadne cluster %s keeps its flags', (command, flags) => {
  const { stdout } = workspace().run(`cluster ${command} --help`);
  expect(stdout.match(/--[\w-]+/g)).toEqual(expect.arrayContaining(flags.split(/\s+/)));
});
