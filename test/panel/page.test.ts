// The page's behaviour in a plain browser. test/editor/ui drives it through the real host.
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { graphOf, randomGraph } from '../../scripts/graphs/generators';
import type { RunMessage, TableRow } from '../../src/protocol';
import { iteration, recordingOf } from './events';
import { PanelWindow } from './harness';
import { completeEdges, solved } from './runs';

let panel: PanelWindow;
let sample: Awaited<ReturnType<typeof solved>>;
const find = (selector: string) => panel.page.locator(selector);
const text = (selector: string) => find(selector).first().textContent();
const press = async (selector: string, ...keys: string[]) => {
  await find(selector).first().focus();
  for (const key of keys) await panel.page.keyboard.press(key);
};
const withRun = (change): RunMessage => ({ ...sample, run: { ...sample.run, ...change } });
const controls = () => find('.toolbar vscode-button:visible').allTextContents();
const expectPosted = (...messages) => expect.poll(() => panel.posted, { timeout: 30_000 }).toEqual(messages);

beforeAll(async () => {
  [panel, sample] = await Promise.all([PanelWindow.launch(), solved(randomGraph(24, 0.5, 1))]);
}, 600_000);
afterEach(() => expect(panel.errors.splice(0)).toEqual([]));
afterAll(() => panel?.close());

describe('the controls', () => {
  it('follow the state of the run, and keep the keyboard on a button', async () => {
    await panel.open(withRun({ state: 'running', outcome: undefined, verdict: 'Best so far: 4. At most 9' }));
    expect(await controls()).toEqual(['Stop', 'Compare Methods', 'Copy', 'Export']);
    await press('#stop', 'Enter');
    const outcome = { ...sample.run.outcome, status: 'best-found', stoppedBy: 'cancelled' };
    await panel.send(withRun({ outcome }));
    expect(await controls()).toEqual(['Keep Going', 'Run Again', 'Compare Methods', 'Copy', 'Export']);
    await panel.page.keyboard.press('Enter');
    await expectPosted({ type: 'stop' }, { type: 'runAgain', method: 'auto' });
    await panel.send(withRun({ outcome, stale: true }));
    expect([await find('#stale').isVisible(), await find('#keep-going').isVisible()]).toEqual([true, false]);
    await panel.send(withRun({ outcome, fromTrace: true }));
    expect(await controls()).toEqual(['Copy', 'Export']);
  });

  it('work by keyboard', async () => {
    await panel.open(withRun({ cliques: { index: 0, count: 3 } }));
    await press('#previous-clique', 'Enter');
    await press('#members button', 'ArrowRight', 'Enter');
    await press('#method', 'End');
    await press('#run-again', 'Enter');
    await press('#export', 'Enter', 'ArrowDown', 'Enter');
    await press('#graph canvas', 'ArrowRight', 'Enter');
    await expectPosted(
      { type: 'showClique', index: 2 },
      { type: 'revealVertex', label: sample.run.clique[1] },
      { type: 'runAgain', method: 'exact' },
      { type: 'export', what: 'result' },
      { type: 'revealVertex', label: sample.run.clique[0] },
    );
    expect(await text('#announcer')).toContain('in the clique');
  });

  it('offer the literal stop rule only with the paper', async () => {
    const literal = panel.page.getByRole('checkbox', { name: 'Literal stop rule' });
    await panel.open(sample);
    expect(await literal.isVisible()).toBe(false);
    await press('#method', 'ArrowDown', 'ArrowDown');
    await literal.click();
    await find('#run-again').click();
    await expectPosted({ type: 'runAgain', method: 'paper', literal: true });
  });

  it('lead from a failure to its line', async () => {
    const failure = { file: 'bad.col', line: 7, cause: 'no vertex 99' };
    const run = { id: 'f', file: 'bad.col', state: 'failed', options: {}, verdict: '', clique: [], failure } as const;
    await panel.open({ type: 'run', key: 'bad.col', run });
    expect([await text('#verdict'), await controls()]).toEqual(['Not solved. no vertex 99', ['Run Again']]);
    await panel.page.getByText('bad.col, line 7').click();
    await expectPosted({ type: 'revealLine', line: 7 });
  });
});

