// Tables that were joined end to end repeat their header, and the later ones may have their columns in another order.
import { HASH } from '../bytes/ascii';
import type { Header } from './header';
import type { Roles } from './layout';
import type { Rows } from './rows/rows';

/** A repeated header may start with a "#", a byte order mark, or both. */
const MARKS = /^\ufeff?#?/;
const BYTE_ORDER_MARK = 0xef;

export class RepeatedHeaders {
  /** The length and the first byte of each heading. Comparing these spares making a string for nearly every row. */
  private readonly outlines: ReadonlySet<number>;

  constructor(
    private readonly header: Header,
    private readonly first: Roles,
  ) {
    const spellings = header.headings.map((heading) => new TextEncoder().encode(heading));
    this.outlines = new Set(spellings.map((bytes) => 256 * bytes.length + bytes[0]));
  }

  /** If the present row is a header, the columns' roles under it. They are the first roles themselves if it is the same. */
  rolesUnder(rows: Rows, { source }: Roles): Roles | undefined {
    const { first } = this;
    const { headings } = this.header;
    const start = rows.starts[Math.min(source, rows.count - 1)];
    const byte = rows.text.bytes[start];
    const length = rows.ends[Math.min(source, rows.count - 1)] - start;
    if (!this.outlines.has(256 * length + byte) && byte !== HASH && byte !== BYTE_ORDER_MARK) return undefined;
    const cells = rows.fields().map((cell) => cell.replace(MARKS, ''));
    const isAt = (column: number): boolean => cells[column] === headings[column];
    // Under pandas's header ",0,1", only the first cell tells the edge "0,0,1" from a repeat.
    const isSame =
      cells.length === first.width && isAt(first.source) && isAt(first.target) && (headings[0] !== '' || isAt(0));
    const moved = (column: number): number => (column < 0 ? column : cells.indexOf(headings[column]));
    const roles = {
      width: cells.length,
      source: moved(first.source),
      target: moved(first.target),
      type: moved(first.type),
      node: moved(first.node),
      value: first.value && { ...first.value, column: moved(first.value.column) },
    };
    if (isSame && (!roles.value || roles.value.column < 0 || isAt(roles.value.column))) return first;
    const areNames = !this.header.isGuess && !/^\d*$/.test(headings[first.source]);
    if (!areNames || roles.source < 0 || roles.target < 0) return undefined;
    return roles.value?.column === -1 ? { ...roles, value: undefined } : roles;
  }
}
