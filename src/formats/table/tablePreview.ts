// What preview.ts gives. It stands apart, so that the panel can name it without the readers.

/** Columns by their numbers, from 1. */
type Roles = Partial<
  Record<'sourceColumn' | 'targetColumn' | 'valueColumn' | 'vertexColumn' | 'groupColumn' | 'weightColumn', number>
>;

/** All of its text is the user's own, and is not escaped. */
export interface TablePreview {
  /** The first rows as they are split, a header included. */
  readonly rows: readonly (readonly string[])[];
  readonly hasHeader: boolean;
  /** For each column, the heading by which an option can name it, or else nothing. */
  readonly headings: readonly string[];
  /** Those that the options name, or else those that a reader of edges would take. */
  readonly roles: Roles;
  /** The coordinates or the variables. */
  readonly columns?: readonly number[];
  /** In a workbook, the sheets that have data, and the one that is shown. */
  readonly sheets?: readonly string[];
  readonly sheet?: string;
}
