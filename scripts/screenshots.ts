// Takes the manual's pictures in a real editor, and draws the extension's icon. It needs ffmpeg, and the fonts Open Sans
// and DejaVu Sans Mono.
// ARIADNE_TEST_EDITOR=newest npm run screenshots
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { EditorWindow, type Theme } from '../test/editor/harness/editorWindow';
import { GUIDES } from '../test/editor/harness/guides';
import { until } from '../test/editor/harness/until';
import { packageExtension } from '../test/editor/harness/vsix';
import { withWorkbench } from '../test/editor/harness/workbench';
import { inBrowser } from './inBrowser';

/** For charts and transitions to come to rest. */
const SETTLE_MS = 2500;
const FRAME_MS = 120;
const ICON_SIDE = 256;
const IMAGES = join('docs', 'images');
/** With 256 colours, a picture takes a third of the room in the extension's package. */
const PALETTE = 'split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none';

type Clip = { x: number; y: number; width: number; height: number };

async function shoot(page: Page, name: string, clip: Clip): Promise<void> {
  await page.waitForTimeout(SETTLE_MS);
  const flags = ['-y', '-loglevel', 'error', '-i', '-', '-vf', PALETTE, join(IMAGES, `${name}.png`)];
  execFileSync('ffmpeg', flags, { input: await page.screenshot({ clip }) });
}

async function shootPanel({ page, panel }: EditorWindow, name: string, height?: number): Promise<void> {
  await panel.locator('#verdict').evaluate((verdict) => {
    verdict.ownerDocument.activeElement?.blur();
    verdict.ownerDocument.defaultView?.scrollTo(0, 0);
  });
  await page.mouse.move(0, 0);
  const box = (await page.locator('iframe.webview.ready:visible').boundingBox()) as Clip;
  await shoot(page, name, { ...box, height: height ?? box.height });
}

function finished({ panel }: EditorWindow, verdict: string): Promise<void> {
  return panel.locator('body[data-state="finished"]', { hasText: verdict }).locator('#graph canvas').waitFor();
}

async function startOver(editor: EditorWindow, theme: Theme, ...examples: string[]): Promise<void> {
  await editor.reset();
  editor.configure({ 'breadcrumbs.enabled': false, 'editor.fontFamily': "'DejaVu Sans Mono', monospace" });
  await editor.setTheme(theme);
  for (const example of examples) await editor.writeExample(example);
}

/** Films the window during `action`. Each frame lasts as long as it really did, and the last one a little longer. */
async function film(page: Page, name: string, action: () => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ariadne-film-'));
  let isOver = false;
  const acting = action().finally(() => {
    isOver = true;
  });
  const lines: string[] = [];
  for (let frame = 0; !isOver; frame++) {
    const [path, start] = [join(folder, `${frame}.png`), performance.now()];
    await Promise.all([page.screenshot({ path }), page.waitForTimeout(FRAME_MS)]);
    lines.push(`file ${frame}.png`, `duration ${(isOver ? SETTLE_MS : performance.now() - start) / 1000}`);
  }
  await acting;
  const list = join(folder, 'frames.txt');
  // The last frame gets its duration only if it is named again.
  writeFileSync(list, [...lines, lines.at(-2)].join('\n'));
  const flags = ['-y', '-loglevel', 'error', '-f', 'concat', '-i', list, '-vf', PALETTE, '-fps_mode', 'vfr'];
  execFileSync('ffmpeg', [...flags, join(IMAGES, `${name}.gif`)]);
  rmSync(folder, { recursive: true });
}

async function filmRun(editor: EditorWindow): Promise<void> {
  const { page, panel } = editor;
  await startOver(editor, 'dark', 'planted.col', 'queen.col', 'stations.csv');
  await editor.open('planted.col');
  await page.waitForTimeout(SETTLE_MS);
  await film(page, 'run', async () => {
    await editor.row('planted.col').click({ button: 'right' });
    await editor.menuItem('Find Maximum Clique').hover();
    await page.waitForTimeout(1200);
    await editor.choose('Find Maximum Clique');
    await finished(editor, 'Maximum clique: 10');
    await page.waitForTimeout(1500);
    await panel.locator('#play').click();
    await panel.locator('#play', { hasText: 'Pause' }).waitFor();
    await panel.locator('#play', { hasText: 'Play' }).waitFor();
  });
  await editor.tab('planted.col').first().click({ button: 'middle' });
  await shootPanel(editor, 'panel-overview');
}

