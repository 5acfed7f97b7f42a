import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { EditorWindow } from '../harness/editorWindow';
import { hardGraph } from '../harness/graphs';
import { shows, solveExample } from '../harness/panelSteps';
import { scenarioOnBothHosts, scenarioOnWebHost } from '../harness/scenario';
import { until } from '../harness/until';

scenarioOnBothHosts('the question is changed in the panel, and every answer outlives a reload', async (editor) => {
  const choose = (name: string) => editor.panel.getByRole('button', { name, exact: true }).click();
  await solveExample(editor, 'weighted.clq', 'Maximum clique');
  await editor.panel.locator('#question').click();
  await choose('Heaviest');
  await shows(editor, '#verdict', 'Heaviest clique: weight 105');
  await choose('independent set');
  await shows(editor, '#verdict', 'Heaviest independent set');
  await choose('with a vertex…');
  await editor.quickInput.fill('99');
  await editor.page.getByText('The graph has no vertex "99".').first().waitFor();
  await editor.quickInput.fill('2');
  await editor.page.locator('.quick-input-message', { hasText: "The vertex's id or name" }).waitFor();
  await editor.quickInput.press('Enter');
  await shows(editor, '#verdict', 'Heaviest independent set containing 2');
  await editor.reload();
  await editor.lens('4 answers').click();
  await editor.pick('Heaviest clique');
  await shows(editor, '#verdict', 'Heaviest clique: weight 105');
  await until(async () => (await editor.highlightedLines()).length === 3);
});

scenarioOnBothHosts('a longer search for a colouring shows its time, and outlives a reload', async (editor) => {
  const colours = async () => Number(/(\d+) colours/.exec(await editor.panel.locator('#verdict').innerText())?.[1]);
  await editor.write('longer.clq', hardGraph());
  await editor.rightClick('longer.clq', 'Ariadne', 'Colour the Graph');
  await shows(editor, '#origin', /^Running · [1-9]\.\d s, stops at 1 min/);
  await editor.panel.locator('#bounds canvas').first().waitFor();
  await editor.panel.locator('#stop').click();
  await editor.panel.locator('#keep-going', { hasText: 'Keep Going' }).click();
  await shows(editor, '#origin', /^Running · [7-9]\.\d s, stops at 1 min/);
  const before = await colours();
  await editor.reload();
  await shows(editor, '#verdict', 'Best colouring found');
  assert.ok((await colours()) <= before);
});

/** Solves an example in a window without a folder, where a file can only be saved by the browser. */
async function inEmptyWindow(editor: EditorWindow, script: string, play: () => Promise<void>) {
  const standIn = await editor.page.addInitScript(script);
  try {
    await editor.page.goto(new URL('/?ew=true', editor.page.url()).href);
    await editor.command('Ariadne: Open an Example...');
    await editor.pick('queen.col');
    await editor
      .lens(/Maximum [cC]lique/)
      .first()
      .click();
    await shows(editor, '#verdict', 'Maximum clique: 6');
    await editor.panel.locator('body[data-state="finished"] #export').click();
    await play();
    await editor.command('View: Close All Editors');
  } finally {
    await standIn.dispose();
    await editor.load();
  }
}

scenarioOnWebHost("an export is written to the one file that the browser's dialog gives", async (editor) => {
  const handle = "navigator.storage.getDirectory().then((root) => root.getFileHandle('queen.sol', { create: true }))";
  await inEmptyWindow(editor, `window.showSaveFilePicker = () => ${handle}`, async () => {
    await editor.panel.locator('#export-solution').click();
    const saved = () => editor.page.evaluate(`${handle}.then((file) => file.getFile()).then((file) => file.text())`);
    await until(async () => assert.match(await saved(), /s cqu 6/));
  });
});

scenarioOnWebHost('a browser without a dialog for saving downloads the export, and not the graph', async (editor) => {
  await inEmptyWindow(editor, 'delete window.showSaveFilePicker; delete window.showDirectoryPicker', async () => {
    const [download] = await Promise.all([
      editor.page.waitForEvent('download'),
      editor.panel.locator('#export-solution').click(),
    ]);
    assert.equal(download.suggestedFilename(), 'queen.sol');
    assert.match(fs.readFileSync(await download.path(), 'utf8'), /s cqu 6/);
  });
});
