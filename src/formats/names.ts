// Lists the formats with their file extensions; it imports no reader, so it is cheap to load.

interface FormatFacts {
  readonly title: string;
  /** Extensions that nearly always mean a graph. Any of them may be followed by `.gz`. */
  readonly specific: readonly string[];
  /** Extensions that many other kinds of file have too. */
  readonly general: readonly string[];
}

export const FORMATS = {
  dimacs: { title: 'DIMACS', specific: ['.col', '.clq', '.mis', '.dimacs', '.wclq', '.mwvc'], general: ['.grf'] },
  'dimacs-binary': { title: 'DIMACS binary', specific: ['.clq.b', '.col.b'], general: ['.b'] },
  pace: { title: 'PACE', specific: ['.gr'], general: [] },
  edgelist: { title: 'edge list', specific: ['.edges', '.edgelist'], general: ['.txt'] },
  csv: { title: 'CSV', specific: [], general: ['.csv'] },
  tsv: { title: 'TSV', specific: [], general: ['.tsv'] },
  xlsx: { title: 'Excel workbook', specific: [], general: ['.xlsx', '.xlsm'] },
  matrix: { title: 'adjacency matrix', specific: [], general: [] },
  adjlist: { title: 'adjacency list', specific: ['.adjlist'], general: [] },
  sif: { title: 'SIF', specific: ['.sif'], general: [] },
  groups: { title: 'groups of items', specific: [], general: [] },
  points: { title: 'points with coordinates', specific: [], general: [] },
  observations: { title: 'observations of variables', specific: [], general: [] },
  mtx: { title: 'Matrix Market', specific: ['.mtx'], general: [] },
  metis: { title: 'METIS', specific: ['.graph', '.metis'], general: [] },
  graph6: { title: 'graph6', specific: ['.g6'], general: [] },
  sparse6: { title: 'sparse6', specific: ['.s6'], general: [] },
  graphml: { title: 'GraphML', specific: ['.graphml'], general: ['.xml'] },
  gexf: { title: 'GEXF', specific: ['.gexf'], general: [] },
  gml: { title: 'GML', specific: ['.gml'], general: [] },
  pajek: { title: 'Pajek', specific: ['.net', '.paj'], general: [] },
  dot: { title: 'DOT', specific: ['.dot', '.gv'], general: [] },
  json: { title: 'node-link JSON', specific: [], general: ['.json'] },
} as const satisfies Record<string, FormatFacts>;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly FormatName[];

/** These tables list no pairs. Their pairs are worked out, and only if the user names the format. */
export type DerivedFormat = 'groups' | 'points' | 'observations';

export function isDerived(format: FormatName | undefined): format is DerivedFormat {
  return format === 'groups' || format === 'points' || format === 'observations';
}

export interface ReadOptions {
  /** Overrides detection. */
  readonly format?: FormatName;
  /** In a table of edges, the column of one endpoint: its heading, or its number from 1. */
  readonly sourceColumn?: string | number;
  readonly targetColumn?: string | number;
  /** With `groups`, the column of the items, each beside one of its groups. With `points`, that of their names. */
  readonly vertexColumn?: string | number;
  /** With `groups`, the column that names the groups. */
  readonly groupColumn?: string | number;
  /** The coordinates of `points`, or the variables of `observations`. One text may list them, with commas between. */
  readonly columns?: string | readonly (string | number)[];
  /** In a table, whether the first row is a header. By default the content decides. */
  readonly header?: boolean;
  /** Only pairs whose value lies within these bounds, both inclusive, are edges. Their vertices stay either way. */
  readonly minValue?: number;
  readonly maxValue?: number;
  /** Compare values without their signs. */
  readonly absolute?: boolean;
  /** Where the values are: a table's column, or the name of an edge attribute. */
  readonly valueColumn?: string | number;
  /** Only arcs that go both ways are edges. */
  readonly mutual?: boolean;
  /** A workbook's sheet: its name, or its number from 1. */
  readonly sheet?: string | number;
  /** The path of a table of vertices and their weights. */
  readonly weights?: string;
  /** Where the vertex weights are: a column of that table or, without one, an attribute of the nodes or a column of the points. */
  readonly weightColumn?: string | number;
  /** The sheet that holds that table, if it is in a workbook. */
  readonly weightSheet?: string | number;
  /** Refuse a file whose vertex weights are absent or unusable. */
  readonly weighted?: boolean;
}

