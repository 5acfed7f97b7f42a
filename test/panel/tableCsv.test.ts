import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { graphOf } from '../../scripts/graphs/generators';
import { tableCsv } from '../../src/extension/panel/data/tableCsv';
import { completeEdges, solved } from './runs';

const csvOf = (rows) => tableCsv({ kind: 'solve', question: 'Largest clique', rows });

it('writes results and failures so that a CSV reader gets them back', async () => {
  const { outcome } = (await solved(graphOf(5, completeEdges(4)))).run;
  const csv = csvOf([
    { id: '1', file: 'a, "b"\nc.col', state: 'finished', outcome },
    { id: '2', file: 'bad.col', state: 'failed', failure: { line: 3, cause: 'no such vertex' } },
  ]);
  expect(parse(csv, { columns: true })).toMatchObject([
    { file: 'a, "b"\nc.col', vertices: '5', edges: '6', size: '4', upperBound: '4', status: 'optimal', error: '' },
    { file: 'bad.col', size: '', status: 'failed', error: 'line 3: no such vertex' },
  ]);
});

it('calls nothing optimal whose file is in doubt or has changed, and says what was asked', async () => {
  const row = {
    id: '1',
    file: 'a.col',
    state: 'finished',
    outcome: (await solved(graphOf(4, completeEdges(4)))).run.best,
  };
  expect(
    parse(
      csvOf([
        { ...row, doubt: 'cut short' },
        { ...row, stale: true },
      ]),
      { columns: true },
    ),
  ).toMatchObject([{ status: 'doubtful', doubt: 'cut short', question: 'Largest clique' }, { status: 'stale' }]);
});

it.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t1'])('keeps the name %j from becoming a formula', (file) => {
  expect(parse(csvOf([{ id: '1', file, state: 'waiting' }]))[1][0]).toBe(`'${file}`);
});
