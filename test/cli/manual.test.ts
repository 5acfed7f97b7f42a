import { cpSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from '../support/command';

/** Times, and which stage wins the race for a clique, are not part of what the manual promises. */
const steady = (text: string) => text.replace(/ in [\d.]+ m?s/g, ' in TIME').replace(/(Found by +).*/g, '$1STAGE');

it('the examples of docs/cli.md print what it shows', () => {
  const here = workspace({});
  cpSync('examples', here.path('examples'), { recursive: true });
  const blocks = [...readFileSync('docs/cli.md', 'utf8').matchAll(/^```console\n(.*?)^```/gms)];
  const examples = blocks.flatMap(([, block]) => block.split(/^\$ ariadne /m).slice(1));
  expect(examples.length).toBeGreaterThan(8);
  for (const example of examples) {
    const [line] = example.split('\n');
    const words = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
    const [shown, elided] = steady(example.slice(line.length + 1)).split('...\n');
    const printed = steady(here.run(words).stdout);
    expect(elided === undefined ? printed : printed.slice(0, shown.length), line).toBe(shown);
  }
});
