// Groups, points and observations in the editor, and what a person does with their answers.
import assert from 'node:assert/strict';
import { until } from '../harness/until';
import {
  editorSuite,
  example,
  formOf,
  highlightedLines,
  open,
  panelOf,
  pick,
  read,
  run,
  saveTo,
  shownRun,
  uriOf,
  vscode,
  write,
} from './support';

editorSuite('tables without pairs', () => {
  test('points are offered, weighed, marked by their rows, drawn in place, charted and exported', async () => {
    const uri = write('sites.csv', 'name,x,y,value\nAsh,0,0.5,5\nElm,3,0.5,6\nOak,6,0.5,4\nYew,20,0.5,1\n');
    await run('solveIndependent', uri);
    const form = await formOf('sites.csv');
    await form.edit(
      form.trial.findings.flatMap(({ remedies = [] }) => remedies).find(({ options }) => options.format === 'points')
        .options,
    );
    assert.equal((await form.edit({ maxValue: 5, weightColumn: 'value', weighted: true })).graph.edges, 2);
    await form.apply();
    await shownRun('sites.csv', ({ best, isBusy }) => best?.weight === 10 && !isBusy);
    assert.deepEqual(await highlightedLines(uri), [2, 4, 5]);
    const panel = await panelOf('sites.csv');
    await until(() =>
      assert.deepEqual(
        panel.shown.picture.places.map(([x]) => x),
        [0, 30_000, 100_000, 15_000],
      ),
    );
    await panel.send({ type: 'showValues', rule: { bound: 'maxValue' } });
    await until(() => assert.deepEqual(panel.shown.spread.values, [3, 6, 14, 17, 20]));
    await panel.send({ type: 'traceCurve' });
    await until(() =>
      assert.deepEqual([...new Set(panel.shown.curve.points.map(({ best }) => best))].slice(-3), [10, 7, 6]),
    );
    pick('Table of Vertices');
    saveTo(uriOf('sites.chosen.csv'));
    await run('export', uri);
    assert.equal(read('sites.chosen.csv'), 'vertex,weight,chosen\r\nAsh,5,1\r\nElm,6,0\r\nOak,4,1\r\nYew,1,1\r\n');
    assert.ok((await run('check', uriOf('sites.chosen.csv'))).valid);
  });

  test('a hover asks what a member costs, and takes it back', async () => {
    const uri = write('g.csv', 'from,to\na(,b\na(,c\nb,c\nc,d\n');
    await open(uri);
    await run('solve', uri);
    for (const [words, verdict] of [
      ['without', /^Maximum clique without a\(: 2/],
      ['with', /^Maximum clique containing a\(: 3/],
    ]) {
      const query = await until(async () => {
        const [{ contents }] = await vscode.commands.executeCommand(
          'vscode.executeHoverProvider',
          uri,
          new vscode.Position(1, 0),
        );
        return new RegExp(`^\\[Solve ${words} this one\\]\\(command:_ariadne.askAbout\\?([^()]*)\\)$`).exec(
          contents[1].value,
        )[1];
      });
      await vscode.commands.executeCommand('_ariadne.askAbout', ...JSON.parse(decodeURIComponent(query)));
      await shownRun('g.csv', (shown) => verdict.test(shown.verdict));
    }
  });

  test('the examples are each told their shape, and a timetable follows from enrolments', async () => {
    for (const [name, format] of [
      ['enrolments.csv', 'groups'],
      ['sites.csv', 'points'],
      ['measurements.csv', 'observations'],
    ]) {
      await run('solve', example(name));
      const { findings } = (await formOf(name)).trial;
      assert.ok(
        findings.some(({ remedies }) => remedies?.some(({ options }) => options.format === format)),
        name,
      );
    }
    const { graph } = await run('colour', uriOf('enrolments.csv'), { format: 'groups', vertexColumn: 'exam' });
    assert.equal(graph.vertices, 13);
  });
});
