// The small files of cases/, and what reading each must give.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const pathOf = (file) => fileURLToPath(new URL(`cases/${file}`, import.meta.url));

/** Each row is a file, its outcome (ok, warn or error), its vertices, edges and clique number, and an error's line. */
export const cases = readFileSync(pathOf('expected.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'));
