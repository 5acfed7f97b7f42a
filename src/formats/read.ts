// Turns the bytes of a graph file into a graph and its warnings, or throws an `InputError` that gives the reason.
//
// The bytes are wrapped in a `Text`, the format is detected, and that format's reader adds vertices and edges to a
// `Draft`, which applies the rules that all formats share and builds the graph. Files can be very large, so readers
// work with byte offsets and make strings only where they must. A WebAssembly kernel parses the plain numeric lines
// that make up most such files, and leaves every unusual line to the reader, which alone warns and refuses. The editor
// uses the same readers, asking them to record where each vertex is written, so its highlights agree with the graph.
//
// Read names.ts and detect.ts first, then bytes/text.ts, bytes/lines.ts and draft/draft.ts, on which the readers build,
// and then benchmarks/dimacs.ts as a typical reader. Tables of every shape are in table/ (start at layout.ts),
// those without pairs in derived/, workbooks in workbook/ (start at sheet.ts), and the XML formats, GML, DOT and JSON are in nested/ (start at namedVertices.ts). stream.ts makes large
// files fast, and source.ts serves the editor. solutions/ stands apart: it handles files that hold an answer.

import { type Diagnostic, InputError } from '../base/inputError';
import type { Graph } from '../graph/graph';
import { TOO_LARGE } from '../platform/inputs';
import { advised, type Trial, type Wording } from './advice';
import { readDimacs } from './benchmarks/dimacs';
import { preambleEnd, readDimacsBinary } from './benchmarks/dimacsBinary';
import { readGraph6 } from './benchmarks/graph6';
import { isLineEnd } from './bytes/ascii';
import type { Pause } from './bytes/pacer';
import type { Tail } from './bytes/tail';
import { quoted, shownName, Text } from './bytes/text';
import { checkReadOptions } from './checkOptions';
import { detectFormat, isZip, refuseNonGraphs } from './detect';
import { Draft } from './draft/draft';
import type { Mentions } from './draft/mentions';
import { Warnings } from './draft/warnings';
import { LIMITS } from './limits';
import { dialectOf, FORMATS, type FormatName, isDerived, isTableFormat, namesWeights, type ReadOptions } from './names';
import { type Decisions, listed, type Reading, readingOf } from './reading';

export interface ParsedGraph {
  readonly graph: Graph;
  readonly format: FormatName;
  readonly reading: Reading;
  readonly warnings: readonly Diagnostic[];
  /** If the file has weights that are not whole and sound, and they were not asked for: what asking would have added. */
  readonly ifWeighted?: {
    readonly weights?: Float64Array;
    readonly warnings: readonly Diagnostic[];
    readonly fault?: Diagnostic;
  };
}

interface Extras {
  /** Collects where each vertex is written. */
  readonly mentions?: Mentions;
  /** The rest of the file, if the bytes are only its start. */
  readonly tail?: Tail;
  readonly pause?: Pause;
  /** How to word advice. By default it names the command's flags. */
  readonly wording?: Wording;
}

/**
 * Up to these sizes, a remedy is tried on the whole file. A file that has been read must not wait for advice, so there it
 * is the size above which stream.ts has only its head, and the sample is that head.
 */
const TRIAL_BYTES = { refused: 2 ** 22, read: 2 ** 16, sample: 2 ** 15, wideSample: 2 ** 19 };

type Outcome = Decisions & { readonly graph: Graph };

/** Reads a file that is already decompressed. `name` helps to choose the format, and appears in an `InputError`. */
export async function parseGraph(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
  extras: Extras = {},
): Promise<ParsedGraph & { draft: Draft }> {
  checkReadOptions(options);
  const again = (part: Uint8Array, more: ReadOptions): Promise<ParsedGraph> =>
    parseOnce(part, name, { ...options, ...more }, { pause: extras.pause });
  const trial: Trial = (more, isRefused) => {
    const canBeCut = !isZip(bytes) && more.format !== 'matrix';
    // Every two points are a pair, so even a short file of them takes long. A row of observations may be very wide.
    const isQuick = isRefused && more.format !== 'points';
    const sample = more.format === 'observations' ? TRIAL_BYTES.wideSample : TRIAL_BYTES.sample;
    if (
      !extras.tail &&
      bytes.length <= (isQuick || !canBeCut ? TRIAL_BYTES.refused : Math.max(TRIAL_BYTES.read, sample))
    )
      return again(bytes, more);
    if (!canBeCut) return undefined;
    return again(firstLines(bytes, sample), more).then((read) => ({ ...read, isSample: true }));
  };
  return advised(parseOnce(bytes, name, options, extras), trial, extras.wording);
}

