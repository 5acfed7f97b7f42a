import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);

it('docs/library.md has examples', () => {
  expect(examples.length).toBeGreaterThan(6);
});

// Inside the checkout, the package's own name resolves through its `exports`, as it does for a user.
it.each(examples)('example %$ of docs/library.md prints what it shows', (code) => {
  const shown = [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
  const kind = code.includes('require(') ? 'commonjs' : 'module';
  const env = { ...process.env, FORCE_COLOR: '0' };
  expect(execFileSync(process.execPath, [`--input-type=${kind}`], { input: code, env, encoding: 'utf8' })).toBe(shown);
});
