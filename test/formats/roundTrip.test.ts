import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readSource } from '../../src/formats/source';
import { labelOf } from '../../src/graph/labels';
import { seededRandom } from '../../src/graph/random';
import { edgesOf, labelsOf, read, spellEdge } from './support';
import { randomSample, WRITERS } from './writers';

const SEEDS = 30;
const LINE_ENDS = ['\n', '\r\n', '\r'];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}\x1a`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, /[\u0100-\uffff]/.test(text) ? 'utf8' : 'latin1'),
];

function savedSomehow(content, seed) {
  const bytes =
    typeof content === 'string' ? ENCODINGS[seed % 5](content.replaceAll('\n', LINE_ENDS[seed % 3])) : content;
  return seed % 4 === 0 ? Buffer.concat([gzipSync(bytes.subarray(0, 9)), gzipSync(bytes.subarray(9))]) : bytes;
}

describe.each(WRITERS)('$file', (writer) => {
  const samples = Array.from({ length: SEEDS }, (_, seed) => randomSample(writer, seededRandom(seed)));
  const edgesIn = ({ labels, edges }) => edges.map(([u, v]) => spellEdge(labels[u], labels[v])).sort();

  test('gives back the graph that was written, however the file was saved', async () => {
    for (const [seed, sample] of samples.entries()) {
      const { graph, warnings } = await read(writer.file, savedSomehow(writer.write(sample), seed));
      const kept = sample.labels.filter((_, v) => writer.keepsIsolated || sample.edges.flat().includes(v));
      expect(labelsOf(graph).sort()).toEqual(kept.sort());
      expect(edgesOf(graph)).toEqual(edgesIn(sample));
      if (writer.labels !== 'words') expect(warnings).toEqual([]);
    }
  });

  if (/\.(b|g6|s6)$/.test(writer.file)) return;

  test('says where each edge is written', async () => {
    for (const [seed, sample] of samples.slice(0, 9).entries()) {
      const text = writer.write(sample).replaceAll('\n', LINE_ENDS[seed % 3]);
      const source = await readSource(Buffer.from(text), writer.file);
      expect(labelsOf(source.graph)).toEqual(labelsOf((await read(writer.file, text)).graph));
      const lines = text.split(/\r\n|\r|\n/);
      const found = new Set();
      const misplaced = [];
      source.visit({
        edge(...ends) {
          const labels = ends.map(({ vertex }) => labelOf(source.graph, vertex));
          ends.forEach(({ line, start, end }, i) => {
            const written = lines[line - 1].slice(start, end);
            if (writer.spellsLabels && written !== '' && !/["<&]/.test(labels[i]) && written !== labels[i])
              misplaced.push(written);
          });
          found.add(spellEdge(...labels));
        },
      });
      expect(misplaced).toEqual([]);
      expect([...found].sort()).toEqual(edgesIn(sample));
    }
  });
});
