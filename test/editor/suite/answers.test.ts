// What a second action does to the answer of the first.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { KITE } from '../harness/graphs';
import { until } from '../harness/until';
import {
  editorSuite,
  example,
  highlightedLines,
  insert,
  lenses,
  messages,
  open,
  panelOf,
  pick,
  read,
  rename,
  replace,
  run,
  saveTo,
  shownRun,
  startLongRun,
  uriOf,
  vscode,
  write,
} from './support';

const CALLS = 'from,to\nAnna,Bert\nBert,Cleo\nCleo,Anna\nCleo,Dirk\n';
const WORTH = 'name,worth\nAnna,1\nBert,3\nCleo,2\nDirk,5\nEmil,4\n';
const SCORES = 'a,b,score\np,q,0.9\np,r,-0.8\np,s,0.1\nq,r,0.7\nq,s,0.2\nr,s,0\n';
const isDone = ({ isBusy, state }) => !isBusy && state === 'finished';

async function exportAs(graph, label, name) {
  pick(label);
  saveTo(uriOf(name));
  await run('export', graph);
  return uriOf(name);
}

/** Closes everything, and solves so many other files that none of the earlier ones stays in memory. */
async function forgetAll() {
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  for (let i = 0; i < 14; i++) write(`others/${i}.col`, KITE);
  await run('solve', uriOf('others'), { method: 'exact' });
}

