// Gives Ariadne, HiGHS and CHILS the same time on one thread for the heaviest independent set of each graph.
// npm run bench:conflicts -- FILE... [--python PATH] [--chils PATH] [--limit 10] [--seeds 5]
// That Python must have SciPy, which holds a native HiGHS. A file without weights counts each vertex as 1.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Adjacency, neighboursOf, worth } from '../../src/graph/graph';
import { runToEnd } from '../../src/graph/steps';
import { readGraphFile } from '../../src/runtime/readGraph';
import { weightsOf } from '../../src/search/linear/prices';
import { cliqueRows } from '../../src/search/linear/rows';
import type { Result } from '../../src/solve/result';
import { findFault } from '../../src/verify/cliqueCheck';
import { COMMAND, median, timeOnce } from './timing';

/** HiGHS does not finish its first linear programme on a larger graph. */
const MOST_HIGHS_VERTICES = 10_000;
/** CHILS takes whole weights of 64 bits, and HiGHS takes 1e20 for infinity. Others are scaled until the heaviest is this. */
const SCALED_WEIGHT = 1e8;

const HIGHS = `
import json, sys, time, numpy, scipy.optimize as o, scipy.sparse as s
m = json.load(sys.stdin)
w = numpy.array(m["weights"], float)
rows = s.csr_matrix((numpy.ones(len(m["members"])), m["members"], m["starts"]), shape=(len(m["starts"]) - 1, len(w)))
start = time.time()
r = o.milp(-w, integrality=1, bounds=o.Bounds(0, 1), constraints=o.LinearConstraint(rows, -numpy.inf, 1),
           options={"time_limit": m["limit"], "mip_rel_gap": 0})
chosen = [] if r.x is None else numpy.flatnonzero(r.x > 0.5).tolist()
print(json.dumps({"set": chosen, "isProved": bool(r.status == 0), "seconds": time.time() - start}))
`;

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { python: text, chils: text, limit: { ...text, default: '10' }, seeds: { ...text, default: '5' } },
});
const limit = Number(values.limit);
/** Every program stops by itself. This only guards against one that hangs. */
const patience = 10 * limit + 60;

const shown = (value: number): string =>
  Number.isSafeInteger(Math.round(value))
    ? value.toLocaleString('en', { maximumFractionDigits: 2 })
    : value.toPrecision(5);

function checkedWorth(graph: Adjacency, set: number[]): string {
  if (findFault(graph, set, true)) throw new Error("A peer's set is not independent.");
  return shown(worth(graph, set));
}

function weightsForPeers(graph: Adjacency): number[] {
  const weights = [...weightsOf(graph)];
  const heaviest = weights.reduce((a, b) => Math.max(a, b));
  return weights.every(Number.isSafeInteger) ? weights : weights.map((weight) => (SCALED_WEIGHT * weight) / heaviest);
}

function ariadne(file: string, graph: Adjacency): string {
  const runs = Array.from({ length: Number(values.seeds) }, (_, index) => {
    const flags = ['--complement', ...(graph.weights ? ['--weighted'] : []), '--threads', '1', '--json'];
    const args = [COMMAND, 'solve', file, ...flags, '--time-limit', values.limit, '--seed', String(index + 1)];
    const { seconds, output } = timeOnce(process.execPath, args, patience);
    const { status, weight, size, upperBound } = JSON.parse(output) as Result;
    return { value: weight ?? size, upperBound, seconds: status === 'optimal' ? seconds : Infinity };
  });
  const [value, bound, seconds] = (['value', 'upperBound', 'seconds'] as const).map((field) =>
    median(runs.map((run) => run[field])),
  );
  return `${shown(value)}, ${seconds < Infinity ? `proved in ${seconds.toFixed(1)} s` : `at most ${shown(bound)}`}`;
}

/** It gets the rows that Ariadne begins with, and the time to find them is not counted. */
function highs(python: string, graph: Adjacency): string {
  if (graph.vertexCount > MOST_HIGHS_VERTICES) return '';
  const input = JSON.stringify({ ...runToEnd(cliqueRows(graph, Infinity)), weights: weightsForPeers(graph), limit });
  const { set, isProved, seconds } = JSON.parse(timeOnce(python, ['-c', HIGHS], patience, { input }).output);
  return `${checkedWorth(graph, set)}${isProved ? `, proved in ${seconds.toFixed(1)} s` : ''}`;
}

function chils(program: string, graph: Adjacency, folder: string): string {
  const rows = weightsForPeers(graph).map((weight, v) => [
    Math.round(weight),
    ...neighboursOf(graph, v).map((u) => u + 1),
  ]);
  const [input, output] = [join(folder, 'graph.metis'), join(folder, 'set')];
  writeFileSync(
    input,
    `${graph.vertexCount} ${graph.edgeCount} 10\n${rows.map((row) => `${row.join(' ')}\n`).join('')}`,
  );
  rmSync(output, { force: true });
  timeOnce(program, ['-g', input, '-o', output, '-t', values.limit, '-p', '1', '-c', '1', '-r', '1'], patience);
  // Around vertices of very high degree, it can overrun its time by minutes.
  if (!existsSync(output)) return 'no answer';
  const members = readFileSync(output, 'utf8').match(/\d+/g) ?? [];
  return checkedWorth(
    graph,
    members.map((number) => Number(number) - 1),
  );
}

async function main(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'ariadne-bench-'));
  console.log('| Graph | Ariadne | HiGHS | CHILS |\n|---|---|---|---|');
  try {
    for (const file of positionals) {
      const { graph } = await readGraphFile(file, {});
      const peers = [values.python && highs(values.python, graph), values.chils && chils(values.chils, graph, scratch)];
      console.log(`| ${[basename(file).replace(/\..*/, ''), ariadne(file, graph), ...peers].join(' | ')} |`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

void main();
