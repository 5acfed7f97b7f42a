// Moving the threshold must give what reading the file again would give, and the step chart what solving would.
import { describe, expect, test } from 'vitest';
import { thresholdCurve } from '../../src/extension/worker/thresholdCurve';
import { ValueQueries } from '../../src/extension/worker/valueQueries';
import { parseGraph } from '../../src/formats/read';
import { ValuedSource } from '../../src/formats/valuedSource';
import { seededRandom } from '../../src/graph/random';
import { runSolve } from '../../src/runtime/runSolve';

const NAMES = [...'abcdefghijklmn'];
const RULES = [{ bound: 'minValue' }, { bound: 'maxValue' }, { bound: 'minValue', absolute: true }] as const;

function files(seed: number): [string, Uint8Array][] {
  const random = seededRandom(seed);
  const values = NAMES.map(() => NAMES.map(() => Math.round(20 * (2 * random() - 1)) / 20));
  const cell = (u, v) => (u === v ? 1 : values[Math.min(u, v)][Math.max(u, v)]);
  const matrix = [`,${NAMES}`, ...NAMES.map((name, u) => `${name},${NAMES.map((_, v) => cell(u, v))}`)];
  // Some pairs are left out, and some come twice with different values.
  const rows = NAMES.flatMap((a, u) =>
    NAMES.flatMap((b, v) => (u !== v && random() < 0.6 ? `${a},${b},${values[u][v]}` : [])),
  );
  const encode = (lines) => new TextEncoder().encode(`${lines.join('\n')}\n`);
  return [
    ['matrix.csv', encode(matrix)],
    ['list.csv', encode(['source,target,score', ...rows])],
  ];
}

describe.each([1, 2, 3].flatMap(files))('%s', (name, bytes) => {
  test('at any threshold is the graph that reading it again gives', async () => {
    const source = await ValuedSource.read(bytes, name, {});
    for (const threshold of [
      { minValue: 0.3 },
      { minValue: 0 },
      { maxValue: -0.25 },
      { minValue: 0.5, absolute: true },
    ]) {
      const [moved, again] = [source.at(threshold), await parseGraph(bytes, name, threshold)];
      expect([moved.graph, moved.reading]).toEqual([again.graph, again.reading]);
    }
  });

  test.each([false, true])(
    'has a step chart that agrees with a solve at every value (complement: %s)',
    async (complement) => {
      const queries = new ValueQueries(await ValuedSource.read(bytes, name, {}), '');
      for (const { bound, absolute } of RULES) {
        const pairs = queries.pairs({ bound, absolute });
        const context = { signal: new AbortController().signal, report: () => {} };
        const points = await thresholdCurve({ ...pairs, options: { complement } }, context);
        expect(points.every(({ isProved }) => isProved)).toBe(true);
        for (const value of new Set(pairs.values)) {
          const { graph } = await parseGraph(bytes, name, { [bound]: value, absolute });
          const point = points.findLast(({ threshold }) =>
            bound === 'minValue' ? threshold >= value : threshold <= value,
          );
          expect(point?.best).toBe((await runSolve(graph, { complement, threads: 1 })).size);
          expect(graph.edgeCount).toBe(pairs.values.lastIndexOf(value) + 1);
        }
      }
    },
  );
});
