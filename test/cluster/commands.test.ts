// The cluster commands against stand-ins for Slurm's. slurm.ts runs them on the real thing.
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { findFile, manifestFile, partFile, submissionFile } from '../../src/cluster/fileFormats';
import { fringedSample, hardBesideCliqueSample, plainSample } from '../checkpoint/sampleGraphs';
import { hardGraph, isPosix, KITE, workspace } from '../support/command';

const SLOW = dimacsOf(randomGraph(215, 0.8, 1));
const SUBMIT = 'cluster submit g.col --jobs 3 --dir run';

/** Each stand-in notes its arguments, and prints what the test has set. */
function cluster(graph = SLOW) {
  const here = workspace({ 'g.col': graph, 'kite.col': KITE });
  const bin = join(here.home, 'bin');
  mkdirSync(bin);
  const mock = (program: string, body = '') =>
    writeFileSync(join(bin, program), `#!/bin/sh\nprintf '%s\\n' "$@" > "$0.words"\n${body}\n`, { mode: 0o755 });
  mock('sbatch', 'echo 41');
  for (const program of ['squeue', 'scancel', 'scontrol']) mock(program);
  const env = { PATH: `${bin}${delimiter}${process.env.PATH}` };
  const run = (args, changes = {}) => here.run(args, { env: { ...env, ...changes } });
  const wordsOf = (program: string) => {
    const file = join(bin, `${program}.words`);
    return existsSync(file) ? readFileSync(file, 'utf8').trimEnd().split('\n') : undefined;
  };
  return { ...here, env, run, json: (args) => here.json(args, { env }), mock, wordsOf };
}

