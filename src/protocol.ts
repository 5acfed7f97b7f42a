// Messages between the extension host and the panel. The host owns all state; the panel only draws it.
// Everything here is plain JSON, so the host can also store it across a window reload.
import type { Remedy } from './base/inputError';
import type { FormatName, ReadOptions } from './formats/names';
import type { TablePreview } from './formats/table/tablePreview';
import type { AnyOptions, Kind } from './questions/kinds';
import type { IterationEvent, LevelEvent, StageEvent } from './solve/events';
import type { Method, SolveOptions } from './solve/options';
import type { Result, StageName } from './solve/result';

export { FORMATS, isDerived } from './formats/names';
export { askedAbout } from './graph/required';
export { MOST_PAPER_VERTICES } from './solve/options';
export { describeTimeLeft, formatAmount, formatSeconds, knownBound, logarithmOf, NO_BOUND } from './solve/verdict';
export type { AnyOptions, Kind, Method, ReadOptions, Result, SolveOptions, StageName, TablePreview };

/** What the host sends to the panel. Each message is all that there is to draw, so only the latest is drawn. */
export type HostMessage = RunMessage | TableMessage;

/** A file for the page to hand to a browser that has no dialog for saving. The bytes are in base 64. */
export interface DownloadMessage {
  readonly type: 'download';
  readonly name: string;
  readonly bytes: string;
}

/** What the panel sends to the host. */
export type PanelMessage =
  /** `lacksSaveDialog` says that the page's browser cannot ask where to save a file. */
  | { readonly type: 'ready'; readonly lacksSaveDialog?: boolean }
  /** Asks the question with these options changed. `null` takes an option off. */
  | { readonly type: 'ask'; readonly change: { readonly [Name in keyof AnyOptions]?: AnyOptions[Name] | null } }
  /** Asks the user for one more vertex that the answer must contain, or do without. */
  | { readonly type: 'addVertex'; readonly isExcluded?: boolean }
  /** Ends the run, the comparison or the table's runs, keeping what has been found. */
  | { readonly type: 'stop' }
  | { readonly type: 'keepGoing' }
  | { readonly type: 'runAgain'; readonly method: Method; readonly literal?: boolean }
  | { readonly type: 'compare'; readonly methods: readonly Method[] }
  /** Opens the form for how the file is read. */
  | { readonly type: 'changeReading' }
  | { readonly type: 'editReading'; readonly change: ReadingChange }
  /** Asks the user for a file, which becomes the form's table of weights. */
  | { readonly type: 'chooseWeightTable' }
  /** Closes the form. If it `applies`, the question is asked again of the file as the form reads it. */
  | { readonly type: 'closeForm'; readonly applies?: boolean }
  /** Accepts the graph in spite of a doubt, counting from 0. */
  | { readonly type: 'acceptDoubt'; readonly index: number }
  /** Asks for the values of the file's pairs, as a rule compares them. */
  | { readonly type: 'showValues'; readonly rule: ThresholdRule }
  /** Solves the same question with another threshold. */
  | { readonly type: 'setThreshold'; readonly rule: ThresholdRule; readonly value: number }
  /** Asks for the best size at every threshold. */
  | { readonly type: 'traceCurve' }
  | { readonly type: 'openGuide' }
  /** Copies the members of the clique that is shown. */
  | { readonly type: 'copy' }
  | { readonly type: 'export'; readonly what: ExportKind }
  /** `png` is in base 64; `name` is a word for the file name, such as `bounds`. */
  | { readonly type: 'exportImage'; readonly name: string; readonly png: string }
  /** Shows another of the maximum cliques, counting from 0. */
  | { readonly type: 'showClique'; readonly index: number }
  | { readonly type: 'revealVertex'; readonly label: string }
  /** Opens the file, at the line of a failure or a warning if there is one. */
  | { readonly type: 'revealLine'; readonly line?: number }
  | { readonly type: 'openRow'; readonly id: string }
  /** Adds the tables that the search of a folder has passed over. */
  | { readonly type: 'includeTables' }
  /** `ids` lists the rows in the order in which the panel shows them. */
  | { readonly type: 'exportTable'; readonly ids: readonly string[] };

export type ExportKind = 'solution' | 'result' | 'trace' | 'cover' | 'colouring' | 'certificate' | 'vertices' | 'table';

/** What the panel gives to `setState`, and so what a `WebviewPanelSerializer` gets back. */
export interface SavedState {
  /** The `key` of the latest message. */
  readonly key?: string;
  /** State that only the panel reads, such as the chosen attempt and the scroll position. */
  readonly view?: object;
}

/** The parts of a `RunMessage` that are too large to send again and again. */
const LARGE_PARTS = ['recording', 'picture', 'comparison', 'spread'] as const;

