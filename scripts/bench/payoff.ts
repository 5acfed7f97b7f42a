// The SIMD payoff product against ml-matrix's dense product, on the same matrix and vector.
// npm run bench:payoff -- [--sizes 100,1000] [--seconds 0.3]
import { parseArgs } from 'node:util';
import { Matrix } from 'ml-matrix';
import { Game, upTo } from '../../src/dynamics/game';
import { State } from '../../src/dynamics/state';
import { seededRandom } from '../../src/graph/random';
import { plantedGraph } from '../graphs/generators';

const TARGET = { size: 1000, ratio: 5 };
const ROUNDS = 5;

/** The best of several rounds. */
function microsecondsOf(action: () => void, seconds: number): number {
  const round = (): number => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < 1000 * seconds; calls += 10) for (let i = 0; i < 10; i++) action();
    return (1000 * (performance.now() - start)) / calls;
  };
  return Math.min(...upTo(ROUNDS).map(round));
}

function ratioAt(size: number, seconds: number): number {
  const game = Game.of(plantedGraph(size, 0.5, 0, size));
  const { mass, deficits } = new State(game).scatter(1, seededRandom(size));
  const dense = new Matrix(upTo(size).map((i) => upTo(size).map((j) => game.entry(i, j))));
  const column = Matrix.columnVector([...mass.subarray(0, size)]);
  const expected = dense.mmul(column).to1DArray();
  if (expected.some((value, i) => !(Math.abs(value - deficits[i]) < 1e-12))) throw new Error('The products differ.');
  const ours = microsecondsOf(() => game.multiply(mass, deficits), seconds);
  const theirs = microsecondsOf(() => dense.mmul(column), seconds);
  console.log(`| ${size} | ${ours.toFixed(1)} | ${theirs.toFixed(1)} | ${(theirs / ours).toFixed(1)} |`);
  return theirs / ours;
}

const { values } = parseArgs({
  options: { sizes: { type: 'string', default: '100,200,1000,2000' }, seconds: { type: 'string', default: '0.3' } },
});
console.log('| n | Kernel (µs) | ml-matrix (µs) | Ratio |\n|---:|---:|---:|---:|');
for (const size of values.sizes.split(',').map(Number)) {
  const ratio = ratioAt(size, Number(values.seconds));
  if (size !== TARGET.size || ratio >= TARGET.ratio) continue;
  console.error(`Missed: the target at n = ${TARGET.size} is a ratio of ${TARGET.ratio}.`);
  process.exitCode = 1;
}
