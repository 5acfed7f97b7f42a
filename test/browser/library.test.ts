// The library in Chromium, bundled as a user would bundle it.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';
import { inBrowser } from '../../scripts/inBrowser';
import { workspace } from '../support/command';
import { LATE_LOADING } from '../support/lateLoading';
import { store } from './storedBytes';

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
