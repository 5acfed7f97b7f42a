// Times the whole of `ariadne colour` on one thread, by the median of five seeds, beside CaDiCaL and HEAD. Build first.
// npm run bench:colour -- FILE... [--seconds 10] [--format NAME] [--cadical PROGRAM] [--head PROGRAM]
//
// Both peers are told how many colours Ariadne has used, which favours them. HEAD must find as good a colouring. CaDiCaL
// must refute one colour fewer, with Ariadne's clique coloured first, and is not asked where that clique is proof enough.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { FormatName } from '../../src/formats/names';
import { type Graph, neighboursOf } from '../../src/graph/graph';
import { requireVertex } from '../../src/graph/labels';
import type { PartitionResult } from '../../src/partition/result';
import { readGraphFile } from '../../src/runtime/readGraph';
import { dimacsOf } from '../graphs/dimacs';
import { COMMAND, median, timeOnce } from './timing';

const SEEDS = 5;
/** The text of a larger formula would not fit into one string. */
const MOST_CLAUSES = 15_000_000;

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { ...text, default: '10' }, format: text, cadical: text, head: text },
});
const limit = Number(values.seconds);

interface Outcome {
  readonly result: PartitionResult;
  /** Infinite without a proof. */
  readonly seconds: number;
}

function colour(file: string): Outcome[] {
  const outcomes: Outcome[] = [];
  const isDecided = (): boolean => {
    const alike = outcomes.filter(({ result }) => result.parts.length === outcomes[0].result.parts.length);
    return alike.filter(({ seconds }) => seconds === Infinity).length > SEEDS / 2;
  };
  // Once most seeds agree and have no proof, the others cannot change the median.
  for (let seed = 1; seed <= SEEDS && !isDecided(); seed++) {
    const flags = ['--json', '--threads', '1', '--seed', `${seed}`, '--time-limit', `${limit}`];
    const format = values.format ? ['--format', values.format] : [];
    const { seconds, output } = timeOnce(process.execPath, [COMMAND, 'colour', file, ...flags, ...format], 3 * limit);
    const result = JSON.parse(output) as PartitionResult;
    outcomes.push({ result, seconds: result.status === 'optimal' && seconds <= limit ? seconds : Infinity });
  }
  return outcomes;
}

function formulaOf(graph: Graph, count: number, clique: readonly number[]): string {
  const colours = [...Array(count).keys()];
  const variable = (v: number, c: number): number => 1 + count * v + c;
  const clauses = clique.map((v, c) => `${variable(v, c)} 0`);
  for (let v = 0; v < graph.vertexCount; v++) {
    clauses.push(`${colours.map((c) => variable(v, c)).join(' ')} 0`);
    for (const u of neighboursOf(graph, v))
      if (u < v) for (const c of colours) clauses.push(`-${variable(u, c)} -${variable(v, c)} 0`);
  }
  return `p cnf ${count * graph.vertexCount} ${clauses.length}\n${clauses.join('\n')}\n`;
}

function shown(seconds: number): string {
  return Number.isFinite(seconds) ? seconds.toFixed(2) : 'no';
}

async function peers(file: string, count: number, witness: readonly string[], folder: string): Promise<string[]> {
  if (!values.cadical && !values.head) return ['', ''];
  const { graph } = await readGraphFile(file, { format: values.format as FormatName | undefined });
  const run = (program: string, input: string, flags: string[], more: string[], success: RegExp): string => {
    writeFileSync(join(folder, 'input'), input);
    const { seconds, output } = timeOnce(program, [...flags, join(folder, 'input'), ...more], limit);
    return shown(success.test(output) ? seconds : Infinity);
  };
  const clique = witness.map((label) => requireVertex(graph, label));
  const needsProof = clique.length < count && graph.edgeCount * count <= MOST_CLAUSES;
  return [
    values.cadical && needsProof ? run(values.cadical, formulaOf(graph, count - 1, clique), ['-q'], [], /UNSAT/) : '',
    values.head ? run(values.head, dimacsOf(graph), ['-d', '1'], [`${count}`], /#Runs : 1/) : '',
  ];
}

async function main(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'ariadne-colour-'));
  let proved = 0;
  console.log(
    '| Graph | At least | Colours | Found after | Proved in | CaDiCaL | HEAD |\n|---|--:|--:|--:|--:|--:|--:|',
  );
  for (const file of positionals) {
    const outcomes = colour(file);
    const of = (figure: (outcome: Outcome) => number): number => median(outcomes.map(figure));
    const [count, seconds] = [of(({ result }) => result.parts.length), of((outcome) => outcome.seconds)];
    const found = of(({ result }) => (result.parts.length > count ? Infinity : (result.seconds.best ?? 0)));
    const own = [basename(file), of(({ result }) => result.lowerBound), count, shown(found), shown(seconds)];
    console.log(`| ${[...own, ...(await peers(file, count, outcomes[0].result.witness, folder))].join(' | ')} |`);
    if (Number.isFinite(seconds)) proved++;
  }
  rmSync(folder, { recursive: true });
  console.log(`\n${proved} of ${positionals.length} are proved.`);
}

void main();
