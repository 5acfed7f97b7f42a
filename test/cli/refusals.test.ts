import { mkdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { workspace } from '../support/command';

describe('bad usage', () => {
  // The file does not exist, so each of these is refused before any reading.
  it.each([
    ['solve none --time-limit soon', '--time-limit must be a number of seconds above 0, not "soon"'],
    ['solve none --time-limit -1', '--time-limit must be a number of seconds above 0, not -1'],
    ['solve none --time-limit 10s', '--time-limit must be'],
    ['solve none --time-limit nan', '--time-limit must be'],
    ['solve none --threads 0', '--threads must be'],
    ['solve none --threads 1.5', '--threads must be'],
    ['solve none --seed=', '--seed must be'],
    ['solve none --seed 0x10', '--seed must be'],
    ['solve none --at-least 2.5', '--at-least must be a whole number'],
    ['solve none --method magic', '--method must be one of auto,'],
    ['solve none --format xls', '--format must be one of dimacs,'],
    ['solve none --source-column=', '--source-column must be'],
    ['solve none --weighted --method paper', '--weighted does not go with --method paper'],
    ['solve none --literal', '--literal does not go with --method auto'],
    ['solve none --all --at-least 3', '--all does not go with --at-least'],
    ['solve none --max-results 3', '--max-results needs --all'],
    ['solve none --cover', '--cover needs --complement'],
    ['solve none --force', '--force needs'],
    ['solve none other --output a.sol', '--output goes with one graph, not 2'],
    ['solve none --trace -', '--trace needs the name of a file'],
    ['solve none --output same --trace ./same', '--output and --trace name the same file'],
    ['solve none --output --json', "option '--output <file.sol>' argument '--json' is invalid"],
    ['solve - -', 'standard input (-) can be read only once'],
    ['solve none --timelimit 3', 'Did you mean --time-limit?'],
    ['solve none --seed', "'--seed <n>' argument missing"],
    ['solve', "missing required argument 'file'"],
    ['solv none', 'Did you mean solve?'],
    ['graph.col', 'ariadne solve graph.col'],
    ['maximal none --min-size few', '--min-size must be a whole number, 0 or more, not "few"'],
    ['maximal none --max-results 0', '--max-results must be'],
    ['maximal none --weighted', "unknown option '--weighted'"],
    ['maximal none other', 'too many arguments'],
    ['verify - -', 'standard input (-) can be read only once'],
    ['info none --format xls', '--format must be'],
  ])('ariadne %s', (args, complaint) => {
    const here = workspace({});
    const { status, stdout, stderr } = here.run(args);
    expect([status, stdout, here.list()]).toEqual([2, '', []]);
    expect(stderr).toMatch(/^ariadne: /);
    expect(stderr).toContain(complaint);
  });

  it('shows the help, and fails, when given nothing', () => {
    expect(workspace().run('')).toMatchObject({ status: 2, stderr: expect.stringContaining('Examples:') });
  });
});

describe('bad input', () => {
  it.each(['solve FILE', 'maximal FILE', 'info FILE', 'verify FILE one.sol', 'verify kite.col FILE'])(
    'ariadne %s names the file and the cause in one line',
    (args) => {
      const here = workspace({ 'kite.col': 'p edge 1 0\n', 'one.sol': 's cqu 1\nv 1\n', 'empty.col': '' });
      mkdirSync(here.path('folder.col'));
      const causes = {
        'folder.col': /^folder\.col: this is a folder/,
        'empty.col': /^empty\.col:1: /,
        '-': /^<stdin>:1: /,
      };
      for (const [file, cause] of Object.entries(causes)) {
        const { status, stdout, stderr } = here.run(args.replace('FILE', file), { input: '' });
        expect([status, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
        expect(stderr).toMatch(cause);
      }
    },
  );

  it.each([
    ['solve kite.col --containing 9', /^kite\.col: .*"?9"?/],
    ['maximal kite.col --containing 9', /^kite\.col: the graph has no vertex "9"/],
    ['solve kite.col --weighted', /^kite\.col:1: .*no vertex weights/],
  ])('ariadne %s', (args, cause) => {
    expect(workspace().run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });

  it('says so when memory runs out, and has another exit code for a fault of its own', () => {
    const failingWith = (error) => ({
      preload: `require('fs').readFileSync = ((read) => (file, ...rest) => {
      if (typeof file === 'number' || String(file).endsWith('.col')) throw ${error};
      return read(file, ...rest);
    })(require('fs').readFileSync)`,
    });
    const here = workspace();
    expect(here.run('solve kite.col', failingWith('new RangeError("Array buffer allocation failed")'))).toMatchObject({
      status: 2,
      stderr: 'kite.col: there is not enough memory for this graph\n',
    });
    expect(here.run('solve kite.col', failingWith('new TypeError("oops")'))).toMatchObject({
      status: 70,
      stderr: expect.stringMatching(/^kite\.col: a fault in Ariadne itself.*\nTypeError: oops/),
    });
  });
});
