import assert from 'node:assert/strict';
import { KITE } from '../harness/graphs';
import { until } from '../harness/until';
import { editorSuite, extension, open, vscode, write } from './support';

editorSuite('activation', () => {
  test('waits for a graph file, and then registers exactly the commands of the manifest', async () => {
    const table = await open(write('table.csv', 'a,b\n'));
    assert.notEqual(table.document.languageId, 'graph-data');
    assert.equal(extension().isActive, false);
    assert.equal((await open(write('kite.col', KITE))).document.languageId, 'dimacs');
    await until(() => extension().isActive);
    const declared = extension().packageJSON.contributes.commands.map(({ command }) => command);
    await until(async () => {
      const registered = (await vscode.commands.getCommands()).filter((id) => id.startsWith('ariadne.'));
      assert.deepEqual(registered.sort(), declared.sort());
    });
  });
});
