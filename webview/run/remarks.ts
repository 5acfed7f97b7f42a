// Shows how the file was read, and the notes and warnings that came with a result.
import type { FileView, Outcome } from '../../src/protocol';
import { changeDetector, element, linkButton } from '../dom';
import { post } from '../host';
import { counted } from '../words';

const MOST_WARNINGS = 100;

export class Remarks {
  readonly element = element('div', { id: 'remarks' });
  private readonly hasChanged = changeDetector();

  show({ reading, failure, fromTrace, doubts = [] }: FileView, outcome?: Pick<Outcome, 'notes' | 'warnings'>): void {
    const notes = outcome?.notes ?? [];
    const warnings =
      outcome?.warnings.filter(({ message }) => !doubts.some((doubt) => doubt.message === message)) ?? [];
    if (!this.hasChanged(notes, warnings, reading, failure)) return;
    const change = linkButton(
      reading ? 'Change…' : 'Change how the file is read…',
      () => post({ type: 'changeReading' }),
      {
        id: 'change-reading',
        'aria-label': 'Change how the file is read',
      },
    );
    const guide = linkButton('How to read this', () => post({ type: 'openGuide' }), { id: 'guide' });
    const canChange = !fromTrace && (reading || failure);
    const read = element('p', { id: 'reading' }, reading ? `${reading} ` : '', canChange ? change : '', ' ', guide);
    const items = warnings.slice(0, MOST_WARNINGS).map(({ line, message }) => {
      const place =
        line === undefined ? [] : [linkButton(`Line ${line}`, () => post({ type: 'revealLine', line })), ': '];
      return element('li', {}, ...place, message);
    });
    const summary = element('summary', {}, `${counted(warnings.length, 'warning')} about the file`);
    const folded = items.length > 0 ? [element('details', {}, summary, element('ul', {}, ...items))] : [];
    this.element.replaceChildren(read, ...notes.map((note) => element('p', {}, note)), ...folded);
  }
}
