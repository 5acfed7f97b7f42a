import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  assorted,
  graphOf,
  graphWhere,
  numberedFromOne,
  randomGraph,
  withWeights,
} from '../../scripts/graphs/generators';
import { type Graph, hasEdge } from '../../src/graph/graph';
import { seededRandom } from '../../src/graph/random';
import { readGraphFile } from '../../src/runtime/readGraph';
import { checkCertificate } from '../../src/verify/certificate/check';
import { Proof, Rejection } from '../../src/verify/certificate/rules';
import { mutate } from '../formats/fuzzing';
import { certify, check, checkAnyBytes, optimumOf, workedExample } from './support';

const example = workedExample();

describe('version 1', () => {
  it('accepts the worked example, in any pieces and with Windows line ends', async () => {
    const bytes = [...Buffer.from(example.text.replaceAll('\n', '\r\n'))].map((byte) => Uint8Array.of(byte));
    expect(await checkCertificate(example.graph, bytes)).toEqual({
      schema: 1,
      valid: true,
      description: 'Valid certificate: the maximum clique has size 3',
      maximum: true,
      complement: false,
      clique: ['1', '2', '6'],
      size: 3,
      upperBound: 3,
    });
  });

  it.each([
    ['plain', 'plain.col', 'the maximum clique has size'],
    ['twoRequired', 'plain.col', 'the maximum clique containing 6, 9 has size 6'],
    ['excluding', 'plain.col', 'the maximum clique containing 6 without 9 has size'],
    ['labelled', 'labelled.graphml', 'the heaviest independent set containing v0 has weight'],
  ])('still accepts the frozen sample: %s', async (name, file, claim) => {
    const { graph } = await readGraphFile(`test/certificate/samples/${file}`, {});
    const outcome = await check(graph, readFileSync(`test/certificate/samples/${name}.cert`, 'utf8'));
    expect(outcome).toMatchObject({ valid: true, description: expect.stringContaining(claim) });
  });

  it('takes no faulty byte in a label for the replacement character', async () => {
    const graph = { ...graphOf(1, []), labels: { kind: 'strings', values: ['\ufffd'] } };
    const lines = ['ariadne-certificate 1\nvertices 1\nlabel "', '"\nquestion clique size\nset 1\nbound none\n'];
    const [before, after] = lines.map((text) => Buffer.from(text));
    expect(await checkCertificate(graph, [before, Buffer.from('\ufffd'), after])).toMatchObject({ valid: true });
    expect(await checkCertificate(graph, [before, Uint8Array.of(0xff), after])).toMatchObject({
      valid: false,
      line: 3,
    });
  });

  it.each(['', 'hello\n', 'ariadne-certificate 4\n', 'ariadne-certificate 1 \n'])('refuses %j', async (text) => {
    await expect(check(example.graph, text)).rejects.toMatchObject({ name: 'InputError', line: 1 });
  });
});