describe('the charts', () => {
  const steps = Array.from({ length: 2000 }, (_, i) => iteration(i + 1, Math.min(3.9, 2 + i / 10)));
  const stall = { type: 'level', seconds: 1, step: 2000, steps: 2000, k: 5, outcome: 'stalled' } as const;
  const stalled = () => ({ ...sample, recording: recordingOf([...steps, stall]) });

  it('read out on the clique-size scale, under one cursor, and name a stall', async () => {
    await panel.open(stalled());
    await press('#iterations .charts', 'Home', 'ArrowRight');
    expect(await find('#chart-potential .reading').allTextContents()).toEqual(['2.10', '5.00', '4.5–5.5']);
    expect(await text('#announcer')).toMatch(/^iteration 2, Potential 2.10, .* k 5, /);
    expect(await find('.cursor:visible').count()).toBe(5);
    expect(await text('#levels')).toContain('k = 5 stalled after 2,000 steps');
    await panel.page.getByText('Show as a table').click();
    expect(await find('#step-table tbody tr').last().textContent()).toMatch(/^2,0003.90.*k = 5 stalled$/);
  });

  it('zoom together, and come back from hiding as they were', async () => {
    const strip = () => find('#chart-level canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    await panel.open(stalled());
    const whole = await strip();
    const positions = { sourcePosition: { x: 20, y: 50 }, targetPosition: { x: 120, y: 50 } };
    await find('#chart-potential .u-over').dragTo(find('#chart-potential .u-over'), positions);
    await panel.settle();
    const zoomed = await strip();
    expect(zoomed).not.toBe(whole);
    await panel.reopen(stalled());
    expect(await strip()).toBe(zoomed);
    await panel.page.getByRole('button', { name: 'Reset Zoom' }).click();
    expect(await strip()).toBe(whole);
  });

  it('offer a log scale for a long run', async () => {
    const middle = async () => {
      await find('#chart-potential .u-over').hover();
      return Number((await text('#iterations .place')).replace(/\D/g, ''));
    };
    await panel.open(stalled());
    expect(await middle()).toBeGreaterThan(900);
    await press('#iterations vscode-checkbox', ' ');
    await panel.settle();
    expect(await middle()).toBeLessThan(100);
    await find('#iterations vscode-checkbox').click();
    expect(await middle()).toBeGreaterThan(900);
  });

  it('redraw in a new theme, and export in it', async () => {
    const pixels = () => find('canvas').evaluateAll((all: HTMLCanvasElement[]) => all.map((one) => one.toDataURL()));
    await panel.open(sample);
    const dark = await pixels();
    await panel.setTheme('light');
    expect((await pixels()).filter((image) => dark.includes(image))).toEqual([]);
    await find('#export').click();
    await find('#export-iterations').click();
    await expectPosted({ type: 'exportImage', name: 'iterations', png: expect.stringMatching(/^iVBORw0KGgo/) });
  });
});

describe('the page', () => {
  it('replays the weight gathering on the clique', async () => {
    const onClique = async () => Number(/(\d+)% /.exec(await text('#graph-caption'))[1]);
    await panel.open(sample);
    expect(await onClique()).toBeGreaterThan(95);
    await press('#replay', 'Home');
    expect(await onClique()).toBeLessThan(90);
    await press('#replay', 'End', 'ArrowLeft', 'ArrowLeft');
    await find('#play').click();
    await find('#play').getByText('Play').waitFor();
    expect(await find('#replay').inputValue()).toBe(String(sample.recording.frames.length - 1));
  });

  it('keeps labels as text', async () => {
    const values = ['<img src=x onerror=alert(1)>', '[x](command:quit)', '</script>', '&amp;'];
    const graph = { ...graphOf(4, completeEdges(4)), labels: { kind: 'strings', values } as const };
    await panel.open(await solved(graph, {}, '<b>bold</b>.csv'));
    expect(await find('#members button').allTextContents()).toEqual(values);
    expect([await text('#file'), await find('main :is(img, b, a, script)').count()]).toEqual(['<b>bold</b>.csv', 0]);
  });

  it.each([
    ['no vertices', () => solved(graphOf(0, []))],
    ['no iterations', () => solved(randomGraph(60, 0.7, 1), { method: 'exact' })],
    ['500 members', () => solved(graphOf(520, completeEdges(500)), { method: 'exact' })],
    ['an independent set', () => solved(randomGraph(20, 0.3, 1), { complement: true })],
  ])('fits a narrow column with %s', async (_, solve) => {
    const message = await solve();
    await panel.open(message, { width: 260 });
    expect(await text('#verdict')).toBe(message.run.verdict);
    expect(await panel.page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(260);
    expect(await text('main')).not.toMatch(/NaN|undefined|Infinity/);
    if (await find('#fold-members').isVisible()) await find('#fold-members').click();
    expect(await find('#members button').allTextContents()).toEqual(message.run.clique);
  });

  it('sorts the table of results, and exports it in that order', async () => {
    const row = (id, size): TableRow => ({ id, file: id, state: 'finished', outcome: { ...sample.run.outcome, size } });
    const rows = [row('g10', 9), { id: 'g1', file: 'g1', state: 'waiting' } as const, row('g2', 100)];
    const order = () => find('#results tbody th').allTextContents();
    await panel.open({ type: 'table', key: 'table', rows });
    await panel.page.getByRole('button', { name: 'File' }).click();
    expect(await order()).toEqual(['g1', 'g2', 'g10']);
    await panel.page.getByRole('button', { name: 'Best' }).dblclick();
    expect(await order()).toEqual(['g2', 'g10', 'g1']);
    await find('#export-table').click();
    await expectPosted({ type: 'exportTable', ids: ['g2', 'g10', 'g1'] });
  });
});
