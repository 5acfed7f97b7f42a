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

/** Accepts the name that the save dialog offers, and returns the file's bytes. */
export async function save(editor: EditorWindow, name: string) {
  const path = editor.pathOf(name);
  await until(async () => (await editor.quickInput.inputValue()) === path);
  await until(async () => {
    if (await editor.quickInput.isVisible()) await editor.quickInput.press('Enter', { timeout: 2000 });
    return fs.existsSync(path);
  });
  return fs.readFileSync(path);
}

export async function exported(editor: EditorWindow, what: string, name: string) {
  await editor.panel.locator('#export').click();
  await editor.panel.locator(`#export-${what}`).click();
  return save(editor, name);
}