describe('a faulty line is named', () => {
  it.each([
    ['vertices 9', 'vertices 8', 'line 2 (header): expected "vertices 9"'],
    ['vertices 9', 'vertices 9\nlabel "1"\nlabel "1"', 'line 4 (header): a label is listed twice'],
    ['vertices 9', 'vertices 9\nlabel "x"', 'line 3 (header): the graph has no vertex x'],
    ['vertices 9', 'vertices 9\nlabel "1"', 'line 4 (header): expected a label'],
    ['clique size', 'clique weight', 'line 3 (header): the graph has no usable vertex weights'],
    ['set 1 2 6', 'set 1 3 6', 'line 4 (header): the set is not a clique'],
    ['set 1 2 6', 'set 1 2 2', 'line 4 (header): the set is not a clique'],
    ['set 1 2 6', 'containing 9\nset 1 2 6', 'line 5 (header): the set lacks'],
    ['bound 3', 'bound 9007199254740992', 'line 5 (header): the bound is too large'],
    ['bound 3', 'bound none', 'line 6 (file): something follows'],
    ['d 7', 'd 6', 'line 6 (drop): the vertex and its neighbours exceed'],
    ['d 7', 'd 10', 'line 6 (drop): a vertex number is out of range'],
    ['d 7', 'd 07', 'line 6 (drop): this is not a well-formed'],
    ['d 7', 'd 7 ', 'line 6 (drop): this is not a well-formed'],
    ['d 7', 'd 7 8', 'line 6 (drop): this is not a well-formed'],
    ['d 7', '', 'line 6 (file): this is not a well-formed'],
    ['r 8 1', 'r 8 8', 'line 7 (replace): the substitute is not another candidate'],
    ['r 8 1', 'r 8 7', 'line 7 (replace): the substitute is not another candidate'],
    ['r 8 1', 'r 8 6', 'line 7 (replace): the substitute is joined'],
    ['r 8 1', 'r 1 8', 'line 7 (replace): the substitute lacks'],
    ['c 1 1 3', 'c 1 1 3 4', 'line 9 (class): two vertices of a class are joined'],
    ['c 1 1 3', 'c 1 1 1', 'line 9 (class): a vertex is not a candidate'],
    ['c 1 1 3', 'c 0 1 3', 'line 11 (end): candidates are left'],
    ['c 1 1 3', 'c 18446744073709551617 1 3', 'line 9 (class): a number is too large'],
    ['c 1 1 3', 'c 4294967297 1 3', 'line 9 (class): it needs more than the room'],
    ['p 2', 'p 1', 'line 13 (propagation): it needs more than the room'],
    ['p 2', 'p 3', 'line 15 (class): it needs more than the room'],
    ['u 1 1 0 2 4 0 3 5', 'u 1 2 4 0 1 0 3 5', 'line 13 (propagation): a class before the last'],
    ['u 1 1 0 2 4 0 3 5', 'u 1 1 0 2 4', 'line 13 (propagation): a vertex is left'],
    ['u 1 1 0 2 4 0 3 5', 'u 1 1 0', 'line 13 (propagation): a class is empty'],
    ['u 1 1 0 2 4 0 3 5', 'u 1 1', 'line 13 (propagation): it needs two classes'],
    ['c 1 6\ne\n', 'c 1 6\ne\ne\n', 'line 17 (file): something follows'],
    ['c 1 6\ne\n', 'c 1 6\ne\n ', 'line 17 (file): something follows'],
  ])('%j as %j', async (line, changed, fault) => {
    expect((await check(example.graph, example.text.replace(line, changed))).description).toContain(fault);
  });

  // The edge 1 2 weighs 5, so each of these proofs of a bound of 4 must fail.
  const weighted = { ...numberedFromOne(graphOf(3, [[0, 1]])), weights: Float64Array.of(2, 3, 1) };
  it.each([
    ['c 1 1 3\nb 2\nc 1 1\ne\nc 1 1\ne', '(branch): a candidate is only partly covered'],
    ['c 1 1 3\np 3 1 2\ne\ne', '(part): a candidate is only partly covered'],
    ['c 1 1 3\nc 3 2\ne', '(end): candidates are left'],
    ['d 3\nb 2\nb 1\ne\ne\nd 1\ne', '(branch): it needs more than the room'],
    ['r 1 3\nc 3 2 3\ne', '(replace): the substitute is lighter'],
  ])('with weights: %j', async (steps, fault) => {
    const text = `ariadne-certificate 1\nvertices 3\nquestion clique weight\nset\nbound 4\n${steps}\n`;
    expect((await check(weighted, text)).description).toContain(fault);
    for (const weight of [0.5, -1, 2 ** 53]) {
      const outcome = await check({ ...weighted, weights: Float64Array.of(2, 3, weight) }, text);
      expect(outcome.description).toContain('not whole numbers');
    }
  });

  it('an endless line', async () => {
    function* endless() {
      yield Buffer.from(example.text.split('d 7')[0]);
      for (;;) yield Buffer.alloc(2 ** 22, '1');
    }
    expect((await checkCertificate(example.graph, endless())).description).toContain('too long');
  });
});

