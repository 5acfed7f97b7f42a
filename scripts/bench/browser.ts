// The library's time for a proof in a Chromium worker, over its time under Node, on one thread. Build first.
// npm run bench:browser -- FILE...
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Result } from '../../src/solve/result';
import { inBrowser } from '../inBrowser';
import { median, timeSolve } from './timing';

const SEEDS = [1, 2, 3, 4, 5];
const LIMIT = 600;

/** Each solve gets a new worker, so that it starts as cold as the command does. */
const inWorker = (file: string, seed: number): string => {
  const script = `import { readGraph, solve } from 'ORIGIN/index.browser.mjs';
    onmessage = async ({ data }) => postMessage((await solve(await readGraph(data), { threads: 1, seed: ${seed} })).seconds.solve);`;
  return `new Promise((resolve) => {
    const script = new Blob([${JSON.stringify(script)}.replace('ORIGIN', origin)], { type: 'text/javascript' });
    const worker = new Worker(URL.createObjectURL(script), { type: 'module' });
    worker.onmessage = ({ data }) => resolve(data, worker.terminate());
    const bytes = Uint8Array.from(atob('${readFileSync(file, 'base64')}'), (character) => character.charCodeAt(0));
    worker.postMessage(new File([bytes], ${JSON.stringify(basename(file))}));
  })`;
};

void inBrowser('dist', async (page) => {
  console.log('| Graph | Node, seconds | Chromium, seconds | Ratio |\n|---|--:|--:|--:|');
  for (const file of process.argv.slice(2)) {
    const [node, browser]: number[][] = [[], []];
    for (const seed of SEEDS) {
      node.push((timeSolve([file, '--threads', '1', '--seed', String(seed)], LIMIT).result as Result).seconds.solve);
      browser.push(await page.evaluate<number>(inWorker(file, seed)));
    }
    const figures = [median(node), median(browser), median(browser) / median(node)].map((figure) => figure.toFixed(2));
    console.log(`| ${[basename(file), ...figures].join(' | ')} |`);
  }
});
