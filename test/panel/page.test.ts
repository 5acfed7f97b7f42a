// The page's behaviour in a plain browser. test/editor/ui drives it through the real host.
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { graphOf, plantedGraph, randomGraph } from '../../scripts/graphs/generators';
import { runMessage } from '../../src/extension/panel/runMessage';
import type { RunMessage, TableRow } from '../../src/protocol';
import { attemptEnd, iteration, recordingOf, restart } from './events';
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

describe('what the file says', () => {
  it('shows how it was read, and offers to change that, also after a refusal', async () => {
    await panel.open(withRun({ reading: 'Read as <b>CSV</b>.' }));
    expect(await text('#reading')).toBe('Read as <b>CSV</b>. Change… How to read this');
    await press('#change-reading', 'Enter');
    await panel.send(withRun({ state: 'failed', outcome: undefined, failure: { cause: 'two layouts fit' } }));
    await press('#change-reading', 'Enter');
    await expectPosted({ type: 'changeReading' }, { type: 'changeReading' });
  });

  it('shows names, and finds their vertices by id', async () => {
    const graph = { ...graphOf(5, [...completeEdges(4), [3, 4]]), names: ['Ash', 'Elm', '<i>Oak', 'Ash', 'Yew'] };
    await panel.open(await solved(graph));
    expect(await find('#members button').allTextContents()).toEqual(['Ash', 'Elm', '<i>Oak', 'Ash']);
    await press('#graph canvas', 'End');
    expect(await text('#graph-caption')).toContain('Yew (id 4) · degree 1 · not joined to Ash, Elm and <i>Oak');
    await press('#members button', 'End', 'Enter');
    await expectPosted({ type: 'revealVertex', label: '3' });
  });
});

