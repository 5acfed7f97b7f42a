// Checks the rules on imports that docs/architecture.md states.

import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';
import { importsOf, nodesOf } from './build/imports';
import { isMain } from './isMain';

/** From the top down. A file imports only from its own layer and those after it. */
const LAYERS = [
  'webview',
  'src/extension',
  'src/cli',
  'src/index',
  'src/library',
  'src/cluster',
  'src/runtime',
  'src/protocol',
  'src/trace',
  'src/maximal',
  'src/count',
  'src/partition',
  'src/certificate',
  'src/solve',
  'src/legacy',
  'src/verify',
  'src/formats',
  'src/dynamics',
  'src/search',
  'src/graph',
  'src/kernel',
];
const MAY_DO_IO = ['src/extension', 'src/cli', 'src/index', 'src/library', 'src/cluster', 'src/runtime'];
/** Node's modules that only compute. */
const PURE_BUILTINS = /^(node:)?(buffer|crypto|string_decoder|util|zlib)$/;
const IO_GLOBALS = ['process', 'console', 'fetch', 'WebSocket', 'XMLHttpRequest'];

/** The rules that a source file breaks, each as `FILE:LINE: cause`. `file` has forward slashes. */
export function findViolations(file: string, text: string): string[] {
  const layer = layerOf(file);
  if (!layer) return [`${file}:1: this file is in no layer`];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const found: string[] = [];
  const report = (position: number, cause: string | undefined): void => {
    if (cause) found.push(`${file}:${source.getLineAndCharacterOfPosition(position).line + 1}: ${cause}`);
  };
  for (const specifier of importsOf(source)) report(specifier.end, importFault(file, layer, specifier.text));
  for (const node of MAY_DO_IO.includes(layer) ? [] : nodesOf(source)) {
    const used = ts.isPropertyAccessExpression(node) || ts.isCallExpression(node) ? node.expression : undefined;
    if (used && ts.isIdentifier(used) && IO_GLOBALS.includes(used.text)) {
      report(used.end, `${layer} does no I/O, so it cannot use ${used.text}`);
    }
  }
  return found;
}

function importFault(file: string, layer: string, specifier: string): string | undefined {
  if (specifier === 'vscode') return layer === 'src/extension' ? undefined : 'only src/extension imports vscode';
  if (isBuiltin(specifier)) {
    if (layer === 'webview') return `the panel runs in a browser, which has no ${specifier}`;
    const isAllowed = MAY_DO_IO.includes(layer) || PURE_BUILTINS.test(specifier);
    return isAllowed ? undefined : `${layer} does no I/O, so it cannot import ${specifier}`;
  }
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(file), specifier);
  if (path === 'package.json') return undefined;
  const target = path === 'src' ? 'src/index' : layerOf(path);
  if (!target) return `${path} is in no layer`;
  if (layer === 'webview' && target !== layer && target !== 'src/protocol') {
    return `the panel imports only src/protocol.ts, not ${path}`;
  }
  if (layer === 'src/verify' && ['src/search', 'src/dynamics'].includes(target)) {
    return `a checker shares no code with a solver, so it cannot import ${path}`;
  }
  return LAYERS.indexOf(target) < LAYERS.indexOf(layer) ? `${layer} imports ${path}, which is above it` : undefined;
}

/** Each circle of imports among `sources`, which maps file names to their text. Imports of types count too. */
export function findCircles(sources: ReadonlyMap<string, string>): string[] {
  const importedBy = (file: string): string[] =>
    importsOf(ts.createSourceFile(file, sources.get(file) ?? '', ts.ScriptTarget.Latest))
      .filter(({ text }) => text.startsWith('.'))
      .map(({ text }) => posix.join(posix.dirname(file), text))
      .flatMap((path) => [`${path}.ts`, `${path}/index.ts`].find((name) => sources.has(name)) ?? []);
  const circles: string[] = [];
  const visited = new Set<string>();
  const visit = (file: string, path: readonly string[]): void => {
    if (path.includes(file)) {
      circles.push(
        `these files import each other in a circle: ${[...path.slice(path.indexOf(file)), file].join(' > ')}`,
      );
    } else if (!visited.has(file)) {
      visited.add(file);
      for (const imported of new Set(importedBy(file))) visit(imported, [...path, file]);
    }
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

function layerOf(path: string): string | undefined {
  return LAYERS.find((layer) => path === layer || path === `${layer}.ts` || path.startsWith(`${layer}/`));
}

function main(): void {
  const files = ['src', 'webview']
    .flatMap((top) => readdirSync(top, { recursive: true, encoding: 'utf8' }).map((name) => `${top}/${name}`))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'));
  const sources = new Map(files.map((file) => [file, readFileSync(file, 'utf8')]));
  const violations = [...[...sources].flatMap(([file, text]) => findViolations(file, text)), ...findCircles(sources)];
  console.log(violations.join('\n') || `Imports point downwards, with no circle, in all ${files.length} files.`);
  if (violations.length > 0) process.exitCode = 1;
}

if (isMain(__filename)) main();
