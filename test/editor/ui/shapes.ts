import { shows } from '../harness/panelSteps';
import { scenarioOnBothHosts } from '../harness/scenario';

scenarioOnBothHosts('from a table of sites to the best ones apart, and what one of them is worth', async (editor) => {
  const { panel } = editor;
  await editor.writeExample('sites.csv');
  await editor.open('sites.csv');
  await editor.command('Ariadne: Find Maximum Independent Set');
  await panel.locator('.remedy', { hasText: 'points' }).click();
  await panel.locator('#form-outcome', { hasText: 'great-circle' }).waitFor();
  await panel.locator('#form-maxValue').fill('5');
  await panel.locator('#form-weights').selectOption({ label: 'The column value' });
  await shows(editor, '#form-counts', '40 vertices and 100 edges');
  await panel.locator('#form-apply').click();
  await shows(editor, '#verdict', 'Heaviest independent set: weight');
  await shows(editor, '#graph-caption', 'The points, where they are.');
  await panel.locator('#members button').first().click();
  await panel.locator('#member-offer').click();
  await shows(editor, '#verdict', /Heaviest independent set without .*proved/);
});