/** The whole lines among the first `length` bytes, in UTF-8 or an encoding of single bytes. */
export function firstLines(bytes: Uint8Array, length: number): Uint8Array {
  const { bytes: start } = new Text(bytes.subarray(0, length));
  return start.subarray(0, start.findLastIndex(isLineEnd) + 1);
}

async function parseOnce(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions,
  extras: Extras,
): Promise<ParsedGraph & { draft: Draft }> {
  try {
    if (isZip(bytes)) return await parseWorkbook(bytes, name, options, extras);
    const { draft, format } = startDraft(bytes, name, options, extras);
    return { draft, ...finish(draft, await runReader(draft, format, bytes, name), name) };
  } catch (error) {
    throw error instanceof InputError ? error.inFile(name) : error;
  }
}

async function parseWorkbook(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions,
  { mentions, pause }: Extras,
): Promise<ParsedGraph & { draft: Draft }> {
  const [own, weights] = [name, options.weights].map((path) => path?.replace(/.*[/\\]/, ''));
  const weightsInside = own === weights ? options.weightSheet?.toString() : undefined;
  const sheet = await (await import('./workbook/sheet')).Sheet.open(bytes, options.sheet, { taken: weightsInside });
  return sheet.reading(async () => {
    const draft = new Draft(new Text(sheet.bytes), options, mentions, pause);
    const shape = shapeOfSheet(options);
    const outcome = await (isDerived(shape) ? readDerived(draft, shape, 'tsv') : readTable(draft, shape, true));
    const kind = `the sheet ${quoted(sheet.name)}, ${outcome.kind}`;
    return { ...finish(draft, { ...outcome, format: 'xlsx', kind, sheet: sheet.name }, name), draft };
  });
}

/** In a workbook, a format that the user names can only be the shape of its table. */
export function shapeOfSheet({ format = 'xlsx' }: ReadOptions): FormatName {
  if (format === 'xlsx' || isTableFormat(format) || isDerived(format)) return format === 'xlsx' ? 'tsv' : format;
  throw new InputError(`this is a workbook, not ${FORMATS[format].title}`);
}

/** Chooses the format and makes an empty draft. Binary DIMACS is tried first, as only its preamble is text. */
export function startDraft(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions,
  { mentions, tail, pause }: Extras = {},
): { draft: Draft; format: FormatName } {
  const { format } = options;
  if (bytes.length > LIMITS.bytes) throw new InputError(TOO_LARGE);
  const preamble = format === undefined || format.startsWith('dimacs') ? preambleEnd(bytes) : undefined;
  if (preamble !== undefined) {
    return { draft: new Draft(new Text(bytes.subarray(0, preamble)), options), format: 'dimacs-binary' };
  }
  if (format === 'dimacs-binary') {
    throw new InputError('a binary DIMACS file starts with the length of a preamble that holds a "p" line', {
      line: 1,
    });
  }
  if (format === 'xlsx') throw new InputError('this is no .xlsx workbook, which is a zip archive', { line: 1 });
  if (format === undefined) refuseNonGraphs(bytes);
  const text = new Text(bytes, tail);
  if (text.skipSpace(0) === text.bytes.length) throw text.refusal(0, 'the file is empty');
  return { draft: new Draft(text, options, mentions, pause), format: format ?? detectFormat(text, name) };
}

/** The less common readers are imported on demand, so that other files do not wait for them to load. */
async function runReader(draft: Draft, format: FormatName, bytes: Uint8Array, name: string): Promise<Outcome> {
  if (isDerived(format)) return readDerived(draft, format, dialectOf(name));
  if (isTableFormat(format)) return readTable(draft, format);
  switch (format) {
    case 'dimacs':
    case 'pace':
      return { graph: await readDimacs(draft), format };
    case 'dimacs-binary':
      return { graph: await readDimacsBinary(draft, bytes), format };
    case 'mtx':
      return { graph: await (await import('./benchmarks/matrixMarket')).readMatrixMarket(draft), format };
    case 'metis':
      return { graph: await (await import('./benchmarks/metis')).readMetis(draft), format };
    case 'graph6':
    case 'sparse6':
      return readGraph6(draft);
    case 'graphml':
      return { graph: await (await import('./nested/graphml')).readGraphml(draft), format };
    case 'gexf':
      return { graph: await (await import('./nested/gexf')).readGexf(draft), format };
    case 'gml':
      return { graph: await (await import('./nested/gml')).readGml(draft), format };
    case 'dot':
      return { graph: await (await import('./nested/dot')).readDot(draft), format };
    case 'json':
      return { ...(await (await import('./nested/jsonGraph')).readJsonGraph(draft)), format };
    default:
      return { graph: await (await import('./benchmarks/pajek')).readPajek(draft), format };
  }
}

