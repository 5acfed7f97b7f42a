import assert from 'node:assert/strict';
import { certificateOf } from '../../../src/certificate/write';
import { readGraphFile } from '../../../src/runtime/readGraph';
import { exported, save, shows, solveExample } from '../harness/panelSteps';
import { scenario, scenarioOnBothHosts } from '../harness/scenario';
import { until } from '../harness/until';

scenario('the chosen iteration survives hiding, a reload and a change of theme', async (editor) => {
  const { panel } = editor;
  const firstFrame = panel.locator('#iteration[aria-valuetext="iteration 1"]');
  const pixels = () => panel.locator('#chart-potential canvas').evaluate((c: HTMLCanvasElement) => c.toDataURL());
  await solveExample(editor, 'hamming.clq', 'Maximum clique: 8');
  await shows(editor, '#story', /^Attempt \d+ of \d+ reached 8, the maximum/);
  await panel.locator('#iteration').press('Home');
  await firstFrame.waitFor();

  await solveExample(editor, 'queen.col', 'Maximum clique: 6');
  await shows(editor, '#file', 'queen.col');
  await editor.tab('Ariadne: hamming.clq').click();
  await firstFrame.waitFor();
  await editor.reload();
  await Promise.all([firstFrame.waitFor(), shows(editor, '#verdict', 'clique: 8')]);

  const dark = await pixels();
  try {
    await editor.setTheme('light');
    await until(async () => (await pixels()) !== dark);
  } finally {
    await editor.setTheme('dark');
  }
  await panel.locator('#play').click();
  await firstFrame.waitFor({ state: 'detached' });
});

scenario('Compare Methods shows that the paper stops at 4 where the maximum is 5', async (editor) => {
  await solveExample(editor, 'counterexample-trap.col', 'Maximum clique: 5');
  await editor.panel.locator('#compare').click();
  await shows(editor, '#comparison-summary', /^The proved maximum is 5\. Method paper stops at 4\./);
  await shows(editor, '#comparison .short[data-method="paper"]', 'short');
  await shows(editor, '#comparison [data-method="exact"]', /5in [\d.]+ m?s/);
  const image = await exported(editor, 'attempt', 'counterexample-trap-attempt.png');
  assert.equal(image.toString('latin1', 1, 4), 'PNG');

  await editor.panel.locator('#run-paper').click();
  await shows(editor, '#verdict', "The paper's algorithm found 4; the maximum is 5, proved");
  await shows(editor, '#story', 'found a clique of 4');
  await editor.panel.locator('#keep-going').click();
  await shows(editor, '#verdict', 'Maximum clique: 5');
});

scenario('a table of correlations raises a doubt, which dragging the threshold settles', async (editor) => {
  const { panel } = editor;
  await solveExample(editor, 'correlations.csv', 'Maximum clique: 8');
  await editor.lens('may not be the graph that you meant').waitFor();
  await panel.locator('#mend-0').click();
  await shows(editor, '#threshold-edges', /^28 pairs$/);
  const { width } = await panel.locator('#threshold-slider').boundingBox();
  await panel.locator('#threshold-slider').click({ position: { x: 0.9 * width, y: 30 } });
  await shows(editor, '#verdict', 'Maximum clique: 3');
  assert.equal(await panel.locator('#doubts .notice').count(), 0);
  await panel.locator('#trace-curve').click();
  await panel.locator('.step', { hasText: /^5 at/ }).click();
  await shows(editor, '#verdict', 'Maximum clique: 5');
  await editor.lens('Maximum clique: 5').waitFor();
  await panel.getByText('How to read this').click();
  await editor.tab('Preview panel.md').waitFor();
});

