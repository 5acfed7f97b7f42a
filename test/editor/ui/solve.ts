import assert from 'node:assert/strict';
import fs from 'node:fs';
import { hardGraph, KITE, TWO_TRIANGLES } from '../harness/graphs';
import { solveWhatLoadsLate } from '../harness/lateLoading';
import { acceptName } from '../harness/panelSteps';
import { scenario, scenarioOnBothHosts } from '../harness/scenario';
import { until } from '../harness/until';

scenarioOnBothHosts(
  'in Restricted Mode, a right-click gives the proof, the charts and the highlights',
  async (editor) => {
    await editor.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    await editor.writeExample('planted.col');
    await editor.solve('planted.col');
    await editor.panel.locator('#verdict', { hasText: 'Maximum clique: 10' }).waitFor();
    await editor.panel.locator('#chart-shares canvas').first().waitFor();
    const members = await editor.panel.locator('#members button').allTextContents();
    await until(async () => {
      const ends = (await editor.highlightedLines()).flatMap((line) => line.split(' ').slice(1));
      assert.ok(ends.length > 0 && ends.every((vertex) => members.includes(vertex)));
    });
  },
);

scenario('the menus offer it on graph files and tables, and on general files only by the setting', async (editor) => {
  const entriesOn = async (name: string) => {
    await editor.row(name).click({ button: 'right' });
    await editor.menuItem('Copy Path').waitFor();
    const entries = await editor.page.locator('.monaco-menu .action-label').allTextContents();
    await editor.page.keyboard.press('Escape');
    return entries.filter((entry) => /Maximum|Ariadne/.test(entry));
  };
  for (const name of ['a.csv', 'a.txt', 'b.mis', 'c.graphml.gz']) await editor.write(name, '1,2\n');
  const ordinary = ['Find Maximum Clique', 'Ariadne'];
  assert.deepEqual(await entriesOn('a.txt'), []);
  assert.deepEqual(await entriesOn('a.csv'), ordinary);
  assert.deepEqual(await entriesOn('b.mis'), ['Find Maximum Independent Set', ...ordinary]);
  assert.deepEqual(await entriesOn('c.graphml.gz'), ordinary);
  editor.configure({ 'ariadne.menusOnTables': false });
  await until(async () => assert.deepEqual(await entriesOn('a.csv'), []));
  editor.configure({ 'ariadne.menusOnGeneralFiles': true });
  await until(async () => assert.deepEqual(await entriesOn('a.txt'), ordinary));
});

scenario('the title bar, the context menu and the palette each start a run', async (editor) => {
  await editor.write('ways.col', KITE);
  await editor.open('ways.col');
  await editor.page.locator('.editor-actions').getByRole('button', { name: 'Find Maximum Clique' }).click();
  await editor.lens('Maximum clique: 4, proved').waitFor();
  await editor
    .line(/e\s5\s6/)
    .getByText('6', { exact: true })
    .click({ button: 'right' });
  await editor.choose('Ariadne', 'Find Largest Clique Containing Vertex');
  await editor.lens('Maximum clique containing 6: 2').waitFor();
  await editor.command('Ariadne: Find Clique of a Given Size...');
  await editor.page.locator('.quick-input-title', { hasText: 'Is there a clique' }).waitFor();
  await editor.answer('5');
  await editor.lens('No: there is no clique of size 5').waitFor();
});

scenario('the file scrolls to the clique, also when the run starts in the editor or the panel', async (editor) => {
  const padding = Array.from({ length: 300 }, (_, i) => `e ${2 * i + 4} ${2 * i + 5}\n`).join('');
  await editor.write('far.col', `p edge 603 303\n${padding}e 1 2\ne 1 3\ne 2 3\n`);
  await editor.open('far.col');
  await editor.lens('Find Maximum Clique').click();
  await until(async () => (await editor.highlightedLines()).length === 3);
  await editor.line(/^e\s1\s2$/).click();
  await editor.command('Go to Line/Column...');
  await editor.answer(':1');
  await editor.lens('Maximum clique: 3').waitFor();
  await editor.panel.locator('#run-again').click();
  await until(async () => (await editor.highlightedLines()).length === 3);
});

