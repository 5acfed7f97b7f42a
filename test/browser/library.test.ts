// The library in Chromium, bundled as a user would bundle it.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { build as viteBuild } from 'vite';
import { expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { inBrowser } from '../../scripts/inBrowser';
import { hardGraph, workspace } from '../support/command';
import { LATE_LOADING } from '../support/lateLoading';
import { store } from './storedBytes';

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
  await page.dispatchEvent('label', 'drop', { dataTransfer });
}

/** Runs `use` in a page that has the library as `ariadne`, and can fetch the files. */
async function withLibrary(files, use, isIsolated = false) {
  const here = workspace(files);
  const contents = "export * from 'ariadne-clique'; export { store } from './test/browser/storedBytes';";
  await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    globalName: 'ariadne',
    logLevel: 'error',
    outfile: here.path('all.js'),
  });
  const run = async (page) => {
    await page.addScriptTag({ url: 'all.js' });
    return page.evaluate(use);
  };
  return { here, found: await inBrowser(here.folder, run, isIsolated) };
}

it.each(Object.keys(BUNDLERS))(
  'the example page, bundled by %s, solves a dropped file, stops, and names a fault',
  async (name) => {
    const { folder } = workspace({});
    await BUNDLERS[name](folder);
    await inBrowser(folder, async (page) => {
      const verdict = (hasText) => page.locator('#verdict', { hasText }).waitFor();
      await drop(page, 'planted.col.gz', gzipSync(readFileSync('examples/planted.col')));
      await verdict('Maximum clique: 10');
      expect(await page.textContent('#members')).toBe('7, 9, 19, 26, 28, 46, 50, 62, 64, 73');
      await drop(page, 'hard.col', hardGraph());
      await verdict(/Best so far: [1-9]/);
      await page.click('#stop');
      await verdict(/Best found: \d+. At most \d+/);
      await drop(page, 'bad.col', 'p edge 2 1\ne 1 x\n');
      await verdict('bad.col:2: ');
    });
  },
);

it.each([
  ['graphFromEdges, maximalCliques', 150_000],
  ['readGraph, maximalCliques', 450_000],
])('a page that imports only %s gets no more than %i bytes', async (names, most) => {
  const stdin = { contents: `export { ${names} } from 'ariadne-clique';`, resolveDir: '.' };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  });
  expect(outputFiles[0].contents.length).toBeLessThan(most);
});

it('the library has no dynamic import, with which Vite 7 could not build a worker', () => {
  const files = readdirSync('dist/browser');
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter((file) => readFileSync(`dist/browser/${file}`, 'utf8').includes('import('))).toEqual([]);
});

it('reads gzip and workbooks as Node does, and refuses a path', async () => {
  const [first, second] = ['p edge 3 3\ne 1 2\n', 'e 2 3\ne 1 3\n'].map((text) => gzipSync(text));
  const files = {
    members: Buffer.concat([first, second, Buffer.alloc(9)]),
    short: first.subarray(0, -5),
    checksum: first.map((byte, at) => (at === first.length - 6 ? ~byte : byte)),
    garbage: Buffer.concat([first, Buffer.from('\0rest')]),
    workbook: LATE_LOADING['late.xlsx'],
  };
  const { found } = await withLibrary(files, async () => {
    const names = ['members', 'short', 'checksum', 'garbage', 'workbook'];
    const sources = [...(await Promise.all(names.map(async (name) => (await fetch(name)).blob()))), 'a.col'];
    return Promise.all(
      sources.map((source) =>
        ariadne.readGraph(source).then(
          ({ edgeCount }) => edgeCount,
          ({ reason }) => reason,
        ),
      ),
    );
  });
  const [short, damaged] = ['the gzip data is cut short', 'the gzip data is damaged'];
  expect(found).toEqual([3, short, damaged, damaged, 3, expect.stringContaining('a path cannot be used in a browser')]);
});

it.each([false, true])('uses helpers, with SharedArrayBuffer: %s', async (isIsolated) => {
  const files = { 'dense.col': dimacsOf(randomGraph(230, 0.8, 1)) };
  const use = async () => {
    let replies = 0;
    globalThis.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => replies++);
      }
    };
    const solve = async (name, options) =>
      ariadne.solve(await ariadne.readGraph(await (await fetch(name)).blob()), options);
    const dense = await solve('dense.col', { threads: 2 });
    const wasHelped = replies > 0;
    return { dense, wasHelped, shares: typeof SharedArrayBuffer !== 'undefined' };
  };
  const { here, found } = await withLibrary(files, use, isIsolated);
  expect(found).toMatchObject({
    shares: isIsolated,
    wasHelped: true,
    dense: { status: 'optimal', size: here.json('solve dense.col').size },
  });
  expect(found.dense.notes).toBeUndefined();
});

it('proves with HiGHS', async () => {
  const { found } = await withLibrary(LATE_LOADING, async () => {
    const graph = await ariadne.readGraph(await (await fetch('late.col')).blob());
    return ariadne.solve(graph, { weighted: true, threads: 1 });
  });
  expect(found).toMatchObject({ weight: 15_714, reason: { description: expect.stringContaining('HiGHS') } });
});

it('stores the same checkpoint and certificate as Node', async () => {
  const { found } = await withLibrary({}, () => ariadne.store());
  expect(found).toEqual({ ...(await store()), valid: true });
  expect(found.checkpoint).toMatch(/"sha256":"\w{64}".*"lifting":"\w{8}/s);
});
