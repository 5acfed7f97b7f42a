import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readGraph, solve, verifyCertificate } from '../../src/index';
import { KITE, workspace } from '../support/command';

const graph = await readGraph(Buffer.from(KITE));

it('writes a certificate with progress, and checks it by path or bytes', async () => {
  const certificate = workspace({}).path('a.cert');
  const seen = [];
  const result = await solve(graph, { certificate, onProgress: (progress) => seen.push(progress) });
  const bytes = readFileSync(certificate);
  expect(result.certificate).toEqual({ written: true, bytes: bytes.length });
  expect(seen.at(-1)).toMatchObject({ best: 3, certificateBytes: bytes.length });
  for (const source of [certificate, bytes]) {
    expect(await verifyCertificate(graph, source)).toMatchObject({ valid: true, maximum: true, size: 3 });
  }
});

it('keeps the result when the writing is stopped', async () => {
  const here = workspace({});
  const result = await solve(graph, { certificate: here.path('a.cert'), signal: AbortSignal.abort() });
  expect(result).toMatchObject({
    size: 3,
    certificate: { written: false, description: expect.stringContaining('stopped') },
  });
  expect(here.list()).toEqual([]);
});

it('refuses what it cannot do', async () => {
  const here = workspace();
  await expect(solve(graph, { certificate: here.path('a.cert'), all: true })).rejects.toThrow('all maximum cliques');
  await expect(solve(graph, { certificate: here.path('no/a.cert') })).rejects.toThrow('its folder does not exist');
  await expect(verifyCertificate(graph, here.path('kite.col'))).rejects.toThrow('kite.col:1: this is not an Ariadne');
  await expect(verifyCertificate(graph, here.path('a.cert'))).rejects.toThrow('there is no such file');
  await expect(verifyCertificate(graph, 7)).rejects.toThrow('a path or a Uint8Array');
});