export type Threshold = Pick<ReadOptions, 'minValue' | 'maxValue' | 'absolute'>;

/** The options that each name one column: of the graph's own table, and then of any table. */
export const GRAPH_COLUMNS = ['sourceColumn', 'targetColumn', 'valueColumn', 'vertexColumn', 'groupColumn'] as const;
export const COLUMN_OPTIONS = [...GRAPH_COLUMNS, 'weightColumn'] as const;

/** The options that decide which graph a file gives. `weighted` is not among them, as it belongs to the question. */
const CHOICES = [
  'format',
  'sourceColumn',
  'targetColumn',
  'vertexColumn',
  'groupColumn',
  'columns',
  'header',
  'minValue',
  'maxValue',
  'absolute',
  'valueColumn',
  'mutual',
  'sheet',
  'weights',
  'weightColumn',
  'weightSheet',
] as const;
type Choice = (typeof CHOICES)[number];

/** Parts a larger set of options into those that say how to read the file, and the rest. */
export function splitReadOptions<Options extends ReadOptions>(
  options: Options,
): [reading: Pick<ReadOptions, Choice>, rest: Omit<Options, Choice>] {
  const entries = Object.entries(options);
  const isChoice = ([name]: [string, unknown]): boolean => CHOICES.includes(name as Choice);
  const rest = Object.fromEntries(entries.filter((entry) => !isChoice(entry)));
  return [Object.fromEntries(entries.filter(isChoice)), rest as Omit<Options, Choice>];
}

export function withoutThreshold({
  minValue: _min,
  maxValue: _max,
  absolute: _absolute,
  ...rest
}: ReadOptions): ReadOptions {
  return rest;
}

export type WeightSource = Pick<ReadOptions, 'weights' | 'weightColumn' | 'weightSheet'>;

/** Parts the options that say where the vertex weights are from the others. */
export function splitWeightSource(options: ReadOptions): [source: WeightSource, rest: ReadOptions] {
  const { weights, weightColumn, weightSheet, ...rest } = options;
  return [{ weights, weightColumn, weightSheet }, rest];
}

export function hasThreshold({ minValue, maxValue }: ReadOptions): boolean {
  return minValue !== undefined || maxValue !== undefined;
}

/** Whoever says where the vertex weights are wants them used. */
export function namesWeights({ weights, weightColumn }: Partial<Record<'weights' | 'weightColumn', unknown>>): boolean {
  return (weights ?? weightColumn) !== undefined;
}

/** The format that a file's name suggests, looking past `.gz`. */
export function formatOfName(name: string): FormatName | undefined {
  const plain = name.toLowerCase().replace(/(\.gz)+$/, '');
  return FORMAT_NAMES.find((format) => {
    const { specific, general }: FormatFacts = FORMATS[format];
    return [...specific, ...general].some((extension) => plain.endsWith(extension));
  });
}

/** What a file's name says of the separator of its table. */
export function dialectOf(name: string): 'csv' | 'tsv' | 'edgelist' {
  const format = formatOfName(name);
  return format === 'csv' || format === 'tsv' ? format : 'edgelist';
}

const TABLE_FORMATS = ['edgelist', 'csv', 'tsv', 'matrix', 'adjlist', 'sif'] as const;

export function isTableFormat(format: FormatName): format is (typeof TABLE_FORMATS)[number] {
  return TABLE_FORMATS.some((each) => each === format);
}
