// `ariadne count` on one thread against Pivoter (all sizes) and kClist (one size), as whole processes. Build first.
// npm run bench:count -- FILE... [--pivoter FOLDER] [--kclist PROGRAM]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { CountResult } from '../../src/count/result';
import { readGraphFile } from '../../src/runtime/readGraph';
import { edgeLines } from '../graphs/dimacs';
import { COMMAND, nodeStartUp, type Timed, time } from './timing';

const LIMIT = 60;
const SIZES = [3, 4, 5];
/** Shorter times count as equal. */
const FLOOR = 0.1;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { pivoter: { type: 'string' }, kclist: { type: 'string' } },
});
const startUp = nodeStartUp();

/** Prints a row, and returns our counts. */
function compare(file: string, size: number | undefined, peer?: Timed): CountResult<string>['counts'] {
  const flags = size ? ['--size', String(size)] : [];
  const ours = time(process.execPath, [COMMAND, 'count', file, '--json', '--threads', '1', ...flags], LIMIT);
  const ratio = peer && Math.max(FLOOR, ours.seconds - startUp) / Math.max(FLOOR, peer.seconds);
  const figures = [ours.seconds, peer?.seconds, ratio].map((figure) => figure?.toFixed(2) ?? '');
  console.log(`| ${[basename(file), size ?? 'all', ...figures].join(' | ')} |`);
  return (JSON.parse(ours.output) as CountResult<string>).counts;
}

async function benchmark(file: string, folder: string): Promise<void> {
  const { graph } = await readGraphFile(file);
  const { pivoter, kclist } = values;
  const [plain, headed] = [join(folder, 'graph.txt'), join(folder, 'graph.edges')];
  const edges = edgeLines(graph).replace(/\d+/g, (label) => String(Number(label) - 1));
  writeFileSync(plain, edges);
  writeFileSync(headed, `${graph.vertexCount} ${graph.edgeCount}\n${edges}`);
  const allSizes = ['-i', headed, '-t', 'A', '-k', '0', '-d', '0'];
  const all = compare(
    file,
    undefined,
    pivoter ? time('bin/degeneracy_cliques', allSizes, LIMIT, { cwd: pivoter }) : undefined,
  );
  for (const size of SIZES) {
    const peer = kclist ? time(kclist, [String(size), plain], LIMIT) : undefined;
    const count = compare(file, size, peer)[size];
    const theirs = /Number of \d+-cliques: (\d+)/.exec(peer?.output ?? '')?.[1] ?? count;
    if (count !== theirs || count !== (all[size] ?? '0'))
      throw new Error(`The counts of size ${size} differ on ${file}.`);
  }
}

async function main(folder: string): Promise<void> {
  console.log(`The ratio leaves out Node's start of ${startUp.toFixed(2)} s, and raises both sides to ${FLOOR} s.\n`);
  console.log('| Graph | Size | Ariadne, seconds | Peer, seconds | Ratio |\n|---|--:|--:|--:|--:|');
  for (const file of positionals) await benchmark(file, folder);
}

const scratch = mkdtempSync(join(tmpdir(), 'ariadne-count-'));
void main(scratch).finally(() => rmSync(scratch, { recursive: true }));