/** One question about one file: the best answer that is known, and the latest run. */
export interface RunMessage {
  readonly type: 'run';
  /** The host's name for what this panel shows, such as the file's URI. */
  readonly key: string;
  readonly run: RunView;
  /** These parts are left out, because they are as in the message before. */
  readonly unchanged?: readonly (typeof LARGE_PARTS)[number][];
  /** It lacks the attempts that an earlier message of the same run has brought. */
  readonly recording?: Recording;
  readonly picture?: Picture;
  readonly comparison?: readonly ComparedRun[];
  /** The spread of the file's values, or why there is none. */
  readonly spread?: ValueSpread | Failure;
  readonly curve?: ThresholdCurve;
  readonly form?: FormView;
}

export interface TableMessage {
  readonly type: 'table';
  readonly key: string;
  readonly kind: Kind;
  /** What was asked of each file. A table of an earlier release does not say. */
  readonly question?: string;
  readonly rows: readonly TableRow[];
  /** How many tables, such as .csv files, the search of a folder has passed over. */
  readonly skipped?: number;
}

export type RunState = 'waiting' | 'reading' | 'running' | 'finished' | 'failed';

export interface Failure {
  readonly file?: string;
  readonly line?: number;
  readonly cause: string;
}

/** A result without its lists of vertices, which can be too long to send with every message. */
export type Outcome = Omit<Result, 'clique' | 'cliques' | 'names' | 'cliqueNames'>;

export interface RunView {
  /** Each run has a new id, which tells the panel to start new charts. */
  readonly id: string;
  /** The file's name as the user knows it. */
  readonly file: string;
  readonly state: RunState;
  /** The run, a comparison or a step chart is going on. */
  readonly isBusy: boolean;
  readonly kind: Kind;
  readonly options: AnyOptions;
  /** The question in words, and the names of the options by which it can be changed. */
  readonly question: string;
  readonly askable: readonly string[];
  /** The best that is known, in plain words. Its first sentence is set as the headline. */
  readonly verdict: string;
  readonly reason?: string;
  /** How the latest run falls short of that, if it does. */
  readonly shortfall?: string;
  /** The question has a proved or complete answer. */
  readonly isSettled: boolean;
  readonly canKeepGoing: boolean;
  /** Known once the file has been read. */
  readonly graph?: Result['graph'];
  /** One line on how the file was read. */
  readonly reading?: string;
  /** The warnings that the graph may not be the one that was meant, unless the user has accepted them. */
  readonly doubts: readonly Doubt[];
  readonly warnings: Result['warnings'];
  readonly notes: readonly string[];
  /** Present if a threshold can be moved in the panel. There is no value until one is chosen for the rule. */
  readonly threshold?: { readonly rule: ThresholdRule; readonly value?: number };
  /** The size or weight that is proved best. */
  readonly optimum?: number;
  /** While the run goes on: how long it has lasted, when its time limit will end it, and the share of it that is done. */
  readonly seconds?: number;
  readonly stopsAt?: number;
  readonly done?: number;
  /** The members to show: the best clique, the one that `cliques.index` names, or the vertices behind a partition's bound. */
  readonly clique: readonly string[];
  /** The names of its first members, if the result has them. A trace has no picture that could bring them. */
  readonly names?: readonly string[];
  readonly cliques?: { readonly index: number; readonly count: number };
  /** How a solve has ended, and the best that all solves have found. The charts belong to the first. */
  readonly outcome?: Outcome;
  readonly best?: Outcome;
  /** Each size's count, in decimal. */
  readonly counts?: Readonly<Record<number, string>>;
  /** The largest parts of a partition, each with its first members and their names. */
  readonly parts?: readonly { readonly size: number; readonly members: readonly (readonly [string, string])[] }[];
  readonly partCount?: number;
  /** The parts that `clique` alone needs, if it is a subgraph whose vertices are not all in conflict. */
  readonly needed?: number;
  /** What can be exported, with the words for it. */
  readonly exports: readonly { readonly what: ExportKind; readonly label: string; readonly description: string }[];
  /** Why there is no answer. */
  readonly failure?: Failure;
  /** Why the latest request has failed, so that the answer before it is still shown. */
  readonly refusal?: Failure;
  /** The file has changed since it was solved. */
  readonly stale?: boolean;
  /** Opened from a saved trace, so there is no graph to solve again or to reveal vertices in. */
  readonly fromTrace?: boolean;
}

export interface Doubt {
  /** As in a `Diagnostic`. */
  readonly code?: string;
  readonly message: string;
  /** The message without its advice, if the form has buttons for that. */
  readonly brief?: string;
  readonly line?: number;
}

/** `null` takes an option off. */
export type ReadingChange = { readonly [Name in keyof ReadOptions]?: ReadOptions[Name] | null };

