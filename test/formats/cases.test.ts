import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readGraphBytes, readGraphFile } from '../../src/runtime/readGraph';
import { cliqueNumberByBruteForce } from '../support/reference';
import { cases, pathOf } from './caseTable';

describe.each([
  ['as stored', (file) => readGraphFile(pathOf(file))],
  ['gzipped', (file) => readGraphBytes(gzipSync(readFileSync(pathOf(file))), `${file}.gz`)],
])('%s', (_, read) => {
  test.each(cases)('%s is %s', async (file, outcome, vertices, edges, omega, line) => {
    if (outcome === 'error') {
      await expect(read(file)).rejects.toMatchObject({ name: 'InputError', line: line ? Number(line) : undefined });
      return;
    }
    const { graph, warnings } = await read(file);
    expect([graph.vertexCount, graph.edgeCount, cliqueNumberByBruteForce(graph)]).toEqual([+vertices, +edges, +omega]);
    expect(warnings.length > 0 ? 'warn' : 'ok').toBe(outcome);
  });
});
