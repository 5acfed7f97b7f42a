// Lists the parts of a partition, each with the paint that it has in the picture and in the file.
import { type AnalysisView, paintOf } from '../../src/protocol';
import { changeDetector, element, linkButton, moveByArrows, section, setText } from '../dom';
import { post } from '../host';
import { counted, whole } from '../words';

export class PartsSection {
  private readonly title = element('span');
  private readonly rows = element('tbody');
  private readonly rest = element('p', { class: 'help' });
  readonly element = section('parts', this.title, [], element('table', {}, this.rows), this.rest);
  private readonly hasChanged = changeDetector();

  constructor() {
    moveByArrows(this.rows);
  }

  show({ parts = [], partCount = 0, complement }: AnalysisView): void {
    if (!this.hasChanged(parts, partCount)) return;
    this.element.hidden = parts.length === 0;
    setText(this.title, complement ? 'Colours' : 'Cliques');
    setText(
      this.rest,
      partCount > parts.length ? `Export CSV has these and ${whole(partCount - parts.length)} more.` : '',
    );
    this.rows.replaceChildren(...parts.map((part, index) => rowOf(part, index + 1)));
    this.rows.querySelector('button')?.setAttribute('tabindex', '0');
  }
}

function rowOf({ size, members }: NonNullable<AnalysisView['parts']>[number], number: number): HTMLElement {
  const chips = members.map(([label, name]) =>
    linkButton(name, () => post({ type: 'revealVertex', label }), {
      class: 'chip',
      title: `Find ${name} in the file`,
      tabindex: '-1',
    }),
  );
  const rest = size > members.length ? [`and ${whole(size - members.length)} more`] : [];
  const heading = element('th', { scope: 'row', title: counted(size, 'vertex', 'vertices') }, `${number}`);
  const row = element('tr', {}, heading, element('td', {}, ...chips, ...rest));
  row.style.setProperty('--paint', paintOf(number));
  return row;
}
