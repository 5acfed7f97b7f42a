import assert from 'node:assert/strict';
import { until } from '../harness/until';
import {
  editorSuite,
  formOf,
  highlightedLines,
  open,
  panelOf,
  pick,
  replace,
  run,
  shownRun,
  vscode,
  write,
} from './support';

/** All pairs of four genes. Only a, b and c are close. */
const SCORES = 'gene1,gene2,score\na,b,0.9\na,c,-0.8\na,d,0.1\nb,c,0.7\nb,d,0.2\nc,d,0\n';
const NAMED = `<graphml><key id="k" for="node" attr.name="name"/><graph edgedefault="undirected">
<node id="n0"><data key="k">Ash</data></node><node id="n1"><data key="k">Elm</data></node>
<node id="n2"><data key="k">Oak</data></node>
<edge source="n0" target="n1"/>
</graph></graphml>`;

editorSuite('reading', () => {
  test('can be told the format and the columns, and remembers them', async () => {
    const uri = write('calls.dat', 'day,caller,callee\n1,a,b\n2,b,c\n3,c,a\n');
    const solving = run('solveAs', uri);
    const form = await formOf('calls.dat');
    await form.edit({ format: 'csv', header: true, sourceColumn: 2, targetColumn: 3 });
    await form.apply();
    assert.equal((await solving).size, 3);
    assert.equal((await run('solve', uri)).size, 3);
    assert.deepEqual(await highlightedLines(uri), [2, 3, 4]);
  });

  test('says how a table was read, and the form sets a threshold that highlights and later questions keep', async () => {
    const uri = write('scores.csv', SCORES);
    const { size, warnings } = await run('solve', uri);
    assert.equal(size, 4);
    assert.match(warnings.map(({ message }) => message).join(), /^[^-]*set a minimum value[^-]*$/);
    await shownRun('scores.csv', ({ reading }) => reading?.endsWith('gene1 – gene2. Column score is not used.'));
    const form = await formOf('scores.csv');
    await form.edit({ minValue: 0.7, absolute: true });
    await form.apply();
    await shownRun('scores.csv', ({ reading }) => reading?.endsWith('Edges have |score| ≥ 0.7.'));
    assert.deepEqual(await highlightedLines(uri), [2, 3, 5]);
    assert.equal((await run('solveIndependent', uri)).size, 2);
    const solving = run('solveAs', uri);
    await (await formOf('scores.csv')).edit({ minValue: 0.85 });
    await form.apply();
    const again = await solving;
    assert.deepEqual([again.size, again.reading?.minValue, again.reading?.absolute], [3, 0.85, true]);
  });

  test('the panel moves the threshold, and a doubt that was accepted stays so', async () => {
    const uri = write('scores.csv', SCORES);
    await run('solve', uri);
    await shownRun('scores.csv', ({ doubts }) => doubts?.length === 1);
    const panel = await panelOf('scores.csv');
    await panel.send({ type: 'acceptDoubt', index: 0 });
    await run('solve', uri);
    await shownRun('scores.csv', ({ doubts, state }) => state === 'finished' && doubts?.length === 0);
    const rule = { bound: 'minValue', absolute: true } as const;
    await panel.send({ type: 'showValues', rule });
    await panel.send({ type: 'setThreshold', rule, value: 0.7 });
    await shownRun('scores.csv', ({ outcome }) => outcome?.size === 3);
    assert.deepEqual(await highlightedLines(uri), [2, 3, 5]);
    await panel.send({ type: 'traceCurve' });
    await until(() => assert.deepEqual([...new Set(panel.shown.curve?.points.map(({ best }) => best))], [2, 3, 4]));
  });

  test('Find Heaviest Clique asks where the weights are', async () => {
    const uri = write('calls.csv', 'from,to\na,b\nb,c\nc,a\nc,d\n');
    const weights = write('worth.csv', 'name,worth\na,1\nb,1\nc,2\nd,5\n');
    pick('In another file...');
    replace(vscode.window, 'showOpenDialog', async () => [weights]);
    const { clique, weight } = await run('solveWeighted', uri);
    assert.deepEqual([clique, weight], [['c', 'd'], 7]);
    assert.equal((await run('solve', uri, { weights: 'worth.csv', complement: true })).weight, 6);
  });

  test('a program can pass a threshold', async () => {
    const uri = write('scores.csv', SCORES);
    assert.deepEqual((await run('solve', uri, { maxValue: 0.15 })).clique, ['a', 'c', 'd']);
    await assert.rejects(run('solve', uri, { minValue: 'high' }), /minValue must be a number/);
    assert.equal((await run('solve', uri)).reading?.maxValue, 0.15);
  });

  test('the choice outlives the result', async () => {
    const uri = write('scores.csv', SCORES);
    await run('solve', uri, { minValue: 0.5 });
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
    // So many other files push this one out of memory.
    const others = Array.from({ length: 14 }, (_, i) => write(`more/${i}.col`, 'p edge 1 0\n'));
    await run('solve', others[0], others);
    assert.equal((await run('solve', uri)).size, 2);
  });

  test('names are shown in hovers, and accepted for a vertex', async () => {
    const uri = write('trees.graphml', NAMED);
    await open(uri);
    const { clique, names } = await run('solve', uri, { containing: 'Elm' });
    assert.deepEqual(
      [clique, names],
      [
        ['n0', 'n1'],
        ['Ash', 'Elm'],
      ],
    );
    await until(async () => {
      const at = new vscode.Position(2, 11);
      const [{ contents }] = await vscode.commands.executeCommand('vscode.executeHoverProvider', uri, at);
      assert.match(contents[0].value, /^\*\*Vertex\*\* `Oak` \(id `n2`\).*not joined to `Ash`, `Elm`/s);
    });
  });
});
