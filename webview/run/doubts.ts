// Shows, right under the verdict, each reason to think that the graph is not the one that was meant.
import type { Doubt, FileView } from '../../src/protocol';
import { changeDetector, element, linkButton } from '../dom';
import { post } from '../host';
import { icon } from '../icons';
import { button } from '../toolkit';
import { capitalised } from '../words';

const REMEDIES = { threshold: 'Set a Threshold', weights: 'Choose the Weights…', reading: 'Change the Reading…' };

export class Doubts {
  readonly element = element('div', { id: 'doubts' });
  private readonly hasChanged = changeDetector();

  constructor(private readonly onThreshold: () => void) {}

  show({ doubts = [], fromTrace }: FileView): void {
    if (!this.hasChanged(doubts)) return;
    const hadFocus = this.element.contains(document.activeElement);
    this.element.replaceChildren(...doubts.map((doubt, index) => this.notice(doubt, fromTrace ? undefined : index)));
    if (hadFocus) document.querySelector<HTMLElement>('#doubts vscode-button, #run-again')?.focus();
  }

  /** A doubt without an index has no file behind it, and so no buttons. */
  private notice({ message, line, remedy }: Doubt, index?: number): HTMLElement {
    const text = element('p', {}, `${capitalised(message)}.`);
    const notice = element('div', { class: 'notice', role: 'status' }, icon('warning'), element('div', {}, text));
    if (index === undefined) return notice;
    if (line !== undefined)
      text.append(
        ' ',
        linkButton(`Line ${line}`, () => post({ type: 'revealLine', line })),
      );
    const mend = (): void => (remedy === 'threshold' ? this.onThreshold() : post({ type: 'settleDoubt', index }));
    const buttons = [
      ...(remedy ? [button(`mend-${index}`, REMEDIES[remedy], mend, { appearance: 'primary' })] : []),
      button(`accept-${index}`, 'Use It as It Is', () => post({ type: 'settleDoubt', index, accepts: true })),
    ];
    text.after(element('div', { class: 'toolbar' }, ...buttons));
    return notice;
  }
}
