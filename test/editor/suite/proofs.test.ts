import assert from 'node:assert/strict';
import fs from 'node:fs';
import { dimacsOf } from '../../../scripts/graphs/dimacs';
import { randomGraph } from '../../../scripts/graphs/generators';
import { besideCliqueSample } from '../../checkpoint/sampleGraphs';
import { KITE } from '../harness/graphs';
import { until } from '../harness/until';
import {
  editorSuite,
  messages,
  open,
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

editorSuite('proofs', () => {
  test('a colouring is the reason, is in the picture and the hover, and can be saved', async () => {
    const uri = write('kite.col', KITE);
    await open(uri);
    assert.match((await run('solve', uri)).reason.description, /4 colours .* This also colours the graph optimally/);
    await shownRun('kite.col', ({ exports }) => exports.some(({ what }) => what === 'colouring'));
    const panel = await panelOf('kite.col');
    await until(() => assert.deepEqual(panel.shown.picture.colours.slice(0, 4).sort(), [1, 2, 3, 4]));
    pick('Colouring');
    saveTo(uriOf('colours.txt'));
    await run('export', uri);
    const [, colour] = /^s col 4\n(?:l .*\n){2}l 3 (\d)$/m.exec(read('colours.txt'));
    const [{ contents }] = await vscode.commands.executeCommand(
      'vscode.executeHoverProvider',
      uri,
      new vscode.Position(4, 2),
    );
    assert.ok(contents[0].value.endsWith(`Colour ${colour} of 4.`));
  });

  test('the answers that 0.2.0 proved wrongly are right', async () => {
    const beside = await run('solveIndependent', write('beside.col', dimacsOf(besideCliqueSample())));
    assert.deepEqual([beside.status, beside.size], ['optimal', 10]);
    const tenths = write('tenths.clq', 'p edge 3 1\nn 1 0.1\nn 2 0.7\nn 3 0.2\ne 1 2\n');
    for (const method of ['local', 'auto']) {
      await run('solve', tenths, { weighted: true, atLeast: 0.8, method });
      await shownRun('tenths.clq', ({ state, verdict }) => state === 'finished' && verdict.startsWith('Yes'));
    }
  });

  test('a certificate is exported and checked, and fails on a graph with a larger clique', async () => {
    const uri = write('kite.col', KITE);
    await run('solve', uri);
    pick('Certificate');
    saveTo(uriOf('kite.cert'));
    await run('export', uri);
    assert.equal((await run('check', uriOf('kite.cert'))).maximum, true);
    write('kite.col', `${KITE}e 1 5\ne 2 5\n`);
    assert.equal((await run('check', uriOf('kite.cert'))).valid, false);
    await run('export', uri);
    await run('check', write('kite.cert', 'no such thing\n'));
    assert.match(
      messages.join('\n'),
      /Valid certificate.*\n.*Invalid certificate: line \d+.*\n.*has changed.*\n.*not an Ariadne certificate/,
    );
  });

  test('a certificate that is cancelled leaves no file', async () => {
    const uri = write('dense.col', dimacsOf(randomGraph(230, 0.8, 1)));
    await run('solve', uri);
    const source = new vscode.CancellationTokenSource();
    replace(vscode.window, 'withProgress', (_options, task) => task({ report: () => source.cancel() }, source.token));
    pick('Certificate');
    saveTo(uriOf('dense.cert'));
    await run('export', uri);
    assert.match(messages.join(), /no certificate was written: it was stopped/);
    assert.deepEqual(fs.readdirSync(uriOf('').fsPath), ['dense.col']);
  });
});
