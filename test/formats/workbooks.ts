import { strToU8, zipSync } from 'fflate';

type Cell = string | number | null;

const NAMESPACE = 'http://schemas.openxmlformats.org';

/** A minimal .xlsx file. Each sheet is a list of rows, in which null is an empty cell. */
export function workbook(sheets: Record<string, Cell[][]>, moreParts = {}) {
  const names = Object.keys(sheets);
  const cell = (value: Cell, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells: Cell[], y: number) =>
    `<row r="${y + 1}">${cells.map((value, x) => (value === null ? '' : cell(value, String.fromCharCode(65 + x) + (y + 1)))).join('')}</row>`;
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${NAMESPACE}/officeDocument/2006/relationships"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${NAMESPACE}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}${['styles', 'sharedStrings'].map((part) => `<Relationship Id="${part}" Type="${NAMESPACE}/officeDocument/2006/relationships/${part}" Target="/xl/${part}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...moreParts,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}
