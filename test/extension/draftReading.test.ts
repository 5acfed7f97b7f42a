import { expect, test } from 'vitest';
import { edited, usable, withHeadings } from '../../src/extension/runs/draftReading';
import { previewTable } from '../../src/formats/table/preview';

const trialOf = async (text, options) => ({ table: await previewTable(Buffer.from(text), 'g.csv', options) });

test('a column is saved by its heading, in quotes if that is a number, unless it is empty or stands twice', async () => {
  const draft = { header: true, sourceColumn: 1, targetColumn: 2, valueColumn: 3 };
  const saved = async (top) => Object.values(withHeadings(draft, await trialOf(`${top}\na,b,1,2\n`, draft)));
  expect(await saved('u,v,r,p')).toEqual([true, 'u', 'v', 'r']);
  expect(await saved(',7,r,r')).toEqual([true, 1, '"7"', 3]);
});

test('another sheet or shape forgets the columns but not the threshold, and no header keeps them by number', async () => {
  const draft = { sheet: 'A', sourceColumn: 'v', targetColumn: 'w', minValue: 0 };
  expect(edited(draft, { sheet: 'B' })).toEqual({ sheet: 'B', minValue: 0 });
  expect(edited(draft, { format: 'matrix', minValue: null })).toEqual({ sheet: 'A', format: 'matrix' });
  const trial = await trialOf('u,v,w\n1,a,b\n', draft);
  expect(edited(draft, { header: false }, trial)).toEqual({
    ...draft,
    header: false,
    sourceColumn: 2,
    targetColumn: 3,
  });
  expect([usable({ absolute: true }), usable({ absolute: true, maxValue: 0 })]).toEqual([
    {},
    { absolute: true, maxValue: 0 },
  ]);
});
