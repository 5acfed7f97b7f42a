// Sizes and times of certificates, through the built command, and how many graphs a watched run colours optimally.
// npm run bench:certificates -- FOLDER [--only REGEX] [--limit 30 (seconds)]
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readGraphFile } from '../../src/runtime/readGraph';
import { runSolve } from '../../src/runtime/runSolve';
import { type Entry, entriesOf } from '../manifest';
import { COMMAND, timeOnce } from './timing';

const BROCK = 'dimacs/brock200_1.clq';
const COLOURING_SECONDS = 0.5;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    limit: { type: 'string', default: '30' },
  },
});
const [folder] = positionals;

/** Times are those of whole processes, so writing includes reading the graph and the first search. */
function certify({
  file,
  complement,
  weighted,
}: Entry): { megabytes: number; write: number; check: number } | undefined {
  const home = mkdtempSync(join(tmpdir(), 'ariadne-certificates-'));
  const [graph, certificate] = [join(folder, file), join(home, 'proof.cert')];
  const run = (...args: string[]) => timeOnce(process.execPath, [COMMAND, ...args], Number(values.limit));
  try {
    const question = [...(complement ? ['--complement'] : []), ...(weighted ? ['--weighted'] : [])];
    const write = run('solve', graph, '--certificate', certificate, ...question).seconds;
    if (!existsSync(certificate)) return undefined;
    const { seconds, output } = run('verify', graph, certificate, '--json');
    if (!Number.isFinite(seconds)) return undefined;
    if (!JSON.parse(output).maximum) throw new Error(`${file}: ${output}`);
    return { megabytes: statSync(certificate).size / 1e6, write, check: seconds };
  } finally {
    rmSync(home, { recursive: true });
  }
}

/** Whether a watched run has coloured the whole graph optimally within the time, counted from the start of solving. */
async function isColoured({ file }: Entry): Promise<boolean> {
  const { graph } = await readGraphFile(join(folder, file), {});
  const start = performance.now();
  let isInTime = false;
  await runSolve(
    graph,
    { timeLimit: COLOURING_SECONDS },
    {
      isWatched: true,
      onColouring: ({ isOptimal }) => {
        isInTime = isOptimal && performance.now() - start <= 1000 * COLOURING_SECONDS;
      },
    },
  );
  return isInTime;
}

function report(target: string, isMet: boolean): void {
  console.log(`${isMet ? 'Met' : 'Missed'}: ${target}`);
  if (!isMet) process.exitCode = 1;
}

async function main(): Promise<void> {
  if (positionals.length !== 1) throw new Error('Give one folder of graphs.');
  const proved = entriesOf(folder).filter(({ known }) => known?.isProved ?? true);
  const within = (prefix: string): Entry[] => proved.filter(({ file }) => file.startsWith(prefix));
  const chosen = values.only
    ? proved.filter(({ file }) => file.match(values.only ?? ''))
    : [BROCK, 'color/', 'sparse/'].flatMap(within);
  console.log('| Graph | MB | Solve and write (s) | Check (s) |\n|---|--:|--:|--:|');
  const outcomes = new Map<string, ReturnType<typeof certify>>();
  for (const entry of chosen) {
    const outcome = certify(entry);
    outcomes.set(entry.file, outcome);
    const cells = outcome ? Object.values(outcome).map((figure) => figure.toFixed(2)) : ['out of reach', '', ''];
    console.log(`| ${[entry.file, ...cells].join(' | ')} |`);
  }
  if (values.only) return;

  const brock = outcomes.get(BROCK);
  const isBrockMet = brock !== undefined && brock.megabytes < 40 && brock.write <= 3 && brock.check <= 5;
  report('brock200_1 under 40 MB, written within 3 s and checked within 5 s', isBrockMet);
  for (const [prefix, least] of [
    ['color/', 114],
    ['sparse/', within('sparse/').length],
  ] as const) {
    const count = within(prefix).filter(({ file }) => outcomes.get(file)).length;
    report(
      `certificates for ${least} of the ${within(prefix).length} proved graphs in ${prefix} (${count})`,
      count >= least,
    );
  }
  let coloured = 0;
  for (const entry of within('color/')) coloured += Number(await isColoured(entry));
  report(`55 graphs in color/ coloured optimally within ${COLOURING_SECONDS} s (${coloured})`, coloured >= 55);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