scenario('the charts grow while it runs, and its trace opens again', async (editor) => {
  const count = editor.panel.locator('#story');
  await solveExample(editor, 'planted.col', 'Maximum clique: 10');
  await editor.panel.locator('#method').click();
  await editor.panel.getByRole('option', { name: 'hedge' }).click();
  await editor.panel.locator('#run-again').click();
  await editor.panel.locator('body[data-state="running"] #chart-shares canvas').waitFor();
  const early = await count.textContent();
  await until(async () => (await count.textContent()) !== early);
  await editor.panel.locator('#stop').click();
  await shows(editor, '#verdict', /found \d+; the maximum is 10, proved$/);
  const [size] = /\d+/.exec(await editor.panel.locator('#verdict').innerText());

  await exported(editor, 'trace', 'planted.trace.jsonl');
  await editor.rightClick('planted.trace.jsonl', 'Open Trace');
  await shows(editor, '.subject', 'from a saved trace');
  // A trace holds one run, and not what an earlier one proved.
  await shows(editor, '#verdict', new RegExp(`^Best found: ${size}\\. .*Stopped on request$`));
  await editor.panel.locator('#chart-potential canvas').waitFor();
});

scenario('labels stay text as it steps through the cliques, copies them and finds them', async (editor) => {
  const [markup, link] = ['<img/src=x/onerror=alert(1)>', '[x](command:workbench.action.quit)'];
  const members = async () => (await editor.panel.locator('#members button').allTextContents()).sort();
  await editor.write('odd.edges', `${markup} ${link}\nc d\n`);
  await editor.rightClick('odd.edges', 'Ariadne', 'Find All Maximum Cliques');
  await shows(editor, '#clique-place', '1 of 2');
  const first = await members();
  await editor.panel.locator('#next-clique').click();
  await shows(editor, '#clique-place', '2 of 2');
  assert.deepEqual([first, await members()].sort(), [
    [markup, link],
    ['c', 'd'],
  ]);
  if (first[0] === markup) await editor.panel.locator('#previous-clique').click();
  await shows(editor, '#members button', markup);
  assert.equal(await editor.panel.locator('main :is(img, a)').count(), 0);

  await editor.panel.locator('#copy').click();
  await until(async () => (await editor.page.evaluate(() => navigator.clipboard.readText())).includes(markup));
  await editor.panel.locator('#members button', { hasText: link }).click();
  await editor.page.locator('.statusbar').getByText(`(${link.length} selected)`).waitFor();
  await editor.page.keyboard.type('e');
  await editor.panel.locator('#stale').waitFor();
});

scenario('a folder gives a table that sorts, exports, and leads to a failure', async (editor) => {
  await editor.write('graphs/a.col', 'p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n');
  await editor.write('graphs/b.col', 'p edge 2 1\ne 1 2\n');
  await editor.write('graphs/c.col', 'p edge 2 1\ne 1 x\n');
  await editor.solve('graphs');
  await shows(editor, '#table-summary', /^2 proved · 1 not solved$/);
  await editor.panel.getByRole('button', { name: 'Best' }).click();
  await editor.panel.locator('#export-table').click();
  assert.match(String(await save(editor, 'graphs/cliques.csv')), /b\.col,2,1,2,.*a\.col,3,3,3,.*c\.col,.*line 2/s);
  await editor.panel.getByRole('button', { name: 'c.col' }).click();
  await shows(editor, '#failure-place', 'line 2');
});

scenarioOnBothHosts('a certificate is exported as the command writes it, and is checked', async (editor) => {
  await solveExample(editor, 'queen.col', 'Maximum clique: 6');
  const certificate = String(await exported(editor, 'certificate', 'queen.cert'));
  const { graph } = await readGraphFile(editor.pathOf('queen.col'));
  const clique = await editor.panel.locator('#members button').allTextContents();
  const chunks = certificateOf(graph, {}, { status: 'optimal', clique, size: 6, upperBound: 6 }, {});
  assert.equal(certificate, String(Buffer.concat([...chunks])));
  await editor.write('queen.cert', certificate);
  await editor.rightClick('queen.cert', 'Check Selection');
  await editor.notification('Valid certificate').waitFor();
});
