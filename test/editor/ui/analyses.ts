import assert from 'node:assert/strict';
import { dimacsOf } from '../../../scripts/graphs/dimacs';
import { randomGraph } from '../../../scripts/graphs/generators';
import type { EditorWindow } from '../harness/editorWindow';
import { hardGraph, KITE } from '../harness/graphs';
import { save, shows } from '../harness/panelSteps';
import { scenario, scenarioOnBothHosts } from '../harness/scenario';
import { until } from '../harness/until';

const WHEEL_WITH_TAIL = `p edge 8 12
${[1, 2, 3, 4, 5].map((v) => `e ${v} ${(v % 5) + 1}\ne ${v} 6`).join('\n')}
e 5 7
e 7 8
`;

/** The different tints that the visible text has. */
const tintsOf = (editor: EditorWindow) =>
  editor.page.locator('.editor-instance [class*="TextEditorDecorationType"]').evaluateAll((marks) => {
    const paints = marks.map((mark) => `${mark.computedStyleMap().get('background-color')}`);
    return new Set(paints.filter((paint) => paint.startsWith('oklch'))).size;
  });

scenarioOnBothHosts(
  'a colouring tints the text, is exported, outlives a reload, and goes with an edit',
  async (editor) => {
    await editor.write('tinted.col', KITE);
    await editor.rightClick('tinted.col', 'Ariadne', 'Colour the Graph');
    await shows(editor, '#verdict', 'Optimal colouring: 4 colours');
    assert.equal(await editor.panel.locator('#parts tr').count(), 4);
    await until(async () => (await tintsOf(editor)) === 4);
    await editor.panel.locator('#export-analysis').click();
    assert.match(
      String(await save(editor, 'tinted-colouring.csv')),
      /^vertex,part,evidence,ariadne-partition 2 colours\r\n/,
    );
    await editor.reload();
    await shows(editor, '#verdict', 'Optimal colouring: 4 colours');
    await until(async () => (await tintsOf(editor)) === 4);
    await editor.line(/e\s5\s6/).click();
    await editor.page.keyboard.type(' ');
    await editor.panel.locator('#stale').waitFor();
    await until(async () => (await tintsOf(editor)) === 0);
  },
);

scenarioOnBothHosts('a colouring is proved with HiGHS, and with the few vertices that show why', async (editor) => {
  await editor.write('dense.col', dimacsOf(randomGraph(90, 0.9, 1)));
  await editor.rightClick('dense.col', 'Ariadne', 'Colour the Graph');
  await shows(editor, '#verdict', 'Optimal colouring: 3');
  await shows(editor, '#reason', /fractional bound|complete search/);
  await editor.write('wheel.col', WHEEL_WITH_TAIL);
  await editor.rightClick('wheel.col', 'Ariadne', 'Colour the Graph');
  await shows(editor, '#reason', 'These 6 vertices alone need 4');
  await until(async () => (await editor.highlightedLines()).length === 10);
  await editor.panel.locator('#question').click();
  await editor.panel.locator('#ask-amount').fill('3');
  await editor.page.keyboard.press('Enter');
  await shows(editor, '#verdict', 'No: 3 colours are too few');
});

scenario('a colouring that is asked again after an edit still seeks its proof', async (editor) => {
  await editor.write('edited.col', KITE);
  await editor.rightClick('edited.col', 'Ariadne', 'Colour the Graph');
  await shows(editor, '#verdict', 'Optimal colouring: 4 colours');
  await editor.write('edited.col', WHEEL_WITH_TAIL);
  await editor.panel.locator('#stale').waitFor();
  await editor.panel.locator('#run-again').click();
  await shows(editor, '#reason', 'These 6 vertices alone need 4');
});

scenario('a count is drawn, and one that is stopped says that it is incomplete', async (editor) => {
  await editor.writeExample('planted.col');
  await editor.rightClick('planted.col', 'Ariadne', 'Count Cliques');
  await shows(editor, '#verdict', 'Cliques: 7,954');
  await until(async () => (await editor.panel.locator('#count-chart rect').count()) === 10);
  await shows(editor, '#count-table tr', '33,176');
  await editor.write('endless.clq', hardGraph());
  await editor.rightClick('endless.clq', 'Ariadne', 'Count Cliques');
  await shows(editor, '#verdict', 'Counting');
  await editor.panel.locator('#stop').click();
  await shows(editor, '#verdict', 'the counts are incomplete');
});

scenario('the installed manual has its pictures and links', async (editor) => {
  await editor.command('Ariadne: Open the Manual');
  const picture = editor.panel.locator('img').first();
  await until(async () => (await picture.evaluate((image: HTMLImageElement) => image.naturalWidth)) > 0);
  await editor.panel.getByRole('link', { name: 'The panel', exact: true }).first().click();
  await editor.tab('Preview panel.md').waitFor();
});
