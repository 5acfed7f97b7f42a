import fs from 'node:fs';
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { ROOT } from './paths';
import { until } from './until';
import type { Workbench } from './workbench';

const THEMES = {
  light: { name: 'Light Modern', className: 'vs' },
  dark: { name: 'Dark Modern', className: 'vs-dark' },
  contrast: { name: 'Dark High Contrast', className: 'hc-black' },
};
export type Theme = keyof typeof THEMES;

/** For a step that `until` repeats. */
const BRIEFLY = { timeout: 4000 };

/** The things a person does in the window. */
export class EditorWindow {
  readonly page: Page;
  /** The inside of the Ariadne panel. */
  readonly panel: FrameLocator;

  constructor(private readonly bench: Workbench) {
    this.page = bench.page;
    this.panel = this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
  }

  /** Loads the window and waits until the extension's contributions are in place. */
  async load(): Promise<void> {
    await this.bench.open();
    await this.waitUntilLoaded();
  }

  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
    await this.waitUntilLoaded();
  }

  pathOf(name: string): string {
    return path.join(this.bench.workspace, name);
  }

  /** Puts a file in the workspace, and waits until the Explorer shows it or its top folder. */
  async write(name: string, content: string | Uint8Array): Promise<void> {
    fs.mkdirSync(path.dirname(this.pathOf(name)), { recursive: true });
    fs.writeFileSync(this.pathOf(name), content);
    const row = this.row(name.split('/')[0]);
    await until(async () => {
      await this.page.locator('.action-label[aria-label="Refresh Explorer"]').dispatchEvent('click');
      return row.waitFor(BRIEFLY);
    });
  }

  /** Copies a file of examples/ into the workspace. */
  async writeExample(name: string, target = name): Promise<void> {
    await this.write(target, fs.readFileSync(path.join(ROOT, 'examples', name)));
  }

  row(name: string): Locator {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name: startingWith(name) });
  }

  tab(name: string): Locator {
    return this.page.locator('.tabs-container').getByRole('tab', { name: startingWith(name) });
  }

  /** The visible lines of the text editors that hold `text`. */
  line(text: string | RegExp): Locator {
    return this.page.locator('.editor-instance .view-line').filter({ hasText: text });
  }

  /** The text of each visible line that is highlighted as a whole, from the top down. */
  highlightedLines(): Promise<string[]> {
    return this.page.locator('.editor-instance .view-line').evaluateAll((lines) => {
      const overlays = [...(lines[0]?.ownerDocument.querySelectorAll('[class*="TextEditorDecorationType"]') ?? [])];
      const bars = overlays.filter((overlay) => `${overlay.computedStyleMap().get('border-left-width')}` === '2px');
      const tops = new Set(bars.map((bar) => Math.round(bar.getBoundingClientRect().top)));
      return lines
        .map((line) => ({ top: Math.round(line.getBoundingClientRect().top), text: line.textContent ?? '' }))
        .filter(({ top }) => tops.has(top))
        .sort((a, b) => a.top - b.top)
        .map(({ text }) => text.replaceAll('\u00a0', ' '));
    });
  }

  lens(text: string | RegExp): Locator {
    return this.page.locator('.codelens-decoration a').filter({ hasText: text });
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notifications-toasts .notification-list-item-message').filter({ hasText: text });
  }

  async open(name: string): Promise<void> {
    await this.row(name).dblclick();
    await this.page
      .locator(`.monaco-editor.focused[data-uri$="/${encodeURIComponent(name)}"] .view-line`)
      .first()
      .waitFor();
  }

  /** Right-clicks a file in the Explorer and follows `entries` through the menu and its submenus. */
  async rightClick(name: string, ...entries: string[]): Promise<void> {
    await this.row(name).click({ button: 'right' });
    await this.choose(...entries);
  }

  async choose(...entries: string[]): Promise<void> {
    // A menu ignores a click that ends within moments of its opening.
    for (const entry of entries) await this.menuItem(entry).click({ delay: 200 });
  }

  menuItem(name: string): Locator {
    return this.page.locator('.monaco-menu').getByRole('menuitem', { name: startingWith(name) });
  }

  async solve(name: string): Promise<void> {
    await this.rightClick(name, 'Find Maximum Clique');
  }

  /** Runs a command from the palette by its title, such as `Ariadne: Clear Highlights`. */
  async command(title: string): Promise<void> {
    await until(async () => {
      // The list is made as the palette opens, so a command that arrives later needs a fresh one.
      if (await this.quickInput.isVisible()) await this.quickInput.press('Escape', BRIEFLY);
      await this.page.locator('.command-center-center').click(BRIEFLY);
      await this.quickInput.fill(`>${title}`, BRIEFLY);
      await this.choice(title).waitFor(BRIEFLY);
    });
    await this.pick(title);
  }

  /** Chooses an entry of the open quick pick. */
  async pick(label: string): Promise<void> {
    await this.choice(label).click();
  }

  choice(label: string): Locator {
    return this.page.locator('.quick-input-list .label-name:visible').getByText(label, { exact: true }).first();
  }

  /** Types into the open input box or save dialog, and accepts. */
  async answer(text: string): Promise<void> {
    await this.quickInput.fill(text);
    await this.quickInput.press('Enter');
  }

  get quickInput(): Locator {
    return this.page.locator('.quick-input-box input:visible');
  }

  /** Replaces the workspace's settings. They apply a moment later, so wait for their effect. */
  configure(settings: Record<string, unknown>): void {
    fs.mkdirSync(this.pathOf('.vscode'), { recursive: true });
    fs.writeFileSync(this.pathOf('.vscode/settings.json'), JSON.stringify(settings));
  }

  async setTheme(theme: Theme): Promise<void> {
    const { name, className } = THEMES[theme];
    await this.command('Preferences: Color Theme');
    await this.page.locator('.quick-input-box input[placeholder^="Select Color Theme"]').fill(name);
    await this.pick(name);
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  /** Closes every tab, which also stops a run that the panel shows, and empties the workspace. */
  async reset(): Promise<void> {
    const tabs = this.page.locator('.tabs-container .tab');
    await until(async () => {
      await this.page.keyboard.press('Escape');
      if ((await tabs.count()) === 0) return true;
      const isDirty = (await tabs.and(this.page.locator('.dirty')).count()) > 0;
      await this.command(isDirty ? 'View: Revert and Close Editor' : 'View: Close All Editors');
      return tabs.first().waitFor({ state: 'detached', ...BRIEFLY });
    });
    if (await this.notification(/./).count()) await this.command('Notifications: Clear All Notifications');
    for (const name of fs.readdirSync(this.bench.workspace)) {
      if (name !== '.vscode') fs.rmSync(this.pathOf(name), { recursive: true });
    }
    if (fs.existsSync(this.pathOf('.vscode'))) this.configure({});
  }

  private async waitUntilLoaded(): Promise<void> {
    await this.page.locator('.explorer-folders-view').waitFor();
    await this.write('ready.col', 'p edge 1 0\n');
    await this.row('ready.col').locator('.dimacs-lang-file-icon').waitFor();
    fs.rmSync(this.pathOf('ready.col'));
  }
}

/** Accessible names go on after the label: with problems, the editor group or a key binding. */
function startingWith(label: string): RegExp {
  return new RegExp(`^${label.replace(/[^\w\s]/g, '\\$&')}($|[, ])`);
}