it('gives the reason under the verdict, and shows a colouring on request', async () => {
  await panel.open(await solved(graphOf(5, [...completeEdges(4), [3, 4]])));
  expect(await text('#reason')).toMatch(/^No larger clique: 4 colours are enough for every vertex\./);
  const drawn = () => find('#graph canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const before = await drawn();
  await find('#show-colours').click();
  expect(await drawn()).not.toBe(before);
  await press('#graph canvas', 'End');
  expect(await text('#graph-caption')).toMatch(/colour [1-4]$/);
});

describe('a doubt', () => {
  const doubts = [{ message: 'nearly every pair is an <b>edge</b>', code: 'needs-threshold' }];
  const spread = { name: 'r', rule: { bound: 'minValue' }, values: [0, 0.5, 1], counts: [4, 9, 10], isExact: true };

  it('stands at the verdict in place of the tick, and can be accepted', async () => {
    await panel.open(sample);
    const tick = await find('.mark').innerHTML();
    await panel.send(withRun({ doubts }));
    expect(await find('.mark').innerHTML()).not.toBe(tick);
    expect(await find('#doubts p').innerText()).toBe('Nearly every pair is an <b>edge</b>.');
    await press('#accept-0', 'Enter');
    await expectPosted({ type: 'acceptDoubt', index: 0 });
  });

  it('leads to a threshold, whose count follows at once and whose steps can be chosen', async () => {
    const rule = { bound: 'minValue' };
    await panel.open(withRun({ doubts }));
    await find('#mend-0').click();
    const opened = { ...withRun({ doubts, threshold: { rule } }), spread };
    await panel.send(opened);
    await find('#threshold-value').fill('0.4');
    expect(await text('#threshold-edges')).toBe('6 of 10 pairs');
    await expectPosted({ type: 'showValues', rule });
    await press('#threshold-value', 'Enter');
    const points = [
      { threshold: 1, best: 2, isProved: true },
      { threshold: 0.5, best: 3, isProved: false },
    ];
    await panel.send({ ...opened, curve: { points, isRunning: false } });
    await find('.step.unproved').click();
    const chosen = [0.4, 0.5].map((value) => ({ type: 'setThreshold', rule, value }));
    await expectPosted({ type: 'showValues', rule }, ...chosen);
  });
});

it('shows the rule and the method that the host has, at first and after any change', async () => {
  const chosen = () => find('vscode-dropdown').evaluateAll((all) => all.map(({ value }) => value));
  const message = (method, rule) => withRun({ id: method, options: { method }, threshold: { rule } });
  await panel.open(message('exact', { bound: 'maxValue', absolute: true }));
  expect(await chosen()).toEqual(['exact', 'at most ±']);
  await panel.send(message('local', { bound: 'minValue' }));
  expect(await chosen()).toEqual(['local', 'at least']);
});

it('explains its terms on focus, and links to the guide', async () => {
  await panel.open(sample);
  await find('#origin .term').focus();
  expect(await find('[role=tooltip]:visible').textContent()).toMatch(/share/);
  await panel.page.getByText('How to read this').click();
  await expectPosted({ type: 'openGuide' });
});

it('lets the graph fill the panel, zooms it by keyboard, and goes back', async () => {
  const drawn = () => find('#graph canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const height = async () => (await find('#graph canvas').boundingBox()).height;
  await panel.open(sample);
  const small = await height();
  await find('#enlarge').click();
  await panel.settle();
  expect(await height()).toBeGreaterThan(650);
  const whole = await drawn();
  await press('#graph canvas', '+');
  expect(await drawn()).not.toBe(whole);
  expect(await find('#graph #play').isVisible()).toBe(true);
  await press('#graph canvas', 'Escape');
  await panel.settle();
  expect(await height()).toBe(small);
});

describe('the controls', () => {
  it('follow the state of the run, and keep the keyboard on a button', async () => {
    await panel.open(
      withRun({ state: 'running', isBusy: true, outcome: undefined, verdict: 'Best so far: 4. At most 9' }),
    );
    expect(await controls()).toEqual(['Stop', 'Compare Methods', 'Copy', 'Export']);
    await press('#stop', 'Enter');
    const outcome = { ...sample.run.outcome, status: 'best-found', stoppedBy: 'cancelled' };
    await panel.send(withRun({ outcome, canKeepGoing: true }));
    expect(await controls()).toEqual(['Keep Going', 'Run Again', 'Compare Methods', 'Copy', 'Export']);
    await panel.page.keyboard.press('Enter');
    await expectPosted({ type: 'stop' }, { type: 'keepGoing' });
    await panel.send(withRun({ outcome, stale: true }));
    expect([await find('#stale').isVisible(), await find('#keep-going').isVisible()]).toEqual([true, false]);
    await panel.send(withRun({ outcome, fromTrace: true }));
    expect(await controls()).toEqual(['Copy', 'Export']);
  });

  it('keep Stop in its place while a run starts', async () => {
    const run = { id: 'new', kind: 'solve', state: 'reading', options: {}, reading: {} } as const;
    await panel.open(runMessage('key', { run, isBusy: true }, { file: 'graph.col' }), { width: 390 });
    const place = await find('#stop').boundingBox();
    await panel.send(withRun({ id: 'new', state: 'running', isBusy: true, done: 0.5, seconds: 1 }));
    expect(await find('#stop').boundingBox()).toEqual(place);
  });

  it('show the question, and ask for each change to it', async () => {
    await panel.open(withRun({ options: { containing: ['3', '4'] } }));
    expect([await text('#question'), await find('#question-form').count()]).toEqual(['Largest clique', 0]);
    await find('#question').click();
    for (const name of ['Heaviest', 'independent set', 'No longer require 3', 'with another vertex…', 'All of them'])
      await panel.page.getByRole('button', { name, exact: true }).click();
    await find('#ask-amount').fill('7');
    await press('#ask-amount', 'Enter');
    const [weighted, complement, containing, all, atLeast] = [
      { weighted: true },
      { complement: true },
      { containing: ['4'] },
      { all: true },
      { atLeast: 7 },
    ].map((change) => ({ type: 'ask', change }));
    await expectPosted(weighted, complement, containing, { type: 'addVertex' }, all, atLeast);
    // The controls follow the host, and not the clicks.
    expect(await find('[aria-pressed="true"]').allTextContents()).toEqual(['Largest', 'clique']);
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
      { type: 'export', what: 'certificate' },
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
    const run = { id: 'f', kind: 'solve', state: 'failed', options: {}, reading: {}, failure } as const;
    await panel.open(runMessage('bad.col', { run }, { file: 'bad.col' }));
    expect([await text('#verdict'), await controls()]).toEqual(['Not solved. no vertex 99', ['Run Again']]);
    await panel.page.getByText('bad.col, line 7').click();
    await expectPosted({ type: 'revealLine', line: 7 });
  });
});

describe('the charts', () => {
  const steps = Array.from({ length: 1000 }, (_, i) => iteration(i + 1, Math.min(3.9, 2 + i / 10)));
  const stalled = () => ({ ...sample, recording: recordingOf([...steps, attemptEnd(1000, 1000, { clique: [] })]) });
  const attemptCharts = '#dynamics .charts';

  it('read out on the clique-size scale, under one cursor, and name a stall', async () => {
    await panel.open(stalled());
    await press(attemptCharts, 'Home', 'ArrowRight');
    expect(await text('#announcer')).toBe('iteration 2, Potential 2.1, Rounds to 4');
    expect(await find('.cursor:visible').count()).toBe(2);
    expect(await text('#story')).toBe('Attempt 1 of 1 looked for a clique of 5, but got stuck and found none.');
    await panel.page.getByText('Inside each step').click();
    expect(await find('#step-table tbody tr').last().textContent()).toMatch(/^1,0003.94barrier/);
    expect(await find('#diagnostics figure:has(canvas):has(.help)').count()).toBe(3);
  });

  it('show the attempt whose dot is clicked, and come back from hiding as they were', async () => {
    const message = { ...sample, recording: recordingOf([...restart(1, 3), ...restart(2, 5), ...restart(3, 4)]) };
    await panel.open(message);
    expect([await text('#story'), await find('#best-attempt').isVisible()]).toEqual([
      expect.stringMatching(/^Attempt 2 of 3/),
      false,
    ]);
    await find('#chart-attempts .u-over').click({ position: { x: 60, y: 20 } });
    await press('#iteration', 'Home');
    await panel.reopen(message);
    expect([await text('#story'), await find('#iteration').inputValue()]).toEqual(['Attempt 1 of 3 reached 3.', '0']);
    await press(`${attemptCharts}:has(#chart-attempts)`, 'End');
    expect(await text('#story')).toBe('Attempt 3 of 3 reached 4.');
    await find('#best-attempt').click();
    expect(await text('#story')).toMatch(/^Attempt 2 of 3/);
  });

  it('draw an attempt of one step as dots', async () => {
    const mass = { vertices: sample.run.clique.slice(0, 2), shares: [0.5, 0.5] };
    const drawn = async (step) => {
      await panel.open({ ...sample, recording: recordingOf([{ ...iteration(1, 2), ...step }, attemptEnd(1, 1)]) });
      return find('#chart-shares canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    };
    expect(await drawn({ mass })).not.toBe(await drawn({ mass: { vertices: [], shares: mass.shares } }));
    expect(await text('#chart-shares .help')).toContain('ended in its first step');
  });

  it('name the vertex of a line, by mouse or keyboard, and mark it on the graph', async () => {
    const named = async () => /^Vertex (\S+): /.exec(await text('#chart-shares .legend-entry:last-child'))?.[1];
    await panel.open(sample);
    const { width, height } = await find('#chart-shares .u-over').boundingBox();
    await find('#chart-shares .u-over').hover({ position: { x: width - 1, y: height - 1 } });
    const outsider = await named();
    expect(sample.picture.labels.filter((label) => !sample.run.clique.includes(label))).toContain(outsider);
    expect(await text('#graph-caption')).toMatch(new RegExp(`^${outsider} · degree`));
    await panel.page.mouse.move(0, 0);
    await press(attemptCharts, 'ArrowDown');
    expect(sample.run.clique).toContain(await named());
    expect([await text('#announcer'), await text('#graph-caption')]).toEqual([
      expect.stringMatching(/a member$/),
      expect.stringMatching(/in the clique/),
    ]);
  });

  it('put the bounds first until there is a proof, with the time left, and fold them after an instant one', async () => {
    const order = () => find('.columns > :visible').evaluateAll((all) => all.map(({ id }) => id));
    const bounds = [{ seconds: 2, best: 4, upperBound: 9, done: 0.1, secondsLeft: 1200 }];
    await panel.open({
      ...withRun({ state: 'running', outcome: undefined, seconds: 2, stopsAt: 60 }),
      recording: { ...sample.recording, seconds: 2, bounds },
    });
    expect([await order(), await find('#chart-bounds').isVisible()]).toEqual([['bounds', 'graph', 'dynamics'], true]);
    expect(await text('#origin')).toContain('stops at 1 min · proof: about 20 minutes left');
    const instant = sample.recording.bounds.map((point) => ({ ...point, seconds: point.seconds / 1e6 }));
    await panel.send({ ...sample, recording: { ...sample.recording, bounds: instant } });
    expect([await order(), await find('#chart-bounds').isVisible()]).toEqual([['graph', 'dynamics', 'bounds'], false]);
  });

  it('redraw in a new theme, and export in it', async () => {
    const pixels = () =>
      find('canvas:visible').evaluateAll((all: HTMLCanvasElement[]) => all.map((one) => one.toDataURL()));
    await panel.open(sample);
    const dark = await pixels();
    await panel.setTheme('light');
    expect((await pixels()).filter((image) => dark.includes(image))).toEqual([]);
    await find('#export').click();
    await find('#export-attempt').click();
    await expectPosted({ type: 'exportImage', name: 'attempt', png: expect.stringMatching(/^iVBORw0KGgo/) });
  });
});

describe('the page', () => {
  it('shows the verdict, the members, the graph and the shares without scrolling in 390 by 800 pixels', async () => {
    await panel.open(await solved(plantedGraph(300, 0.3, 30, 1)), { width: 390, height: 800 });
    for (const part of ['#verdict', '#members', '#graph canvas', '#chart-shares']) {
      const { y, height } = await find(part).boundingBox();
      expect(y + height, part).toBeLessThanOrEqual(800);
    }
  });

  it('plays an attempt on the chart and the graph together', async () => {
    const pictures = () =>
      find('#graph canvas, #chart-shares canvas').evaluateAll((all: HTMLCanvasElement[]) =>
        all.map((one) => one.toDataURL()),
      );
    await panel.open(sample);
    const atEnd = await pictures();
    await press('#iteration', 'Home');
    expect((await pictures()).filter((picture) => atEnd.includes(picture))).toEqual([]);
    await press('#iteration', 'End', 'ArrowLeft', 'ArrowLeft');
    await find('#play').click();
    await find('#play').getByText('Play').waitFor();
    expect(await find('#iteration').inputValue()).toBe(await find('#iteration').getAttribute('max'));
  });

  it("runs the paper's algorithm in one click", async () => {
    await panel.open(sample);
    await panel.page.getByText("Run the paper's algorithm as written").click();
    await expectPosted({ type: 'runAgain', method: 'paper' });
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
    await panel.open({ type: 'table', key: 'table', kind: 'solve', rows });
    await panel.page.getByRole('button', { name: 'File' }).click();
    expect(await order()).toEqual(['g1', 'g2', 'g10']);
    await panel.page.getByRole('button', { name: 'Best' }).dblclick();
    expect(await order()).toEqual(['g2', 'g10', 'g1']);
    await find('#export-table').click();
    await expectPosted({ type: 'exportTable', ids: ['g2', 'g10', 'g1'] });
  });
});
