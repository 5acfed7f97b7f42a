import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { gzipSync } from 'node:zlib';
import { KITE, KITE_LINES, TWO_TRIANGLES } from '../harness/graphs';
import { until } from '../harness/until';
import {
  configure,
  editorSuite,
  example,
  highlightedLines,
  insert,
  lenses,
  messages,
  open,
  panelOf,
  run,
  shownRun,
  uriOf,
  vscode,
  write,
} from './support';

editorSuite('solve', () => {
  test('returns the result, and shows it with the iterations and a picture', async () => {
    const uri = example('planted.col');
    assert.deepEqual(await lenses(uri), ['3: Find Maximum Clique']);
    const result = await run('solve', uri);
    assert.deepEqual([result.schema, result.status, result.size, result.upperBound], [1, 'optimal', 10, 10]);
    assert.deepEqual(result.graph, { vertices: 80, edges: 1068 });
    const shown = await shownRun('planted.col', ({ state }) => state === 'finished');
    assert.match(shown.verdict, /^Maximum clique: 10, proved in /);
    assert.deepEqual(shown.clique, result.clique);
    assert.deepEqual(shown.options, {
      method: 'auto',
      seed: 1,
      timeLimit: 60,
      threads: Math.max(1, availableParallelism() - 1),
    });
    const panel = await panelOf('planted.col');
    await until(() => assert.ok(panel.shown.recording?.attempts.length && panel.shown.picture));
    assert.deepEqual(await lenses(uri), [`3: ${shown.verdict}`]);
  });

  test('takes the file in front, and unsaved or untitled text as it stands', async () => {
    const uri = write('kite.col', KITE);
    await open(uri);
    await insert(uri, 3, 'e 1 5\ne 2 5\n');
    assert.deepEqual((await run('solve')).clique, ['1', '2', '3', '4', '5']);
    const untitled = await vscode.workspace.openTextDocument({ content: 'é b\nb c\nc é\nc d\n' });
    await vscode.window.showTextDocument(untitled, vscode.ViewColumn.One);
    assert.deepEqual([...(await run('solve')).clique].sort(), ['b', 'c', 'é']);
    assert.deepEqual(await highlightedLines(untitled.uri), [1, 2, 3]);
  });

  test('reads saved text from its bytes, whatever the editor makes of them', async () => {
    const uri = write('latin.edges', Buffer.from('é è\nè ê\nê é\n', 'latin1'));
    await open(uri);
    assert.deepEqual([...(await run('solve', uri)).clique].sort(), ['è', 'é', 'ê']);
  });

  test('solves binary, gzipped and over-50-MB files without an editor', async () => {
    const files = {
      'triangle.clq.b': Buffer.concat([Buffer.from('11\np edge 3 3\n'), Buffer.of(0, 0x80, 0xc0)]),
      'triangles.col.gz': gzipSync(TWO_TRIANGLES),
      'large.col': `c ${'-'.repeat(1021)}\n`.repeat(52 * 1024) + TWO_TRIANGLES,
    };
    for (const [name, content] of Object.entries(files)) {
      assert.equal((await run('solve', write(name, content), {})).size, 3);
      await shownRun(name, ({ verdict }) => verdict.startsWith('Maximum clique: 3'));
      await (await panelOf(name)).send({ type: 'revealVertex', label: '1' });
      assert.match(messages.pop() ?? '', /cannot be shown in an editor/);
    }
  });

  test("keeps each file's result apart", async () => {
    const [kite, triangles] = [write('kite.col', KITE), write('triangles.col', TWO_TRIANGLES)];
    const results = await Promise.all([run('solve', kite), run('solve', triangles)]);
    assert.deepEqual([results[0].size, results[1].size], [4, 3]);
    assert.match((await lenses(kite))[0], /Maximum clique: 4/);
    assert.match((await lenses(triangles))[0], /Maximum clique: 3/);
    assert.deepEqual(await highlightedLines(kite), KITE_LINES);
  });

  test('follows the settings, and falls back on auto for a question that the method cannot answer', async () => {
    await configure('method', 'hedge');
    try {
      const uri = write('kite.col', KITE);
      assert.equal((await run('solve', uri)).method, 'hedge');
      assert.equal((await run('solve', uri, { method: 'exact' })).method, 'exact');
      assert.equal((await run('solveAll', uri)).method, 'auto');
    } finally {
      await configure('method', undefined);
    }
  });

  test('makes a table of a folder or a selection, with a row for a bad file too', async () => {
    const kite = write('set/g10.col', KITE);
    const triangles = write('set/g9.col', TWO_TRIANGLES);
    write('set/inner/bad.col', 'p edge 2 1\ne 1 7\n');
    write('set/notes.txt', 'a b\n');
    await run('solve', uriOf('set'));
    const table = await panelOf('3 files');
    await table.send({ type: 'ready' });
    const rows = await until(() => table.shown.rows ?? assert.fail());
    const summary = rows.map(({ file, outcome, failure }) => `${file} ${outcome?.size ?? `line ${failure?.line}`}`);
    assert.deepEqual(summary, ['g9.col 3', 'g10.col 4', 'inner/bad.col line 2']);
    await table.send({ type: 'openRow', id: rows[1].id });
    await shownRun('g10.col', ({ clique }) => clique.length === 4);
    const selected = await run<{ file: string; result: { size: number } }[]>('solve', kite, [kite, triangles]);
    assert.deepEqual(
      selected.map(({ file, result }) => `${file} ${result.size}`),
      ['g10.col 4', 'g9.col 3'],
    );
  });
});
