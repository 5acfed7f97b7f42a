// Groups, points and observations, each against a plain calculation on seeded tables.
import { describe, expect, test } from 'vitest';
import { ValuedSource } from '../../src/formats/valuedSource';
import { seededRandom } from '../../src/graph/random';
import { edgesOf, filesNamed, labelsOf, read } from './support';
import { workbook } from './workbooks';

const SEEDS = Array.from({ length: 40 }, (_, seed) => seed + 1);
const range = (count) => [...Array(count).keys()];
const csv = (rows) => `${rows.map((row) => row.join(',')).join('\n')}\n`;
const refusalOf = (...file) => read(...file).then(expect.unreachable, (error) => error);

/** The reader, and the editor's one reading for all thresholds, must both give the pairs whose value passes. */
async function expectPairs(text, options, names, measure) {
  const { minValue = -Infinity, maxValue = Infinity, absolute } = options;
  const passes = (value) =>
    (absolute ? Math.abs(value) : value) >= minValue && (absolute ? Math.abs(value) : value) <= maxValue;
  const pairs = names.flatMap((a, u) =>
    names.flatMap((b, v) => (u < v && passes(measure(u, v)) ? [[a, b].sort().join('~')] : [])),
  );
  const valued = await ValuedSource.read(Buffer.from(text), 'g.csv', options);
  for (const { graph } of [await read('g.csv', text, options), valued.at(options)]) {
    expect(labelsOf(graph).sort()).toEqual(names.toSorted());
    expect(edgesOf(graph).sort()).toEqual(pairs.sort());
  }
}

describe('groups', () => {
  test('join items by the number that they share, from lists and from memberships', async () => {
    for (const seed of SEEDS) {
      const random = seededRandom(seed);
      const groups = range(3 + (seed % 12)).map(() =>
        range(1 + Math.floor(6 * random())).map(() => `e${Math.floor(12 * random())}`),
      );
      const names = [...new Set(groups.flat())];
      const shared = (u, v) => groups.filter((group) => group.includes(names[u]) && group.includes(names[v])).length;
      const options = { format: 'groups', minValue: 1 + (seed % 3) };
      await expectPairs(csv(groups), options, names, shared);
      const memberships = groups
        .flatMap((group, index) => group.map((item) => [index, 'x', item]))
        .sort(() => random() - 0.5);
      await expectPairs(
        csv([['who', 'note', 'exam'], ...memberships]),
        { ...options, vertexColumn: 'exam', groupColumn: 'who' },
        names,
        shared,
      );
    }
  });

  const lists = filesNamed('g.csv', { format: 'groups' });
  lists.reads('an item that shares nothing, and marks that fill a row', 'a,b,NA\nc,,\nb,d,a\n', 'a~b|a~d|b~d|c');
  lists.reads('a header over numbers', 'exam1,exam2\n1,2\n2,3\n', '1~2|2~3');
  lists.reads(
    'a column that may name the groups',
    'g1,a,b\ng2,a,c\ng3,b\ng4,c\n',
    'a~b|a~c|a~g1|a~g2|b~g1|b~g3|c~g2|c~g4',
    /set --group-column 1 \(3 vertices and 2 edges\)/,
  );
  filesNamed('g.csv', { format: 'groups', vertexColumn: 'exam' }).reads(
    'items without a group',
    'who,exam\n1,a\n,b\n,c\n1,d\n',
    'a~d|b|c',
  );

  lists.reads('the index of pandas', ',0,1\n0,a,b\n1,b,c\n', 'a~b|b~c');
  lists.reads('a first row of one item with a space', 'whole milk\nwhole milk,tea\n', 'tea~whole milk');
  lists.reads('ids above a series of headings', 'who,exam1,exam2\n1,1,2\n', '1~2', /read column 1 as items/);
  lists.reads('sorted lists that all begin alike', '1,2,3\n1,2\n1,3\n1,2,3\n', '1~2|1~3|2~3');
  lists.refuses('a table of marks', 'who,art,law\na,1,1\nb,0,1\n', /only mark who is in a group/);

  test('one huge group is refused at its line', async () => {
    const { message } = await refusalOf('g.txt', `1 2\n${range(100_000).join(' ')}\n`, { format: 'groups' });
    expect(message).toBe('g.txt:2: a group of 100,000 items would give more pairs than the limit of 50,000,000');
  });
});

