// Plays the scenarios of ui/ against the packaged extension. Arguments keep those whose file or title holds one.
import fs from 'node:fs';
import path from 'node:path';
import Mocha from 'mocha';
import { EditorWindow } from './harness/editorWindow';
import { declared, type Scenario } from './harness/scenario';
import { packageExtension } from './harness/vsix';
import { picturingFailure, withWorkbench } from './harness/workbench';

function loadScenarios(filters: readonly string[]): Scenario[] {
  const folder = path.join(__dirname, 'ui');
  const all = fs.readdirSync(folder).flatMap((file) => {
    require(path.join(folder, file));
    return declared.splice(0).map(({ title, play }) => ({ title: `${path.parse(file).name}: ${title}`, play }));
  });
  return all.filter(({ title }) => filters.length === 0 || filters.some((filter) => title.includes(filter)));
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
  const scenarios = loadScenarios(process.argv.slice(2));
  if (scenarios.length === 0) throw new Error('No scenario matches.');
  // Restricted Mode allows less than a trusted window, so what works here works in both.
  const failures = await withWorkbench({ vsix: packageExtension(), restricted: true }, async (bench) => {
    const editor = new EditorWindow(bench);
    await editor.load();
    const mocha = new Mocha({ timeout: 600_000, slow: 0 });
    for (const each of scenarios) mocha.suite.addTest(new Mocha.Test(each.title, () => play(each, editor)));
    return new Promise<number>((resolve) => mocha.run(resolve));
  });
  process.exitCode = failures === 0 ? 0 : 1;
}

void main();
