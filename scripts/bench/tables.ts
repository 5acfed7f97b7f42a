// Reads generated tables of known meaning, and counts how each reading ends.
// npm run bench:tables -- [COUNT] [FIRST SEED]

import { InputError } from '../../src/base/inputError';
import { neighboursOf } from '../../src/graph/graph';
import { labelOf } from '../../src/graph/labels';
import { readGraphBytes } from '../../src/runtime/readGraph';
import { type KnownTable, knownTable } from '../graphs/tables';
import { isMain } from '../isMain';

const ENDINGS = ['right', 'right, with a doubt', 'refused', 'wrong, with a doubt', 'wrong, without a doubt'] as const;

export async function endingOf(
  { name, text, edges }: KnownTable,
  read = readGraphBytes,
): Promise<(typeof ENDINGS)[number]> {
  try {
    const { graph, warnings } = await read(Buffer.from(text), name);
    const isKnown = (u: number, v: number): boolean =>
      edges.has([labelOf(graph, u), labelOf(graph, v)].sort().join('\t'));
    let isRight = graph.edgeCount === edges.size;
    for (let u = 0; isRight && u < graph.vertexCount; u++) isRight = neighboursOf(graph, u).every((v) => isKnown(u, v));
    if (warnings.some(({ doubt }) => doubt)) return isRight ? 'right, with a doubt' : 'wrong, with a doubt';
    return isRight ? 'right' : 'wrong, without a doubt';
  } catch (error) {
    if (error instanceof InputError) return 'refused';
    throw error;
  }
}

async function main(count: number, firstSeed: number): Promise<void> {
  const endings = { ordinary: [] as string[], other: [] as string[] };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const table = knownTable(seed);
    endings[table.isOrdinary ? 'ordinary' : 'other'].push(await endingOf(table));
  }
  console.log('| Reading | Ordinary lists | Other tables |\n|---|--:|--:|');
  for (const ending of ENDINGS) {
    const counts = Object.values(endings).map((list) => list.filter((each) => each === ending).length);
    console.log(`| ${[ending, ...counts].join(' | ')} |`);
  }
}

if (isMain(__filename)) void main(Number(process.argv[2] ?? 3000), Number(process.argv[3] ?? 0));
