// The drop-down menu of the Export button.
import { element, indexAfterKey } from '../dom';
import { icon } from '../icons';
import { button } from '../toolkit';

export interface MenuItem {
  readonly id: string;
  readonly label: string;
  /** The hint is set at the right of the item, where a menu would show a shortcut. */
  readonly hint: string;
  run(): void;
}

/** A button that opens a menu. The toolkit has none. */
export class MenuButton {
  readonly button: ReturnType<typeof button>;
  readonly element: HTMLElement;
  private readonly menu = element('div', { class: 'menu', role: 'menu', hidden: '' });

  constructor(
    id: string,
    label: string,
    private readonly items: () => readonly MenuItem[],
  ) {
    const attributes = { 'aria-haspopup': 'menu', 'aria-expanded': 'false' };
    this.button = button(id, label, () => (this.menu.hidden ? this.open() : this.close()), attributes);
    this.button.append(icon('down'));
    this.menu.setAttribute('aria-label', label);
    this.element = element('div', { class: 'menu-holder' }, this.button, this.menu);
    this.menu.addEventListener('keydown', (event) => this.onKey(event));
    this.element.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.element.contains(relatedTarget as Node | null)) this.setOpen(false);
    });
  }

  private open(): void {
    const entries = this.items().map(({ id, label, hint, run }) => {
      const attributes = { id, type: 'button', role: 'menuitem', tabindex: '-1' };
      const entry = element('button', attributes, label, element('span', { class: 'hint' }, hint));
      entry.addEventListener('mousemove', () => entry.focus());
      entry.addEventListener('click', () => {
        this.close();
        run();
      });
      return entry;
    });
    this.menu.replaceChildren(...entries);
    this.setOpen(true);
    // It hangs from the button's right edge unless that would push it off the page.
    this.menu.style.right = `${Math.min(0, this.element.getBoundingClientRect().right - this.menu.offsetWidth - 4)}px`;
    entries[0]?.focus();
  }

  private close(): void {
    this.button.focus();
    this.setOpen(false);
  }

  private setOpen(isOpen: boolean): void {
    this.menu.hidden = !isOpen;
    this.button.setAttribute('aria-expanded', String(isOpen));
  }

  private onKey(event: KeyboardEvent): void {
    const entries = [...this.menu.children] as HTMLElement[];
    const next = indexAfterKey(event.key, entries.indexOf(event.target as HTMLElement), entries.length);
    if (next !== undefined) entries[next].focus();
    else if (event.key === 'Escape') this.close();
    else return;
    event.preventDefault();
  }
}
