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
  'src/browser',
  'src/browserThreads',
  'src/index',
  'src/library',
  'src/cluster',
  'src/runtime',
  'src/protocol',
  'src/questions',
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
  'src/platform',
  'src/base',
];
const MAY_DO_IO = [...LAYERS.slice(LAYERS.indexOf('src/extension'), LAYERS.indexOf('src/runtime') + 1), 'src/platform'];
const IO_GLOBALS = ['console', 'fetch', 'WebSocket', 'XMLHttpRequest'];
/** The parts of the platform that only compute. */
const PURE_SERVICES = ['sha256', 'toBase64', 'fromBase64'];
/** Node's side of the platform, and the two programs that exist only under Node. */
const MAY_USE_NODE = /^src\/(platform\/node|cli|cluster)\//;
const NODE_GLOBALS = [
  'process',
  'Buffer',
  'global',
  '__dirname',
  '__filename',
  'setImmediate',
  'clearImmediate',
  'NodeJS',
];
const MAY_USE_WEB = /^src\/(platform\/web\/|browserThreads\.ts|extension\/webMain\.ts)/;
const STAGES = /^src\/solve\/(stages|techniques)\//;
const BEHIND_VIEWS = /^src\/solve\/(run|ledger|conclusion|problem)$/;

/** The rules that a source file breaks, each as `FILE:LINE: cause`. `file` has forward slashes. */
export function findViolations(file: string, text: string): string[] {
  const layer = layerOf(file);
  if (!layer) return [`${file}:1: this file is in no layer`];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const found: string[] = [];
  const report = (position: number, cause: string | undefined): void => {
    if (cause) found.push(`${file}:${source.getLineAndCharacterOfPosition(position).line + 1}: ${cause}`);
  };
  for (const specifier of importsOf(source)) report(specifier.end, importFault(file, layer, specifier.text));
  for (const node of nodesOf(source)) {
    if (ts.isIdentifier(node) && isReference(node)) report(node.end, globalFault(file, layer, node));
  }
  return found;
}

/** Whether a name stands for a variable, and not for a property or a declaration. */
function isReference(name: ts.Identifier): boolean {
  return ts.isShorthandPropertyAssignment(name.parent) || (name.parent as ts.NamedDeclaration).name !== name;
}

function globalFault(file: string, layer: string, { text, parent }: ts.Identifier): string | undefined {
  if (NODE_GLOBALS.includes(text) && !MAY_USE_NODE.test(file))
    return `this also runs in a browser, which has no ${text}`;
  if (MAY_DO_IO.includes(layer)) return undefined;
  const service = text === 'platform' && ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
  if (service && !PURE_SERVICES.includes(service)) return `${layer} does no I/O, so it cannot use platform.${service}`;
  return IO_GLOBALS.includes(text) ? `${layer} does no I/O, so it cannot use ${text}` : undefined;
}

function importFault(file: string, layer: string, specifier: string): string | undefined {
  if (specifier === 'vscode') return layer === 'src/extension' ? undefined : 'only src/extension imports vscode';
  if (isBuiltin(specifier))
    return MAY_USE_NODE.test(file) ? undefined : `this also runs in a browser, which has no ${specifier}`;
  if (!specifier.startsWith('.')) return undefined;
  const path = posix.join(posix.dirname(file), specifier);
  if (path === 'package.json') return undefined;
  const isForeign = path.startsWith('src/platform/node/')
    ? !MAY_USE_NODE.test(file)
    : path.startsWith('src/platform/web/') && !MAY_USE_WEB.test(file);
  if (isForeign) return `${path} is for one platform only; import '#platform' instead`;
  const target = path === 'src' ? 'src/index' : layerOf(path);
  if (!target) return `${path} is in no layer`;
  if (layer === 'webview' && target !== layer && target !== 'src/protocol') {
    return `the panel imports only src/protocol.ts, not ${path}`;
  }
  if (layer === 'src/verify' && ['src/search', 'src/dynamics'].includes(target)) {
    return `a checker shares no code with a solver, so it cannot import ${path}`;
  }
  if (STAGES.test(file) && BEHIND_VIEWS.test(path)) return `a stage sees only its view, so it cannot import ${path}`;
  return LAYERS.indexOf(target) < LAYERS.indexOf(layer) ? `${layer} imports ${path}, which is above it` : undefined;
}

/** Each circle of imports among `sources`, which maps file names to their text. Imports of types count too. */
export function findCircles(sources: ReadonlyMap<string, string>): string[] {
  const importedBy = (file: string): string[] =>
    importsOf(ts.createSourceFile(file, sources.get(file) ?? '', ts.ScriptTarget.Latest))
      .filter(({ text }) => text.startsWith('.'))
      .map(({ text }) => posix.join(posix.dirname(file), text))
      .flatMap((path) => [`${path}.ts`, `${path}.tsx`, `${path}/index.ts`].find((name) => sources.has(name)) ?? []);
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
    .filter((file) => /\.tsx?$/.test(file));
  const sources = new Map(files.map((file) => [file, readFileSync(file, 'utf8')]));
  const violations = [...[...sources].flatMap(([file, text]) => findViolations(file, text)), ...findCircles(sources)];
  console.log(violations.join('\n') || `Imports point downwards, with no circle, in all ${files.length} files.`);
  if (violations.length > 0) process.exitCode = 1;
}

if (isMain(__filename)) main();
