// examples/page in Chromium, bundled as a user would bundle it.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { build as viteBuild } from 'vite';
import { expect, it } from 'vitest';
import { inBrowser } from '../../scripts/inBrowser';
import { hardGraph, KITE, workspace } from '../support/command';

const BUNDLERS = {
  async esbuild(outdir) {
    await build({
      entryPoints: ['examples/page/page.js', 'examples/page/worker.js'],
      bundle: true,
      format: 'esm',
      logLevel: 'error',
      outdir,
    });
    copyFileSync('examples/page/index.html', `${outdir}/index.html`);
  },
  vite: (outDir) =>
    viteBuild({ root: resolve('examples/page'), configFile: false, logLevel: 'error', build: { outDir } }),
};

async function drop(page, name, contents) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], name));
      return data;
    },
    [name, new Uint8Array(Buffer.from(contents))],
  );
  await page.dispatchEvent('#chooser', 'drop', { dataTransfer });
}

async function withPage(bundler, use) {
  const here = workspace({});
  await BUNDLERS[bundler](here.folder);
  await inBrowser(here.folder, (page) => use(page, (hasText) => page.locator('#verdict', { hasText }).waitFor(), here));
}

it.each(Object.keys(BUNDLERS))('bundled by %s, it solves a dropped file, stops, and names a fault', (bundler) =>
  withPage(bundler, async (page, verdict) => {
    await drop(page, 'planted.col.gz', gzipSync(readFileSync('examples/planted.col')));
    await verdict('Maximum clique: 10');
    expect((await page.locator('#members li').allTextContents()).join(' ')).toBe('7 9 19 26 28 46 50 62 64 73');
    const drawn = ['circle', 'line', 'circle.member', 'line.member'].map((shape) => page.locator(shape).count());
    expect(await Promise.all(drawn)).toEqual([80, 1068, 10, 45]);
    await drop(page, 'hard.col', hardGraph());
    await verdict(/Best so far: [1-9]/);
    expect([await page.textContent('#members'), await page.locator('svg').count()]).toEqual(['', 0]);
    await page.click('#stop');
    await verdict(/Best found: \d+. At most \d+/);
    await drop(page, 'bad.col', 'p edge 2 1\ne 1 x\n');
    await verdict('cannot be solved');
    expect(await page.textContent('#reason')).toMatch(/^bad.col:2: /);
    expect(await page.textContent('#file')).toBe('bad.col');
  }),
);

it('has an example, and reads a file again that is chosen again after an edit', () =>
  withPage('esbuild', async (page, verdict, here) => {
    await page.click('#example');
    await verdict('Maximum clique: 5');
    expect(await page.textContent('#file')).toBe('divisors.csv · 24 vertices, 60 edges');
    for (const [text, size] of [
      [KITE, 3],
      ['p edge 2 1\ne 1 2\n', 2],
    ]) {
      writeFileSync(here.path('mine.col'), text);
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#choose')]);
      await chooser.setFiles(here.path('mine.col'));
      await verdict(`Maximum clique: ${size}`);
      expect([await page.textContent('#file'), await page.inputValue('input')]).toEqual([
        expect.stringMatching(/^mine.col/),
        '',
      ]);
    }
  }));

it('shows a doubt and takes its remedy, and keeps names as text', () =>
  withPage('esbuild', async (page, verdict) => {
    await drop(page, 'enrolments.csv', readFileSync('examples/enrolments.csv'));
    await verdict('may not be the one that you meant');
    expect(await page.textContent('#doubts')).toContain('share no name');
    await page.click('#remedies button:has-text("13 vertices")');
    await verdict(/^Maximum clique: 6$/);
    expect(await page.textContent('#doubts')).toBe('');
    await drop(page, 'correlations.csv', readFileSync('examples/correlations.csv'));
    await page.getByLabel('at least').fill('0.7');
    await page.keyboard.press('Enter');
    await verdict(/^Maximum clique: 3$/);
    await drop(page, '<i>.csv', 'source,target\n<img src=x>,<b>b</b>\n');
    await verdict('Maximum clique: 2');
    expect(await page.locator('svg text').allTextContents()).toEqual(['<img src=x>', '<b>b</b>']);
    expect(await page.locator('main :is(img, b, i)').count()).toBe(0);
  }));