describe.runIf(isPosix)('ariadne cluster', () => {
  it.each(['--array=%2', '--array %2', '-a%2', '-a 0-2%2'])('%s limits the tasks that run at once', (option) => {
    const { stderr } = cluster().run(`${SUBMIT} --dry-run -- -p long ${option} --mem=1G`);
    expect(stderr).toMatch(/ -p long --mem=1G --parsable \S+ '--array=0-2%2' /);
  });

  it('does not let SBATCH_WAIT keep sbatch from returning, and passes on its other settings', () => {
    const here = cluster();
    here.mock('sbatch', 'echo "$SBATCH_WAIT,$SBATCH_WAIT_ALL_NODES,$SBATCH_ACCOUNT" > "$0.words"; echo 41');
    here.run(SUBMIT, { SBATCH_WAIT: '1', SBATCH_WAIT_ALL_NODES: '1', SBATCH_ACCOUNT: 'lab' });
    expect(here.wordsOf('sbatch')).toEqual([',1,lab']);
  });

  it('proves only with every part', async () => {
    const here = cluster();
    const progress = (part) => here.path(`run/progress/${part}.jsonl`);
    expect(here.run(`${SUBMIT} -- -p long`).stdout).toContain('Submitted job 41: 3 tasks (0-2)');
    expect(here.wordsOf('sbatch').slice(1, -1)).toEqual([
      '-p',
      'long',
      '--parsable',
      '--signal=B:USR2@20',
      '--array=0-2',
    ]);
    for (const part of [0, 1, 2]) here.run(`cluster task run ${part}`);
    const { size } = here.json('solve g.col');
    expect(here.json('cluster collect --dir run --output a.sol')).toMatchObject({ status: 'optimal', size });
    expect(here.run('verify g.col a.sol').status).toBe(0);
    expect(here.run(SUBMIT).stdout).toContain('Nothing is left to submit');

    const good = readFileSync(progress(1), 'utf8');
    const foreign = partFile.encode({ ...(await partFile.decode(good)), run: 'another' });
    for (const [spoil, note] of [
      [() => rmSync(progress(1)), /^Part 1 is missing/],
      [() => copyFileSync(progress(2), progress(1)), /^Part 1 does not count.*duplicate of part 2/],
      [() => writeFileSync(progress(1), foreign), /^Part 1 does not count.*another run/],
      [() => writeFileSync(progress(1), good.slice(0, -9)), /^Part 1 does not count.*damaged/],
    ] as const) {
      spoil();
      const result = here.json('cluster collect run');
      expect(result).toMatchObject({ status: 'best-found', notes: [expect.stringMatching(note)] });
      expect(result.upperBound).toBeGreaterThan(size);
    }
    // While a task waits in the queue, no machine is idle, so the parts stay as they are.
    here.mock('squeue', `echo '0|PENDING|JobHeldUser|${here.path('run/job.sh')}'`);
    expect(here.run(SUBMIT).stderr).toContain('part 1 starts again');
    expect(here.wordsOf('sbatch')).toContain('--array=1');
    here.run('cluster task run 1');
    expect(here.run('cluster status run').stdout).toContain(`Maximum clique: ${size}, proved`);

    for (const kind of ['progress', 'parts']) rmSync(here.path(`run/${kind}/0.jsonl`));
    expect(here.run('cluster collect run').stdout).toMatch(/^Best found.*Part 0 does not count.*missing/s);
    writeFileSync(here.path('run/graph'), KITE);
    expect(here.run('cluster collect run').stderr).toContain('graph: this is no longer the graph that was submitted');
  });

  it('deals what is left out again, and an interrupted deal or a late task changes nothing', async () => {
    const here = cluster();
    const status = () => here.json('cluster status run');
    here.run(SUBMIT);
    for (const part of [0, 1]) here.run(`cluster task run ${part}`);
    const before = status();
    const first = here.read('run/run.jsonl');
    expect(here.run(`${SUBMIT} --dry-run`).stderr).toContain('would be dealt');
    expect(here.run(`${SUBMIT} --jobs 4`).stdout).toContain('4 tasks (0-3)');
    const second = here.read('run/run.jsonl');
    expect([status().parts.stopped, status().done > 0.4]).toEqual([[0, 1, 2, 3], true]);

    // The manifest is written last, so this is what a deal that was cut off leaves.
    writeFileSync(here.path('run/run.jsonl'), first);
    expect(status().parts).toEqual(before.parts);
    here.run('cluster task run 2');
    const late = (await partFile.decode(here.read('run/progress/2.jsonl'))).checkpoint.work.exact;
    writeFileSync(here.path('run/run.jsonl'), second);
    expect(status().parts.finished).toEqual([]);

    const { name } = (await manifestFile.decode(second)).deal;
    let work = 0;
    for (const part of [0, 1, 2, 3]) {
      here.run(`cluster task run ${part}`);
      work += (await partFile.decode(here.read(`run/progress/${name}/${part}.jsonl`))).checkpoint.work.exact;
    }
    expect(work).toBeLessThan(1.3 * late);
    expect(here.json('cluster collect run')).toMatchObject({ status: 'optimal', size: here.json('solve g.col').size });
  });

  it('leaves queued tasks alone, and cancels only its own job', () => {
    const here = cluster();
    here.run(SUBMIT);
    const script = here.path('run/job.sh');
    here.mock('squeue', 'echo "0|RUNNING|None|/some/other/job.sh"');
    expect(here.run('cluster cancel run').stdout).toContain('No task');
    here.mock(
      'squeue',
      `[ -e "\${0%/*}/scancel.words" ] || printf '%s\\n' '0|RUNNING|None|${script}' '2|PENDING|JobHeldUser|${script}'`,
    );
    expect(here.json('cluster status run')).toMatchObject({
      schema: 1,
      done: 0,
      parts: { finished: [], running: [0], waiting: [2], stopped: [1], faulty: [] },
      result: { status: 'best-found' },
    });
    expect(here.run('cluster status run').stdout).toMatch(/Waiting for +JobHeldUser/);
    here.run(SUBMIT);
    expect(here.wordsOf('sbatch')).toContain('--array=1');
    expect(here.run('cluster cancel run').stdout).toContain('Cancelled job 41');
    expect(here.wordsOf('scancel')).toEqual(['41']);
  });

  it('keeps an awkward path as data', () => {
    const here = cluster();
    const dir = `a b'c"$(touch x)\`touch y\`%j\n#SBATCH -n9`;
    const words = ['cluster', 'submit', 'g.col', '--jobs', '1', '--dir', dir];
    const shown = here.run([...words, '--dry-run']).stdout;
    expect([here.list(), here.wordsOf('sbatch')]).toEqual([['g.col', 'kite.col'], undefined]);
    here.run(words);
    expect(here.read(`${dir}/job.sh`)).toBe(shown);
    expect(here.wordsOf('sbatch').join('\n')).toContain(`--output=${here.path(dir.replace('%', '%%'))}/logs/%a.log`);
    const env = { ...process.env, SLURM_ARRAY_TASK_ID: '0' };
    execFileSync('sh', [here.path(`${dir}/job.sh`)], { cwd: here.folder, env, stdio: 'ignore' });
    expect(here.run(['cluster', 'collect', dir]).stdout).toMatch(/^Maximum clique/);
    expect(here.list()).toEqual([dir, 'g.col', 'kite.col']);
  });

  it('passes a better clique on, and asks to be requeued when the wall time is nearly up', async () => {
    const here = cluster(hardGraph());
    here.run(`${SUBMIT} --prepare 0.01`);
    // Part 0 starts with the clique that submit found, as if it were its own find, and part 1 with none.
    const rewrite = async (file, format, change) =>
      format.save(here.path(file), change(await format.load(here.path(file))));
    const { clique } = (await partFile.decode(here.read('run/parts/0.jsonl'))).checkpoint;
    await rewrite('run/run.jsonl', manifestFile, (run) => ({ ...run, whole: { ...run.whole, clique: [] } }));
    await rewrite('run/parts/1.jsonl', partFile, (part) => ({
      ...part,
      checkpoint: { ...part.checkpoint, clique: [] },
    }));
    const cliqueOf = async (part) => (await partFile.load(here.path(`run/progress/${part}.jsonl`)))?.checkpoint.clique;

    const listener = here.start('cluster task run 1', { env: { ...here.env, SLURM_ARRAY_JOB_ID: '41' } });
    while (!(await cliqueOf(1))) await sleep(50);
    const finder = here.start('cluster task run 0');
    while (!(await findFile.load(here.path(`run/finds/${clique.length}-0.jsonl`)))) await sleep(50);
    finder.child.kill('SIGTERM');
    expect((await finder.ended).status).toBe(143);
    while (String(await cliqueOf(1)) !== String(clique)) await sleep(50);
    listener.child.kill('SIGUSR2');
    expect(await listener.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('stopped, and saved') });
    expect(here.wordsOf('scontrol')).toEqual(['requeue', '41_1']);
  });

  it('needs no job for an easy graph', () => {
    const here = cluster(KITE);
    expect(here.run(SUBMIT).stdout).toContain('Nothing is left to submit');
    expect([here.json('cluster collect run').size, here.wordsOf('sbatch')]).toEqual([3, undefined]);
  });

  it('says why it refuses', () => {
    const here = cluster();
    const refusal = (args, env?) => {
      const { status, stderr } = here.run(args, env);
      expect(status).toBe(2);
      return stderr;
    };
    expect(refusal(SUBMIT, { PATH: here.folder })).toContain('sbatch was not found');
    for (const option of ['--array=1', '--array=%0', '--signal=TERM@60', '-Q', '-vQ', '--quiet']) {
      expect(refusal(`${SUBMIT} -- ${option}`)).toContain(`${option} does not go with`);
    }
    expect(refusal(`${SUBMIT} -- --array=0-7%2`)).toContain('--array=%N lets only N');
    expect(refusal(`${SUBMIT} --jobs 0`)).toContain('--jobs must be');
    expect(refusal('cluster status run')).toContain('run: there is no cluster run here');
    here.mock('scontrol', 'echo "MaxArraySize            = 2"');
    expect(refusal(SUBMIT)).toContain('allows a job array 2 tasks');
    here.mock('scontrol');
    here.mock('sbatch', 'echo "invalid partition" >&2; exit 1');
    expect(refusal(SUBMIT)).toContain('sbatch failed: invalid partition');
    expect(refusal(SUBMIT.replace('g.col', 'kite.col'))).toContain('run: the run here is for another graph');
    expect(refusal('cluster task run 3')).toContain('there is no part "3"');
    rmSync(here.path('run/run.jsonl'));
    expect(refusal(SUBMIT)).toContain('"graph" is in the way');
  });
});

