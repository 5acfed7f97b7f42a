import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { blocksOf, shownBy } from '../support/manual';

const codeIn = (page, wanted) => blocksOf(page).flatMap(({ language, text }) => (language === wanted ? text : []));
const examples = codeIn('docs/library.md', 'js');
const typed = codeIn('docs/guides/programs.md', 'ts');
const node = (args, input?) =>
  execFileSync(process.execPath, args, { input, env: { ...process.env, FORCE_COLOR: '0' }, encoding: 'utf8' });

it('the manual has examples', () => {
  expect([examples.length > 6, typed.length]).toEqual([true, 2]);
});

// Inside the checkout, the package's own name resolves through its `exports`, as it does for a user.
it.each(examples)('example %$ of docs/library.md prints what it shows', (code) => {
  const kind = code.includes('require(') ? 'commonjs' : 'module';
  expect(node([`--input-type=${kind}`], code)).toBe(shownBy(code));
});

it.each(typed)('typed example %$ of the guides compiles, and prints what it shows', (code) => {
  mkdirSync('out', { recursive: true });
  const folder = mkdtempSync('out/guide');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(`${folder}/example.mts`, code);
  const flags = ['--strict', '--skipLibCheck', '--module', 'node16', '--rootDir', folder];
  node(['node_modules/typescript/bin/tsc', ...flags, `${folder}/example.mts`]);
  expect(node([`${folder}/example.mjs`])).toBe(shownBy(code));
});
