import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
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
  /read the sheet "Links"; to read "Other" instead, set --sheet/,
);
for (const sheet of ['other', 3, '3']) filesNamed('g.xlsx', { sheet }).reads(`the sheet ${sheet}`, two, '1~2');
filesNamed('g.xlsx', { sheet: 'x' }).refuses('a missing sheet', two, /no sheet "x".*"Empty", "Links" and "Other"/);
filesNamed('g.xlsx', { sheet: 1 }).refuses('an empty sheet', two, /"Empty" is empty/);
const broken = workbook({ Links: [...EDGES, ['two\nlines', 'a', 1], [], ['a', 'd', 'high']] });
filesNamed('g.xlsx', { minValue: 0 }).refuses('a bad cell', broken, /^6: in the sheet "Links", row 6: "high"/);
refuses('another archive', zipSync({ 'g.col': strToU8('p edge 0 0') }), /no .xlsx workbook/);
refuses('one that is cut short', two.subarray(0, 500), /damaged or cut short/);
const far = '<worksheet><sheetData><row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData></worksheet>';
refuses('a cell far away', workbook({ S: [] }, { 'xl/worksheets/sheet0.xml': far }), /limit of 50,000,000 cells/);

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
