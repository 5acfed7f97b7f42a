// Splits the rows of Cytoscape's edge table, which names the endpoints only inside a cell, as in "a (binds) b".
import { Cells } from './cells';
import type { Rows } from './rows';

const ADDED_HEADINGS = ['source', 'target'];
const LONGEST_NAME = 2 ** 14;

/** Each row gets two more cells, for the endpoints, so that the table can be read like any other. */
export class CytoscapeCells extends Cells {
  private constructor(
    { text, separator, start }: Rows,
    private readonly name: number,
    private readonly relation: number,
    private readonly headerStart = start,
  ) {
    super(text, start, separator, false);
  }

  /** Returns undefined unless `header` has the headings that Cytoscape gives every edge table. */
  static below(header: Rows): CytoscapeCells | undefined {
    const headings = header.fields();
    const [name, relation] = ['name', 'interaction'].map((heading) => headings.indexOf(heading));
    if (header.separator === 0 || name < 0 || relation < 0 || !headings.includes('shared name')) return undefined;
    return new CytoscapeCells(header, name, relation);
  }

  override advance(): boolean {
    if (!super.advance()) return false;
    if (this.isEmptyFrom(0)) return true;
    const [start, end] = [this.starts[this.name], this.ends[this.name]];
    const joiner = this.start === this.headerStart ? '' : ` (${this.written(this.relation)}) `;
    const parts = joiner === '' ? ['', ''] : this.written(this.name).split(joiner);
    if (parts.length !== 2) {
      throw this.refusal('the name of this edge does not give its endpoints; export the network as SIF or GraphML');
    }
    this.addField(start, start + parts[0].length);
    this.addField(end - parts[1].length, end);
    return true;
  }

  override field(index: number): string {
    const added = this.start === this.headerStart ? ADDED_HEADINGS[index - this.count + 2] : undefined;
    return added ?? super.field(index);
  }

  /** The added cells lie inside the name, and so inside its quotes. */
  protected override isQuoted(index: number): boolean {
    return super.isQuoted(index < this.count - 2 ? index : this.name);
  }

  /** One character stands for each byte, so that lengths are offsets. */
  private written(index: number): string {
    const length = this.ends[index] - this.starts[index];
    return this.isEmpty(index) || length > LONGEST_NAME ? '' : this.text.peek(this.starts[index], length);
  }
}
