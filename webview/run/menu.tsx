// The drop-down menu of the Export button.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { indexAfterKey } from '../dom';
import { Icon } from '../icons';
import { Button } from '../toolkit';

export interface MenuItem {
  readonly id: string;
  readonly label: string;
  /** The hint is set at the right of the item, where a menu would show a shortcut. */
  readonly hint: string;
  run(): void;
}

interface Props {
  readonly id: string;
  readonly label: string;
  readonly disabled: boolean;
  items(): readonly MenuItem[];
}

/** A button that opens a menu. The toolkit has none. */
export function MenuButton({ id, label, disabled, items }: Props): VNode {
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { current: list } = menu;
    if (!list?.parentElement) return;
    // It hangs from the button's right edge unless that would push it off the page.
    list.style.right = `${Math.min(0, list.parentElement.getBoundingClientRect().right - list.offsetWidth - 4)}px`;
    list.querySelector('button')?.focus();
  }, [isOpen]);
  const close = (): void => {
    document.getElementById(id)?.focus();
    setOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const entries = [...(menu.current?.querySelectorAll('button') ?? [])];
    const next = indexAfterKey(event.key, entries.indexOf(event.target as HTMLButtonElement), entries.length);
    if (next !== undefined) entries[next].focus();
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  };
  const onFocusOut = ({ currentTarget, relatedTarget }: FocusEvent): unknown =>
    (currentTarget as Node).contains(relatedTarget as Node | null) || setOpen(false);
  return (
    <div class="menu-holder" onFocusOut={onFocusOut}>
      <Button id={id} disabled={disabled} aria-haspopup="menu" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label}
        <Icon name="down" />
      </Button>
      {isOpen && (
        <div ref={menu} class="menu" role="menu" aria-label={label} onKeyDown={onKeyDown}>
          {items().map((item) => (
            <button
              key={item.id}
              id={item.id}
              type="button"
              role="menuitem"
              tabIndex={-1}
              onMouseMove={({ currentTarget }) => currentTarget.focus()}
              onClick={() => {
                close();
                item.run();
              }}
            >
              {item.label}
              <span class="hint">{item.hint}</span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