it('finishes a folder of version 1', async () => {
  const here = workspace({});
  cpSync('test/cluster/sample', here.path('run'), { recursive: true });
  writeFileSync(here.path('run/graph'), dimacsOf(plainSample()));
  expect(here.json('cluster collect run').notes).toEqual(['Part 1 is missing, or not yet started.']);
  here.run('cluster task run 1');
  expect(here.json('cluster collect run')).toMatchObject({ status: 'optimal', size: 25 });
  expect((await submissionFile.decode(here.read('run/jobs/41.jsonl'))).job).toBe('41');
  expect((await findFile.decode(here.read('run/finds/25-0.jsonl'))).clique).toHaveLength(25);
});

it('finishes a folder of version 2 that was dealt again', () => {
  const here = workspace({});
  cpSync('test/cluster/sampleDealtAgain', here.path('run'), { recursive: true });
  writeFileSync(here.path('run/graph'), dimacsOf(plainSample()));
  expect(here.json('cluster collect run').notes).toEqual(['Part 1 is missing, or not yet started.']);
  mkdirSync(here.path('run/finds'));
  here.run('cluster task run 1');
  expect(here.json('cluster collect run')).toMatchObject({ status: 'optimal', size: 25 });
});

it('finishes a folder of version 3, which holds its own reduction', () => {
  const here = workspace({});
  cpSync('test/cluster/sampleReduced', here.path('run'), { recursive: true });
  writeFileSync(here.path('run/graph'), dimacsOf(fringedSample()));
  expect(here.json('cluster collect run').notes).toEqual(['Part 1 is missing, or not yet started.']);
  mkdirSync(here.path('run/finds'), { recursive: true });
  here.run('cluster task run 1');
  const { size } = here.json('solve run/graph --complement');
  expect(here.json('cluster collect run')).toMatchObject({ status: 'optimal', size });
});

