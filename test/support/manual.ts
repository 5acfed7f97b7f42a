// Follows a page of the manual as a reader would: block by block, in one folder that has the examples.
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { workspace } from './command';

export const GUIDES = readdirSync('docs/guides').map((name) => `docs/guides/${name}`);

/** Times, and which stage wins the race for a clique, are not part of what the manual promises. */
const steady = (text: string) => text.replace(/ in [\d.]+ m?s/g, ' in TIME').replace(/(Found by +).*/g, '$1STAGE');

/** A block may name a file after its language. */
export function blocksOf(page: string) {
  const blocks = readFileSync(page, 'utf8').matchAll(/^```(\w+)(?: (\S+))?\n(.*?)^```/gms);
  return [...blocks].map(([, language, file, text]) => ({ language, file, text }));
}

/** What a program's comments say that it prints. */
export function shownBy(code: string): string {
  return [...code.matchAll(/(?:\/\/|#) → (.*\n)/g)].map(([, line]) => line).join('');
}

/** Runs the page's commands, and returns their number and their folder. A named file is written or, if it exists, compared. */
export function followCommands(page: string) {
  const here = workspace({});
  cpSync('examples', here.path('examples'), { recursive: true });
  let count = 0;
  for (const { language, file, text } of blocksOf(page)) {
    if (file && existsSync(here.path(file))) expect(here.read(file).replaceAll('\r\n', '\n'), file).toBe(text);
    else if (file) writeFileSync(here.path(file), text);
    for (const example of language === 'console' ? text.split(/^\$ ariadne /m).slice(1) : []) {
      const [line] = example.split('\n');
      const [command, target] = line.split(' >> ');
      const words = [...command.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
      const { status, stdout } = here.run(words);
      if (target) appendFileSync(here.path(target), stdout);
      const [shown, elided] = steady(example.slice(line.length + 1)).split('...\n');
      const printed = target ? '' : steady(stdout);
      expect([status, elided === undefined ? printed : printed.slice(0, shown.length)], line).toEqual([0, shown]);
      count++;
    }
  }
  return { here, count };
}
