import assert from 'node:assert/strict';
import { dimacsWhere, KITE } from '../harness/graphs';
import { scenario } from '../harness/scenario';
import { until } from '../harness/until';

const isMac = process.platform === 'darwin';

scenario("exactly the clique's edges are highlighted, and none after an edit", async (editor) => {
  const { page } = editor;
  const edges = ['e 1 2', 'e 1 3', 'e 1 4', 'e 2 3', 'e 2 4', 'e 3 4'];
  const highlights = (lines: string[]) => until(async () => assert.deepEqual(await editor.highlightedLines(), lines));
  await editor.write('highlights.col', KITE);
  await editor.open('highlights.col');
  await editor.lens('Find Maximum Clique').click();
  await highlights(edges);
  const borders = await page
    .locator('.view-overlays [class*="TextEditorDecorationType"]')
    .evaluateAll((marks) => marks.map((mark) => getComputedStyle(mark).borderWidth));
  assert.equal(
    borders.filter((width) => width === '0px 0px 1px').length,
    2,
    'Vertices 3 and 4 are written twice more.',
  );

  await editor.line('kite').click();
  await until(async () => {
    await page.keyboard.press(isMac ? 'Meta+ArrowUp' : 'Control+Home');
    await page.keyboard.press('F4');
    await page.locator('.statusbar').getByText('Ln 3, Col 3').waitFor({ timeout: 3000 });
  });
  await page.keyboard.press('ControlOrMeta+/');
  await editor.line(/^c\se\s1\s2/).waitFor();
  await highlights([]);
  await editor.panel.locator('#stale').waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  await highlights(edges);
  await editor.command('Ariadne: Clear Highlights');
  await highlights([]);
});

scenario('DIMACS is coloured, and a fault is underlined as one types', async (editor) => {
  await editor.write('typing.col', KITE);
  await editor.open('typing.col');
  const tokens = editor.line(/kite|edge/).locator('span[class^="mtk"]');
  const colours = () => tokens.evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
  await until(async () => new Set(await colours()).size >= 4);
  await editor.page.keyboard.type('q');
  await editor.page.locator('.squiggly-error').first().waitFor();
  await editor.solve('typing.col');
  await editor.panel.locator('body[data-state="failed"] #verdict').waitFor();
});

scenario('a clique of 125,000 lines is highlighted to its end', async (editor) => {
  await editor.write(
    'complete.clq',
    dimacsWhere(500, () => true),
  );
  await editor.solve('complete.clq');
  await until(async () => (await editor.highlightedLines())[0] === 'e 1 2');
  await editor.line(/^e\s1\s2$/).click();
  await editor.page.keyboard.press(isMac ? 'Meta+ArrowDown' : 'Control+End');
  await until(async () => (await editor.highlightedLines()).at(-1) === 'e 499 500');
});