describe('a damaged certificate is never accepted', async () => {
  const graph = numberedFromOne(randomGraph(60, 0.7, 1));
  const text = await certify(graph);
  const lines = text.split('\n');
  const linesOf = (letter: string) => [...lines.keys()].filter((at) => lines[at].startsWith(`${letter} `)).slice(0, 60);
  const expectRejected = async (variants: string[][]) => {
    expect(variants.length).toBeGreaterThan(10);
    for (const variant of variants) expect((await check(graph, variant.join('\n'))).valid).toBe(false);
  };

  it('with a branch dropped', async () => {
    const withoutBranch = (start: number) => {
      let end = start + 1;
      for (let depth = 1; depth > 0; end++) depth += Number(/^[bp]/.test(lines[end])) - Number(lines[end] === 'e');
      return lines.toSpliced(start, end - start);
    };
    await expectRejected(linesOf('b').map(withoutBranch));
  });

  it('with two classes merged, so that an edge is inside', async () => {
    const members = (at: number) => lines[at].split(' ').slice(2).map(Number);
    const clashing = linesOf('c').filter(
      (at) =>
        lines[at + 1][0] === 'c' && members(at).some((u) => members(at + 1).some((v) => hasEdge(graph, u - 1, v - 1))),
    );
    await expectRejected(clashing.map((at) => lines.toSpliced(at, 2, [lines[at], ...members(at + 1)].join(' '))));
  });

  it('with a propagation that stops a class early', async () => {
    await expectRejected(linesOf('u').map((at) => lines.with(at, lines[at].replace(/^(.*) 0 /, '$1\nc 1 '))));
  });

  it('cut anywhere', async () => {
    for (let length = 21; length < example.text.length; length++) {
      expect((await check(example.graph, example.text.slice(0, length))).valid).toBe(false);
    }
    await expectRejected(linesOf('b').map((at) => [...lines.slice(0, at), '']));
  });

  it.each([false, true])('on a graph with a better set planted; complement %s', async (complement) => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seededRandom(seed);
      const original = randomGraph(40, 0.2 + 0.6 * random(), seed);
      const planted = new Set<number>();
      for (const size = optimumOf(original, { complement }) + 1; planted.size < size; )
        planted.add(Math.floor(40 * random()));
      const changed = graphWhere(40, (u, v) =>
        planted.has(u) && planted.has(v) ? !complement : hasEdge(original, u, v),
      );
      expect((await check(changed, await certify(original, { complement }))).valid, `seed ${seed}`).toBe(false);
    }
  });
});

it('no random sequence of accepted steps proves a false bound', () => {
  let accepted = 0;
  for (let seed = 0; seed < 300; seed++) {
    const random = seededRandom(seed);
    const below = (limit: number) => Math.floor(random() * limit);
    const size = 2 + below(5);
    const graph = withWeights(randomGraph(size, random(), seed), seed, 1 + below(3));
    const complement = seed % 2 === 0;
    const bound = optimumOf(graph, { complement, weighted: true }) - 1;
    const some = () => Array.from({ length: 1 + below(2) }, () => below(size));
    const randomStep = () =>
      [
        ['drop', below(size)],
        ['replace', below(size), below(size)],
        ['colourClass', 1 + below(2), some()],
        ['propagate', 1 + below(2), Array.from({ length: 2 + below(2) }, some)],
        ['branch', below(size)],
        ['part', below(bound + 1), some()],
        ['end'],
      ][below(7)];
    // A rejected step leaves the checker unusable, so the accepted ones are replayed each time.
    const steps = [];
    for (let tries = 0; tries < 150; tries++) {
      const proof = new Proof(graph, complement, graph.weights, bound);
      const next = randomStep();
      try {
        for (const [rule, ...words] of [...steps, next]) proof[rule](...words);
        steps.push(next);
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
      }
      expect(proof.isComplete, `seed ${seed}`).toBe(false);
    }
    accepted += steps.length;
  }
  expect(accepted).toBeGreaterThan(600);
});

it('fuzzed certificates are refused, or true', async () => {
  const outcomes = { read: 0, refused: 0 };
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const graph: Graph = withWeights(seed % 2 ? numberedFromOne(assorted(seed)) : randomGraph(12, 0.5, seed), seed, 4);
    const options = { complement: seed % 3 === 0, weighted: seed % 5 < 2, containing: seed % 7 ? undefined : '1' };
    const original = Buffer.from(await certify(graph, options));
    for (let round = 0; round < 150; round++) outcomes[await checkAnyBytes(graph, mutate(original, random))]++;
  }
  expect(outcomes.refused).toBeGreaterThan(4000);
});
