import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { followCommands, GUIDES } from '../support/manual';

it.each(['docs/cli.md', 'docs/formats.md', ...GUIDES.filter((page) => !page.endsWith('programs.md'))])(
  'the commands of %s print what it shows',
  (page) => expect(followCommands(page).count).toBeGreaterThan(1),
);

it('every link in the manual leads to a file, and to a heading of it', () => {
  const references = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
  const anchorsOf = (page) =>
    [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const dead = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...references, ...GUIDES].flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
      },
    ),
  );
  expect(dead).toEqual([]);
});
