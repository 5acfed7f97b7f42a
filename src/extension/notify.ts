// Shows messages to the user, without letting the file names and labels in them turn into links or icons.
import * as vscode from 'vscode';
import { InputError } from '../base/inputError';
import { SettingError } from './settings';
import { failureOf } from './worker/messages';

const ZERO_WIDTH_SPACE = '\u200b';
const BRIEF_MS = 4000;

/**
 * Escapes text for notifications, CodeLenses, pickers and the status bar, which would read `[text](link)` or `$(icon)`
 * as markup.
 */
export function plain(text: string): string {
  return text.replace(/[\]$](?=\()/g, `$&${ZERO_WIDTH_SPACE}`).replace(/\p{Cc}/gu, ' ');
}

export function inform(text: string): void {
  void vscode.window.showInformationMessage(plain(text));
}

export function warn(text: string): void {
  void vscode.window.showWarningMessage(plain(text));
}

/** Shows the text in the status bar for a moment. */
export function mention(text: string): void {
  vscode.window.setStatusBarMessage(plain(text), BRIEF_MS);
}

export function showError(error: unknown): void {
  const text = error instanceof InputError ? error.message : `Ariadne failed: ${failureOf(error).cause}`;
  const actions = error instanceof SettingError ? ['Open Settings'] : [];
  void vscode.window.showErrorMessage(plain(text), ...actions).then((chosen) => {
    if (chosen) void vscode.commands.executeCommand('workbench.action.openSettings', 'ariadne.');
  });
}
