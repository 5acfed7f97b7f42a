// Feeds the readers mutated files. They run in a child process, so that a hang or a crash is caught with its seed.
// npm run fuzz -- [--seconds 60] [--seed N] [--cases N]
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fuzzCase, runCase } from '../test/formats/fuzzing';
import { announce, supervise } from './supervise';

const HANG_SECONDS = 20;

const { values } = parseArgs({
  options: {
    seconds: { type: 'string', default: '60' },
    seed: { type: 'string', default: String(Date.now()) },
    cases: { type: 'string', default: 'Infinity' },
    child: { type: 'boolean' },
  },
});
const firstSeed = Number(values.seed);

async function fuzz(): Promise<void> {
  const deadline = Date.now() + 1000 * Number(values.seconds);
  const outcomes = { read: 0, refused: 0 };
  for (let seed = firstSeed; seed < firstSeed + Number(values.cases) && Date.now() < deadline; seed++) {
    await announce(seed);
    outcomes[await runCase(fuzzCase(seed))]++;
  }
  console.log(`From seed ${firstSeed}: ${outcomes.read} files read, ${outcomes.refused} refused, no fault.`);
}

function saveCase(seed: number): string {
  const { name, bytes, options } = fuzzCase(seed);
  const path = join(mkdtempSync(join(tmpdir(), 'ariadne-fuzz-')), name);
  writeFileSync(path, bytes);
  return `${path} with ${JSON.stringify(options)}`;
}

if (values.child) void fuzz();
else supervise(__filename, { firstSeed, hangSeconds: HANG_SECONDS }, saveCase);
