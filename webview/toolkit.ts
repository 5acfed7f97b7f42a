// The toolkit gives controls that look and behave like the editor's own, but it is no longer maintained.
// Only this file imports or names it, so that a successor can take its place here alone.
import {
  type Button,
  type Checkbox,
  type Dropdown,
  type Option,
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeDropdown,
  vsCodeOption,
} from '@vscode/webview-ui-toolkit';
import { element } from './dom';

declare global {
  interface HTMLElementTagNameMap {
    'vscode-button': Button;
    'vscode-checkbox': Checkbox;
    'vscode-dropdown': Dropdown;
    'vscode-option': Option;
  }
}

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox(), vsCodeDropdown(), vsCodeOption());

export function button(
  id: string,
  content: Node | string,
  onClick: () => void,
  attributes: Record<string, string> = {},
): Button {
  const control = element('vscode-button', { id, appearance: 'secondary', ...attributes }, content);
  control.addEventListener('click', () => control.disabled || onClick());
  return control;
}

/** `onChange` also hears of changes made through `checked`. */
export function checkbox(label: string, onChange?: (checked: boolean) => void): Checkbox {
  const control = element('vscode-checkbox', {}, label);
  control.addEventListener('change', () => onChange?.(control.checked));
  return control;
}

/** `choices` maps each value to its tooltip. */
export function dropdown(
  id: string,
  label: string,
  choices: Readonly<Record<string, string>>,
  value: string,
): Dropdown {
  const options = Object.entries(choices).map(([choice, title]) =>
    element('vscode-option', { value: choice, title, ...(choice === value && { selected: '' }) }, choice),
  );
  return element('vscode-dropdown', { id, 'aria-label': label, title: label, position: 'below' }, ...options);
}
