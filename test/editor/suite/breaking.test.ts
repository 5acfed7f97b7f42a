import assert from 'node:assert/strict';
import fs from 'node:fs';
import v8 from 'node:v8';
import vm from 'node:vm';
import threads from 'node:worker_threads';
import { KITE, TWO_TRIANGLES } from '../harness/graphs';
import { until } from '../harness/until';
import {
  configure,
  countPanels,
  editorSuite,
  highlightedLines,
  insert,
  lenses,
  messages,
  open,
  panelOf,
  replace,
  run,
  shownRun,
  solvers,
  startLongRun,
  uriOf,
  vscode,
  workers,
  write,
} from './support';

const MB = 2 ** 20;

async function usage() {
  await until(() => solvers().length === 0);
  v8.setFlagsFromString('--expose-gc');
  vm.runInNewContext('gc')();
  return { ...process.memoryUsage(), threads: workers.size };
}

editorSuite('breaking', () => {
  test('a worker that dies leaves its best clique, and the next run works', async () => {
    const { ending, sizeSoFar } = await startLongRun();
    await solvers()[0].terminate();
    const result = await ending;
    assert.ok(result.status === 'best-found' && result.size >= sizeSoFar);
    assert.match(String(result.notes), /The solver failed \(the worker thread ended unexpectedly\)/);
    await shownRun('hard.clq', ({ state }) => state === 'finished');
    assert.equal((await run('solve', write('kite.col', KITE))).size, 4);
  });

  test('a worker that runs out of memory says so', async () => {
    class Starved extends threads.Worker {
      constructor() {
        const greedy = 'for (const kept = []; ; ) kept.push({ at: kept.length });';
        super(greedy, { eval: true, resourceLimits: { maxOldGenerationSizeMb: 16, maxYoungGenerationSizeMb: 2 } });
      }
    }
    replace(threads, 'Worker', Starved);
    await assert.rejects(run('solve', write('kite.col.gz', KITE), {}), /there is not enough memory for this graph/);
    await shownRun('kite.col.gz', ({ state }) => state === 'failed');
  });

  test('highlights and hovers outlive their worker', async () => {
    const uri = write('kite.col', KITE);
    await run('solve', uri);
    await lenses(uri);
    await Promise.all([...workers.keys()].map((worker) => worker.terminate()));
    assert.match((await lenses(uri))[0], /^2: Maximum clique: 4/);
    await run('solve', uri);
    assert.equal((await highlightedLines(uri)).length, 6);
  });

  const upsets = {
    deleted: (uri) => vscode.workspace.fs.delete(uri),
    overwritten: (uri) => vscode.workspace.fs.writeFile(uri, Buffer.from(KITE)),
    edited: (uri) => insert(uri, 1, 'c\n'),
  };
  for (const [what, upset] of Object.entries(upsets)) {
    test(`a file that is ${what} during a run gets its result, marked stale`, async () => {
      const { uri, ending } = await startLongRun();
      await upset(uri);
      await run('stop');
      assert.equal((await ending).graph.vertices, 320);
      await shownRun('hard.clq', ({ state, stale }) => state === 'finished' && stale);
      assert.equal(await run('keepGoing', uri), undefined);
      assert.match(messages[0], /has changed since it was solved/);
    });
  }

  test('a run follows its file when that is renamed', async () => {
    const { uri, ending } = await startLongRun();
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uri, uriOf('renamed.clq'));
    await vscode.workspace.applyEdit(edit);
    await panelOf('renamed.clq');
    await run('stop', uriOf('renamed.clq'));
    const { size } = await ending;
    await until(async () => assert.match((await lenses(uriOf('renamed.clq')))[0], new RegExp(`Best found: ${size}`)));
  });

  test('closing the editor lets a run go on; closing the panel stops it', async () => {
    const { uri, ending } = await startLongRun();
    await open(uri);
    await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
    assert.equal((await lenses(uri))[1], '1: Stop');
    (await panelOf('hard.clq')).view.dispose();
    assert.equal((await ending).stoppedBy, 'cancelled');
  });

  test('twenty clicks make one run and one panel', async () => {
    const { uri, ending } = await startLongRun();
    const clicks = Array.from({ length: 19 }, () => run('solve', uri, { timeLimit: 3600, threads: 1 }));
    // A round trip that starts later, by which time they have all joined.
    await run('showResult', uri);
    await lenses(uri);
    assert.deepEqual([solvers().length, countPanels()], [1, 1]);
    await run('stop');
    for (const result of await Promise.all(clicks)) assert.deepEqual(result, await ending);
  });

  test('another question replaces the run without mixing with it', async () => {
    const { uri, ending } = await startLongRun();
    const result = await run('solveAtLeast', uri, { atLeast: 3 });
    assert.deepEqual([result.answer, (await ending).stoppedBy], ['yes', 'cancelled']);
    await until(() => solvers().length === 0);
    assert.match((await lenses(uri))[0], /Yes: there is a clique of size 3/);
  });

  test('an empty, missing or faulty file, and a folder without graphs, each get their cause', async () => {
    await assert.rejects(run('solve', write('empty.col', ''), {}), /empty\.col:1: .*empty/);
    await assert.rejects(run('solve', uriOf('gone.col'), {}), /gone\.col: there is no such file/);
    assert.equal(await run('solve', write('bad.col', 'p edge 2 1\ne 1 7\n')), undefined);
    assert.equal((await shownRun('bad.col', ({ state }) => state === 'failed')).failure?.line, 2);
    write('[a](command:b)/notes.md', '');
    await run('solve', uriOf('[a](command:b)'));
    assert.equal(messages.length, 1);
    assert.match(messages[0], /^\[a\]\u200b\(command:b\): there are no graph files in this folder/);
  });

  test('nonsense in settings or options is refused by name', async () => {
    const uri = write('kite.col', KITE);
    for (const [name, value] of Object.entries({ method: 'best', timeLimit: -1, threads: 1.5, seed: 'x' })) {
      await configure(name, value);
      await run('solve', uri);
      await configure(name, undefined);
      assert.match(messages.pop() ?? '', new RegExp(`^The setting ariadne\\.${name} must be .*, not "?${value}`));
    }
    await assert.rejects(run('solve', uri, { threads: 'many' }), /threads must be a whole number/);
    assert.equal(countPanels(), 0);
    await assert.rejects(run('solve', uri, { format: 'png' }), /format/);
  });

  test('two hundred runs leave memory and threads flat', async () => {
    const files = [write('kite.col', KITE), write('triangles.col', TWO_TRIANGLES)];
    const solveMany = async (count: number) => {
      for (let i = 0; i < count; i++) {
        const result = await run('solve', files[2 * i < count ? 0 : 1], { method: i % 10 ? 'exact' : 'auto' });
        assert.equal(result.status, 'optimal');
      }
      return usage();
    };
    const [early, late] = [await solveMany(30), await solveMany(170)];
    const growth = (part: 'heapUsed' | 'rss') => Math.round((late[part] - early[part]) / MB);
    console.log(`      growth over 170 runs: heap ${growth('heapUsed')} MB, resident ${growth('rss')} MB`);
    // One thread serves the open editors. Each one left behind would hold about 10 MB.
    assert.ok(late.threads <= 1 && growth('heapUsed') <= 5 && growth('rss') <= 150);
    assert.deepEqual(fs.readdirSync(uriOf('.').fsPath).sort(), ['kite.col', 'triangles.col']);
  });
});
