// What a rename does to answers, tables and panels.
import assert from 'node:assert/strict';
import { KITE, TWO_TRIANGLES } from '../harness/graphs';
import { until } from '../harness/until';
import { countPanels, editorSuite, panelOf, rename, run, shownRun, uriOf, write } from './support';

editorSuite('a rename', () => {
  test('that changes the format leaves no proof for the new graph, until it is undone', async () => {
    await run('solve', write('h.edges', 'a b 1\nb c 1\n'));
    await rename('h.edges', 'h.adjlist');
    await shownRun('h.adjlist', ({ stale }) => stale);
    await rename('h.adjlist', 'h.edgelist');
    await shownRun('h.edgelist', ({ stale, best }) => !stale && best.size === 2);
    await rename('h.edgelist', 'h.adjlist');
    await shownRun('h.adjlist', ({ stale }) => stale);
    await run('solve', uriOf('h.adjlist'));
    await shownRun('h.adjlist', ({ stale, best }) => !stale && best.size === 3 && best.upperBound === 3);
  });

  test('is followed by a table, of a file and of its folder', async () => {
    write('set/a.col', KITE);
    write('set/sub/b.col', TWO_TRIANGLES);
    await run('solve', uriOf('set'));
    const table = await panelOf('2 files');
    await table.send({ type: 'ready' });
    await rename('set/sub/b.col', 'set/sub/c.col');
    await rename('set', 'moved');
    await until(() =>
      assert.deepEqual(
        table.shown.rows.map(({ id, file, stale }) => [id, file, Boolean(stale)]),
        ['a.col', 'sub/c.col'].map((file) => [String(uriOf(`moved/${file}`)), file, false]),
      ),
    );
  });

  test('onto a solved file leaves one panel, with the answer of the file that is there now', async () => {
    await run('solve', write('a.col', KITE));
    await run('solve', write('b.col', TWO_TRIANGLES));
    await rename('a.col', 'b.col');
    await until(() => countPanels() === 1);
    (await panelOf('b.col')).view.reveal();
    await shownRun('b.col', ({ best, stale }) => best.size === 4 && !stale);
  });
});
