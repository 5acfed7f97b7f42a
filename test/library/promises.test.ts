// Users' programs depend on all of this. Add to these lists; never take from them.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const VALUES =
  `InputError cliquesOfSize colour countCliques dynamics graphFromEdges maximalCliques partition readGraph solve verify
  verifyCertificate`.split(/\s+/);
const DYNAMICS = 'equilibriumGap findEqualizer hedge nisanGame payoff supportGap wellSupported'.split(' ');
const TYPES = `CertificateVerification ColourOptions CountOptions CountResult PartitionOptions PartitionResult
  Diagnostic FormatName Graph GraphDetails Label MaximalCliques MaximalOptions Method Progress
  ReadGraphOptions Remedy Result SolveOptions Verification`.split(/\s+/);

it('both module systems get the same exports, and no private file', () => {
  const input = `import * as esm from 'ariadne-clique';
    import { createRequire } from 'node:module';
    const cjs = createRequire(import.meta.url)('ariadne-clique');
    const same = Object.keys(esm).every((name) => esm[name] === cjs[name]);
    const hidden = await import('ariadne-clique/dist/helper.js').catch((error) => error.code);
    const dynamics = Object.keys(esm.dynamics).sort();
    console.log(JSON.stringify({ dynamics, esm: Object.keys(esm).sort(), cjs: Object.keys(cjs).sort(), same, hidden }));`;
  const found = JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' }));
  expect(found).toEqual({
    dynamics: DYNAMICS,
    esm: VALUES,
    cjs: VALUES,
    same: true,
    hidden: 'ERR_PACKAGE_PATH_NOT_EXPORTED',
  });
});

it('the types name the exports', () => {
  const lists = readFileSync('dist/types/index.d.ts', 'utf8').matchAll(
    /^export (?:type )?(?:\{(.*?)\}|\* as (\w+))/gms,
  );
  const names = [...lists]
    .flatMap(([, list, space]) => (list ?? space).match(/\w+/g))
    .filter((name) => name !== 'type');
  expect(names.sort()).toEqual([...VALUES, ...TYPES].sort());
  expect(['dist/index.d.mts', 'dist/types/library/dynamics.d.ts'].map(existsSync)).toEqual([true, true]);
});

it("the types show neither the graph's representation nor the internal events", () => {
  const files = readdirSync('dist/types', { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  const text = files.map((name) => readFileSync(join('dist/types', name), 'utf8')).join('');
  expect(text).toContain('interface Graph');
  expect(text).not.toMatch(/\b(Adjacency|SolveEvent|offsets)\b/);
});
