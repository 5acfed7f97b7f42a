// Counts the solver's work on many families of graphs, and names each family that needs more than its baseline. Work
// is not time, so the figures are the same on any machine and under any load, and all processors can share the cases.
// npm run bench:work -- [FOLDER...] [--quick] [--only TEXT] [--verbose]   compares with baseline.tsv
// npm run bench:work -- [FOLDER...] --save                                 rewrites it; give the reason in the commit
// npm run bench:work -- [FOLDER...] --techniques [--without NAME,NAME]     switches each technique off in turn
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readTable } from '../../manifest';
import { ALL_TECHNIQUES, PARTITION_TUNING } from '../../tuning';
import { type Case, generatedCases, publicCases } from './cases';
import { type Job, type Measured, measure } from './measure';

const BASELINE = join(__dirname, 'baseline.tsv');
const MOST_WORK = 1_500_000_000;
/** Each figure is raised by this before a ratio is taken, since a tenth of a millisecond is of no account. */
const LEAST_WORK = 100_000;
/** A family has lost above the first ratio, and fails the benchmark from the second. */
const [LOSS, FAILURE] = [1.1, 1.5];
/** Without a technique, a case is stopped at this multiple of its usual work. */
const MOST_RATIO = 10;

const flag = { type: 'boolean' } as const;
const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: flag, save: flag, techniques: flag, verbose: flag, only: text, without: text },
});
const cases = [...generatedCases(values.quick ?? false), ...positionals.flatMap(publicCases)].filter((each) =>
  new RegExp(values.only ?? '').test(keyOf(each)),
);

function keyOf({ family, name }: Pick<Case, 'family' | 'name'>): string {
  return `${family}\t${name}`;
}

/** Gives each job to the next free process. */
async function runJobs(jobs: readonly Job[]): Promise<Measured[]> {
  const results: Measured[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    const child = fork(__filename, process.argv.slice(2));
    child.on('exit', (code) => code && process.exit(code));
    for (let at = next++; at < jobs.length; at = next++) {
      child.send(jobs[at]);
      [results[at]] = await once(child, 'message');
    }
    child.disconnect();
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

/** For each family, the geometric mean of its cases' ratios, from the highest down. */
function ratiosByFamily(now: readonly number[], before: readonly number[]): [family: string, ratio: number][] {
  const logs = new Map<string, number[]>();
  for (const [index, { family }] of cases.entries()) {
    const log = Math.log((now[index] + LEAST_WORK) / (before[index] + LEAST_WORK));
    if (!Number.isNaN(log)) logs.set(family, [...(logs.get(family) ?? []), log]);
  }
  return [...logs]
    .map(([family, own]): [string, number] => [family, Math.exp(own.reduce((a, b) => a + b) / own.length)])
    .sort((a, b) => b[1] - a[1]);
}

async function compareWithBaseline(): Promise<void> {
  const rows = readTable(BASELINE);
  const baseline = new Map(rows.map(({ family, name, work }) => [keyOf({ family, name }), Number(work)]));
  const before = cases.map((each) => baseline.get(keyOf(each)) ?? Number.NaN);
  const results = await runJobs(cases.map((_, index) => ({ index, limit: MOST_WORK })));
  for (const [index, { work, seconds }] of values.verbose ? results.entries() : []) {
    const figures = [before[index] / 1e6, work / 1e6, 1000 * seconds].map((figure) => figure.toFixed(1));
    console.log(`${keyOf(cases[index])}\t${figures[0]} to ${figures[1]} million\t${figures[2]} ms`);
  }
  const ratios = ratiosByFamily(
    results.map(({ work }) => work),
    before,
  );
  for (const [family, ratio] of ratios) {
    if (ratio > LOSS || ratio < 1 / LOSS)
      console.log(`${ratio > 1 ? 'LOST  ' : 'gained'} ${ratio.toFixed(2)}  ${family}`);
  }
  if (values.save) {
    for (const [index, { work }] of results.entries()) baseline.set(keyOf(cases[index]), work);
    const lines = [...baseline].map(([key, work]) => `${key}\t${work}\n`).sort();
    writeFileSync(BASELINE, `family\tname\twork\n${lines.join('')}`);
    return;
  }
  const unknown = cases.filter((_, index) => Number.isNaN(before[index]));
  for (const each of unknown) console.log(`NO BASELINE  ${keyOf(each)}`);
  const failed = ratios.filter(([, ratio]) => ratio >= FAILURE).length;
  console.log(`work: ${ratios.length - failed} passed, ${failed + unknown.length} failed`);
  if (failed + unknown.length > 0) process.exitCode = 1;
}

async function weighTechniques(): Promise<void> {
  const usual = (await runJobs(cases.map((_, index) => ({ index, limit: MOST_WORK })))).map(({ work }) => work);
  const limits = usual.map((work) => Math.min(MOST_WORK, MOST_RATIO * (work + LEAST_WORK)));
  console.log('| Technique | Families that need it most | Family that it costs most |\n|---|---|---|');
  for (const without of values.without?.split(',') ??
    Object.keys({ ...ALL_TECHNIQUES, ...PARTITION_TUNING.techniques })) {
    const results = await runJobs(limits.map((limit, index) => ({ index, limit, without })));
    const ratios = ratiosByFamily(
      results.map(({ work }) => work),
      usual,
    );
    const [needs, costs] = [
      ratios.filter(([, ratio]) => ratio > 1.05).slice(0, 2),
      ratios.filter(([, ratio]) => ratio < 0.95).slice(-1),
    ].map((some) =>
      some.map(([family, ratio]) => `${family.replace('generated ', '')} ${Number(ratio.toPrecision(2))}`).join('; '),
    );
    console.log(`| \`${without}\` | ${needs || 'none'} | ${costs} |`);
  }
}

if (process.send) process.on('message', async (job: Job) => process.send?.(await measure(cases[job.index], job)));
else void (values.techniques ? weighTechniques() : compareWithBaseline());
