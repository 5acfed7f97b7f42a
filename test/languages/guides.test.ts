// The guides' programs in Python and R. They need pandas and jsonlite. PYTHON names an interpreter that has pandas.
import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI } from '../support/command';
import { blocksOf, followCommands, GUIDES, shownBy } from '../support/manual';

const INTERPRETERS = { python: process.env.PYTHON ?? 'python3', r: 'Rscript' };
const programs = GUIDES.flatMap((page) =>
  blocksOf(page).flatMap((block) => (block.language in INTERPRETERS ? { page, ...block } : [])),
);

it('the guides have programs in both languages', () => {
  expect(new Set(programs.map(({ language }) => language))).toEqual(new Set(['python', 'r']));
});

it.each(programs)('program %$, in $language, of $page prints what it shows', ({ page, language, text }) => {
  const { here } = followCommands(page);
  symlinkSync(CLI, join(here.home, 'ariadne'));
  writeFileSync(here.path('program'), text);
  const env = { ...process.env, PATH: `${here.home}${delimiter}${process.env.PATH}` };
  const printed = execFileSync(INTERPRETERS[language], ['program'], { cwd: here.folder, env, encoding: 'utf8' });
  expect(printed).toBe(shownBy(text));
});