/** The form for how a file is read. Nothing is asked until its draft is applied. */
export interface FormView {
  readonly draft: ReadOptions;
  /** The name of the draft's table of weights. */
  readonly weightsFile?: string;
  /** What comes of the draft or, while `isTrying`, of the one before. */
  readonly trial?: Trial;
  readonly isTrying: boolean;
  /** The user has opened it, and not a refusal or a doubt. */
  readonly isAskedFor: boolean;
}

/** What comes of a reading. A large file that is no table is not tried, and has neither a graph nor findings. */
export interface Trial {
  readonly table?: TablePreview;
  readonly weightTable?: TablePreview;
  readonly format?: FormatName;
  /** For points and observations, the sentence that says what the values are. */
  readonly description?: string;
  /** Whether the file gives its vertices weights, and the numeric attributes of its nodes. */
  readonly ownWeights?: { readonly exist: boolean; readonly attributes: readonly string[] };
  readonly graph?: Result['graph'] & {
    readonly isSample: boolean;
    readonly firstEdges: readonly (readonly [string, string])[];
  };
  /** The doubts about the graph, or the reason why there is none. */
  readonly findings: readonly Finding[];
}

export interface Finding extends Doubt {
  /** The file that it concerns. */
  readonly part: 'graph' | 'weights';
  readonly isRefusal?: boolean;
  /** It is no doubt, and only tells of a choice that could be made otherwise. */
  readonly isNote?: boolean;
  /** Those that have been tried. There is no list if no choice in the form could help. */
  readonly remedies?: readonly (Required<Pick<Remedy, 'options' | 'gives'>> & { readonly label: string })[];
}

/** Which side of a threshold the edges are on, and whether the values lose their signs first. */
export interface ThresholdRule {
  readonly bound: 'minValue' | 'maxValue';
  readonly absolute?: boolean;
}

/** How the values of a file's pairs are distributed. */
export interface ValueSpread {
  readonly name: string;
  readonly rule: ThresholdRule;
  /** The different values, ascending, and how many pairs have each or less. Unless `isExact`, some are left out. */
  readonly values: readonly number[];
  readonly counts: readonly number[];
  readonly isExact: boolean;
}

/** The best size or weight from this threshold until that of the next point, which is looser. */
export interface CurvePoint {
  readonly threshold: number;
  readonly best: number;
  /** It is proved for that whole stretch. */
  readonly isProved: boolean;
}

export interface ThresholdCurve {
  readonly points: readonly CurvePoint[];
  readonly isRunning: boolean;
}

export interface BoundsPoint {
  readonly seconds: number;
  readonly best: number;
  /** This is absent until an upper bound is known. */
  readonly upperBound?: number;
  readonly done?: number;
  readonly secondsLeft?: number;
}

export type Step = Omit<IterationEvent, 'type'>;
export type AttemptEnd = Omit<LevelEvent, 'type'> & { readonly attempt: number };

/** One restart of the dynamics, or one of the paper's levels. It is never changed, only replaced by a new one. */
export interface Attempt {
  /** Counts from 1 over the whole run. */
  readonly number: number;
  /** There is at least one. A long attempt has only some. */
  readonly steps: readonly Step[];
  /** This is absent while the attempt goes on. */
  readonly end?: AttemptEnd;
}

/** A run's events, thinned to a bounded number. Each list is in order of time. */
export interface Recording {
  /** The time of the latest event. */
  readonly seconds: number;
  readonly stages: readonly Omit<StageEvent, 'type'>[];
  readonly bounds: readonly BoundsPoint[];
  /** Every attempt that raised the dynamics' best, and a sample of the others. */
  readonly attempts: readonly Attempt[];
  /** The end of the latest attempt, whether or not its steps were kept. */
  readonly lastEnd?: AttemptEnd;
}

/** The size or weight of the clique that an attempt has reached. A level of the paper that fails returns none. */
export function amountReached({ steps, end }: Attempt): number {
  const { weight, rounded } = steps[steps.length - 1];
  return end?.weight ?? end?.clique?.length ?? weight ?? rounded;
}

/** The attempt that found the dynamics' best clique, or else the largest. A replay counts only if there is no other. */
export function bestAttempt(attempts: readonly Attempt[]): Attempt | undefined {
  const score = (attempt: Attempt): number => (attempt.end?.retrace ? -1 : amountReached(attempt));
  const hasFound = ({ end }: Attempt): number => Number(end?.outcome === 'found');
  return attempts.toReversed().sort((a, b) => score(b) - score(a) || hasFound(b) - hasFound(a))[0];
}

