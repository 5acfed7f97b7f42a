import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { formatOfName } from '../../src/formats/names';
import { readSource } from '../../src/formats/source';
import { seededRandom } from '../../src/graph/random';
import { readGraphFile } from '../../src/runtime/readGraph';
import { edgesOf, filesNamed, read } from './support';
import { randomSample, WRITERS } from './writers';

describe('choosing the reader', () => {
  test.each(WRITERS.filter(({ file }) => !/\.(graph|sif)$|matrix\.csv$/.test(file)))(
    '$file needs no name',
    async (writer) => {
      const content = writer.write(randomSample(writer, seededRandom(3)));
      expect(edgesOf((await read('-', content)).graph)).toEqual(edgesOf((await read(writer.file, content)).graph));
    },
  );

  test('an extension counts in any case, and behind .gz', () => {
    expect(['A.COL', 'a.clq.b.gz', 'a.graphml', 'col'].map(formatOfName)).toEqual([
      'dimacs',
      'dimacs-binary',
      'graphml',
      undefined,
    ]);
  });

  filesNamed('g.graph').reads('DIMACS under another extension', 'c x\np edge 2 1\ne 1 2\n', '1~2');
  filesNamed('g.txt', { format: 'metis' }).reads('a named format', '2 1\n2\n1\n', '1~2');
  const { reads, refuses } = filesNamed('g.txt');
  reads('DIMACS without a p line', 'c x\ne 1 2\ne 2 3\n', '1~2|2~3', /no "p" line/);
  refuses('a broken workbook', 'PK\x03\x04abc def\n', /workbook is damaged/);
  refuses('a web page', '\n<!DOCTYPE html>\n<html lang="en">\n', /web page/);
  refuses('a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 5\n', /git lfs pull/);
});

describe('files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ariadne ü '));
  afterAll(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };

  test('one that is missing, a folder or empty is refused by name', async () => {
    await expect(readGraphFile(join(folder, 'none.col'))).rejects.toThrow(/none\.col: there is no such file/);
    await expect(readGraphFile(folder)).rejects.toThrow(/is a folder/);
    await expect(readGraphFile(write('empty.col', ''))).rejects.toThrow(/empty\.col:1: the file is empty/);
  });

  test('a large one is read whole, and its lines are counted across the windows of the scan', async () => {
    const lines = 1_500_000;
    const path = write('large.txt', `${'12345 67890\r\n'.repeat(lines)}7 7\r\n1 2`);
    const { graph, warnings } = await readGraphFile(path);
    expect([edgesOf(graph), warnings[0].line]).toEqual([['12345~67890', '1~2'], lines + 1]);
  });

  test('one past the limit is refused unread', async () => {
    const path = write('huge.col', '');
    truncateSync(path, 2 ** 31);
    await expect(readGraphFile(path)).rejects.toThrow(/more than 2 GiB/);
  });
});

describe('limits and damage', () => {
  const packed = gzipSync('p edge 2 1\ne 1 2\n');
  const { reads, refuses } = filesNamed('g.gz');
  reads('gzip twice, with padding', [...gzipSync(packed), 0, 0], '1~2');
  refuses('gzip that is cut short', packed.subarray(0, -3), /^undefined: .*cut short/);
  refuses('a member with a damaged start', [...packed, ...packed.subarray(1)], /^undefined: .*damaged/);
  refuses('a gzip bomb', Buffer.concat(Array(4000).fill(gzipSync(Buffer.alloc(2 ** 20)))), /200 times/);
  filesNamed('g.col').refuses('four billion vertices', 'p edge 4000000000 1\n', /^1: .*limit of 50,000,000/);
  filesNamed('g.col').refuses('a huge vertex with no p line', 'e 1 4000000000\n', /^1: .*limit/);
  filesNamed('g.col').reads('a huge count of edges', 'p edge 2 99999999999999\ne 1 2\n', '1~2', /cut short/);
  filesNamed('g.graph').refuses('four billion vertices', '4000000000 1\n', /limit/);
  filesNamed('g.mtx').refuses('four billion rows', '4000000000 4000000000 1\n', /limit/);
  filesNamed('g.net').refuses('four billion vertices', '*Vertices 4000000000\n', /limit/);
  filesNamed('g.s6').refuses('68 billion vertices', ':~~~~~~~~\n', /limit/);
  filesNamed('g.txt').refuses('a huge label', `a ${'b'.repeat(2 ** 20 + 1)}\n`, /1 MiB/);
  filesNamed('g.gml').refuses('deep nesting', `graph [ ${'a [ '.repeat(1e5)}`, /nesting/);
  filesNamed('g.json').refuses('deep nesting', '['.repeat(1e5), /nesting/);
  filesNamed('g.dot').refuses('deep nesting', `graph ${'{'.repeat(1e5)}`, /nesting/);
  const group = `{${Array.from({ length: 16_000 }, (_, v) => v).join(' ')}}`;
  filesNamed('g.dot').refuses('a huge product', `graph { ${group} -- ${group} }`, /more edges than the limit/);
  filesNamed('g.graphml').refuses('deep nesting', `<graphml>${'<a>'.repeat(1e5)}`, /nesting/);
  filesNamed('g.graphml').refuses(
    'entities',
    '<!DOCTYPE g [\n<!ENTITY a "b">]>\n<graphml>&a;</graphml>',
    /^2: XML entities/,
  );
});