scenarioOnBothHosts('the form leads from two columns of values to a threshold on one', async (editor) => {
  const { panel } = editor;
  await editor.write('scores.csv', 'gene1,gene2,r,p\na,b,0.9,0.01\na,c,0.2,0.6\nb,c,-0.7,0.04\n');
  await editor.open('scores.csv');
  await editor.command('Ariadne: Find Maximum Clique');
  await panel.locator('#verdict', { hasText: 'Maximum clique: 3' }).waitFor();
  await panel.locator('#change-reading').click();
  await panel.locator('#form-maxValue').pressSequentially('0.50');
  await panel.locator('#form-outcome', { hasText: 'could apply to each of' }).waitFor();
  await panel.locator('#role-3').selectOption({ label: 'Value' });
  await panel.locator('#form-counts', { hasText: '3 vertices and 2 edges' }).waitFor();
  await panel.locator('#form-absolute').check();
  await panel.locator('#form-edges', { hasText: /^a – c$/ }).waitFor();
  await panel.locator('#form-maxValue').press('Enter');
  await panel.locator('#reading', { hasText: 'Edges have |r| ≤ 0.5' }).waitFor();
  await panel.locator('#form').waitFor({ state: 'detached' });
  await until(async () => assert.deepEqual(await editor.highlightedLines(), ['a,c,0.2,0.6']));
});

scenario('a panel that is hidden during a rename comes back after a reload', async (editor) => {
  for (const name of ['first.col', 'second.col']) {
    await editor.write(name, KITE);
    await editor.solve(name);
    await editor.panel.locator('#file', { hasText: name }).waitFor();
  }
  await editor.rightClick('first.col', 'Rename...');
  await editor.page.locator('.explorer-viewlet input').fill('third.col');
  await editor.page.keyboard.press('Enter');
  await editor.tab('Ariadne: third.col').waitFor();
  await editor.reload();
  await editor.tab('Ariadne: third.col').click();
  await editor.panel.locator('#file', { hasText: 'third.col' }).waitFor();
});

scenarioOnBothHosts('a run outlives the closing of its window, and Keep Going takes it up', async (editor) => {
  const spinner = editor.page.locator('.statusbar-item', { hasText: 'outliving.clq' });
  const inState = (state: string) => editor.panel.locator(`body[data-state="${state}"]`).waitFor();
  const best = async () => Number(/: (\d+)/.exec(await editor.panel.locator('#verdict').innerText())?.[1]);
  await editor.write('outliving.clq', hardGraph());
  editor.configure({ 'ariadne.timeLimit': 0 });
  await editor.solve('outliving.clq');
  await spinner.getByText(/Best so far: [1-9]/).waitFor();
  await editor.panel.locator('#members button').first().waitFor();
  await editor.reload();
  await inState('finished');
  const before = await best();
  assert.ok(before > 0);
  await editor.panel.locator('#keep-going').click();
  await inState('running');
  await spinner.waitFor();
  await editor.panel.locator('#stop').click();
  await inState('finished');
  await spinner.waitFor({ state: 'detached' });
  assert.ok((await best()) >= before);
});

scenario('an export asks before it replaces a file', async (editor) => {
  await editor.write('replaced.col', KITE);
  await editor.write('replaced.sol', 'mine');
  await editor.solve('replaced.col');
  await editor.lens('Maximum clique: 4').waitFor();
  await editor.command('Ariadne: Export...');
  await editor.pick('Solution');
  await acceptName(editor, 'replaced.sol');
  await editor.page
    .getByText(/replaced\.sol already exists/)
    .first()
    .waitFor();
  assert.equal(fs.readFileSync(editor.pathOf('replaced.sol'), 'utf8'), 'mine');
  await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await until(() => assert.match(fs.readFileSync(editor.pathOf('replaced.sol'), 'utf8'), /s cqu 4/));
});

scenarioOnBothHosts('a workbook and HiGHS are loaded when they are needed', solveWhatLoadsLate);

scenario('several selected files make a table', async (editor) => {
  await editor.write('kite.col', KITE);
  await editor.write('triangles.col', TWO_TRIANGLES);
  await editor.open('kite.col');
  await editor.row('triangles.col').click({ modifiers: ['ControlOrMeta'] });
  await editor.solve('triangles.col');
  await until(async () => (await editor.panel.locator('#results tbody tr').count()) === 2);
});

scenarioOnBothHosts('the walkthrough opens an example and solves it', async (editor) => {
  const steps = editor.page.locator('.gettingStartedContainer');
  await editor.command('Welcome: Open Walkthrough...');
  await editor.pick('Find a Maximum Clique');
  await steps.getByRole('button', { name: 'Open an Example', exact: true }).click();
  await editor.pick('planted.col');
  await editor.lens('Find Maximum Clique').waitFor();
  await steps.getByText('Find its largest clique').click();
  await steps.getByRole('button', { name: 'Find Maximum Clique', exact: true }).click();
  await editor.panel.locator('#verdict', { hasText: 'Maximum clique: 10' }).waitFor();
});