describe('points', () => {
  test('in one to four dimensions are Euclidean', async () => {
    for (const seed of SEEDS) {
      const random = seededRandom(seed);
      const axes = range(1 + (seed % 4));
      const points = range(60).map(() => axes.map(() => Math.floor(12 * random()) - 6));
      const names = points.map((_, i) => `p${i}`);
      const text = csv([
        ['name', ...axes.map((axis) => `c${axis}`)],
        ...points.map((point, i) => [names[i], ...point.map((x) => x / 10)]),
      ]);
      const distance = (u, v) =>
        Math.sqrt(axes.reduce((sum, axis) => sum + (points[u][axis] - points[v][axis]) ** 2, 0)) / 10;
      const bounds = [{ maxValue: 0.3 }, { maxValue: 0 }, { minValue: 0.5 }, { minValue: 0.2, maxValue: 0.5 }][
        (seed % 5) % 4
      ];
      await expectPairs(text, { format: 'points', ...bounds }, names, distance);
    }
  });

  test('on the Earth are right across the date line and around the poles', async () => {
    for (const seed of SEEDS) {
      const random = seededRandom(seed);
      const places = [
        () => [90 - 3 * random(), 360 * random() - 180],
        () => [4 * random() - 90, 360 * random()],
        () => [60 + random(), (random() < 0.5 ? 178 : -180) + 2 * random()],
        () => [180 * random() - 90, 360 * random() - 180],
      ];
      const points = [[90, 0], [90, 50], [60.5, 180], [60.5, -180], ...range(60).map(places[seed % 4])];
      const vectors = points
        .map((point) => point.map((degrees) => (degrees * Math.PI) / 180))
        .map(([a, b]) => [Math.cos(a) * Math.cos(b), Math.cos(a) * Math.sin(b), Math.sin(a)]);
      const distance = (u, v) =>
        2 * 6371.0088 * Math.asin(Math.min(1, Math.hypot(...vectors[u].map((x, axis) => x - vectors[v][axis])) / 2));
      const text = csv([['Lng', 'Lat'], ...points.map((point) => point.toReversed())]);
      const maxValue = [40, 150, 3000, 15_000, 21_000][seed % 5];
      await expectPairs(
        text,
        { format: 'points', maxValue },
        points.map((_, i) => String(i + 1)),
        distance,
      );
    }
  });

  const { reads, refuses } = filesNamed('g.csv', { format: 'points', maxValue: 1.5 });
  reads('with other numbers beside x and y', 'id,x,y,value\n7,0,0,50\n3,1,1,90\n', '3~7');
  reads(
    'whose coordinates are a guess',
    'name,a,b,value\np,0,0,50\nq,1,1,90\n',
    'p|q',
    /read all of a, b and value as coordinates/,
  );
  reads('without a header', '101,0,0\n205,1,1\n', '1|2', /read all of column 1, column 2 and column 3/);
  reads('with a latitude alone', 'name,lat,value\np,0,0\nq,1,1\n', 'p~q', /as coordinates/);
  filesNamed('g.csv', { format: 'points', maxValue: 1, weightColumn: 'z' }).reads(
    'whose z is a weight',
    'name,x,y,z\np,0,0,5\nq,0,1,9\n',
    'p~q',
  );
  refuses('a latitude past 90', 'name,lat,lon\na,10,20\nb,91,20\n', /^3: the latitude 91 is past 90/);
  refuses('a missing coordinate', 'name,x,y\na,1,2\nb,NA,2\n', /^3: this point lacks its coordinate/);

  test('say their unit, take weights from their own table, and may be in a workbook', async () => {
    const bytes = workbook({
      Sites: [
        ['site', 'latitude', 'longitude', 'value'],
        ['a', 0, 0, 3],
        ['b', 0, 1, 4],
      ],
    });
    const { graph, reading, warnings } = await read('g.xlsx', bytes, {
      format: 'points',
      maxValue: 111.2,
      weightColumn: 'value',
    });
    expect([graph.edgeCount, [...graph.weights], warnings]).toEqual([1, [3, 4], []]);
    expect(reading.description).toMatch(
      /great-circle distances in kilometres.*distance in km ≤ 111.2.*the column value/,
    );
  });

  test('that give too many pairs are refused, with or without a threshold', async () => {
    const text = csv([['x', 'y'], ...range(20_000).map((i) => [i % 100, i / 100])]);
    expect((await refusalOf('g.csv', text, { format: 'points' })).message).toMatch(
      /20,000 points would give more pairs.*set --max-value$/,
    );
    expect((await refusalOf('g.csv', text, { format: 'points', maxValue: 1000 })).code).toBe('too-many-pairs');
  });
});

