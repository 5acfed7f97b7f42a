// Tries the remedies that a reader has thought of, and puts those that work into words.
//
// A reader only guesses that other options would read a file better. Advice that leads to a wrong graph is worse than none, so
// each guess is tried here first, and is offered with the graph that it gives.
import { type Diagnostic, InputError, type Remedy } from '../base/inputError';
import type { Adjacency } from '../graph/graph';
import { escaped } from './bytes/text';
import { plural } from './draft/warnings';
import { hasThreshold, type Threshold } from './names';

type Value = NonNullable<Remedy['options']>[string];

/** What a front end calls a reading option, with its value if it has one. It follows the word "set". */
export type Wording = (name: string, value?: Value) => string;

export const AS_FLAGS: Wording = (name, value) => {
  const flag = `--${value === false ? 'no-' : ''}${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (value === undefined || typeof value === 'boolean') return flag;
  const text = String(value);
  // Single quotes keep a shell from expanding anything in a name that comes from the file.
  return `${flag} ${/^\w[\w.-]*$/.test(text) ? text : `'${escaped(text).slice(1, -1).replaceAll("'", "'\\''")}'`}`;
};

/** These doubts are about what to do with a table, and say nothing against the way it was read. */
const HARMLESS = ['needs-threshold', 'zero-values', 'missing-values', 'other-sheets', 'constant-column'];

/** These say that a table was split or understood wrongly. A remedy that leaves one of them is no remedy. */
const MISREAD = ['odd-label', 'list-in-cell', 'no-edges', 'wrong-shape', 'two-sides', 'other-shape'];

interface Reading {
  readonly graph: Adjacency;
  readonly reading?: Threshold;
  readonly warnings: readonly Diagnostic[];
}

/** Reads the file again with more options. It gives nothing if that would take too long. */
export type Trial = (
  options: NonNullable<Remedy['options']>,
  isRefused: boolean,
) => Promise<Reading & { isSample?: true }> | undefined;

/** Runs a reader, and adds the advice to its warnings or its refusal. */
export async function advised<Outcome extends Reading>(
  reading: Promise<Outcome>,
  trial: Trial,
  wording: Wording = AS_FLAGS,
): Promise<Outcome> {
  const outcome = await reading.catch(async (error: unknown) => {
    if (!(error instanceof InputError) || !error.remedies) throw error;
    const remedies = await working(error.remedies, (options) => trial(options, true), []);
    throw new InputError(error.reason + adviceOf(remedies, wording), { ...error, remedies });
  });
  const warnings: Diagnostic[] = [];
  for (const { remedies: guesses, ...warning } of outcome.warnings) {
    const others = outcome.warnings.flatMap(({ code }) =>
      code === undefined || code === warning.code || MISREAD.includes(code) ? [] : code,
    );
    const remedies = guesses ? await working(guesses, (options) => trial(options, false), others) : [];
    warnings.push(
      remedies.length > 0 ? { ...warning, message: warning.message + adviceOf(remedies, wording), remedies } : warning,
    );
  }
  return { ...outcome, warnings };
}

/** `known` are the codes of the file's other warnings, which a remedy need not settle. */
async function working(
  guesses: readonly Remedy[],
  trial: (options: Parameters<Trial>[0]) => ReturnType<Trial>,
  known: readonly string[],
): Promise<Remedy[]> {
  const remedies: Remedy[] = [];
  for (const guess of guesses) {
    const { when, options, gives } = guess;
    const trying = options && !gives ? trial(options) : undefined;
    if (!trying) {
      remedies.push(options && !gives ? { ...(when && { when }), choose: Object.keys(options) } : guess);
      continue;
    }
    const read = await trying.catch((error: unknown) =>
      error instanceof InputError ? undefined : Promise.reject(error),
    );
    const isNew = ({ doubt, code = '' }: Diagnostic): unknown => doubt && ![...HARMLESS, ...known].includes(code);
    if (!read || (read.graph.edgeCount === 0 && !hasThreshold(read.reading ?? {})) || read.warnings.some(isNew))
      continue;
    const { vertexCount: vertices, edgeCount: edges } = read.graph;
    remedies.push({ ...guess, gives: { vertices, edges, ...(read.isSample && { isSample: true }) } });
  }
  // Leaving a choice to the user is the last resort.
  const isTaken = (name: string, index: number): boolean =>
    remedies.some(({ options = {}, choose }, other) => name in options || (other < index && choose?.includes(name)));
  return remedies.filter(({ choose }, index) => !choose?.every((name) => isTaken(name, index)));
}

/** A message as its reader wrote it, for a front end that offers the remedies in another way. */
export function withoutAdvice({ message, remedies = [] }: Diagnostic, wording: Wording): string {
  const advice = adviceOf(remedies, wording);
  return advice && message.endsWith(advice) ? message.slice(0, -advice.length) : message;
}

function adviceOf(remedies: readonly Remedy[], wording: Wording): string {
  const phrases = remedies.map(({ when, options = {}, choose = [], gives }, index) => {
    const settings = [
      ...Object.entries(options).map((option) => wording(...option)),
      ...choose.map((name) => wording(name)),
    ];
    const opening = when ? `; ${when}, ` : index === 0 ? '; ' : ', or ';
    return `${opening}set ${settings.join(' and ')}${gives ? ` (${describeGives(gives)})` : ''}`;
  });
  return phrases.join('');
}

function describeGives({ vertices, edges, isSample }: NonNullable<Remedy['gives']>): string {
  return `${plural(vertices, 'vertex', 'vertices')} and ${plural(edges, 'edge')}${isSample ? ' in the first rows' : ''}`;
}
