// The buttons that stop, continue, repeat, compare and export a run.
import type { Method, RunView } from '../../src/protocol';
import { announce, element } from '../dom';
import { post } from '../host';
import { button, checkbox, dropdown } from '../toolkit';
import { isActive, METHOD_HINTS } from '../words';
import { MenuButton, type MenuItem } from './menu';

const COPIED_MS = 1500;

/** The run's controls. Those that cannot apply are hidden; those that soon will are disabled. */
export class Toolbar {
  readonly element: HTMLElement;
  private readonly stop = button('stop', 'Stop', () => post({ type: 'stop' }), { appearance: 'primary' });
  private readonly keepGoing = button('keep-going', 'Keep Going', () => post({ type: 'keepGoing' }), {
    appearance: 'primary',
    title: 'Search on for a larger answer or a proof',
  });
  private readonly runAgain = button('run-again', 'Run Again', () => {
    const method = this.method.value as Method;
    post({ type: 'runAgain', method, ...(method === 'paper' && { literal: this.literal.checked }) });
  });
  private readonly copy = button('copy', 'Copy', () => this.copyMembers(), { title: 'Copy the members' });
  private readonly literal = checkbox('Literal stop rule');
  private readonly method: ReturnType<typeof dropdown>;
  private readonly compare: ReturnType<typeof button>;
  private readonly exports: MenuButton;

  constructor(
    private run: RunView,
    onCompare: () => void,
    images: () => MenuItem[],
  ) {
    this.method = dropdown('method', 'Method', METHOD_HINTS, run.options.method ?? 'auto');
    this.method.addEventListener('change', () => this.offerLiteral(this.method.value));
    this.literal.title = "The paper's own test for ending a level, with its equilibrium gap. For tiny graphs only.";
    this.literal.checked = Boolean(run.options.literal);
    this.offerLiteral(run.options.method);
    this.compare = button('compare', 'Compare Methods', onCompare);
    this.exports = new MenuButton('export', 'Export', () => [...this.files(), ...images()]);
    const sharing = element('div', { class: 'sharing' }, this.copy, this.exports.element);
    const controls = [this.stop, this.keepGoing, this.runAgain, this.method, this.literal, this.compare, sharing];
    this.element = element('div', { class: 'toolbar', role: 'group', 'aria-label': 'Controls' }, ...controls);
  }

  show(run: RunView, isOccupied: boolean): void {
    this.run = run;
    const { outcome, stale, fromTrace = false, state } = run;
    const focused = document.activeElement as HTMLElement;
    const isBusy = isActive(run) || isOccupied;
    this.stop.hidden = !isBusy;
    this.keepGoing.hidden = isBusy || !outcome || outcome.stoppedBy === 'proof' || Boolean(stale) || fromTrace;
    this.runAgain.hidden = isBusy || fromTrace;
    this.runAgain.appearance = stale || state === 'failed' ? 'primary' : 'secondary';
    this.method.hidden = fromTrace;
    this.compare.hidden = fromTrace || state === 'failed';
    this.method.disabled = this.literal.disabled = this.compare.disabled = isBusy;
    this.copy.hidden = this.exports.element.hidden = state === 'failed';
    this.copy.disabled = run.clique.length === 0;
    this.exports.button.disabled = state === 'reading' || state === 'waiting';
    // If the button that had the focus has just been hidden or disabled, the focus moves to one that works.
    const isLost = focused.hidden || (isBusy && focused === this.compare);
    if (isLost && this.element.contains(focused))
      [this.stop, this.keepGoing, this.runAgain].find(({ hidden }) => !hidden)?.focus();
  }

  private offerLiteral(method: string | undefined): void {
    this.literal.hidden = method !== 'paper' || Boolean(this.run.fromTrace);
  }

  private files(): MenuItem[] {
    return this.run.exports.map(({ what, label, description }) => ({
      id: `export-${what}`,
      label,
      hint: description.slice(description.lastIndexOf('.')),
      run: () => post({ type: 'export', what }),
    }));
  }

  private copyMembers(): void {
    post({ type: 'copy' });
    announce('Copied the members.');
    this.copy.textContent = 'Copied';
    setTimeout(() => this.copy.replaceChildren('Copy'), COPIED_MS);
  }
}
