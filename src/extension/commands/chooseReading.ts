// Asks, in a few quick picks, how a file is to be read: its shape, its columns and a threshold on its values. Each
// pick offers the present choice first, so that Enter alone changes nothing.
import * as vscode from 'vscode';
import { FORMAT_NAMES, FORMATS, type FormatName, type ReadOptions, type Threshold } from '../../formats/names';
import type { TablePreview } from '../../formats/table/preview';
import { contentOf, nameOf } from '../fileAccess';
import { plain } from '../notify';
import { callOnce } from '../workerThread';

interface Choice<Value> extends vscode.QuickPickItem {
  readonly value: Value;
}

const EDGE_TABLES: readonly (FormatName | undefined)[] = ['edgelist', 'csv', 'tsv', 'xlsx'];
const WITHOUT_VALUES: readonly (FormatName | undefined)[] = ['adjlist', 'sif', 'graph6', 'sparse6', 'dimacs-binary'];
const WITH_ATTRIBUTES: readonly (FormatName | undefined)[] = ['graphml', 'gexf', 'gml', 'dot', 'json'];
const THRESHOLDS: readonly Choice<readonly (keyof Threshold)[]>[] = [
  { label: 'All of them', description: 'no threshold', value: [] },
  { label: 'Those with at least a value', description: 'for similarities', value: ['minValue'] },
  { label: 'Those with at most a value', description: 'for distances', value: ['maxValue'] },
  { label: 'Those between two values', value: ['minValue', 'maxValue'] },
  {
    label: 'Those with at least a value, of either sign',
    description: 'for correlations',
    value: ['minValue', 'absolute'],
  },
];

/** Thrown when the user closes a pick, which ends the whole series. */
class Declined extends Error {}

type Preview = (options: ReadOptions) => Promise<TablePreview | undefined>;

