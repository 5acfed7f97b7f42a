import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { ComparedRun } from '../../../src/protocol';
import { dimacsWhere, KITE, TWO_TRIANGLES } from '../harness/graphs';
import {
  answer,
  editorSuite,
  example,
  highlightedLines,
  lenses,
  messages,
  open,
  panelOf,
  pick,
  replace,
  run,
  saveTo,
  shownRun,
  uriOf,
  vscode,
  write,
} from './support';

editorSuite('questions', () => {
  test('the heaviest clique, or why there is none', async () => {
    const result = await run('solveWeighted', example('weighted.clq'));
    assert.deepEqual([result.weight, result.size, result.status], [105, 3, 'optimal']);
    await assert.rejects(run('solveWeighted', write('kite.col', KITE), {}), /kite\.col.*weights/);
  });

  test('all maximum cliques, with highlights that follow the one on show', async () => {
    const uri = write('triangles.col', TWO_TRIANGLES);
    const { cliques = [] } = await run('solveAll', uri);
    assert.deepEqual(cliques.map(String).sort(), ['1,2,3', '4,5,6']);
    const shown: string[] = [];
    for (const index of cliques.keys()) {
      await (await panelOf('triangles.col')).send({ type: 'showClique', index });
      const { clique } = await shownRun('triangles.col', (run) => run.cliques?.index === index);
      assert.deepEqual(await highlightedLines(uri), clique[0] === '1' ? [2, 3, 4] : [6, 7, 8]);
      shown.push(String(clique));
    }
    assert.deepEqual(shown.sort(), ['1,2,3', '4,5,6']);
  });

  test('a clique of a given size', async () => {
    const uri = write('kite.col', KITE);
    answer('4', '5');
    assert.equal((await run('solveAtLeast', uri)).answer, 'yes');
    assert.equal((await run('solveAtLeast', uri)).answer, 'no');
    assert.equal(await run('solveAtLeast', uri), undefined);
  });

  test('an independent set is offered first on .mis, is highlighted, and has its vertex cover', async () => {
    const uri = write('path.mis', 'p edge 5 4\ne 1 2\ne 2 3\ne 3 4\ne 4 5\n');
    assert.deepEqual(await lenses(uri), ['1: Find Maximum Independent Set', '1: Find Maximum Clique']);
    assert.deepEqual((await run('solveIndependent', uri)).clique, ['1', '3', '5']);
    assert.deepEqual(await highlightedLines(uri), [2, 3, 5]);
    pick('Vertex Cover');
    saveTo(uriOf('cover.txt'));
    await run('export', uri);
    assert.equal(fs.readFileSync(uriOf('cover.txt').fsPath, 'utf8'), '2\n4\n');
  });

  test('the largest clique through the vertex under the cursor, or through one that is named', async () => {
    const uri = write('kite.col', KITE);
    (await open(uri)).selection = new vscode.Selection(4, 4, 4, 4);
    assert.deepEqual((await run('solveContaining', uri)).clique, ['3', '4', '5']);
    answer('6');
    assert.deepEqual((await run('solveContaining', uri, [uri])).clique, ['5', '6']);
  });

  test('the maximal cliques open as a document, which says when it was cut', async () => {
    const listed = () => vscode.window.activeTextEditor?.document.getText().trim().split('\n') ?? [];
    answer('3', '1');
    await run('listMaximal', write('kite.col', KITE));
    const heading = '# Maximal cliques of kite.col with 3 vertices or more: 2. That is all of them.';
    assert.deepEqual(listed().sort(), [heading, '1 2 3 4', '3 4 5']);
    // Eleven triples, each joined to all the others: 3^11 maximal cliques.
    await run(
      'listMaximal',
      write(
        'many.col',
        dimacsWhere(33, (u, v) => u % 11 !== v % 11),
      ),
    );
    assert.match(listed()[0], /: 100000\. There are more/);
    assert.equal(listed().length, 100_001);
  });

  test('the cliques of one size open as a document', async () => {
    await run('list', write('kite.col', KITE), { size: 3, containing: '5' });
    const text = '# Cliques of kite.col with exactly 3 vertices: 1. That is all of them.\n3 4 5\n';
    assert.equal(vscode.window.activeTextEditor?.document.getText(), text);
  });

  test('counts and partitions take the reading options, and replace no clique', async () => {
    const uri = write('scores.csv', 'from,to,score\na,b,0.9\na,c,0.2\nb,c,0.7\n');
    await run('solve', uri);
    assert.deepEqual((await run('count', uri, { minValue: 0.5 })).counts, { 1: '3', 2: '2' });
    assert.deepEqual((await run('partition', uri, {})).parts, [['a', 'b', 'c']]);
    assert.deepEqual((await run('colour', uri, { minValue: 0.5 })).parts, [['a', 'c'], ['b']]);
    await run('showResult', uri);
    await shownRun('scores.csv', ({ clique }) => clique.length === 3);
    await assert.rejects(run('count', write('bad.col', 'p edge 2 1\ne 1 x\n'), {}), /bad\.col:2/);
  });

  test('a program gets no proof unless it asks, Keep Going then finds one, and a table of it is checked', async () => {
    const uri = write('ring.col', 'p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n');
    assert.equal((await run('colour', uri, { timeLimit: 0.1 })).lowerBound, 2);
    const [name, isDone] = ['ring.col (colouring)', ({ state }) => state === 'finished'];
    const { parts } = await shownRun(name, isDone);
    const panel = await panelOf(name);
    await panel.send({ type: 'keepGoing' });
    const proved = await shownRun(name, ({ verdict }) => verdict.startsWith('Optimal colouring: 3 colours'));
    assert.deepEqual([proved.parts, panel.shown.recording.bounds.at(-1).best], [parts, 3]);
    // The proof stays in the panel, and the program still gets a bound that is the size of its witness.
    assert.equal((await run('colour', uri, { timeLimit: 0.1 })).lowerBound, 2);
    assert.match((await shownRun(name, isDone)).reason, /cycle of odd length/);
    const fixed = await run('colour', uri, { exact: true, colours: 4, fixed: { 2: 4 } });
    assert.deepEqual([fixed.answer, fixed.parts[3].includes('2')], ['yes', true]);
    await run('colour', uri);
    saveTo(uriOf('ring.csv'));
    await panel.send({ type: 'export', what: 'table' });
    replace(vscode.window, 'showOpenDialog', async () => [uriOf('ring.csv')]);
    await run('check', uri);
    assert.deepEqual(messages, ['ring.csv in ring.col: A colouring with 3 colours.']);
  });

  test('a selection is checked, whether of edges or of words in a comment', async () => {
    const uri = write('kite.col', `${KITE}c 1 2 3 4\n`);
    const editor = await open(uri);
    for (const selection of [
      [2, 0, 4, 0],
      [2, 0, 5, 0],
      [11, 2, 11, 9],
    ] as const) {
      editor.selection = new vscode.Selection(...selection);
      await run('check', uri);
    }
    assert.equal(messages.length, 3);
    assert.match(messages[0], /A clique of 3 vertices\. It is not maximal: 4 can join it/);
    assert.match(messages[1], /Not a clique: there is no edge between (1|2) and 5/);
    assert.match(messages[2], /A clique of 4 vertices\. It is maximal/);
  });

  test('a .sol file is checked against the graph beside it', async () => {
    const solution = write('kite.sol', 's cqu 4\nv 0\nv 1\nv 2\nv 3\n');
    write('kite.col', KITE);
    await run('check', solution);
    assert.match(messages[0], /^kite\.sol in kite\.col: A clique of 4 .* numbered from 0/);
    await run('check', write('kite.sol', 's cqu 2\nv 1\nv 9\n'));
    assert.match(messages[1], /^kite\.sol:3: the graph has no vertex 9/);
  });

  test('Compare Methods shows the paper stopping at 4 where the truth is 5', async () => {
    const runs = await run<ComparedRun[]>('compare', example('counterexample-trap.col'), { all: true });
    const sizes = Object.fromEntries(runs.map(({ method, outcome }) => [method, outcome?.size]));
    assert.deepEqual(Object.keys(sizes), ['ariadne', 'paper', 'replicator', 'hedge', 'local', 'exact']);
    assert.deepEqual([sizes.paper, sizes.exact], [4, 5]);
  });
});
