// Takes the pictures of docs/editor.md and the README in a real editor, and draws the extension's icon.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { EditorWindow } from '../test/editor/harness/editorWindow';
import { until } from '../test/editor/harness/until';
import { packageExtension } from '../test/editor/harness/vsix';
import { withWorkbench } from '../test/editor/harness/workbench';

/** For charts and transitions to come to rest. */
const SETTLE_MS = 2500;
const ICON_SIDE = 256;
/** Where two equal editor groups meet while the side bar is hidden. */
const MIDDLE_SASH = 744;

type Clip = { x: number; y: number; width: number; height: number };

async function shoot(page: Page, name: string, clip: Clip): Promise<void> {
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: join('docs', 'images', `${name}.png`), clip });
}

async function solved(editor: EditorWindow, example: string): Promise<void> {
  await editor.solve(example);
  await editor.panel.locator('#verdict', { hasText: 'proved' }).waitFor();
  await until(async () => (await editor.highlightedLines()).length > 0);
}

async function takeHero(editor: EditorWindow): Promise<void> {
  const { page } = editor;
  await solved(editor, 'planted.col');
  await editor.command('View: Toggle Primary Side Bar Visibility');
  await page.waitForTimeout(SETTLE_MS);
  await page.mouse.move(MIDDLE_SASH, 600);
  await page.mouse.down();
  await page.mouse.move(450, 600, { steps: 4 });
  await page.mouse.up();
  await page.mouse.move(0, 0);
  await shoot(page, 'hero', { x: 48, y: 35, width: 1392, height: 742 });
  await editor.command('View: Toggle Primary Side Bar Visibility');
  await editor.command('View: Close All Editors');
}

async function takeMenu(editor: EditorWindow): Promise<void> {
  await editor.rightClick('planted.col', 'Ariadne');
  await editor.menuItem('Compare Methods').waitFor();
  await shoot(editor.page, 'editor-menu', { x: 48, y: 35, width: 820, height: 560 });
  await editor.page.keyboard.press('Escape');
  await editor.page.keyboard.press('Escape');
}

async function takeHighlights(editor: EditorWindow): Promise<void> {
  const { page } = editor;
  await solved(editor, 'stations.csv');
  for (const theme of ['light', 'contrast'] as const) {
    await editor.setTheme(theme);
    await until(async () => {
      await page.mouse.move(0, 0);
      await editor.line(/Fish\sMarket,University/).hover({ position: { x: 30, y: 8 } });
      await page.locator('.monaco-hover', { hasText: 'core number' }).waitFor({ timeout: 5000 });
    });
    await shoot(page, `editor-${theme}`, { x: 348, y: 35, width: 1092, height: 520 });
  }
}

async function drawIcon(page: Page): Promise<void> {
  await page.setViewportSize({ width: ICON_SIDE, height: ICON_SIDE });
  await page.goto(pathToFileURL(join('media', 'icon.svg')).href);
  await page.screenshot({ path: join('media', 'icon.png'), omitBackground: true });
}

void withWorkbench({ vsix: packageExtension() }, async (bench) => {
  const editor = new EditorWindow(bench);
  await editor.load();
  for (const example of ['planted.col', 'queen.col', 'stations.csv']) await editor.writeExample(example);
  editor.configure({ 'ariadne.menusOnGeneralFiles': true, 'breadcrumbs.enabled': false });
  await takeHero(editor);
  await takeMenu(editor);
  await takeHighlights(editor);
  await drawIcon(bench.page);
});
