import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readGraphBytes } from '../../src/runtime/readGraph';
import { filesNamed, read } from './support';
import { workbook } from './workbooks';

const EDGES = [
  ['from', 'to', 'r'],
  ['a', 'b, "c"', 0.9],
  ['a', 7, 0.1],
];
const { reads, refuses } = filesNamed('g.xlsx');
const two = workbook({ Empty: [], Links: EDGES, Other: [[1, 2]] });

reads('one sheet with data', workbook({ Empty: [], Links: EDGES }), '7~a|a~b, "c"');
reads(
  'a table that starts at B3',
  workbook({ S: [[], [], [null, null, 'a', 'b'], [null, 'a', 0, 1], [null, 'b', 1, 0]] }),
  'a~b',
);
reads(
  'the first of several sheets',
  two,
  '7~a|a~b, "c"',
  /read the sheet "Links".*set --sheet Other \(2 vertices and 1 edge\)/,
);
for (const sheet of ['other', 3, '3']) filesNamed('g.xlsx', { sheet }).reads(`the sheet ${sheet}`, two, '1~2');
filesNamed('g.xlsx', { sheet: 'x' }).refuses('a missing sheet', two, /no sheet "x".*"Empty", "Links" and "Other"/);
filesNamed('g.xlsx', { sheet: 1 }).refuses('an empty sheet', two, /"Empty" is empty/);
const broken = workbook({ Links: [...EDGES, ['two\nlines', 'a', 1], [], ['a', 'd', 'high']] });
filesNamed('g.xlsx', { minValue: 0 }).refuses('a bad cell', broken, /^6: in the sheet "Links", row 6: "high"/);
refuses('another archive', zipSync({ 'g.col': strToU8('p edge 0 0') }), /no .xlsx workbook/);
refuses('one that is cut short', two.subarray(0, 500), /damaged or cut short/);
const far = '<worksheet><sheetData><row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData></worksheet>';
const near = Array.from({ length: 4000 }, (_, i) => `<row r="${i + 1}"><c><v>1</v></c></row>`).join('');
const wide = far.replace('<sheetData>', `<sheetData>${near}`);
refuses(
  'a cell far to the side of many rows',
  workbook({ S: [] }, { 'xl/worksheets/sheet0.xml': wide }),
  /limit of 50,000,000 cells/,
);

const blank = far.replace('<v>1</v></c>', '').replace('XFD900000">', 'XFD900000"/>');
reads(
  'an empty cell far away',
  workbook({ S: EDGES.slice(0, 2), T: [] }, { 'xl/worksheets/sheet1.xml': blank }),
  'a~b, "c"',
);

test('a workbook past the limit on size is refused', async () => {
  const bytes = zipSync({ 'xl/workbook.xml': new Uint8Array(2 ** 28 + 1) }, { level: 0 });
  await expect(read('g.xlsx', bytes)).rejects.toThrow(/limit of 256 MiB/);
});

test('the reading names the sheet, and a choice of sheet settles the doubt', async () => {
  const { reading, warnings } = await read('g.xlsx', two, { minValue: 0.5 });
  expect(reading).toMatchObject({
    format: 'xlsx',
    sheet: 'Links',
    description: expect.stringMatching(/"Links".*from – to/),
  });
  expect(warnings).toMatchObject([{ doubt: true }]);
});

describe('what a cell shows', () => {
  const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;"/></numFmts>
    <cellXfs>${[0, 22, 20, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;
  const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
  const sheetOf = (rows, { top = [text('from') + text('to') + text('n')], after = '', strings = '' } = {}) =>
    workbook(
      { S: [] },
      {
        'xl/styles.xml': styles,
        'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
        'xl/worksheets/sheet0.xml': `<worksheet><sheetData>${[...top, ...rows]
          .map((row) => (row.startsWith('<row') ? row : `<row>${row}</row>`))
          .join('')}</sheetData>${after}</worksheet>`,
      },
    );
  const edge = (from, to, value = '<c><v>1</v></c>') => text(from) + text(to) + value;

  filesNamed('g.xlsx', { sourceColumn: 1, targetColumn: 2 }).reads(
    'dates and times',
    sheetOf([
      `${styled(1, 45352.430555555555)}${text('a')}${styled(4, 2.5)}`,
      `${styled(2, 0.375)}${text('a')}${styled(4, 2.5)}`,
    ]),
    '09:00~a|2024-03-01T10:20:00~a',
  );
  filesNamed('g.xlsx', { minValue: 2 }).reads(
    'durations, in hours',
    sheetOf([edge('a', 'b', styled(3, 1.0625)), edge('b', 'c', styled(3, 0.0625))]),
    'a~b|c',
    /"25:30" is 25.5/,
  );
  const runs = '<si><r><t xml:space="preserve">Old </t></r><r><t>Town</t></r><rPh><t>x</t></rPh></si>';
  reads('text in runs', sheetOf([`<c t="s"><v>0</v></c>${text('b')}${styled(0, 1)}`], { strings: runs }), 'Old Town~b');
  reads(
    'an error as a name',
    sheetOf([`${text('a')}<c t="e"><v>#N/A</v></c>${styled(0, 1)}`]),
    '#N/A~a',
    /missing name/,
  );
  reads(
    'a hidden row',
    sheetOf([edge('a', 'b'), `<row hidden="1">${edge('b', 'c')}</row>`]),
    'a~b|b~c',
    /^3: 1 row is hidden/,
  );
  const formula = sheetOf([edge('a', 'b'), edge('b', 'c', '<c><f>1+1</f><v/></c>')]);
  reads('a formula without a value, where it is not used', formula, 'a~b|b~c');
  filesNamed('g.xlsx', { minValue: 1 }).reads(
    'and where it is',
    formula,
    'a~b|c',
    /no saved value, as in C3/,
    /without a value/,
  );
  const shared = Array(10_000).fill('<c t="s"><v>0</v></c><c t="s"><v>0</v></c>');
  refuses(
    'one long text in many cells',
    sheetOf(shared, { strings: `<si><t>${'x'.repeat(500_000)}</t></si>` }),
    /128 MiB of text/,
  );
  const merged = (range) => `<mergeCells><mergeCell ref="${range}"/></mergeCells>`;
  const below = `<c r="B3" t="inlineStr"><is><t>c</t></is></c>${styled(0, 1)}`;
  reads('a source that is merged downwards', sheetOf([edge('a', 'b'), below], { after: merged('A2:A3') }), 'a~b|a~c');
  reads(
    'a title that is merged above the header',
    sheetOf([edge('a', 'b'), edge('b', 'c')], {
      top: [text('Calls'), text('caller') + text('called') + text('minutes')],
      after: merged('A1:C1'),
    }),
    'a~b|b~c',
    /row 1: skipped 1 row above the table, as a title/,
  );
  refuses(
    'a range that merges everything',
    sheetOf([edge('a', 'b')], { after: merged('A2:XFD1048576') }),
    /merges more than the limit/,
  );
});

test('a table of weights has a sheet of its own', async () => {
  const bytes = workbook({
    Links: [EDGES[0], EDGES[2]],
    Notes: [['a', 1]],
    Worth: [
      ['a', 5],
      [7, 2],
    ],
  });
  const options = { sheet: 'Links', weights: 'g.xlsx', weightSheet: 'Worth' };
  const { graph, warnings } = await readGraphBytes(bytes, 'g.xlsx', options, {
    weightsFile: { name: 'g.xlsx', bytes },
  });
  expect([[...graph.weights], warnings]).toEqual([[2, 5], []]);
});
