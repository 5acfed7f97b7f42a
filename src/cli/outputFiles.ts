// The files that the commands write, and the rules on what they may replace.

import { type BigIntStats, closeSync, fstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../base/inputError';
import { checkCertifiable } from '../certificate/write';
import { PARTITION_OPENING } from '../formats/solutions/partitionTable';
import { formatSolution } from '../formats/solutions/solutionWriter';
import { CUT_LIST, formatVertexTable, VERTEX_TABLE_OPENING } from '../formats/solutions/vertexTable';
import type { Graph } from '../graph/graph';
import { isRestricted } from '../graph/required';
import { checkWritable, writeAtomically } from '../platform/node/atomicWrite';
import type { SolveEvent } from '../solve/events';
import type { SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { TRACE_FORMAT } from '../trace/format';
import { CERTIFICATE_OPENING } from '../verify/certificate/check';
import { writeWithProgress } from './certificates';
import { tell, warn } from './messages';
import { TraceFile } from './traceFile';

export interface OutputFlags {
  readonly output?: string;
  readonly table?: string;
  readonly trace?: string;
  readonly certificate?: string;
  readonly force?: boolean;
  readonly weights?: string;
  readonly fixed?: string;
}

/** By flag: what the file is called, and how one of ours begins. */
const KINDS = {
  output: { noun: 'solution', opening: 'c ariadne-solution ' },
  table: { noun: 'table of vertices', opening: VERTEX_TABLE_OPENING },
  trace: { noun: 'trace', opening: `{"type":"header","format":"${TRACE_FORMAT}"` },
  certificate: { noun: 'certificate', opening: CERTIFICATE_OPENING },
} as const;
type Kind = keyof typeof KINDS;
const PARTITION = { noun: 'partition', opening: PARTITION_OPENING };
const OPENING_BYTES = 64;

export class OutputFiles {
  private trace?: TraceFile;

  private constructor(
    private readonly input: string,
    private readonly flags: OutputFlags,
    private readonly output: 'solution' | 'partition',
  ) {}

  /** Refuses now, before a long run, whatever could not or must not be written after it. */
  static async reserve(
    inputs: readonly string[],
    flags: OutputFlags & SolveOptions,
    output: OutputFiles['output'] = 'solution',
  ): Promise<OutputFiles> {
    if (flags.certificate !== undefined) checkCertifiable(flags);
    const files = new OutputFiles(inputs[0], flags, output);
    const places = new Map<string, Kind>();
    for (const kind of Object.keys(KINDS) as Kind[]) {
      const path = flags[kind];
      if (path === undefined) continue;
      if (inputs.length > 1) throw new InputError(`--${kind} goes with one graph, not ${inputs.length}`);
      if (path === '' || path === '-') throw new InputError(`--${kind} needs the name of a file`);
      files.checkReplaceable(kind, path);
      await checkWritable(path);
      const place = placeOf(path);
      if (places.has(place)) throw new InputError(`--${places.get(place)} and --${kind} name the same file`);
      places.set(place, kind);
      const message = misnamed(kind === 'output' ? output : kind, path);
      if (message) warn(path, [{ message }]);
    }
    return files;
  }

  /** Returns the listener for the run's events, if they are wanted. */
  begin(name: string, graph: Graph, options: SolveOptions): ((event: SolveEvent) => void) | undefined {
    if (this.flags.certificate !== undefined) checkCertifiable(options, graph);
    if (this.flags.trace === undefined) return undefined;
    const header = { graph: { name: basename(name), vertices: graph.vertexCount, edges: graph.edgeCount }, options };
    this.trace = new TraceFile(this.flags.trace, header);
    return (event) => this.trace?.add(event);
  }

  /** Saves each file even if another fails. Resolves to the errors. */
  async save(graph: Graph, result: Result, options: SolveOptions): Promise<unknown[]> {
    const { clique, cliques, weight, upperBound } = result;
    const { output, table } = this.flags;
    // A solution file cannot say that its proof covers only the cliques with or without some vertices.
    const claims = isRestricted(options) ? { proved: false } : { proved: result.status === 'optimal', upperBound };
    const solution = formatSolution({ clique, weight, complement: options.complement, ...claims });
    if (output !== undefined && cliques && cliques.length > 1)
      warn(output, [
        {
          message: `a solution holds one clique, so only one of the ${cliques.length} is saved; --table and --json cover all`,
        },
      ]);
    if (table !== undefined && result.truncated) warn(table, [{ message: CUT_LIST }]);
    const outcomes = await Promise.allSettled([
      this.saveOutput(() => solution),
      this.saveOne('table', (path) => writeAtomically(path, formatVertexTable(graph, result, path))),
      this.saveOne('trace', () => this.trace?.finish(result)),
    ]);
    return outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
  }

  saveOutput(format: () => string): Promise<void> {
    return this.saveOne('output', (path) => writeAtomically(path, format()));
  }

  /** Call this last, since it may take long or be out of reach, and all else stands without it. */
  saveCertificate(graph: Graph, options: SolveOptions, result: Result, signal: AbortSignal): Promise<void> {
    return this.saveOne('certificate', async (path) => {
      tell(`${path}: certificate written (${await writeWithProgress(path, graph, options, result, signal)})`);
    });
  }

  /** Removes the draft of any file that has not been saved. */
  async close(): Promise<void> {
    await this.trace?.discard();
  }

  private async saveOne(kind: Kind, write: (path: string) => Promise<void> | undefined): Promise<void> {
    const path = this.flags[kind];
    if (path === undefined) return;
    // The user may have put something there during the run.
    this.checkReplaceable(kind, path);
    await write(path);
  }

  private checkReplaceable(kind: Kind, file: string): void {
    const existing = statOf(file);
    if (!existing?.isFile()) return;
    const isSameAs = (other: string | number): boolean => {
      const stats = statOf(other);
      return stats?.dev === existing.dev && stats.ino === existing.ino;
    };
    if (isSameAs(this.input === '-' ? 0 : this.input)) {
      throw new InputError(`this is the graph being solved, so --${kind} will not replace it`, { file });
    }
    for (const [table, what] of [
      [this.flags.weights, 'weights'],
      [this.flags.fixed, 'fixed colours'],
    ]) {
      if (table !== undefined && isSameAs(table))
        throw new InputError(`this is the table of ${what}, so --${kind} will not replace it`, { file });
    }
    if (isSameAs(1)) throw new InputError(`standard output goes here, so --${kind} cannot too`, { file });
    const { noun, opening } = kind === 'output' && this.output === 'partition' ? PARTITION : KINDS[kind];
    if (this.flags.force || existing.size === 0n || beginsWith(file, opening)) return;
    throw new InputError(`this file exists, and is not an Ariadne ${noun}; add --force to replace it`, { file });
  }
}

/** What is written does not depend on the file's name, which may therefore promise something else. */
function misnamed(what: string, path: string): string | undefined {
  const isWorkbook = /\.(xlsx?|xlsm|ods)$/i.test(path);
  if (what === 'solution' && (isWorkbook || /\.[ct]sv$/i.test(path)))
    return '--output writes a DIMACS solution, whatever the name; for a table, use --table';
  if ((what === 'table' || what === 'partition') && (isWorkbook || /\.(json|gz)$/i.test(path)))
    return 'this is written as CSV, whatever the name; end the name in .csv, so that a spreadsheet opens it';
  return undefined;
}

/** A path that is the same for every name of one file, whether or not the file exists yet. Its folder must exist. */
export function placeOf(path: string): string {
  return statOf(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
}

/** Undefined for whatever cannot be looked at; the attempt to write will say why. */
function statOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

function beginsWith(file: string, opening: string | RegExp): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const start = Buffer.alloc(OPENING_BYTES);
    readSync(descriptor, start);
    return typeof opening === 'string' ? start.toString().startsWith(opening) : opening.test(start.toString());
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
