// Each question that Ariadne answers has one descriptor: its options and their checks, how to run it, how to merge two
// of its results, and its wording. The command's flags, the library's options and the editor's jobs are made from it.
//
// To add an option, give it a field in the question's type of options and an entry in its descriptor. It is then a flag
// and an option of the library, and the editor passes it on and keeps its answers apart.
import type { Graph } from '../graph/graph';
import { requiredLabels } from '../graph/required';
import type { Host } from '../solve/host';
import type { Precision } from '../solve/precision';

export interface Option {
  /**
   * A `goal` says which sets count, and what they are worth. A `form` says what is wanted of that goal, such as a yes or
   * no, so its answers can learn from those of other forms. A `search` option changes only how the answer is looked for.
   */
  readonly role: 'goal' | 'form' | 'search';
  /** A flag has no value. The name is what the command's help calls it. */
  readonly value?: { readonly kind: 'number' | 'text' | 'vertices' | 'table'; readonly name: string };
  readonly help: string;
}

export interface Question<Options> {
  readonly options: { readonly [Name in keyof Options]-?: Option };
  /** Refuses bad values and combinations. `spell` gives an option's name as the caller's user knows it. */
  check(options: Options, spell?: (name: string) => string): void;
  /** What is asked, such as "Heaviest independent set containing A". Labels are not escaped. */
  title(options: Options): string;
}

/** No full stop ends the first two, and labels are not escaped. */
export interface Words {
  /** Short enough for a status bar. */
  readonly headline: string;
  /** Begins with the headline. */
  readonly text: string;
  readonly reason?: string;
}

/** A question that ends in one result, which a later run may improve. */
export interface Answerable<Options, Answer, Controls = undefined> extends Question<Options> {
  /** The code that searches is loaded only now, so that a command does not pay for the questions that it is not asked. */
  run(graph: Graph, options: Options, host: Host, controls?: Controls): Promise<Answer>;
  /** More time could add nothing. */
  isSettled(answer: Pick<Answer, keyof Answer & 'stoppedBy'>): boolean;
  describe(answer: Answer, options: Options): Words;
  /** The same while the search goes on. At first there is no answer. */
  describeProgress(answer: Answer | undefined, options: Options): Words;
  /** What one run has found beside the best that is known, if that is not the same. */
  describeShortfall(own: Answer, best: Answer, options: Options): string | undefined;
  /** All that two results on one graph show together. Either may be for another form of the same goal. */
  merge(options: Options, precision: Precision, known: Answer | undefined, later: Answer): Answer;
  /** The options of a run that goes on from `answer`. `timeLimit` is the user's setting. */
  further(options: Options, answer: Answer, timeLimit: number | undefined): Options;
}

export const COMPLEMENT = { role: 'goal', help: 'independent sets' } as const satisfies Option;

export const CONTAINING = {
  role: 'goal',
  value: { kind: 'vertices', name: 'vertex' },
  help: 'only cliques with this vertex; repeat it for several',
} as const satisfies Option;

export const EXCLUDING = {
  ...CONTAINING,
  help: 'as if this vertex were absent; repeat it for several',
} as const satisfies Option;

export function numberOption(role: Option['role'], name: string, help: string): Option {
  return { role, value: { kind: 'number', name }, help };
}

/** The options that are set and have one of these roles, in a form in which equal questions are equal as JSON. */
export function optionsWithRole<Options extends object>(
  { options: table }: Question<Options>,
  options: Options,
  ...roles: Option['role'][]
): Options {
  const entries = Object.entries<Option>(table).flatMap(([name, { role, value: kind }]): [string, unknown][] => {
    const value = options[name as keyof Options];
    if (!roles.includes(role) || value === undefined || value === false) return [];
    if (kind?.kind !== 'vertices') return [[name, value]];
    const labels = requiredLabels({ containing: value as string[] }).sort();
    return labels.length === 0 ? [] : [[name, labels.length === 1 ? labels[0] : labels]];
  });
  return Object.fromEntries(entries) as Options;
}

/** The words of a verdict whose first sentence, short of any time taken, is its headline. */
export function wordsOf(text: string, reason?: string): Words {
  return { headline: text.split(/\. |, proved/)[0], text, reason };
}
