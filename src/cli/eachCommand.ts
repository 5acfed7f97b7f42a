// `ariadne solve --each`: solves every graph of a graph6 or sparse6 stream as it arrives, in constant memory.
import { setImmediate as eventLoop } from 'node:timers/promises';
import { InputError } from '../base/inputError';
import { spellLabel } from '../formats/bytes/text';
import { plural } from '../formats/draft/warnings';
import { FORMATS, formatOfName, type ReadOptions, splitReadOptions } from '../formats/names';
import { parseGraph } from '../formats/read';
import { inputName } from '../platform/inputs';
import { runSolve } from '../runtime/runSolve';
import type { SolveOptions } from '../solve/options';
import { type CoveredResult, withCover } from '../solve/vertexCover';
import { stdout } from './channel';
import { jsonLine } from './escape';
import { spellFlag } from './flags';
import { forEachFile } from './input';
import { Interrupt } from './interrupt';
import { linesOf } from './lineStream';
import { reportFailure, tell, warn } from './messages';
import { withProgressBar } from './progressBar';
import type { SolveFlags } from './solveFlags';

/** Results are written together, and signals get their turn, this often. */
const FLUSH_MS = 20;
const SIGNATURE = /^>>(graph|sparse)6<</;

export async function eachCommand(paths: readonly string[], flags: SolveFlags, options: SolveOptions): Promise<number> {
  checkEachFlags(flags);
  const interrupt = new Interrupt();
  let worstLine = 0;
  const solveFile = async (path: string): Promise<void> => {
    const format = flags.format ?? formatOfName(path) ?? 'graph6';
    if (format !== 'graph6' && format !== 'sparse6')
      throw new InputError(`--each reads graph6 or sparse6, not ${FORMATS[format].title}`);
    const stream = new GraphStream(path, paths.length > 1, flags, options, interrupt);
    const status = () => ({ text: `${plural(stream.solved, 'graph')} solved` });
    // On one terminal, a bar would tangle with the results.
    await (stdout.isTerminal ? stream.run() : withProgressBar(status, () => stream.run()));
    worstLine = Math.max(worstLine, stream.exitCode);
  };
  const exitCode = await forEachFile(paths, solveFile, interrupt.signal);
  return interrupt.exitCode ?? Math.max(exitCode, worstLine);
}

function checkEachFlags(flags: SolveFlags): void {
  const forOne = (
    ['output', 'table', 'trace', 'certificate', 'checkpoint', 'force', 'weights', 'weighted'] as const
  ).find((name) => flags[name] !== undefined);
  if (forOne) throw new InputError(`${spellFlag(forOne)} does not go with --each`);
  const long = (['all', 'cover'] as const).find((name) => flags[name]);
  if (long && !flags.json) throw new InputError(`with --each, ${spellFlag(long)} needs --json`);
}

class GraphStream {
  solved = 0;
  exitCode = 0;
  private readonly name: string;
  private readonly readOptions: ReadOptions;
  private pending = '';
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly path: string,
    private readonly namesFile: boolean,
    private readonly flags: SolveFlags,
    private readonly options: SolveOptions,
    private readonly interrupt: Interrupt,
  ) {
    this.name = inputName(path);
    this.readOptions = { ...splitReadOptions(flags)[0], format: 'graph6' };
  }

  async run(): Promise<void> {
    const { interrupt } = this;
    let [line, pausedAt] = [0, Date.now()];
    try {
      for await (const lines of linesOf(this.path, (wait) => interrupt.unlessStuck(wait))) {
        for (const bytes of lines) {
          if (interrupt.signal.aborted) return tell(`${this.name}: stopped on request after line ${line}`);
          await this.solveLine(bytes, ++line);
          if (Date.now() - pausedAt < FLUSH_MS) continue;
          await eventLoop();
          await interrupt.unlessStuck(stdout.drained);
          if (stdout.failure) return;
          pausedAt = Date.now();
        }
      }
    } finally {
      this.flush();
    }
  }

  private async solveLine(bytes: Buffer, line: number): Promise<void> {
    const { name, flags, options } = this;
    const text = bytes.toString('latin1').replace(SIGNATURE, '').trim();
    if (text === '') return;
    try {
      const { graph, warnings } = await parseGraph(bytes, name, this.readOptions);
      const reading = { seconds: 0, warnings: warnings.map((warning) => ({ ...warning, line })) };
      warn(name, reading.warnings);
      const result = withCover(
        await runSolve(graph, options, { signal: this.interrupt.signal, reading }),
        graph,
        flags,
      );
      this.pending += this.lineOf(result, line, text);
      this.timer ??= setTimeout(() => this.flush(), FLUSH_MS);
      this.solved++;
    } catch (error) {
      this.flush();
      const placed = error instanceof InputError ? new InputError(error.reason, { file: name, line }) : error;
      this.exitCode = Math.max(this.exitCode, reportFailure(placed, `${name}:${line}`));
    }
  }

  private lineOf(result: CoveredResult, line: number, text: string): string {
    const { path, namesFile } = this;
    if (this.flags.json) return jsonLine({ ...(namesFile && { file: path }), line, ...result });
    const { size, answer, status, clique } = result;
    return `${namesFile ? `${spellLabel(path)}:` : ''}${line}\t${size}\t${answer ?? status}\t${clique.join(' ')}\t${text}\n`;
  }

  private flush(): void {
    clearTimeout(this.timer);
    stdout.write(this.pending);
    [this.pending, this.timer] = ['', undefined];
  }
}
