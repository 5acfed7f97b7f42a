// Runs the crossed tests of the solver on new seeds, for as long as asked.
// npm run soak -- [--minutes 1] [--seed N] [--cases N] [--colouring]
import { parseArgs } from 'node:util';
import { colouringCase } from '../test/partition/crossed/story';
import { crossedCase } from '../test/solve/crossed/story';
import { THRESHOLD_CASES, thresholdCase } from '../test/solve/crossed/thresholds';
import { announce, supervise } from './supervise';

const HANG_SECONDS = 120;
/** One seed in this many is also tried on a large graph beside a size threshold, which takes ten times as long. */
const SEEDS_PER_THRESHOLD = 40;

const { values } = parseArgs({
  options: {
    minutes: { type: 'string', default: '1' },
    seed: { type: 'string', default: String(Date.now()) },
    cases: { type: 'string', default: 'Infinity' },
    colouring: { type: 'boolean' },
    child: { type: 'boolean' },
  },
});
const firstSeed = Number(values.seed);

async function soak(): Promise<void> {
  const deadline = Date.now() + 60_000 * Number(values.minutes);
  let [seed, large] = [firstSeed, 0];
  for (; seed < firstSeed + Number(values.cases) && Date.now() < deadline; seed++) {
    await announce(seed);
    await colouringCase(seed);
    if (values.colouring) continue;
    await crossedCase(seed);
    if (seed % SEEDS_PER_THRESHOLD !== 0) continue;
    await thresholdCase(THRESHOLD_CASES[(seed / SEEDS_PER_THRESHOLD) % THRESHOLD_CASES.length], seed);
    large++;
  }
  console.log(
    `From seed ${firstSeed}: ${seed - firstSeed} crossed cases and ${large} beside a threshold, with no fault.`,
  );
}

if (values.child) void soak();
else
  supervise(__filename, { firstSeed, hangSeconds: HANG_SECONDS }, (seed) => `repeat it with --seed ${seed} --cases 1`);
