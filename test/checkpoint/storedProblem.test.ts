import { expect, it } from 'vitest';
import { sparseGraph } from '../../scripts/graphs/generators';
import { requiredVertices } from '../../src/graph/required';
import { runToEnd } from '../../src/graph/steps';
import { checkpointFile } from '../../src/runtime/checkpointFile';
import { DEFAULT_TUNING, TECHNIQUES } from '../../src/search/tuning';
import { rebuildProblem, storeProblem } from '../../src/solve/checkpoint/storedProblem';
import { plainGraph, renumberedIfLarge, restated, unreducedProblem } from '../../src/solve/problem';
import { solve } from '../../src/solve/solve';
import { WEIGHTINGS, weighted } from '../independent/support';
import { steppingHost } from '../support/hosts';
import { fringedSample } from './sampleGraphs';

function problemOf(seed) {
  const graph = weighted(sparseGraph(300, 700 + 5 * seed, seed), WEIGHTINGS[seed % 4], seed);
  const options = { complement: true, weighted: seed % 4 > 0, containing: seed % 3 === 0 ? '7' : undefined };
  const tuning = { ...DEFAULT_TUNING, leastRenumbered: seed % 5 === 1 ? 0 : Infinity };
  const question = { complement: options.complement, excluded: [], required: requiredVertices(graph, options) };
  const unreduced = runToEnd(renumberedIfLarge(unreducedProblem(plainGraph(graph, options), question), tuning));
  return { graph, problem: runToEnd(restated(unreduced, options, tuning)) };
}

const plain = ({ graph: { offsets, neighbours, weights = [] }, origins = [], lifting, offset, isUncomplemented }) => [
  [offsets, neighbours, weights, origins, lifting].map((numbers) => [...numbers]),
  offset,
  isUncomplemented,
];

it('a stored problem comes back as it was', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { graph, problem } = problemOf(seed);
    const stored = JSON.parse(JSON.stringify(storeProblem(graph, problem)));
    expect(plain(runToEnd(rebuildProblem(graph, stored, true))), `seed ${seed}`).toEqual(plain(problem));
  }
});

it.each([
  { gaps: '/38=' },
  { gaps: undefined, origins: '/38=' },
  { toggled: 'AQ==' },
  { lifting: 'BQ==' },
  { weights: [1] },
])('%j is refused', (change) => {
  const { graph, problem } = problemOf(20);
  const stored = { ...storeProblem(graph, problem), ...change };
  expect(() => runToEnd(rebuildProblem(graph, stored, true))).toThrow('its reduction does not fit the graph');
});

it('a checkpoint resumes with its work under other rules than those that wrote it', async () => {
  const resume = await checkpointFile.load('test/checkpoint/samples/reduced-3.checkpoint');
  const tuning = { ...DEFAULT_TUNING, ...Object.fromEntries(Object.keys(TECHNIQUES).map((name) => [name, false])) };
  const quick = { ...tuning, recolouring: true, propagation: true };
  let last = resume;
  const onCheckpoint = (checkpoint) => {
    last = checkpoint;
  };
  const resumed = await solve(
    fringedSample(),
    { complement: true },
    steppingHost({ resume, tuning: quick, onCheckpoint }),
  );
  const fresh = await solve(fringedSample(), { complement: true }, steppingHost());
  expect([resumed.status, resumed.size, last.problem, last === resume]).toEqual([
    'optimal',
    fresh.size,
    resume.problem,
    false,
  ]);
});