/** The labels of the vertices that have a share in an attempt, in order of the most that each ever has. */
export function heaviestVertices({ steps }: Attempt): string[] {
  const peaks = new Map<string, number>();
  for (const { vertices, shares } of steps.flatMap(({ mass }) => mass ?? [])) {
    for (const [i, label] of vertices.entries()) peaks.set(label, Math.max(peaks.get(label) ?? 0, shares[i]));
  }
  return [...peaks].sort((a, b) => b[1] - a[1]).map(([label]) => label);
}

/** Attempts are large, so a recording is sent without those that the receiver has from the one before. */
export function withoutKnownAttempts(recording: Recording, known: Recording | undefined): Recording {
  return { ...recording, attempts: recording.attempts.filter((attempt) => !known?.attempts.includes(attempt)) };
}

export function withKnownAttempts(update: Recording, known: Recording | undefined): Recording {
  const attempts = new Map([...(known?.attempts ?? []), ...update.attempts].map((each) => [each.number, each]));
  return { ...update, attempts: [...attempts.values()] };
}

/** Leaves out of a message what the panel has from the one before. */
export function withoutUnchangedParts(message: HostMessage, before: HostMessage | undefined): HostMessage {
  if (message.type !== 'run' || before?.type !== 'run') return message;
  const unchanged = LARGE_PARTS.filter((part) => message[part] && message[part] === before[part]);
  const known = message.run.id === before.run.id ? before.recording : undefined;
  const recording = message.recording && withoutKnownAttempts(message.recording, known);
  return { ...message, recording, ...Object.fromEntries(unchanged.map((part) => [part, undefined])), unchanged };
}

export function withUnchangedParts(message: HostMessage, before: HostMessage | undefined): HostMessage {
  if (message.type !== 'run' || before?.type !== 'run' || !message.unchanged) return message;
  const known = message.run.id === before.run.id ? before.recording : undefined;
  const recording = message.recording && withKnownAttempts(message.recording, known);
  return { ...message, recording, ...Object.fromEntries(message.unchanged.map((part) => [part, before[part]])) };
}

/** The most members that the panel lists. An independent set can have millions; Copy and Export give them all. */
export const MOST_LISTED = 2000;

/** The most vertices that can be told apart as dots joined by lines. */
export const MOST_NODES = 150;

/** So many colours have a paint of their own, and later ones repeat them. */
export const PAINTS = 72;

/** Steps of the golden angle keep the first hues far apart, and the lightness tells later ones from them. */
export function paintOf(colour: number, opacity = 1): string {
  return `oklch(${[0.72, 0.58, 0.85][Math.floor(colour / 8) % 3]} 0.17 ${(colour % PAINTS) * 137.5} / ${opacity})`;
}

/** A part of the graph, small enough to draw. */
export interface Picture {
  readonly kind: 'nodes' | 'matrix';
  /** The number of vertices in the whole graph. `labels` may hold fewer. */
  readonly vertexCount: number;
  /** The clique first, then the rest by how close they come to joining it. */
  readonly labels: readonly string[];
  /** If the file has names beside its ids, the name of each vertex that the panel may show, here or elsewhere. */
  readonly names?: readonly (readonly [label: string, name: string])[];
  /** Each drawn vertex's degree in the whole graph, not only in the part that is drawn. */
  readonly degrees: readonly number[];
  /** If a colouring is the reason for the result, each drawn vertex's colour from 1, or 0 if it needs none. */
  readonly colours?: readonly number[];
  /** If the vertices are points: where each drawn one is, and a sample of the rest, with 1 for a member. The y runs down. */
  readonly places?: readonly (readonly [x: number, y: number])[];
  readonly backdrop?: readonly (readonly [x: number, y: number, isMember: number])[];
  /** Adjacency in hexadecimal: i and j are joined if bit j % 4 of digit j / 4 of row i is set. */
  readonly rows: readonly string[];
}

/** One method's run in Compare Methods. */
export interface ComparedRun {
  readonly method: Method;
  readonly state: RunState;
  readonly bounds: readonly BoundsPoint[];
  readonly outcome?: Outcome;
  readonly failure?: Failure;
}

/** A result of any kind in a few figures. A solve has those of its `Outcome`. */
export interface Figures extends Partial<Omit<Outcome, 'stoppedBy'>> {
  readonly graph: Result['graph'];
  readonly seconds: Result['seconds'];
  readonly stoppedBy: Result['stoppedBy'] | 'complete';
  /** The total of a count, in decimal. */
  readonly count?: string;
  readonly parts?: number;
  readonly lowerBound?: number;
}

export interface TableRow {
  readonly id: string;
  readonly file: string;
  readonly state: RunState;
  readonly outcome?: Figures;
  readonly failure?: Failure;
  /** The first reason to think that the graph is not the one that was meant. */
  readonly doubt?: string;
  readonly stale?: boolean;
}
