import assert from 'node:assert/strict';
import { KITE, TWO_TRIANGLES } from '../harness/graphs';
import { until } from '../harness/until';
import { editorSuite, example, panelOf, read, run, saveTo, shownRun, uriOf, write } from './support';

async function tableOf(title, test) {
  const table = await panelOf(title);
  await table.send({ type: 'ready' });
  await until(() => test(table.shown) || assert.fail(JSON.stringify(table.shown)));
  return table;
}

editorSuite('tables', () => {
  test('say what was asked and passed over, and call nothing optimal that is in doubt or has changed', async () => {
    write('set/a.col', KITE);
    write('set/b.col', TWO_TRIANGLES);
    write('set/cut.col', 'p edge 6 900\ne 1 2\ne 1 3\n');
    write('set/calls.csv', 'from,to\na,b\n');
    await run('solveIndependent', uriOf('set'));
    const table = await tableOf(
      '3 files',
      ({ question, skipped }) => question === 'Largest independent set' && skipped === 1,
    );
    write('set/b.col', KITE);
    await until(() => table.shown.rows[1].stale);
    await table.send({ type: 'includeTables' });
    await tableOf('4 files', ({ rows, skipped }) => rows[3].outcome && !skipped);
    saveTo(uriOf('table.csv'));
    await table.send({ type: 'exportTable', ids: table.shown.rows.map(({ id }) => id) });
    assert.deepEqual(read('table.csv').match(/optimal|stale|doubtful/g), ['optimal', 'stale', 'doubtful', 'optimal']);
    await run('solveIndependent', uriOf('set/b.col'));
    table.view.reveal();
    await until(() => !table.shown.rows[1].stale && table.shown.rows[1].outcome.graph.edges === 9);
  });

  test('follow later runs, and lead to the answer of their own question', async () => {
    const files = [example('counterexample-trap.col'), write('kite.col', KITE)];
    await run('solve', files, { method: 'paper' });
    const table = await tableOf('2 files', ({ rows }) => rows[0].outcome.size === 4);
    await run('solve', files[0]);
    await run('solveIndependent', files[0]);
    table.view.reveal();
    await until(() => table.shown.rows[0].outcome.size === 5 && table.shown.rows[0].outcome.status === 'optimal');
    await table.send({ type: 'openRow', id: String(files[0]) });
    await shownRun('counterexample-trap.col', ({ verdict }) => verdict.startsWith('Maximum clique: 5'));
  });

  test('take over the answer of a file that was mended, and leave its reading as it is when a row is opened', async () => {
    const files = [write('a.col', 'p edge 2 1\ne 1 x\n'), write('b.csv', 'from,to,n\na,b,1\nb,c,2\na,c,3\n')];
    await run('solve', files);
    const table = await tableOf('2 files', ({ rows }) => rows[0].failure);
    await run('solve', write('a.col', KITE));
    await run('solve', files[1], { minValue: 2 });
    table.view.reveal();
    await until(() => !table.shown.rows[0].failure && table.shown.rows[0].outcome.size === 4);
    await table.send({ type: 'openRow', id: String(files[1]) });
    assert.equal((await run('solve', files[1])).size, 2);
  });

  test('count and colour every file', async () => {
    const files = [write('kite.col', KITE), write('triangles.col', TWO_TRIANGLES), write('one.col', 'p edge 1 0\n')];
    const counts = await run('count', files[0], files);
    assert.deepEqual(
      counts.map(({ result }) => result.counts[1]),
      ['6', '6', '1'],
    );
    await tableOf('3 files (counts)', ({ kind, rows }) => kind === 'count' && rows[0].outcome.count === '21');
    const colourings = await run('colour', files[0], files);
    assert.deepEqual(
      colourings.map(({ result }) => result.parts.length),
      [4, 3, 1],
    );
  });
});