editorSuite('answers', () => {
  test('a weaker method leaves the best clique, its proof and its certificate', async () => {
    const uri = example('counterexample-trap.col');
    const { clique } = await run('solve', uri);
    assert.equal((await run('solve', uri, { method: 'paper' })).size, 4);
    const shown = await shownRun('counterexample-trap.col', isDone);
    assert.deepEqual(
      [shown.clique, shown.shortfall],
      [clique, "The paper's algorithm found 4; the maximum is 5, proved"],
    );
    assert.equal((await highlightedLines(uri)).length, 10);
    assert.equal((await run('check', await exportAs(uri, 'Solution', 'counterexample-trap.sol'))).size, 5);
    assert.equal((await run('check', await exportAs(uri, 'Certificate', 'counterexample-trap.cert'))).maximum, true);
  });

  test('a run that is replaced keeps what it had found, also in storage', async () => {
    const { uri, ending } = await startLongRun();
    await run('solve', uri, { method: 'paper', timeLimit: 0.05 });
    const { size } = await ending;
    await forgetAll();
    await run('showResult', uri);
    assert.equal((await shownRun('hard.clq', isDone)).clique.length, size);
  });

  test('what a comparison finds and proves is the answer', async () => {
    const uri = example('counterexample-trap.col');
    await run('solve', uri, { method: 'paper' });
    const panel = await panelOf('counterexample-trap.col');
    await panel.send({ type: 'compare', methods: ['exact'] });
    const { clique } = await shownRun('counterexample-trap.col', ({ verdict }) =>
      verdict.startsWith('Maximum clique: 5'),
    );
    await until(() => assert.deepEqual(panel.shown.picture.labels.slice(0, 5), clique));
  });

  test('a colouring outlives a partition, a shorter search, its panel and a rename, and Show Result reaches it', async () => {
    const { uri, ending } = await startLongRun();
    await run('stop');
    await ending;
    const { parts } = await run('colour', uri, { timeLimit: 1 });
    await run('partition', uri, { timeLimit: 0.05 });
    assert.ok((await run('colour', uri, { timeLimit: 0.001 })).parts.length > parts.length);
    assert.match((await shownRun('hard.clq (colouring)', isDone)).shortfall, /^This run needed \d+ colours/);
    await run('partition', uri, { timeLimit: 0.05 });
    await forgetAll();
    await rename('hard.clq', 'renamed.clq');
    await until(async () => assert.ok((await lenses(uriOf('renamed.clq'))).includes('1: 3 answers')));
    pick('Colouring');
    await run('showResult', uriOf('renamed.clq'), [uriOf('renamed.clq')]);
    assert.equal((await shownRun('renamed.clq (colouring)', isDone)).partCount, parts.length);
  });

  test('a vertex has one colour, and every export can be checked from either file', async () => {
    const uri = write('kite.col', KITE);
    await open(uri);
    await run('solve', uri);
    const exports = [];
    for (const [label, name] of [
      ['Colouring', 'kite.colouring.txt'],
      ['Result', 'kite.result.json'],
      ['Trace', 'kite.trace.jsonl'],
    ])
      exports.push(await exportAs(uri, label, name));
    await run('solveIndependent', uri);
    exports.push(await exportAs(uri, 'Vertex Cover', 'kite.cover.txt'), await exportAs(uri, 'Result', 'kite.json'));
    const { parts } = await run('colour', uri);
    exports.push(await exportAs(uri, 'Colouring', 'kite-colouring.csv'));
    const colour = 1 + parts.findIndex((part) => part.includes('3'));
    assert.match(read('kite-colouring.csv'), new RegExp(`^3,${colour},`, 'm'));
    const hovers = await vscode.commands.executeCommand('vscode.executeHoverProvider', uri, new vscode.Position(4, 2));
    assert.deepEqual(hovers[0].contents[0].value.match(/Colour \d+/g), [`Colour ${colour}`]);
    for (const file of exports) {
      replace(vscode.window, 'showOpenDialog', async ({ title }) => [title.includes('Graph') ? uri : file]);
      assert.deepEqual([(await run('check', file)).valid, (await run('check', uri)).valid], [true, true], file.path);
    }
    assert.equal((await run('check', write('kite.cover.txt', '1\n2\n'))).valid, false);
    assert.equal((await run('check', write('kite.colouring.txt', 'c ariadne-colouring 1\nl 1 1\n'))).valid, false);
  });

  test('a mistyped vertex is refused with near names, and leaves the answer', async () => {
    const uri = write('calls.csv', CALLS);
    await run('solve', uri);
    (await open(uri)).selection = new vscode.Selection(1, 1, 1, 1);
    let said = [];
    replace(vscode.window, 'showInputBox', async ({ value, validateInput }) => {
      said = [value, await validateInput('cloe'), await validateInput('Dirk')];
    });
    await run('solveContaining');
    assert.deepEqual(said, ['Anna', 'The graph has no vertex "cloe". Did you mean Cleo?', undefined]);
    await assert.rejects(run('solveContaining', uri, { containing: 'Cloe' }), /no vertex "Cloe"/);
    const { verdict, refusal } = await shownRun('calls.csv', isDone);
    assert.match(`${verdict} ${refusal.cause}`, /^Maximum clique: 3.*no vertex "Cloe"/);
    assert.equal((await highlightedLines(uri)).length, 3);
  });

  test('weights belong to the question, and follow their table', async () => {
    const uri = write('calls.csv', CALLS);
    pick('In another file...');
    replace(vscode.window, 'showOpenDialog', async () => [write('worth.csv', WORTH)]);
    assert.deepEqual((await run('solveHeaviestIndependent', uri)).clique, ['Bert', 'Dirk', 'Emil']);
    const panel = await panelOf('calls.csv');
    await panel.send({ type: 'ask', change: { weighted: false } });
    const plain = await shownRun('calls.csv', isDone);
    assert.deepEqual([plain.question, plain.graph.vertices, plain.clique.length], ['Largest independent set', 4, 2]);
    await rename('worth.csv', 'value.csv');
    await until(async () => {
      await panel.send({ type: 'ask', change: { weighted: true } });
      assert.equal((await shownRun('calls.csv', isDone)).best.weight, 12);
    });
    fs.rmSync(uriOf('value.csv').fsPath);
    assert.equal((await run('solve', uri, {})).size, 3);
  });

  test('the rule of a threshold is kept, and its charts follow the question and the column', async () => {
    const uri = write('scores.csv', SCORES);
    await run('solve', uri);
    const panel = await panelOf('scores.csv');
    const rule = { bound: 'maxValue', absolute: true };
    await panel.send({ type: 'showValues', rule });
    assert.deepEqual((await shownRun('scores.csv', isDone)).threshold, { rule });
    await panel.send({ type: 'setThreshold', rule, value: 0.3 });
    await panel.send({ type: 'traceCurve' });
    await until(() => panel.shown.curve.points.length > 0);
    await panel.send({ type: 'ask', change: { complement: true } });
    await shownRun('scores.csv', ({ options }) => options.complement);
    assert.deepEqual([panel.shown.curve, panel.shown.spread.rule], [undefined, rule]);
    write('scores.csv', SCORES.replace('0.9', '0.25'));
    await run('solve', uri);
    await shownRun('scores.csv', ({ options, threshold }) => !options.complement && threshold);
    assert.equal(panel.shown.spread, undefined);
  });

  test('Check accepts an export from before the threshold was moved, and says for which reading it holds', async () => {
    const uri = write('scores.csv', SCORES);
    await run('solve', uri, { minValue: 0.7, absolute: true });
    const exports = [await exportAs(uri, 'Solution', 'scores.sol'), await exportAs(uri, 'Certificate', 'scores.cert')];
    await run('solve', uri, { minValue: 0.85 });
    for (const each of exports) {
      assert.ok((await run('check', each)).valid);
      assert.match(messages.at(-1), /for an earlier reading.*score.*0\.7/);
    }
  });

  test('an edit while the dialog is open takes the proof out of an export, and an earlier version can be shown', async () => {
    const uri = write('kite.col', KITE);
    await open(uri);
    await run('solve', uri);
    pick('Solution');
    replace(vscode.window, 'showSaveDialog', () => insert(uri, 3, 'e 1 5\ne 2 5\n').then(() => uriOf('kite.sol')));
    await run('export', uri);
    assert.match(read('kite.sol'), /status best-found/);
    await run('solve', uri);
    replace(vscode.window, 'showQuickPick', async (items) => items.find(({ detail }) => detail.includes('earlier')));
    await run('showResult', uri, [uri]);
    await shownRun('kite.col', ({ stale, best }) => stale && best.size === 4);
  });

  test('no certificate is written for a graph that is edited while the dialog is open', async () => {
    const uri = write('kite.col', KITE);
    await open(uri);
    await run('solve', uri);
    pick('Certificate');
    replace(vscode.window, 'showSaveDialog', () => insert(uri, 1, '\n').then(() => uriOf('kite.cert')));
    await run('export', uri);
    assert.match(messages[0], /has changed since it was solved/);
    assert.ok(!fs.existsSync(uriOf('kite.cert').fsPath));
  });

  test('a stale answer is exported with a warning and no proof, and an undo brings its own answer back', async () => {
    const uri = write('kite.col', KITE);
    await open(uri);
    await run('solve', uri);
    await insert(uri, 3, 'e 1 5\ne 2 5\n');
    await exportAs(uri, 'Solution', 'kite.sol');
    await exportAs(uri, 'Result', 'kite.json');
    assert.match(read('kite.sol'), /status best-found/);
    assert.equal(JSON.parse(read('kite.json')).status, 'best-found');
    assert.equal(messages.filter((text) => /has changed since it was solved/.test(text)).length, 2);
    assert.equal((await run('solve', uri)).size, 5);
    await open(uri);
    await vscode.commands.executeCommand('workbench.action.files.revert');
    await shownRun('kite.col', ({ verdict, stale }) => verdict.startsWith('Maximum clique: 4') && !stale);
  });

  test('an example is not exported into its hidden folder', async () => {
    pick('queen.col');
    const uri = await run('openExample');
    await run('solve', uri);
    let offered = '';
    replace(vscode.window, 'showSaveDialog', async ({ defaultUri }) => {
      offered = defaultUri.path;
    });
    pick('Solution');
    await run('export', uri);
    assert.equal(offered, `${vscode.workspace.workspaceFolders[0].uri.path}/queen.sol`);
  });
});
