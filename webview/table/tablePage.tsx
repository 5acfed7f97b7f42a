// The page that shows the answers for several files as a sortable table.
import type { VNode } from 'preact';
import type { TableMessage, TableRow } from '../../src/protocol';
import { Link, useRemembered } from '../controls';
import { post } from '../host';
import { Icon, type IconName } from '../icons';
import { Button } from '../toolkit';
import { capitalised, counted, failureText, isActive, whole } from '../words';
import { type Column, columnsOf, sortedBy } from './columns';

export function TablePage({ kind, question, rows, skipped = 0 }: Omit<TableMessage, 'key'>): VNode {
  const [sort, setSort] = useRemembered('sort');
  const columns = columnsOf(kind);
  const sorted = sort ? sortedBy(rows, columns[sort.column], sort.descending) : rows;
  const isBusy = rows.some(isActive);
  document.body.dataset.state = isBusy ? 'running' : 'finished';
  return (
    <main>
      <header>
        <p id="question" class="subject">
          {question}
        </p>
        <h1 class="headline">{counted(rows.length, 'graph')}</h1>
        <p id="table-summary" class="detail" role="status">
          {summaryOf(rows, kind === 'count' ? ['counted', 'incomplete'] : ['proved', 'without a proof'])}
        </p>
        <div class="toolbar">
          {isBusy && (
            <Button id="stop" appearance="primary" onClick={() => post({ type: 'stop' })}>
              Stop
            </Button>
          )}
          <Button id="export-table" onClick={() => post({ type: 'exportTable', ids: sorted.map(({ id }) => id) })}>
            Export CSV
          </Button>
        </div>
        {skipped > 0 && (
          <p id="remarks">
            The folder also has {counted(skipped, 'table')} (.csv, .tsv or .xlsx), which may not hold graphs.{' '}
            <Link id="include-tables" onClick={() => post({ type: 'includeTables' })}>
              Include {skipped === 1 ? 'it' : 'them'}
            </Link>
          </p>
        )}
      </header>
      <table id="results" aria-label="Results">
        <thead>
          <tr>
            {columns.map((column, index) => {
              const order = sort?.column === index ? (sort.descending ? 'descending' : 'ascending') : undefined;
              return (
                <th key={column.title} scope="col" class={classOf(column)} aria-sort={order}>
                  <button type="button" onClick={() => setSort({ column: index, descending: order === 'ascending' })}>
                    {column.title}
                    <Icon name="down" />
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {sorted.map((row) => (
            <Row key={row.id} row={row} columns={columns.slice(1)} />
          ))}
        </tbody>
      </table>
    </main>
  );
}

function Row({ row, columns }: { readonly row: TableRow; readonly columns: readonly Column[] }): VNode {
  const name = markOf(row);
  const mark = name && <Icon name={name} />;
  return (
    <tr title={row.doubt && capitalised(row.doubt)}>
      <th scope="row">
        <Link onClick={() => post({ type: 'openRow', id: row.id })}>{row.file}</Link>
      </th>
      {row.failure ? (
        // A failure has no figures, so its cause takes their room.
        <td class="cause" colSpan={columns.length}>
          {mark}
          {failureText(row.failure)}
        </td>
      ) : (
        columns.map((column) => (
          <td key={column.title} class={classOf(column)}>
            {column === columns.at(-1) && mark}
            {column.text(row)}
          </td>
        ))
      )}
    </tr>
  );
}

function classOf({ isNumeric, isOptional }: Column): string {
  return `${isNumeric ? 'numeric' : ''} ${isOptional ? 'optional' : ''}`;
}

function markOf({ state, outcome, stale, doubt }: TableRow): IconName | undefined {
  if (state === 'failed') return 'failed';
  if (stale || doubt) return 'warning';
  if (!outcome) return state === 'reading' || state === 'running' ? 'busy' : undefined;
  return ['proof', 'complete'].includes(outcome.stoppedBy) || outcome.status === 'optimal' ? 'proved' : 'open';
}

function summaryOf(rows: readonly TableRow[], [proved, open]: readonly string[]): string {
  const marks = rows.map((row) => (isActive(row) ? 'busy' : row.stale ? 'stale' : markOf(row)));
  const words = { proved, open, warning: 'in doubt', stale: 'changed since', failed: 'not solved', busy: 'to go' };
  return Object.entries(words)
    .map(([mark, word]) => [marks.filter((other) => other === mark).length, word] as const)
    .filter(([count]) => count > 0)
    .map(([count, word]) => `${whole(count)} ${word}`)
    .join(' · ');
}
