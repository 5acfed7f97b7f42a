// The toolkit gives controls that look and behave like the editor's own, but it is no longer maintained.
// Only this file imports or names it, so that a successor can take its place here alone.
import {
  type Checkbox as CheckboxElement,
  type Dropdown as DropdownElement,
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
} from '@vscode/webview-ui-toolkit';
import { type AriaAttributes, type ComponentChildren, h, type VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox(), vsCodeDropdown(), vsCodeOption());

interface Control extends AriaAttributes {
  readonly id?: string;
  readonly title?: string;
  readonly disabled?: boolean;
  readonly children?: ComponentChildren;
}

interface ButtonProps extends Control {
  readonly appearance?: 'primary' | 'secondary' | 'icon';
  onClick(): void;
}

export function Button({ onClick, appearance = 'secondary', disabled = false, ...rest }: ButtonProps): VNode {
  return h('vscode-button', { ...rest, appearance, disabled, onClick: () => disabled || onClick() }) as VNode;
}

interface CheckboxProps extends Control {
  readonly checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ onChange, disabled = false, ...rest }: CheckboxProps): VNode {
  // The toolkit also reports the changes that it is told to make.
  const report = ({ target }: Event): unknown =>
    (target as CheckboxElement).checked !== rest.checked && onChange(!rest.checked);
  return h('vscode-checkbox', { ...rest, disabled, onChange: report }) as VNode;
}

interface DropdownProps extends Control {
  readonly label: string;
  /** Each value with its tooltip. */
  readonly choices: Readonly<Record<string, string>>;
  readonly value: string;
  onChange(value: string): void;
}

export function Dropdown({ id, label, choices, value, disabled = false, onChange }: DropdownProps): VNode {
  const ref = useRef<DropdownElement>(null);
  useLayoutEffect(() => {
    const show = (): unknown => ref.current && Object.assign(ref.current, { value });
    // The toolkit ignores a value until it has taken in its options, which it does just after it is made.
    if (ref.current?.options.length) show();
    else requestAnimationFrame(show);
  }, [value]);
  const options = Object.entries(choices).map(([choice, title]) =>
    h('vscode-option', { value: choice, title }, choice),
  );
  const report = (): void => onChange(ref.current?.value ?? value);
  const attributes = { id, 'aria-label': label, title: label, position: 'below', disabled };
  return h('vscode-dropdown', { ...attributes, ref, onChange: report }, options) as VNode;
}
