import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { FORMATS } from '../../src/formats/names';
import { METHODS } from '../../src/solve/options';

const { commands, configuration, colors, languages, menus } = manifest.contributes;

test('command ids, settings and colours stay as they were published', () => {
  expect(commands.map(({ command }) => command.replace('ariadne.', '')).sort()).toEqual([
    'check',
    'clearHighlights',
    'colour',
    'compare',
    'count',
    'export',
    'keepGoing',
    'list',
    'listMaximal',
    'nextEdge',
    'openExample',
    'openManual',
    'openTrace',
    'partition',
    'previousEdge',
    'showResult',
    'solve',
    'solveAll',
    'solveAs',
    'solveAtLeast',
    'solveContaining',
    'solveHeaviestIndependent',
    'solveIndependent',
    'solveWeighted',
    'stop',
  ]);
  expect(Object.entries(configuration.properties).map(([name, setting]) => [name, setting.default])).toEqual([
    ['ariadne.method', 'auto'],
    ['ariadne.timeLimit', 60],
    ['ariadne.threads', 0],
    ['ariadne.seed', 1],
    ['ariadne.menusOnGeneralFiles', false],
    ['ariadne.menusOnTables', true],
  ]);
  expect(colors.map(({ id }) => id)).toEqual(['ariadne.edgeBackground', 'ariadne.mark']);
  expect(configuration.properties['ariadne.method'].enum).toEqual(METHODS);
});

test.each(['explorer/context', 'editor/context', 'editor/title'])("%s knows every format's extensions", (menu) => {
  const { when } = menus[menu].find(({ command }) => command === 'ariadne.solve');
  const patterns = [...when.matchAll(/resourceFilename =~ \/(.+?)\/i/g)].map(([, source]) => new RegExp(source, 'i'));
  const reach = (extension: string) => patterns.findIndex((pattern) => pattern.test(`graph${extension}`));
  for (const { specific, general } of Object.values(FORMATS)) {
    for (const extension of specific) expect([reach(extension), reach(`${extension}.gz`)], extension).toEqual([0, 0]);
    for (const extension of general) expect([reach(extension), reach(`${extension}.gz`)], extension).toEqual([1, 1]);
  }
  expect(when).toContain(`config.ariadne.menusOnGeneralFiles && resourceFilename =~ ${patterns[1]}`);
});

test('no language takes over a general extension', () => {
  const specific = Object.values(FORMATS).flatMap((format) => format.specific);
  expect(specific).toEqual(expect.arrayContaining(languages.flatMap(({ extensions }) => extensions)));
});

test('every file and command that the manifest names exists', () => {
  const text = JSON.stringify(manifest);
  expect(text.match(/media\/[\w./-]+/g)?.filter((file) => !existsSync(file))).toEqual([]);
  const named = new Set(text.match(/(?<="command":"|command:)ariadne\.\w+/g));
  expect(named).toEqual(new Set(commands.map(({ command }) => command)));
});
