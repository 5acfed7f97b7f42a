// Splits the rows of an adjacency list that has all of a vertex's neighbours in one cell, as in: Ash; Elm, Oak.
import { COMMA, isBlank, SEMICOLON } from '../../bytes/ascii';
import { Cells } from './cells';
import type { Rows } from './rows';

const BAR = 124;
const SAMPLED_ROWS = 200;

/** The mark inside the second cells, if the rows have no more than two and the parts of those start rows themselves. */
function listMarkOf({ text, start, separator }: Rows): number | undefined {
  const rows = new Cells(text, start, separator, true);
  const cells: string[][] = [];
  while (separator !== 0 && cells.length < SAMPLED_ROWS && rows.nextRow()) cells.push(rows.fields());
  if (cells.some((row) => row.slice(2).some(Boolean))) return undefined;
  const heads = new Set(cells.map(([head]) => head));
  // A name such as "Smith, J." holds a comma too, but then it is the whole cell that starts a row.
  const lists = cells.flatMap(([, list = '']) => (heads.has(list) ? [] : list));
  return [COMMA, SEMICOLON, BAR, ' '.charCodeAt(0)].find((mark) => {
    const split = lists.map((list) => list.split(String.fromCharCode(mark)));
    return split.some((parts) => parts.length > 1 && parts.some((part) => heads.has(part.trim())));
  });
}

export class ListCells extends Cells {
  private constructor(
    { text, start, separator }: Rows,
    private readonly mark: number,
  ) {
    super(text, start, separator, true);
  }

  /** Returns undefined unless the rows from `first` on have that form. */
  static from(first: Rows): ListCells | undefined {
    const mark = listMarkOf(first);
    return mark === undefined ? undefined : new ListCells(first, mark);
  }

  override advance(): boolean {
    if (!super.advance()) return false;
    if (this.count < 2) return true;
    if (!this.isEmptyFrom(2)) throw this.refusal('this row has a cell after its list of neighbours');
    const { bytes } = this.text;
    const end = this.ends[1];
    this.count = 1;
    for (let [start, at] = [this.starts[1], this.starts[1]]; at <= end; at++) {
      if (at < end && bytes[at] !== this.mark) continue;
      const from = Math.min(this.text.skipBlanks(start), at);
      let to = at;
      while (to > from && isBlank(bytes[to - 1])) to--;
      this.addField(from, to);
      start = at + 1;
    }
    return true;
  }

  /** The neighbours lie inside their cell, and so inside its quotes. */
  protected override isQuoted(index: number): boolean {
    return super.isQuoted(Math.min(index, 1));
  }
}
