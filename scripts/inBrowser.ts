// Serves a folder on 127.0.0.1 and opens it in a headless Chromium, for the tests and the benchmark of the library in a page.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { BROWSER_FLAGS, installBrowser } from '../test/editor/harness/install';

const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.mjs': 'text/javascript' };
/** These give a page SharedArrayBuffer. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** A folder without an index.html gets an empty page. */
export async function inBrowser<Outcome>(
  folder: string,
  use: (page: Page) => Promise<Outcome>,
  isIsolated = false,
): Promise<Outcome> {
  const server = createServer(async (request, response) => {
    const file = new URL(request.url ?? '', 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    const body = await readFile(join(folder, file)).catch(() =>
      file === '/index.html' ? '<!doctype html>' : undefined,
    );
    response.writeHead(body ? 200 : 404, {
      'Content-Type': TYPES[extname(file)] ?? 'text/plain',
      ...(isIsolated && ISOLATION),
    });
    response.end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch({ ...installBrowser(), args: BROWSER_FLAGS });
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return await use(page);
  } finally {
    await browser.close();
    server.close();
  }
}
