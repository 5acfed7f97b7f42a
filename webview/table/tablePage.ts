// The page that shows the results of several files as a sortable table.
import type { TableRow } from '../../src/protocol';
import { element, linkButton, setText } from '../dom';
import { post, recall, remember } from '../host';
import { type IconName, icon } from '../icons';
import { button } from '../toolkit';
import { counted, failureText, isActive, whole } from '../words';
import { COLUMNS, type Column, sortedBy } from './columns';

/** The results for several files. */
export class TablePage {
  readonly element: HTMLElement;
  private readonly title = element('h1', { class: 'headline' });
  private readonly summary = element('p', { id: 'table-summary', class: 'detail', role: 'status' });
  private readonly stop = button('stop', 'Stop', () => post({ type: 'stop' }), { appearance: 'primary' });
  private readonly heads = COLUMNS.map((column, i) => this.headOf(column, i));
  private readonly body = element('tbody');
  private rows: readonly TableRow[] = [];
  /** Rows that have not changed keep their elements, so that the keyboard focus is not lost. */
  private readonly drawn = new Map<string, { readonly source: string; readonly element: HTMLElement }>();

  constructor() {
    const save = button('export-table', 'Export CSV', () => {
      post({ type: 'exportTable', ids: this.sorted().map((row) => row.id) });
    });
    const toolbar = element('div', { class: 'toolbar' }, this.stop, save);
    const head = element('thead', {}, element('tr', {}, ...this.heads));
    const table = element('table', { id: 'results', 'aria-label': 'Results' }, head, this.body);
    this.element = element('main', {}, element('header', {}, this.title, this.summary, toolbar), table);
  }

  show(rows: readonly TableRow[]): void {
    this.rows = rows;
    const isBusy = rows.some(isActive);
    document.body.dataset.state = isBusy ? 'running' : 'finished';
    this.stop.hidden = !isBusy;
    setText(this.title, counted(rows.length, 'graph'));
    setText(this.summary, summaryOf(rows));
    const { column, descending } = recall().sort ?? {};
    for (const [i, head] of this.heads.entries()) {
      head.ariaSort = i === column ? (descending ? 'descending' : 'ascending') : null;
    }
    const focused = this.body.contains(document.activeElement) ? document.activeElement?.closest('tr') : undefined;
    this.body.replaceChildren(...this.sorted().map((row) => this.elementOf(row)));
    if (focused)
      this.drawn
        .get(focused.dataset.id ?? '')
        ?.element.querySelector('button')
        ?.focus({ preventScroll: true });
  }

  private sorted(): readonly TableRow[] {
    const { sort } = recall();
    return sort ? sortedBy(this.rows, COLUMNS[sort.column], sort.descending) : this.rows;
  }

  private headOf(column: Column, index: number): HTMLElement {
    const control = element('button', { type: 'button' }, column.title, icon('down'));
    control.addEventListener('click', () => {
      const { sort } = recall();
      remember({ sort: { column: index, descending: sort?.column === index && !sort.descending } });
      this.show(this.rows);
    });
    return element('th', { scope: 'col', class: classOf(column) }, control);
  }

  private elementOf(row: TableRow): HTMLElement {
    const source = JSON.stringify(row);
    const known = this.drawn.get(row.id);
    if (known?.source === source) return known.element;
    // A failure has no figures, so its cause takes their room.
    const cells = row.failure
      ? [element('td', { class: 'cause', colspan: `${COLUMNS.length - 1}` }, failureText(row.failure))]
      : COLUMNS.slice(1).map((column) => element('td', { class: classOf(column) }, column.text(row)));
    const mark = markOf(row);
    if (mark) cells.at(-1)?.prepend(icon(mark));
    const open = linkButton(row.file, () => post({ type: 'openRow', id: row.id }));
    const fresh = element('tr', { 'data-id': row.id }, element('th', { scope: 'row' }, open), ...cells);
    this.drawn.set(row.id, { source, element: fresh });
    return fresh;
  }
}

function classOf({ isNumeric, isOptional }: Column): string {
  return `${isNumeric ? 'numeric' : ''} ${isOptional ? 'optional' : ''}`;
}

function markOf({ state, outcome }: TableRow): IconName | undefined {
  if (state === 'failed') return 'failed';
  if (outcome) return outcome.stoppedBy === 'proof' || outcome.status === 'optimal' ? 'proved' : 'open';
  return state === 'reading' || state === 'running' ? 'busy' : undefined;
}

function summaryOf(rows: readonly TableRow[]): string {
  const marks = rows.map((row) => (isActive(row) ? 'busy' : markOf(row)));
  const words = { proved: 'proved', open: 'without a proof', failed: 'not solved', busy: 'to go' };
  return Object.entries(words)
    .map(([mark, word]) => [marks.filter((other) => other === mark).length, word] as const)
    .filter(([count]) => count > 0)
    .map(([count, word]) => `${whole(count)} ${word}`)
    .join(' · ');
}
