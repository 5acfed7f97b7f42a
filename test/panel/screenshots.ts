// Retakes the pictures of docs/panel.md in the real editor: npx tsx test/panel/screenshots.ts
import path from 'node:path';
import { EditorWindow, type Theme } from '../editor/harness/editorWindow';
import { ROOT } from '../editor/harness/paths';
import { packageExtension } from '../editor/harness/vsix';
import { withWorkbench } from '../editor/harness/workbench';

async function takeAll(editor: EditorWindow): Promise<void> {
  const { page, panel } = editor;
  const finished = (verdict: string) =>
    panel.locator('body[data-state="finished"]', { hasText: verdict }).locator('#graph canvas').waitFor();
  const solve = async (name: string, theme: Theme, verdict: string) => {
    await editor.reset();
    editor.configure({ 'ariadne.menusOnGeneralFiles': true });
    await editor.setTheme(theme);
    await editor.writeExample(name);
    await editor.solve(name);
    await finished(verdict);
  };
  const take = async (name: string) => {
    await panel.locator('#verdict').evaluate(() => (document.activeElement as HTMLElement).blur());
    await page.mouse.move(0, 0);
    // The charts redraw a frame after the panel's size has changed, and its scroll bar fades.
    await page.waitForTimeout(2000);
    const file = path.join(ROOT, 'docs', 'images', `panel-${name}.png`);
    await page.locator('iframe.webview.ready:visible').screenshot({ path: file });
  };

  await solve('planted.col', 'dark', 'Maximum clique: 10');
  await editor.tab('planted.col').click({ button: 'middle' });
  await take('overview');

  await solve('counterexample-trap.col', 'light', 'Maximum clique: 5');
  await panel.locator('#compare').click();
  await panel.getByText('stops at 4').waitFor();
  await take('compare');
  await panel.locator('#method').click();
  await panel.getByRole('option', { name: 'paper' }).click();
  await panel.locator('#run-again').click();
  await finished('Best found: 4');
  await take('stall');

  await solve('stations.csv', 'contrast', 'Maximum clique: 6');
  await panel.locator('#graph').evaluate((graph) => graph.scrollIntoView());
  await take('contrast');
}

void withWorkbench({ vsix: packageExtension(), scale: 1.5 }, async (bench) => {
  const editor = new EditorWindow(bench);
  await editor.load();
  await takeAll(editor);
});
