// Shows the notes and warnings that came with a result.
import type { Outcome } from '../../src/protocol';
import { changeDetector, element, linkButton } from '../dom';
import { post } from '../host';
import { counted } from '../words';

const MOST_WARNINGS = 100;

/** The solver's notes, and the reader's warnings folded into one line. */
export class Remarks {
  readonly element = element('div', { id: 'remarks', hidden: '' });
  private readonly hasChanged = changeDetector();

  show(outcome: Outcome | undefined): void {
    const { notes = [], warnings = [] } = outcome ?? {};
    if (!this.hasChanged(notes, warnings)) return;
    const items = warnings.slice(0, MOST_WARNINGS).map(({ line, message }) => {
      const place =
        line === undefined ? [] : [linkButton(`Line ${line}`, () => post({ type: 'revealLine', line })), ': '];
      return element('li', {}, ...place, message);
    });
    const summary = element('summary', {}, `${counted(warnings.length, 'warning')} about the file`);
    const folded = items.length > 0 ? [element('details', {}, summary, element('ul', {}, ...items))] : [];
    this.element.replaceChildren(...notes.map((note) => element('p', {}, note)), ...folded);
    this.element.hidden = !this.element.hasChildNodes();
  }
}