describe('observations', () => {
  function pearson(xs, ys) {
    const both = xs.flatMap((x, row) => (x === 'NA' || ys[row] === 'NA' ? [] : [[x, ys[row]]]));
    const [a, b] = [0, 1]
      .map((side) => both.map((pair) => pair[side] - both[0][side]))
      .map((values) => values.map((value) => value - values.reduce((sum, each) => sum + each) / values.length));
    const dot = (p, q) => p.reduce((sum, value, row) => sum + value * q[row], 0);
    return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  }

  test('correlate over the rows that have both, whatever their offsets and outliers', async () => {
    for (const seed of SEEDS) {
      const random = seededRandom(seed);
      const cell = (column, row) =>
        row > 0 && random() < (seed % 3) * 0.3
          ? 'NA'
          : (column % 3) * 1e9 + (row === column + 1 && seed % 2 ? 1e8 : Math.floor(3 * random()));
      const columns = range(9).map((column) => range(12).map((row) => cell(column, row)));
      const names = columns.map((_, column) => `v${column}`);
      const text = csv([
        ['', 'kind', ...names],
        ...range(12).map((row) => [row, 'k', ...columns.map((column) => column[row])]),
      ]);
      const { pairs } = await ValuedSource.read(Buffer.from(text), 'g.csv', { format: 'observations' });
      for (const [at, value] of pairs.values.entries())
        expect(value).toBeCloseTo(pearson(columns[pairs.ends[2 * at]], columns[pairs.ends[2 * at + 1]]), 11);
      await expectPairs(text, { format: 'observations', minValue: 0.3141, absolute: true }, names, (u, v) =>
        pearson(columns[u], columns[v]),
      );
    }
  });

  const { reads } = filesNamed('g.csv', { format: 'observations', minValue: 1 });
  reads('doubt a first row of years', '2019,2020,2021\n1,5,2\n4,1,1\n2,2,7\n', '1|2|3', /may be a header/);
  reads(
    'name what is left out, and doubt a constant',
    'id,kind,a,b,k\n1,x,0.1,0.3,5\n2,y,0.2,0.6,5\n3,y,0.7,2.1,5\n',
    'a~b|k',
    /left out 2 columns.*id and kind/,
    /"k" is constant/,
  );
  reads(
    'doubt a column with one word in it',
    'a,b,c\n1,2,3\n2,4,<1\n3,6,2\n',
    'a~b',
    /left out 1 column/,
    /^3: left out c, though most/,
  );
  filesNamed('g.csv', { format: 'observations', columns: 'c,1', maxValue: 0 }).reads(
    'take the chosen columns',
    'a,b,c\n1,2,3\n2,4,2\n3,6,2\n',
    'a~c',
  );
});

test.each([
  ['groups', 'g.txt', '1 2 3\n1 4\n2 3 5 6\n1 5 6\n4\n2 6\n'],
  ['groups', 'g.csv', `student,exam\n${csv(range(12).map((i) => [`s${i >> 1}`, ['art', 'law', 'maths'][i % 3]]))}`],
  ['points', 'g.csv', 'name,lat,lon\na,1.5,2.5\nb,3.5,4.5\nc,5.5,6.5\n'],
  ['points', 'g.csv', 'id,x,y\n1,2,3\n2,3,1\n3,1,1\n4,2,2\n5,3,3\n'],
  [
    'observations',
    'g.csv',
    `p,q,r,s\n${csv(range(9).map((i) => [1, 2, 3, 4].map((k) => ((i * k * 37) % 23) + 0.25)))}`,
  ],
])('a table that looks like %s is told so, and is not read so', async (format, name, text) => {
  const told = await read(name, text).then(
    ({ warnings }) => warnings.filter(({ doubt }) => doubt),
    (error) => [error],
  );
  expect(told.flatMap(({ remedies = [] }) => remedies.map(({ options }) => options?.format))).toContain(format);
});

test.each([
  ['student,exams\ns1,"Music, Law"\ns2,"Law, Art"\n', { format: 'groups', groupColumn: 'student' }, ['no-edges']],
  ['student,exams\ns1,Music/Law\ns2,Law/Art\n', { format: 'groups', vertexColumn: 'exams' }, ['no-edges']],
  ['name,X,Y\na,4.01,45.0\nb,4.02,45.0\nc,4.5,45.3\n', { format: 'points', maxValue: 5 }, ['maybe-degrees']],
  ['name,X,Y\na,4.01,45.0\nb,4.02,45.0\nc,4.5,45.3\n', { format: 'points', maxValue: 0.1 }, []],
  ['name,x,y\na,0.5,0.1\nb,30.2,45.0\nc,4.5,20.3\n', { format: 'points', maxValue: 99 }, []],
])('%j, read with %j, has the doubts %j', async (text, options, codes) => {
  const { warnings } = await read('g.csv', text, options);
  expect(warnings.flatMap(({ doubt, code }) => (doubt ? code : []))).toEqual(codes);
});

test.each([
  ['Patient ID', false],
  ['sample_id', false],
  ['userId', false],
  ['acid', true],
  ['ACID', true],
])('a column of different whole numbers headed %s is a variable: %s', async (heading, isVariable) => {
  const text = `${heading},a,b\n563,1.5,2.5\n598,2.5,1.5\n17,0.5,4.5\n`;
  const { graph } = await read('g.csv', text, { format: 'observations', minValue: 0.3 });
  expect(labelsOf(graph).includes(heading)).toBe(isVariable);
});
