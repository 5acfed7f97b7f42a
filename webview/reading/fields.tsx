// The controls that the form for a reading is made of. Their choices can be a user's text, so these are the browser's own.
import type { ComponentChildren, VNode } from 'preact';
import type { ReadingChange } from '../../src/protocol';
import { useDraft } from '../controls';
import { post } from '../host';

export type Choice = readonly [words: string, change: ReadingChange | (() => void), isChosen?: boolean];

export function edit(change: ReadingChange): void {
  post({ type: 'editReading', change });
}

export function Field({ label, children }: { readonly label: string; readonly children: ComponentChildren }): VNode {
  return (
    <fieldset class="field" aria-label={label}>
      <span aria-hidden="true">{label}</span>
      <span>{children}</span>
    </fieldset>
  );
}

export function Select({ id, label, choices }: { id: string; label: string; choices: readonly Choice[] }): VNode {
  const chosen = choices.findIndex(([, , isChosen]) => isChosen);
  const choose = ({ currentTarget }: Event): void => {
    const select = currentTarget as HTMLSelectElement;
    const [, change] = choices[select.selectedIndex];
    if (typeof change === 'object') edit(change);
    else {
      // A dialog can be declined, so the choice shows only once the host has taken it.
      select.selectedIndex = Math.max(0, chosen);
      change();
    }
  };
  return (
    <select id={id} aria-label={label} value={Math.max(0, chosen)} onChange={choose}>
      {choices.map(([words], index) => (
        <option key={index} value={index}>
          {words}
        </option>
      ))}
    </select>
  );
}

export function Tick({
  id,
  label,
  value,
  onChange,
}: {
  id: string;
  label: string;
  value?: boolean;
  onChange(value: boolean): void;
}): VNode {
  return (
    <label>
      <input
        id={id}
        type="checkbox"
        checked={value === true}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />{' '}
      {label}
    </label>
  );
}

/** Each keystroke is tried. The host's echo of it must not turn "0." into "0". */
export function Bound({ name, label, value }: { name: 'minValue' | 'maxValue'; label: string; value?: number }): VNode {
  const show = (input: HTMLInputElement | null): void => {
    if (input && input !== document.activeElement) input.value = String(value ?? '');
  };
  const send = ({ value: text, valueAsNumber, validity }: HTMLInputElement): unknown =>
    validity.badInput || edit({ [name]: text === '' ? null : valueAsNumber });
  return (
    <label>
      {label}{' '}
      <input
        ref={show}
        id={`form-${name}`}
        type="number"
        step="any"
        placeholder="any"
        onInput={({ currentTarget }) => send(currentTarget)}
      />
    </label>
  );
}

export function Attribute({ value }: { readonly value?: string | number }): VNode {
  const [text, setText] = useDraft(String(value ?? ''));
  return (
    <input
      id="form-attribute"
      type="text"
      aria-label="The attribute of the edges that holds the values"
      placeholder="weight"
      value={text}
      onInput={({ currentTarget }) => setText(currentTarget.value)}
      onChange={({ currentTarget }) => edit({ valueColumn: currentTarget.value.trim() || null })}
    />
  );
}