it('finishes a folder of version 4', () => {
  const here = workspace({});
  cpSync('test/cluster/sampleVersion4', here.path('run'), { recursive: true });
  writeFileSync(here.path('run/graph'), dimacsOf(plainSample()));
  for (const name of ['finds', 'progress']) mkdirSync(here.path(`run/${name}`));
  for (const part of [0, 1]) here.run(`cluster task run ${part}`);
  expect(here.json('cluster collect run')).toMatchObject({ status: 'optimal', size: 25 });
});

it.runIf(isPosix)('a folder that a fault of 0.2.0 may have spoilt keeps its set, and is proved again', () => {
  const graph = dimacsOf(hardBesideCliqueSample());
  const here = cluster(graph);
  cpSync('test/cluster/sampleSuspect', here.path('run'), { recursive: true });
  writeFileSync(here.path('run/graph'), graph);
  const before = here.json('cluster collect run');
  expect(before).toMatchObject({ status: 'best-found', size: 26, upperBound: 1260 });
  expect(before.notes).toEqual([expect.stringMatching(/0\.2\.0.*proved again/), expect.stringContaining('submit')]);
  expect(here.run('cluster status run').stdout).toContain('proved again');
  expect(here.run('cluster task run 0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('submit it again'),
  });
  expect(here.run('cluster submit g.col --complement --jobs 2 --prepare 0.05 --dir run').stdout).toContain('2 tasks');
  for (const part of [0, 1]) here.run(`cluster task run ${part}`);
  const after = here.json('cluster collect run');
  expect([after.status, after.size, after.notes]).toEqual([
    'optimal',
    here.json('solve g.col --complement').size,
    undefined,
  ]);
});