describe('weights', () => {
  const files = (weight) => ({
    'g.col': `p edge 2 0\nn 1 68719476737\nn 2 ${weight}\n`,
    'g.graph': `2 0 110 2\n9 68719476737 9\n9 ${weight} 9\n`,
    'g.gml': `graph [\nnode [ id 1 weight 68719476737 ]\nnode [ id 2 weight ${weight} ] ]`,
    'g.dot': `graph {\nnode [weight=68719476737] a -- b\nb [weight="${weight}"] }`,
    'g.json': `{"edges":[],\n"nodes":[{"id":1,"weight":68719476737},\n{"key":2,"attributes":{"weight":${weight}}}]}`,
    'g.graphml': `<graphml><key id="k" for="node" attr.name="weight"><default>68719476737</default></key>
      <graph><node id="a"/>\n<node id="b"><data key="k"> ${weight} </data></node></graph></graphml>`,
  });

  test.each(Object.keys(files(0)))(
    '%s: large and decimal ones are kept; bad ones matter only if used',
    async (name) => {
      const { graph } = await read(name, files('2.5e-1')[name], { weighted: true });
      expect([...graph.weights]).toEqual([2 ** 36 + 1, 0.25]);
      for (const bad of ['-1', 'NaN', 'Infinity']) {
        await expect(read(name, files(bad)[name], { weighted: true })).rejects.toMatchObject({ line: 3 });
        expect((await read(name, files(bad)[name])).warnings).toEqual([]);
      }
    },
  );

  test('a DIMACS vertex without an n line weighs 1', async () => {
    expect([...(await read('g.col', 'p edge 2 0\nn 0 5\n')).graph.weights]).toEqual([5, 1]);
  });

  const weighted = (name) => filesNamed(name, { weighted: true });
  weighted('g.col').refuses('no weights', 'c\np edge 2 0\n', /^2: .*no vertex weights/);
  weighted('g.col').refuses('two for one vertex', 'p edge 2 0\nn 1 2\nn 1 3\n', /^3: .*another weight/);
  weighted('g.dot').reads('a node without one', 'graph { a [weight=1]\nb }', 'a|b', /^2: .*no weight/);
});

describe('positions', () => {
  test('columns count UTF-16 units, and a cell of several lines is cut at the first', async () => {
    const source = await readSource(Buffer.from('title\r\nto,from\r\n🙂é,x\r\n"a\r\nb",x'), 'g.csv');
    expect(source.headerLine).toBe(2);
    expect(source.mentionAt(3, 4)).toMatchObject({ line: 3, start: 4, end: 5 });
    expect(source.mentionAt(4, 1)).toMatchObject({ line: 4, start: 1, end: 2 });
    expect(source.mentionAt(2, 1)).toBeUndefined();
  });

  test('a visit can be narrowed to some vertices, and sees those outside edges', async () => {
    const source = await readSource(Buffer.from('p edge 3 2\ne 0 1\ne 1 2\nn 1 5\n'), 'g.col');
    const seen = [];
    source.visit({ edge: (...ends) => seen.push(...ends), vertex: (mention) => seen.push(mention) }, (v) => v > 0);
    expect(seen).toEqual([
      { vertex: 1, line: 3, start: 2, end: 3 },
      { vertex: 2, line: 3, start: 4, end: 5 },
      { vertex: 1, line: 4, start: 2, end: 3 },
    ]);
  });
});