/** `present` is how the file was last read, or was to be read. Resolves to nothing if the user declines. */
export async function chooseReading(uri: vscode.Uri, present: ReadOptions): Promise<ReadOptions | undefined> {
  // A folder, or a file that cannot be read, has no preview. Solving it will say what is wrong.
  const preview: Preview = (options) =>
    contentOf(uri)
      .then((content) => callOnce('preview', { content, options }))
      .catch(() => undefined);
  try {
    const first = await preview({});
    const sheets = (first?.sheets ?? []).map((name) => ({ label: plain(name), value: name }));
    const inSheet = sheets.length > 1 && { sheet: await choose('Which sheet holds the graph?', sheets, present.sheet) };
    const format = await chooseFormat(uri, inSheet ? await preview(inSheet) : first, present.format);
    const shape = { ...inSheet, format };
    const table = EDGE_TABLES.includes(format) ? await preview(shape) : undefined;
    if (!table) return { ...shape, ...(await chooseValues(format ?? present.format, present)) };
    const header = await chooseHeader(table, present.header ?? table.hasHeader);
    return { ...shape, header, ...(await chooseColumns((await preview({ ...shape, header })) ?? table, present)) };
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

/** A table is offered its shapes first, and every file all the formats. */
function chooseFormat(
  uri: vscode.Uri,
  table: TablePreview | undefined,
  present?: FormatName,
): Promise<FormatName | undefined> {
  const shapes = (table?.shapes ?? []).map(({ title, options }) => ({ label: title, value: options.format }));
  const others = FORMAT_NAMES.filter((format) => !shapes.some(({ value }) => value === format));
  const choices: Choice<FormatName | undefined>[] = [
    ...shapes,
    { label: 'Detect the format', value: undefined },
    ...others.map((format) => ({ label: FORMATS[format].title, value: format })),
  ];
  const usual = table && (!present || EDGE_TABLES.includes(present)) ? shapes[0].value : present;
  return choose(`Read ${nameOf(uri)} as`, choices, usual, table?.rows.map(rowText).join('  ⏎  '));
}

async function chooseColumns(
  { columns, shapes, valueColumns }: TablePreview,
  present: ReadOptions,
): Promise<ReadOptions> {
  const usual = { valueColumn: valueColumns[0], ...shapes[0].options, ...present };
  const taken: number[] = [];
  const chooseColumn = async (title: string, name: keyof ReadOptions): Promise<number> => {
    const free = columns.filter(({ number }) => !taken.includes(number));
    taken.push(await choose(title, free.map(columnChoice), usual[name]));
    return taken[taken.length - 1];
  };
  if (columns.length < 2) return {};
  const sourceColumn = await chooseColumn('Which column holds one end of each edge?', 'sourceColumn');
  const targetColumn = await chooseColumn('Which holds the other end?', 'targetColumn');
  const threshold = columns.length > 2 ? await chooseThreshold(present) : undefined;
  if (!threshold) return { sourceColumn, targetColumn };
  const valueColumn = await chooseColumn('Which column holds the values?', 'valueColumn');
  return { sourceColumn, targetColumn, ...threshold, valueColumn };
}

function chooseHeader({ rows: [first] }: TablePreview, usual: boolean): Promise<boolean> {
  const detail = plain(rowText(first));
  const choices = [
    { label: 'A header', detail, value: true },
    { label: 'An edge', detail, value: false },
  ];
  return choose('What is the first row?', choices, usual);
}

/** The threshold for a file that is not a table of edges. */
async function chooseValues(format: FormatName | undefined, present: ReadOptions): Promise<ReadOptions | undefined> {
  const threshold = WITHOUT_VALUES.includes(format) ? undefined : await chooseThreshold(present);
  if (!threshold || !WITH_ATTRIBUTES.includes(format)) return threshold;
  const name = await type({
    title: 'Which attribute of the edges holds the values?',
    prompt: 'Leave this empty for their weight.',
    value: String(present.valueColumn ?? ''),
  });
  return { ...threshold, valueColumn: name.trim() || undefined };
}

async function chooseThreshold(present: Threshold): Promise<Threshold | undefined> {
  const inUse = (['minValue', 'maxValue', 'absolute'] as const).filter((name) => present[name] !== undefined);
  const wanted = await choose('Which pairs are edges?', THRESHOLDS, inUse);
  let threshold: Threshold | undefined;
  for (const name of wanted) {
    const adding = (text: string): Threshold => ({ ...threshold, [name]: text.trim() ? Number(text) : Number.NaN });
    if (name === 'absolute') return { ...threshold, absolute: true };
    const title = `The ${name === 'minValue' ? 'least' : 'greatest'} value that an edge may have`;
    const validateInput = (text: string): string => faultIn(adding(text));
    threshold = adding(await type({ title, value: String(present[name] ?? ''), validateInput }));
  }
  return threshold;
}

function faultIn({ minValue = -Number.MAX_VALUE, maxValue = Number.MAX_VALUE }: Threshold): string {
  if (!Number.isFinite(minValue) || !Number.isFinite(maxValue)) return 'Enter a number, such as 0.5.';
  return minValue > maxValue ? `Enter ${minValue} or more.` : '';
}

function columnChoice({ number, heading, samples }: TablePreview['columns'][number]): Choice<number> {
  const name = `Column ${number}`;
  return {
    label: plain(heading ?? name),
    description: heading && name,
    detail: plain(samples.join(', ')),
    value: number,
  };
}

function rowText(cells: readonly string[]): string {
  return cells.join(' │ ');
}

async function choose<Value>(
  title: string,
  choices: readonly Choice<Value>[],
  usual: unknown,
  sample?: string,
): Promise<Value> {
  const isUsual = ({ value }: Choice<Value>): number => Number(JSON.stringify(value) === JSON.stringify(usual));
  const sorted = choices.toSorted((a, b) => isUsual(b) - isUsual(a));
  const chosen = await vscode.window.showQuickPick(sorted, {
    title: plain(title),
    placeHolder: sample,
    ignoreFocusOut: true,
  });
  if (!chosen) throw new Declined();
  return chosen.value;
}

async function type(options: vscode.InputBoxOptions): Promise<string> {
  const text = await vscode.window.showInputBox({ ...options, ignoreFocusOut: true });
  if (text === undefined) throw new Declined();
  return text;
}
