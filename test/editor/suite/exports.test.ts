import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Uri } from 'vscode';
import { KITE } from '../harness/graphs';
import { until } from '../harness/until';
import { MemoryFiles } from './memoryFiles';
import {
  editorSuite,
  example,
  highlightedLines,
  messages,
  panelOf,
  pick,
  read,
  replace,
  run,
  saveTo,
  shownRun,
  uriOf,
  vscode,
  write,
} from './support';

const listing = () => fs.readdirSync(uriOf('.').fsPath).sort();

async function exportTo(graph: Uri, kind: string, target: Uri | undefined): Promise<void> {
  pick(kind);
  saveTo(target);
  await run('export', graph);
}

editorSuite('exports', () => {
  test('a solution checks, a result is the result, and a trace opens again', async () => {
    const uri = example('planted.col');
    const result = await run('solve', uri);
    await exportTo(uri, 'Solution', uriOf('planted.sol'));
    assert.deepEqual(await run('check', uriOf('planted.sol')), { schema: 1, valid: true, maximal: true, size: 10 });
    await exportTo(uri, 'Result', uriOf('result.json'));
    assert.deepEqual(JSON.parse(read('result.json')), JSON.parse(JSON.stringify(result)));
    const { verdict } = await shownRun('planted.col', ({ state }) => state === 'finished');
    const { recording } = (await panelOf('planted.col')).shown;
    await exportTo(uri, 'Trace', uriOf('run.jsonl'));
    await run('openTrace', uriOf('run.jsonl'));
    const replayed = await shownRun('run.jsonl', ({ fromTrace }) => fromTrace);
    assert.deepEqual([replayed.verdict, replayed.clique], [verdict, result.clique]);
    const again = (await panelOf('run.jsonl')).shown.recording;
    assert.deepEqual([again?.attempts, again?.stages], [recording?.attempts, recording?.stages]);
  });

  test('a file that is no trace is refused by name', async () => {
    await run('openTrace', write('other.jsonl', '{"a":1}\n'));
    assert.match(messages[0], /^other\.jsonl:1: not an Ariadne trace/);
  });

  test('a label or a file name that looks like a formula stays text', async () => {
    const files = [write('=1+1.edges', '=A1 b\n'), write('kite.col', KITE)];
    await run('solve', files[0], files);
    saveTo(uriOf('table.csv'));
    await (await panelOf('2 files')).send({ type: 'exportTable', ids: files.map(String).reverse() });
    assert.match(read('table.csv'), /\r\nkite\.col,6,9,4,.*\r\n'=1\+1\.edges,2,1,2,/);
    await run('showResult', files[0]);
    await (await panelOf('=1+1.edges')).send({ type: 'copy' });
    await until(async () => assert.equal(await vscode.env.clipboard.readText(), '"=A1" b'));
  });

  test('nothing is written unless the user chooses a place', async () => {
    const uri = write('kite.col', KITE);
    write('kite.sol', 'mine');
    await run('solve', uri);
    await exportTo(uri, 'Solution', undefined);
    assert.deepEqual([listing(), read('kite.sol')], [['kite.col', 'kite.sol'], 'mine']);
  });

  for (const [code, cause] of [
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the disk is read-only'],
  ]) {
    test(`when ${cause}, the old file stays whole`, async () => {
      const uri = write('kite.col', KITE);
      await run('solve', uri);
      const { writeFile } = fs.promises;
      replace(fs.promises, 'writeFile', async (file: string, contents: string) => {
        if (!String(contents).includes('s cqu')) return writeFile(file, contents);
        await writeFile(file, contents.slice(0, 9));
        throw Object.assign(new Error(code), { code });
      });
      await exportTo(uri, 'Solution', write('kite.sol', 'mine'));
      assert.match(messages[0], new RegExp(`kite\\.sol: cannot be written: ${cause}`));
      assert.deepEqual([listing(), read('kite.sol')], [['kite.col', 'kite.sol'], 'mine']);
    });
  }

  test('a virtual workspace is read, highlighted and written to', async () => {
    const files = new MemoryFiles({ '/kite.col': KITE, '/kite.sol': 'mine' });
    const provider = vscode.workspace.registerFileSystemProvider('memory', files);
    const uri = vscode.Uri.parse('memory:/kite.col');
    const solution = uri.with({ path: '/kite.sol' });
    try {
      assert.equal((await run('solve', uri, {})).size, 4);
      assert.equal((await highlightedLines(uri)).length, 6);
      files.isFull = true;
      await exportTo(uri, 'Solution', solution);
      assert.match(messages[0], /kite\.sol: cannot be written: .*no room/);
      assert.deepEqual(files.texts, { '/kite.col': KITE, '/kite.sol': 'mine' });
      files.isFull = false;
      await exportTo(uri, 'Solution', solution);
      assert.match(files.texts['/kite.sol'], /s cqu 4/);
      assert.equal((await run<unknown[]>('solve', uri.with({ path: '/' }))).length, 1);
      await assert.rejects(run('solve', uri.with({ path: '/gone.col' }), {}), /gone\.col: there is no such file/);
    } finally {
      await vscode.commands.executeCommand('workbench.action.closeAllEditors');
      provider.dispose();
    }
  });
});
