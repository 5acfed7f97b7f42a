import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { Hover, MarkdownString, Uri } from 'vscode';
import { KITE, KITE_LINES } from '../harness/graphs';
import { until } from '../harness/until';
import { editorSuite, highlightedLines, insert, lenses, open, panelOf, run, shownRun, vscode, write } from './support';

async function hover(uri: Uri, line: number, column: number): Promise<string> {
  const at = new vscode.Position(line - 1, column);
  const hovers = await vscode.commands.executeCommand<Hover[]>('vscode.executeHoverProvider', uri, at);
  return hovers.flatMap(({ contents }) => contents.map((part) => (part as MarkdownString).value)).join('\n');
}

function problems(uri: Uri): string[] {
  const found = vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Ariadne');
  return found.map(({ range, severity }) => `${vscode.DiagnosticSeverity[severity]} at ${range.start.line + 1}`);
}

editorSuite('text', () => {
  test('Next and Previous go round the clique edges, until they are cleared', async () => {
    const uri = write('kite.col', KITE);
    await run('solve', uri);
    assert.deepEqual(await highlightedLines(uri), KITE_LINES);
    const editor = await open(uri);
    await run('previousEdge');
    assert.equal(editor.selection.active.line + 1, KITE_LINES.at(-1));
    await run('clearHighlights');
    assert.deepEqual(await highlightedLines(uri), []);
    await run('showResult', uri);
    assert.deepEqual(await highlightedLines(uri), KITE_LINES);
  });

  test('an edit makes the result stale and takes the highlights away; undoing it brings them back', async () => {
    const uri = write('kite.col', KITE);
    await run('solve', uri);
    await open(uri);
    await insert(uri, 1, 'c A new line.\n');
    await shownRun('kite.col', ({ stale }) => stale);
    assert.deepEqual(await highlightedLines(uri), []);
    assert.deepEqual(await lenses(uri), [
      '3: Find Maximum Clique',
      '3: Stale, the file has changed (Maximum clique: 4)',
    ]);
    assert.doesNotMatch(await hover(uri, 4, 2), /clique/);
    await vscode.commands.executeCommand('workbench.action.files.revert');
    await shownRun('kite.col', ({ stale }) => !stale);
    assert.deepEqual(await highlightedLines(uri), KITE_LINES);
  });

  test('saving the text that was solved leaves the result current', async () => {
    const uri = write('kite.col', KITE);
    const { document } = await open(uri);
    await insert(uri, 1, 'c A new line.\n');
    await run('solve', uri);
    await document.save();
    await run('showResult', uri);
    assert.deepEqual(
      await highlightedLines(uri),
      KITE_LINES.map((line) => line + 1),
    );
  });

  test('a change on disk makes the result stale', async () => {
    const uri = write('kite.col', KITE);
    await run('solve', uri);
    // Repeated, since a watcher takes a moment to start.
    await until(async () => {
      fs.appendFileSync(uri.fsPath, 'c\n');
      await new Promise((resolve) => setTimeout(resolve, 500));
      const panel = await panelOf('kite.col');
      await panel.send({ type: 'ready' });
      return panel.shown.run?.stale === true;
    });
  });

  test('a hover gives degree, core number and membership', async () => {
    const uri = write('kite.col', KITE);
    await open(uri);
    assert.equal(await hover(uri, 5, 4), '**Vertex** `5`: degree 3, core number 2');
    await run('solve', uri);
    assert.match(
      await hover(uri, 5, 4),
      /Not in the clique of 4: not joined to `1`, `2`\. Colour [1-4] of 4\.\n\[Solve with this one\]\([^()]*\)$/,
    );
    assert.match(await hover(uri, 5, 2), /^\*\*Vertex\*\* `3`: degree 4, core number 3\n\nIn the clique of 4\. Colour/);
    assert.equal(await hover(uri, 1, 3), '');
  });

  test('a label stays text in a hover and a CodeLens', async () => {
    const label = '`[x](command:a)$(zap)';
    const uri = write('odd.csv', `source,target\n${label},b\nb,c\n`);
    await open(uri);
    assert.equal(await hover(uri, 2, 3), '');
    await run('solve', uri, { containing: label });
    assert.ok((await hover(uri, 2, 3)).startsWith(`**Vertex** \`\` ${label} \`\`:`));
    assert.match((await lenses(uri))[0], /\[x\]\u200b\(command:a\)\$\u200b\(zap\)/);
  });

  test("the reader's warnings and errors follow the typing", async () => {
    const uri = write('kite.col', KITE.replace('e 5 6', 'e 6 6'));
    await open(uri);
    await until(() => assert.ok(problems(uri).includes('Warning at 10')));
    await insert(uri, 4, 'e 1 x\n');
    await until(() => assert.deepEqual(problems(uri), ['Error at 4']));
    await insert(uri, 4, 'c ');
    await until(() => assert.ok(problems(uri).includes('Warning at 11')));
  });

  test('a file of another language has its fault in Problems only until it is edited', async () => {
    const uri = write('notes.md', 'a b\nc d e\n');
    await open(uri);
    await run('solve', uri);
    await until(() => assert.deepEqual(problems(uri), ['Error at 2']));
    await insert(uri, 1, 'd\n');
    await until(() => assert.deepEqual(problems(uri), []));
    assert.deepEqual(await lenses(uri), []);
  });

  test('a matrix that is no graph is not called wrong until it is solved', async () => {
    const matrix = write('wide.mtx', '%%MatrixMarket matrix coordinate real general\n2 3 1\n1 3 0.5\n');
    const graph = write('bad.col', 'p edge 2 1\ne 1 x\n');
    for (const uri of [matrix, graph]) await open(uri);
    await until(() => assert.deepEqual(problems(graph), ['Error at 2']));
    assert.deepEqual(problems(matrix), []);
    await run('solve', matrix);
    await until(() => assert.deepEqual(problems(matrix), ['Error at 2']));
  });

  test('unsaved edits to a file over 50 MB make its result stale, and stop it from being solved', async () => {
    const uri = write('huge.col', KITE + `c ${'x'.repeat(1000)}\n`.repeat(53_000));
    await vscode.workspace.getConfiguration('workbench').update('editorLargeFileConfirmation', 100, true);
    await vscode.commands.executeCommand('vscode.open', uri, { viewColumn: vscode.ViewColumn.One });
    assert.equal((await run('solve', uri)).size, 4);
    await until(async () => {
      await vscode.commands.executeCommand('workbench.action.focusFirstEditorGroup');
      await vscode.commands.executeCommand('type', { text: 'c' });
      return vscode.window.tabGroups.activeTabGroup.activeTab.isDirty;
    });
    await shownRun('huge.col', ({ stale }) => stale);
    await assert.rejects(run('solve', uri, {}), /unsaved edits.*save it first/);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  });

  test('a new untitled file inherits nothing from a closed one of the same name', async () => {
    const first = await vscode.workspace.openTextDocument({ content: KITE });
    await run('solve', first.uri);
    await open(first.uri);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await until(() => first.isClosed);
    const second = await vscode.workspace.openTextDocument({ content: 'A letter.', language: 'plaintext' });
    assert.equal(`${second.uri}`, `${first.uri}`);
    assert.deepEqual(await lenses(second.uri), []);
  });

  test('a vertex that is clicked in the panel is selected in the file', async () => {
    const uri = write('kite.col', KITE);
    await run('solve', uri);
    await (await panelOf('kite.col')).send({ type: 'revealVertex', label: '6' });
    await until(() => assert.deepEqual(vscode.window.activeTextEditor?.selection, new vscode.Selection(9, 4, 9, 5)));
  });
});
