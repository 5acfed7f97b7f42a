// Steps in the panel that several scenarios take.
import fs from 'node:fs';
import type { EditorWindow } from './editorWindow';
import { until } from './until';

export const shows = (editor: EditorWindow, selector: string, hasText: string | RegExp) =>
  editor.panel.locator(selector, { hasText }).first().waitFor();

export async function solveExample(editor: EditorWindow, name: string, verdict: string) {
  await editor.writeExample(name);
  await editor.solve(name);
  await shows(editor, '#verdict', verdict);
  await editor.panel.locator('body[data-state="finished"] #graph canvas').waitFor();
}

/** Accepts the name that the save dialog offers. */
export async function acceptName(editor: EditorWindow, name: string) {
  await until(async () => (await editor.quickInput.inputValue()) === editor.pathOf(name));
  await editor.choice('..').waitFor();
  // Enter is never repeated. One that arrived as the dialog closed would be typed into the graph behind it.
  await editor.quickInput.press('Enter');
}

/** Saves under the name that the dialog offers, and returns the file's bytes. */
export async function save(editor: EditorWindow, name: string) {
  await acceptName(editor, name);
  return until(() => fs.readFileSync(editor.pathOf(name)));
}

export async function exported(editor: EditorWindow, what: string, name: string) {
  await editor.panel.locator('#export').click();
  await editor.panel.locator(`#export-${what}`).click();
  return save(editor, name);
}
