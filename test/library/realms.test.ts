// A frame or a `vm` context has built-in classes of its own, so what it makes fails `instanceof`.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { colour, graphFromEdges, solve, verifyCertificate } from 'ariadne-clique';
import { expect, it } from 'vitest';
import { workspace } from '../support/command';

const edge = graphFromEdges([['a', 'b']]);

it('keeps the fixed colours of a Map from another realm', async () => {
  const { parts } = await colour(edge, { fixed: runInNewContext('new Map([["a", 3]])') });
  expect(parts[2]).toEqual(['a']);
});

it('checks a certificate whose bytes are from another realm', async () => {
  const certificate = workspace({}).path('proof.cert');
  await solve(edge, { certificate });
  const bytes = runInNewContext('new Uint8Array(numbers)', { numbers: [...readFileSync(certificate)] });
  expect(await verifyCertificate(edge, bytes)).toMatchObject({ valid: true, maximum: true });
});
