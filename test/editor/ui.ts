// Plays the scenarios of ui/ against the packaged extension. Arguments keep those whose file or title holds one.
// With --web they run in the web extension host: all that match or, with no argument, those that are meant for it.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import Mocha from 'mocha';
import { EditorWindow } from './harness/editorWindow';
import { declared, type Scenario } from './harness/scenario';
import { packageExtension, withoutNodeEntry } from './harness/vsix';
import { picturingFailure, withWorkbench } from './harness/workbench';

function loadScenarios(filters: readonly string[], isWeb: boolean): Scenario[] {
  const folder = path.join(__dirname, 'ui');
  const all = fs.readdirSync(folder).flatMap((file) => {
    require(path.join(folder, file));
    return declared.splice(0).map((each) => ({ ...each, title: `${path.parse(file).name}: ${each.title}` }));
  });
  const possible = all.filter(({ isWebOnly }) => isWeb || !isWebOnly);
  if (filters.length === 0) return possible.filter(({ onWeb }) => onWeb || !isWeb);
  return possible.filter(({ title }) => filters.some((filter) => title.includes(filter)));
}

/** All scenarios share one window, since loading it takes longer than most of them. */
async function play({ title, play }: Scenario, editor: EditorWindow): Promise<void> {
  try {
    await picturingFailure(editor.page, title, () => play(editor));
  } finally {
    await editor.reset();
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { web: { type: 'boolean', default: false } },
  });
  const scenarios = loadScenarios(positionals, values.web);
  if (scenarios.length === 0) throw new Error('No scenario matches.');
  const vsix = values.web ? withoutNodeEntry(packageExtension()) : packageExtension();
  // Restricted Mode allows less than a trusted window, so what works here works in both.
  const failures = await withWorkbench({ vsix, restricted: true }, async (bench) => {
    const editor = new EditorWindow(bench);
    await editor.load();
    const mocha = new Mocha({ timeout: 600_000, slow: 0 });
    for (const each of scenarios) mocha.suite.addTest(new Mocha.Test(each.title, () => play(each, editor)));
    return new Promise<number>((resolve) => mocha.run(resolve));
  });
  process.exitCode = failures === 0 ? 0 : 1;
}

void main();