async function takeMenu(editor: EditorWindow): Promise<void> {
  await startOver(editor, 'dark', 'planted.col', 'queen.col', 'stations.csv');
  await editor.rightClick('planted.col', 'Ariadne');
  await editor.menuItem('Compare Methods').waitFor();
  await shoot(editor.page, 'editor-menu', { x: 48, y: 35, width: 820, height: 680 });
  await editor.page.keyboard.press('Escape');
}

async function takeHighlights(editor: EditorWindow): Promise<void> {
  const { page } = editor;
  await startOver(editor, 'light', 'stations.csv');
  await editor.solve('stations.csv');
  await finished(editor, 'Maximum clique: 6');
  await until(async () => {
    await page.mouse.move(0, 0);
    await editor.line(/Fish\sMarket,University/).hover({ position: { x: 30, y: 8 } });
    await page.locator('.monaco-hover', { hasText: 'core number' }).waitFor({ timeout: 5000 });
  });
  await shoot(page, 'editor-light', { x: 348, y: 35, width: 1092, height: 560 });
}

async function takeThreshold(editor: EditorWindow): Promise<void> {
  const { panel } = editor;
  await startOver(editor, 'light', 'correlations.csv');
  await editor.solve('correlations.csv');
  await panel.locator('#mend-0').click();
  await panel.locator('#threshold-value').fill('0.7');
  await panel.locator('#threshold-value').press('Enter');
  await finished(editor, 'Maximum clique: 3');
  await panel.locator('#trace-curve').click();
  await shootPanel(editor, 'panel-threshold', 520);
}

async function takeCounterexamples(editor: EditorWindow): Promise<void> {
  const { panel } = editor;
  await startOver(editor, 'light', 'counterexample-trap.col');
  await editor.solve('counterexample-trap.col');
  await finished(editor, 'Maximum clique: 5');
  await panel.locator('#compare').click();
  await panel.getByText('stops at 4').waitFor();
  await shootPanel(editor, 'panel-compare', 400);

  await startOver(editor, 'contrast', 'counterexample-stall.col');
  await editor.solve('counterexample-stall.col');
  await panel.locator('#run-paper').click();
  await finished(editor, "The paper's algorithm found none");
  await shootPanel(editor, 'panel-stall');
}

async function takeGuides(editor: EditorWindow): Promise<void> {
  for (const [name, follow] of Object.entries(GUIDES)) {
    await startOver(editor, 'light');
    await follow(editor);
    await editor.page.mouse.move(0, 0);
    await shoot(editor.page, `guide-${name}`, { x: 348, y: 35, width: 1092, height: name === 'results' ? 420 : 840 });
  }
}

async function takeExamplePage(): Promise<void> {
  const outDir = mkdtempSync(join(tmpdir(), 'ariadne-page-'));
  const { build } = await import('vite');
  await build({ root: resolve('examples', 'page'), configFile: false, logLevel: 'error', build: { outDir } });
  await inBrowser(outDir, async (page) => {
    await page.setViewportSize({ width: 820, height: 980 });
    await page.click('#example');
    await page.locator('svg').waitFor();
    await shoot(page, 'example-page', { x: 0, y: 0, width: 820, height: 980 });
  });
  rmSync(outDir, { recursive: true });
}

async function drawIcon(page: Page): Promise<void> {
  await page.setViewportSize({ width: ICON_SIDE, height: ICON_SIDE });
  await page.goto(pathToFileURL(join('media', 'icon.svg')).href);
  await page.screenshot({ path: join('media', 'icon.png'), omitBackground: true });
}

void withWorkbench({ vsix: packageExtension() }, async (bench) => {
  const editor = new EditorWindow(bench);
  await editor.load();
  for (const take of [filmRun, takeMenu, takeHighlights, takeThreshold, takeCounterexamples]) await take(editor);
  await takeGuides(editor);
  await takeExamplePage();
  await drawIcon(bench.page);
});
