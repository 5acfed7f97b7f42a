// Mutates valid files. The only outcomes allowed are a well-formed graph or a located refusal.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/base/inputError';
import { FORMAT_NAMES, type ReadOptions } from '../../src/formats/names';
import { parseSolution } from '../../src/formats/solutions/solutionReader';
import { formatSolution } from '../../src/formats/solutions/solutionWriter';
import { readSource } from '../../src/formats/source';
import { previewTable } from '../../src/formats/table/preview';
import { type Graph, hasEdge, neighboursOf } from '../../src/graph/graph';
import { labelOf } from '../../src/graph/labels';
import { type Random, seededRandom } from '../../src/graph/random';
import { readGraphBytes, unpack } from '../../src/runtime/readGraph';
import { checkSolution } from '../../src/verify/solution';
import { checkAnyBytes, workedExample } from '../certificate/support';
import { randomSample, WRITERS } from './writers';

export interface FuzzCase {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

const FOLDERS = ['cases', 'tableCases'].map((folder) => join('test', 'formats', folder));
const SPLICES = [
  ...'\n\r\t ",;#%{}[]<>()\\:~*-.&=0\0\x1aé',
  ...['\r\n', '\n\n', '""', '00', '-1', '1e999', 'nan', '4000000000', '99999999999999999999', '/*', '--', '->', 'null'],
  ...['\np edge 3 1\n', '\nn 1 2\n', '\ne 0 1\n', '\nsource,target\n', '\n# Directed graph\n', 'sep=;\n', '&#x0;'],
  ...[
    '\n*Arcs\n',
    '\n*Matrix\n',
    '\n*Vertices 2\n',
    'subgraph s {',
    '[weight=2]',
    ' weight 2 ',
    '"weight":2,',
    '<graph>',
    '<![CDATA[',
    ',NA',
    '\n% bip x\n',
  ],
];
/** Only the refusals of damaged binary data have no line. */
const UNLOCATED = /gzip|bit matrix|preamble|UTF-16|workbook|sheet/;
/** Checking more would only slow the fuzzer down. */
const MOST_VERTICES_CHECKED = 10_000;

let corpus: { name: string; bytes: Uint8Array }[] | undefined;

function loadCorpus(): { name: string; bytes: Uint8Array }[] {
  const written = WRITERS.flatMap((writer) =>
    [7, 8].map((seed) => ({
      name: writer.file,
      bytes: Buffer.from(writer.write(randomSample(writer, seededRandom(seed)))),
    })),
  );
  const solution = formatSolution({ clique: ['1', 'a b', '3'], proved: true, weight: 2 });
  const stored = FOLDERS.flatMap((folder) =>
    readdirSync(folder).map((name) => ({ name, bytes: readFileSync(join(folder, name)) })),
  );
  return [
    ...written,
    ...stored,
    { name: 'ours.sol', bytes: Buffer.from(solution) },
    { name: 'example.cert', bytes: Buffer.from(workedExample().text) },
    { name: 'list.sol', bytes: Buffer.from('1, "a b"\n3\n') },
  ];
}

export function fuzzCase(seed: number): FuzzCase {
  corpus ??= loadCorpus();
  const random = seededRandom(seed);
  const original = pick(corpus, random);
  let { bytes } = original;
  do bytes = mutate(bytes, random);
  while (random() < 0.5);
  const options: ReadOptions = {
    format: random() < 0.1 ? pick(FORMAT_NAMES, random) : undefined,
    weighted: random() < 0.1,
    ...(random() < 0.05
      ? { sourceColumn: pick([1, 2, 'to'], random), targetColumn: pick([1, 3, 'from'], random) }
      : {}),
    ...(random() < 0.15 ? { minValue: pick([0, 0.5, 2], random), absolute: random() < 0.5 } : {}),
    valueColumn: random() < 0.03 ? pick([3, 'score', 'weight'], random) : undefined,
    header: random() < 0.05 ? random() < 0.5 : undefined,
  };
  return { name: random() < 0.15 ? '-' : original.name, bytes, options };
}

/** Says what the outcome was, and throws if it is not allowed. */
export async function runCase({ name, bytes, options }: FuzzCase): Promise<'read' | 'refused'> {
  if (name.endsWith('.sol')) return runSolutionCase(name, bytes);
  if (name.endsWith('.cert')) return checkAnyBytes(workedExample().graph, bytes);
  const loaded = await readGraphBytes(bytes, name, options).catch(asRefusal);
  // Keeping positions bypasses the kernel, so this also checks the kernel against the plain readers.
  const source = await unpack(bytes, name)
    .then((plain) => readSource(plain, name, options))
    .catch(asRefusal);
  await previewTable(bytes, name, options);
  if (loaded instanceof InputError || source instanceof InputError) {
    assert.equal(String(loaded), String(source));
    return 'refused';
  }
  const { graph } = loaded;
  assert.deepEqual(source.warnings, loaded.warnings);
  assert.deepEqual(source.reading, loaded.reading);
  assert.doesNotMatch(loaded.reading.description, /\p{Cc}/u);
  if (graph.vertexCount > MOST_VERTICES_CHECKED) return 'read';
  assert.deepEqual(source.graph, graph);
  checkGraph(graph);
  source.visit({
    edge: (from, to) => assert(hasEdge(graph, from.vertex, to.vertex)),
    vertex: ({ vertex, start, end }) => assert(vertex < graph.vertexCount && start >= 0 && start <= end),
  });
  return 'read';
}

async function runSolutionCase(name: string, bytes: Uint8Array): Promise<'read' | 'refused'> {
  const { graph } = await readGraphBytes(Buffer.from('1,3\n1,a b\n3,a b\n'), 'graph.csv');
  try {
    checkSolution(graph, parseSolution(bytes, name));
    return 'read';
  } catch (error) {
    asRefusal(error);
    return 'refused';
  }
}

function asRefusal(error: unknown): InputError {
  if (!(error instanceof InputError)) throw error;
  assert(error.file && (error.line || UNLOCATED.test(error.reason)), `not located: ${error.message}`);
  assert.doesNotMatch(error.reason, /\p{Cc}/u);
  return error;
}

function checkGraph(graph: Graph): void {
  const labels = new Set<string>();
  assert.equal(graph.neighbours.length, 2 * graph.edgeCount);
  for (let v = 0; v < graph.vertexCount; v++) {
    labels.add(labelOf(graph, v));
    assert(neighboursOf(graph, v).every((u, i, row) => u !== v && (i === 0 || row[i - 1] < u) && hasEdge(graph, u, v)));
  }
  assert.equal(labels.size, graph.vertexCount);
  assert(graph.weights?.every((weight) => weight >= 0 && weight < Infinity) ?? true);
}

export function mutate(bytes: Uint8Array, random: Random): Uint8Array {
  // Squaring favours the start of the file, where the headers are.
  const place = () => Math.floor(random() ** 2 * (bytes.length + 1));
  const [at, other] = [place(), place()];
  const length = Math.floor(random() ** 3 * 40);
  const splice = (removed: number, added: ArrayLike<number>) =>
    Buffer.concat([bytes.subarray(0, at), Uint8Array.from(added), bytes.subarray(at + removed)]);
  const mutations = [
    () => splice(1, [Math.floor(random() * 256)]),
    () => splice(1, [48 + Math.floor(random() * 10)]),
    () => splice(1 + length, []),
    () => splice(0, bytes.subarray(other, other + 1 + length)),
    () => splice(0, Buffer.from(pick(SPLICES, random))),
    () => splice(length, Buffer.from(pick(SPLICES, random))),
    () => bytes.subarray(0, bytes.length - at),
  ];
  return pick(mutations, random)();
}

function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[Math.floor(random() * items.length)];
}
