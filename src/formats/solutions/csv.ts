// Writes tables that a spreadsheet can open without running anything.

export type Cell = string | number | undefined;

/** A spreadsheet would run text that starts like a formula. An apostrophe prevents that, and so is itself escaped. */
const NEEDS_APOSTROPHE = /^(\s*[=+\-@]|[\t\r'])/;

/** Rows as RFC 4180 text. */
export function csvText(rows: readonly (readonly Cell[])[], separator = ','): string {
  return rows.map((row) => `${row.map(field).join(separator)}\r\n`).join('');
}

/** A file name that ends in .tsv gets tabs, and any other commas. */
export function tableText(rows: readonly (readonly Cell[])[], fileName: string): string {
  const text = csvText(rows, /\.tsv$/i.test(fileName) ? '\t' : ',');
  // Excel reads UTF-8 only after a byte order mark, which some other programs would take for a part of the heading.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

export function unescapedCell(cell: string): string {
  return cell.startsWith("'") && NEEDS_APOSTROPHE.test(cell.slice(1)) ? cell.slice(1) : cell;
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = NEEDS_APOSTROPHE.test(cell) ? `'${cell}` : cell;
  // Readers trim a cell that is not quoted, and may take a row that starts with # or % for a comment.
  return /[",;\t\r\n]|^[\s#%]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
