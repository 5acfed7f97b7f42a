import assert from 'node:assert/strict';
import { hardGraph, KITE } from '../harness/graphs';
import { until } from '../harness/until';
import {
  editorSuite,
  example,
  lenses,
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

/** Resolves to the work done, by the first checkpoint of the one solver that passes `least`. */
async function workDone(least: number): Promise<number> {
  const [solver] = await until(() => solvers().length === 1 && solvers());
  return new Promise((resolve) => {
    solver.on('message', ({ value }) => {
      const work = Number(/"exact":\s*([\d.e+]+)/.exec(value?.checkpoint?.text ?? '')?.[1]);
      if (work >= least) resolve(work);
    });
  });
}

editorSuite('stopping', () => {
  test('Stop keeps the best clique, on several threads too', async () => {
    const { uri, ending, sizeSoFar } = await startLongRun('hard.clq', { threads: 2 });
    assert.equal((await lenses(uri))[1], '1: Stop');
    await run('stop');
    const { status, stoppedBy, size, clique, upperBound } = await ending;
    assert.deepEqual([status, stoppedBy, clique.length], ['best-found', 'cancelled', size]);
    assert.ok(sizeSoFar <= size && size < upperBound);
    assert.equal((await lenses(uri))[1], '1: Keep Going');
  });

  test('Stop does not depend on the worker listening', async () => {
    const { ending, sizeSoFar } = await startLongRun();
    replace(solvers()[0], 'postMessage', () => {});
    await (await panelOf('hard.clq')).send({ type: 'stop' });
    const result = await ending;
    assert.ok(result.stoppedBy === 'cancelled' && result.clique.length >= sizeSoFar);
  });

  test('the time limit ends a run', async () => {
    const result = await run('solve', write('hard.clq', hardGraph()), { timeLimit: 0.2 });
    assert.deepEqual([result.status, result.stoppedBy], ['best-found', 'time-limit']);
  });

  test('Keep Going resumes from the stored checkpoint', async () => {
    const { uri, ending } = await startLongRun('hard.clq', { method: 'exact' });
    const before = await workDone(1);
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
    const first = await ending;
    // Enough other results to push this one out of memory.
    for (let i = 0; i < 14; i++) write(`others/${i}.col`, KITE);
    await run('solve', uriOf('others'), { method: 'exact' });
    await until(() => solvers().length === 0);

    const resumed = run('keepGoing', uri);
    assert.ok((await workDone(0)) >= before);
    assert.ok(workers.get(solvers()[0])?.input?.earlier?.checkpoint);
    await run('stop', uri);
    const second = await resumed;
    assert.ok(second.size >= first.size && second.upperBound <= first.upperBound);
    assert.ok(second.seconds.solve > first.seconds.solve);
    assert.equal(second.notes, undefined);
  });

  test('Keep Going proves what a heuristic has left open', async () => {
    const uri = example('counterexample-trap.col');
    assert.equal((await run('solve', uri, { method: 'paper' })).size, 4);
    await (await panelOf('counterexample-trap.col')).send({ type: 'keepGoing' });
    await shownRun('counterexample-trap.col', ({ verdict }) => verdict.startsWith('Maximum clique: 5'));
  });
});
