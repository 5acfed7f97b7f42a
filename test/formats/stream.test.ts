import { expect, test } from 'vitest';
import { parseStream } from '../../src/formats/stream';
import { seededRandom } from '../../src/graph/random';
import { read } from './support';

const EDGES = 16_000;
const pair = (i, gap) => `${1 + (i % 4999)}${gap}${5000 + (i % 3001)}`;
const ring = (v) => `${((v + EDGES - 1) % EDGES) + 1} ${((v + 1) % EDGES) + 1}`;
const KINDS = [
  ['g.col', 'p edge 9000 1', (i) => `e ${pair(i, ' ')}`, ['e 7 7', 'c é', '', 'e 0 1', 'n 1 2', '1 2', 'e 1']],
  [
    'g.txt',
    '# Directed graph',
    (i) =>
      i % 2
        ? pair(i - 1, ' ')
            .split(' ')
            .reverse()
            .join(' ')
        : pair(i, ' '),
    ['7 7', '1 2', '# x', 'é ü', ''],
  ],
  ['g.csv', 'from,to', (i) => pair(i, ','), ['7,7', '"a\nb",é', ',', 'from,to', '\ufffd,1', '1,']],
  ['h.csv', 'u,v', (i) => pair(i, ','), ['7,7', 'a,b', '-1,2']],
  [
    'g.mtx',
    '%%MatrixMarket matrix coordinate real general\n9000 9000 1',
    (i) => `${pair(i, ' ')} 1e3`,
    ['1 2 0', '% x', '1 1 1'],
  ],
  ['g.graph', `${EDGES} ${EDGES}`, ring, ['% x', '% y', '']],
] as const;

function sourceOf(bytes) {
  return { size: bytes.length, read: (target, position) => bytes.copy(target, 0, position) };
}

function digest({ graph: { offsets, neighbours, ...graph }, format, warnings }) {
  const spell = (value) => JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? part.join() : part));
  return { graph: spell([graph, offsets, neighbours]), format, warnings };
}

test.each(KINDS)(
  '%s read in parts is the same as read whole, line numbers included',
  async (name, header, row, oddities) => {
    let streamed = 0;
    for (let seed = 0; seed < 12; seed++) {
      const random = seededRandom(seed);
      const lines = Array.from({ length: EDGES }, (_, i) => row(i));
      for (let i = 0; i < seed % 4; i++) {
        lines.splice(4000 + random() * (EDGES - 4000), 0, oddities[Math.floor(random() * oddities.length)]);
      }
      const text = [header, ...lines].join(seed % 3 ? '\n' : '\r\n') + ['', '\n', '\x1a', '\n\n', '\n\x1a'][seed % 5];
      const bytes = Buffer.from(seed % 7 ? text : `\ufeff${text}`, seed % 7 === 3 ? 'latin1' : 'utf8');
      const inParts = await parseStream(sourceOf(bytes), name, {});
      if (!inParts) continue;
      streamed++;
      expect(digest(inParts)).toEqual(digest(await read(name, bytes)));
    }
    expect(streamed).toBeGreaterThan(5);
  },
);

test('a file that turns out not to be UTF-8 after all is left to the whole read', async () => {
  const numbers = Buffer.from('1 2\n'.repeat(30_000));
  const bytes = Buffer.concat([Buffer.from('é 1\n'), numbers, Buffer.from('ü 1\n', 'latin1')]);
  expect(await parseStream(sourceOf(bytes), 'g.txt', {})).toBeUndefined();
});
