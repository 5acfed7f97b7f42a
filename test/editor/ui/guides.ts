import assert from 'node:assert/strict';
import { GUIDES } from '../harness/guides';
import { exported, save, shows } from '../harness/panelSteps';
import { scenario } from '../harness/scenario';

scenario('a timetable', async (editor) => {
  await GUIDES.timetable(editor);
  await editor.panel.locator('#export-analysis').click();
  assert.match(String(await save(editor, 'my-enrolments-colouring.csv')), /^Music,[1-6],1/m);
  await editor.panel.locator('#question').click();
  await editor.panel.locator('#ask-amount').fill('5');
  await editor.page.keyboard.press('Enter');
  await shows(editor, '#verdict', 'No: 5 colours are too few');
});

scenario('sites that are far enough apart', async (editor) => {
  await GUIDES.sites(editor);
  assert.match(String(await exported(editor, 'vertices', 'my-sites.chosen.csv')), /^Ash Bank,99,1/m);
});

scenario('variables that are not correlated', async (editor) => {
  await GUIDES.variables(editor);
  assert.match(String(await exported(editor, 'vertices', 'my-measurements.chosen.csv')), /^acidity,1/m);
});

scenario("a network's largest groups", async (editor) => {
  await GUIDES.network(editor);
  assert.match(String(await exported(editor, 'vertices', 'my-stations.chosen.csv')), /^Museum,1,3/m);
});

scenario('a table of results', async (editor) => {
  await GUIDES.results(editor);
  await editor.panel.locator('#export-table').click();
  assert.match(String(await save(editor, 'graphs/cliques.csv')), /^counterexample-trap.col,9,16,5,,5,optimal/m);
  await editor.panel.getByText('counterexample-trap.col').click();
  await editor.panel.locator('#compare').click();
  await editor.panel.getByText('stops at 4').waitFor();
});
