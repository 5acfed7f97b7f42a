// The form for how a file is read, from the host's side.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { workbook } from '../../formats/workbooks';
import { until } from '../harness/until';
import {
  countPanels,
  editorSuite,
  formOf,
  insert,
  open,
  panelOf,
  pick,
  rename,
  replace,
  run,
  shownRun,
  uriOf,
  vscode,
  write,
} from './support';

const TESTS = 'a,b,r,p\nx,y,0.9,0.01\nx,z,0.1,0.7\ny,z,-0.8,0.02\n';
const CALLS = 'from,to\na,b\nb,c\nc,a\nc,d\n';

/** The table of weights has two numeric columns, so the form opens to ask which is meant. */
async function askWithUnclearWeights() {
  const uri = write('calls.csv', CALLS);
  const weights = write('people.csv', 'name,age,worth\na,50,1\nb,40,1\nc,30,2\nd,20,5\n');
  await run('solve', uri);
  pick('In another file...');
  replace(vscode.window, 'showOpenDialog', async () => [weights]);
  await run('solveWeighted', uri);
  return { uri, weights, form: await formOf('calls.csv') };
}

editorSuite('the form', () => {
  test('opens for a refusal, tries each change, and keeps headings, so that a new column changes nothing', async () => {
    const uri = write('tests.csv', TESTS);
    await assert.rejects(run('solve', uri, { maxValue: 0.5 }), /each of "r" and "p"; set the value column$/);
    const form = await formOf('tests.csv');
    assert.deepEqual(form.trial.table.rows[1], ['x', 'y', '0.9', '0.01']);
    const { graph } = await form.edit({ sourceColumn: 1, targetColumn: 2, valueColumn: 3, absolute: true });
    assert.deepEqual(graph, { vertices: 3, edges: 1, isSample: false, firstEdges: [['x', 'z']] });
    await form.apply();
    await shownRun('tests.csv', ({ reading }) => reading?.includes('Edges have |r| ≤ 0.5.'));
    write(
      'tests.csv',
      TESTS.replace(/^a/, ',a').replace(/^[xy]/gm, (name, at) => `${at},${name}`),
    );
    assert.deepEqual((await run('solve', uri)).clique, ['x', 'z']);
  });

  test('forgets the columns of one sheet for the next, and has the sheet and the column of the weights', async () => {
    const uri = write(
      'book.xlsx',
      workbook({
        Calls: [
          ['day', 'from', 'to'],
          [1, 'a', 'b'],
          [2, 'b', 'c'],
        ],
        Mail: [
          ['from', 'to', 'n'],
          ['a', 'b', 1],
          ['b', 'c', 1],
          ['c', 'a', 1],
          ['c', 'd', 1],
        ],
        People: [
          ['name', 'age', 'worth'],
          ['a', 50, 1],
          ['b', 40, 1],
          ['c', 30, 2],
          ['d', 20, 5],
        ],
      }),
    );
    const solving = run('solveAs', uri);
    const form = await formOf('book.xlsx');
    await form.edit({ sourceColumn: 2, targetColumn: 3 });
    assert.equal((await form.edit({ sheet: 'Mail' })).graph.edges, 4);
    replace(vscode.window, 'showOpenDialog', async () => [uri]);
    await (await panelOf('book.xlsx')).send({ type: 'chooseWeightTable' });
    const { findings, weightTable } = await form.edit({ weightSheet: 'People' });
    assert.deepEqual([findings[0].part, weightTable.headings], ['weights', ['name', 'age', 'worth']]);
    await form.edit({ weightColumn: 3 });
    await form.apply();
    assert.equal((await solving).weight, 7);
  });

  test('opens on a table of weights that is unclear or gone, beside the answer that there was', async () => {
    const { uri, weights, form } = await askWithUnclearWeights();
    await form.edit({ weightColumn: 3 });
    await form.apply();
    await shownRun('calls.csv', ({ best, isBusy }) => best?.weight === 7 && !isBusy);
    await run('solve', uri);
    fs.rmSync(weights.fsPath);
    await (await panelOf('calls.csv')).send({ type: 'ask', change: { weighted: true } });
    const [{ part, message }] = (await formOf('calls.csv')).trial.findings;
    assert.deepEqual([part, message], ['weights', 'there is no such file']);
  });

  test('follows a table of weights that is renamed while it is open', async () => {
    const { form } = await askWithUnclearWeights();
    await rename('people.csv', 'staff.csv');
    await until(async () => assert.deepEqual((await form.edit({ weightColumn: 3 })).findings, []));
    await form.apply();
    await shownRun('calls.csv', ({ best, isBusy }) => best?.weight === 7 && !isBusy);
  });

  test('offers the remedies that work, and follows edits to the file', async () => {
    const uri = write('ring.txt', '1 2 3\n2 1 3\n3 1 2\n');
    await open(uri);
    await assert.rejects(run('solve', uri, {}), /set the shape to adjacency list \(3 vertices and 3 edges\)/);
    const form = await formOf('ring.txt');
    await form.edit(form.trial.findings[0].remedies[0].options);
    await insert(uri, 4, '4 1\n');
    await until(() => assert.equal(form.trial.graph.edges, 4));
    await form.apply();
    await shownRun('ring.txt', ({ best }) => best?.size === 3);
  });

  test('changes nothing if it is closed, and can be used for a folder', async () => {
    const uri = write('set/a.csv', TESTS);
    write('set/b.csv', TESTS.replace('0.7', '0.03'));
    const declined = run('solveAs', uri);
    await (await formOf('a.csv')).edit({ minValue: 2 });
    await (await panelOf('a.csv')).send({ type: 'closeForm' });
    assert.equal(await declined, undefined);
    await until(() => countPanels() === 0);
    const solving = run('solveAs', uriOf('set'));
    const form = await formOf('a.csv');
    await form.edit({ valueColumn: 4, maxValue: 0.05 });
    await form.apply();
    assert.deepEqual(
      (await solving).map(({ result }) => result.size),
      [2, 3],
    );
  });

  test('a broken CSV has all its bad lines marked', async () => {
    const rows = Array.from({ length: 30 }, (_, i) => ([9, 19, 29].includes(i) ? `n${i},\n` : `n${i},n${i + 1}\n`));
    const uri = write('broken.csv', `source,target\n${rows.join('').replaceAll(',\n', ',a,b\n')}`);
    await assert.rejects(run('solve', uri, {}));
    await until(() =>
      assert.deepEqual(
        vscode.languages.getDiagnostics(uri).map(({ range }) => range.start.line + 1),
        [11, 21, 31],
      ),
    );
  });
});
