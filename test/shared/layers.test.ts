import { expect, it } from 'vitest';
import { findCircles, findViolations } from '../../scripts/checkLayers';

it.each([
  ['src/graph/a.ts', "import type { A } from '../solve/a';", 'src/graph imports src/solve/a, which is above it'],
  ['src/solve/a.ts', "await import('../runtime/a');", 'which is above it'],
  ['src/runtime/a.ts', "export * from '..';", 'which is above it'],
  ['src/solve/a.ts', "export * as cli from '../cli/a';", 'which is above it'],
  ['src/solve/a.ts', "type A = import('../cli/a').A;", 'which is above it'],
  ['src/cli/a.ts', "import 'vscode';", 'only src/extension imports vscode'],
  ['src/formats/a.ts', "const fs = require('fs');", 'which has no fs'],
  ['src/extension/a.ts', "import 'node:path';", 'which has no node:path'],
  ['src/runtime/a.ts', "const bytes = Buffer.from('');", 'which has no Buffer'],
  ['src/platform/web/a.ts', 'let timer: NodeJS.Timeout;', 'which has no NodeJS'],
  ['src/library/a.ts', 'join(__dirname);', 'which has no __dirname'],
  ['src/library/a.ts', "import '../platform/node/a';", 'is for one platform only'],
  ['src/runtime/a.ts', "import '../platform/web/a';", 'is for one platform only'],
  ['src/solve/a.ts', 'platform.now();', 'cannot use platform.now'],
  ['src/search/a.ts', 'console.log(1);', 'cannot use console'],
  ['webview/a.ts', "import type { A } from '../src/solve/a';", 'the panel imports only src/protocol.ts'],
  ['webview/a.ts', "import 'node:zlib';", 'runs in a browser'],
  ['src/cli/a.ts', "import '../../test/a';", 'test/a is in no layer'],
  ['src/verify/a.ts', "import '../search/a';", 'shares no code with a solver'],
  ['src/solve/techniques/a.ts', "import type { Run } from '../run';", 'a stage sees only its view'],
  ['src/new/a.ts', '', 'this file is in no layer'],
])('%s may not hold %s', (file, text, cause) => {
  expect(findViolations(file, text)).toEqual([expect.stringContaining(cause)]);
});

it.each([
  ['webview/deep/a.ts', "import type { A } from '../../src/protocol'; import 'uplot';"],
  ['src/extension/a.ts', "import 'vscode'; import '#platform'; import '../graph/a';"],
  ['src/formats/a.ts', "platform.sha256({ process: a.process }); // import '../cli/a'; console.log(1);"],
  ['src/platform/node/a.ts', "import 'node:fs'; process.uptime();"],
])('%s may hold %s', (file, text) => {
  expect(findViolations(file, text)).toEqual([]);
});

it('finds a circle, even one that only types close', () => {
  const sources = new Map([
    ['src/solve/a.ts', "import './b';"],
    ['src/solve/b/index.ts', "import '../c';"],
    ['src/solve/c.ts', "import type { A } from './a';"],
  ]);
  expect(findCircles(sources)).toEqual([
    expect.stringContaining('src/solve/a.ts > src/solve/b/index.ts > src/solve/c.ts > src/solve/a.ts'),
  ]);
  expect(findCircles(sources.set('src/solve/c.ts', '').set('src/solve/d.ts', "import './a'; import './c';"))).toEqual(
    [],
  );
});