async function readTable(...input: Parameters<typeof import('./table/table').readTable>): Promise<Outcome> {
  return (await import('./table/table')).readTable(...input);
}

async function readDerived(...input: Parameters<typeof import('./derived/index').readDerived>): Promise<Outcome> {
  return (await import('./derived/index')).readDerived(...input);
}

/** Adds the vertex weights, the record of the reading, and the warnings that belong to no one reader. */
function finish(draft: Draft, { graph, ...decided }: Outcome, name: string): ParsedGraph {
  const { options, values } = draft;
  const { format } = decided;
  const attribute = values.isFiltering ? draft.valueAttribute : undefined;
  const weightColumn = options.weights === undefined ? options.weightColumn : undefined;
  const decisions = {
    valueColumn: attribute,
    valueName: attribute && shownName(attribute),
    weightColumn,
    ...decided,
    mutual: draft.isMutual || undefined,
  };
  draft.valueName = decisions.valueName ?? draft.valueName;
  const ignore = (what: string): void =>
    draft.warnings.add(undefined, 'option-ignored', `${what} ignored, because the format is ${FORMATS[format].title}`);
  if (decided.sourceColumn === undefined) {
    if ((options.sourceColumn ?? options.targetColumn) !== undefined) ignore('the source and target columns are');
    if (options.header !== undefined && format !== 'adjlist' && decided.header === undefined)
      ignore('the choice of a header is');
    if (options.valueColumn !== undefined && draft.valueAttribute === undefined) ignore('the value column is');
  }
  if (options.sheet !== undefined && format !== 'xlsx' && options.weights === undefined) ignore('the sheet is');
  if (options.mutual && !draft.isMutual)
    draft.warnings.add(undefined, 'option-ignored', 'every edge is mutual, because the graph is undirected');
  values.finish(graph, draft.text, draft.header ?? 0);
  if (draft.text.garbledAt !== undefined) {
    const message = 'the file is not UTF-8 throughout, and as Windows-1252 some labels look garbled; save it as UTF-8';
    draft.warnings.add(draft.text.garbledAt, 'garbled', message);
  }
  const weights = options.weights === undefined ? ownWeights(draft, graph) : undefined;
  const reading = readingOf(decisions, options);
  const parsed = { graph: weights ? { ...graph, weights } : graph, format, reading, warnings: draft.warnings.list() };
  return weights || options.weights !== undefined || draft.weights.vertices.length === 0
    ? parsed
    : { ...parsed, ifWeighted: flawedWeights(draft, graph, name) };
}

function flawedWeights({ weights, text }: Draft, graph: Graph, file: string): ParsedGraph['ifWeighted'] {
  const warnings = new Warnings(text);
  try {
    return { weights: weights.finish(graph.vertexCount, true, warnings), warnings: warnings.list() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { warnings: [], fault: { file, line: error.line, message: error.reason } };
  }
}

function ownWeights(
  { options, weights, text, header = 0, nodeAttributes }: Draft,
  graph: Graph,
): Float64Array | undefined {
  const { weighted, weightColumn } = options;
  const isRequired = weighted === true || namesWeights(options);
  if (weightColumn !== undefined && !nodeAttributes) {
    const remedies = [{ when: 'for a table of weights', choose: ['weights'] }];
    throw text.refusal(header, 'the vertices of this format have no attributes', { code: 'no-weights', remedies });
  }
  const found = weights.finish(graph.vertexCount, isRequired);
  if (found || !isRequired) return found;
  const fault =
    weightColumn === undefined
      ? 'a weighted clique was asked for, but the file has no vertex weights'
      : `no node has the attribute ${quoted(String(weightColumn))}`;
  const others = nodeAttributes?.size ? ` (the nodes have ${listed([...nodeAttributes].map(quoted))})` : '';
  const remedies = [{ choose: ['weights'] }, ...(nodeAttributes ? [{ choose: ['weightColumn'] }] : [])];
  throw text.refusal(header, fault + others, { code: 'no-weights', remedies });
}
