// Messages between the extension host and the panel. The host owns all state; the panel only draws it.
// Everything here is plain JSON, so the host can also store it across a window reload.
import type { IterationEvent, LevelEvent, StageEvent } from './solve/events';
import type { Method, SolveOptions } from './solve/options';
import type { Result, Stage } from './solve/result';

export { formatAmount, formatSeconds } from './solve/verdict';
export type { LevelEvent, Method, Result, SolveOptions, Stage };

/** What the host sends to the panel. It answers `ready` with a `run` that has every part, or with a `table`. */
export type HostMessage = RunMessage | TableMessage;

/** What the panel sends to the host. */
export type PanelMessage =
  | { readonly type: 'ready' }
  /** Ends the run, the comparison or the table's runs, keeping what has been found. */
  | { readonly type: 'stop' }
  | { readonly type: 'keepGoing' }
  | { readonly type: 'runAgain'; readonly method: Method; readonly literal?: boolean }
  | { readonly type: 'compare'; readonly methods: readonly Method[] }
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
  /** `ids` lists the rows in the order in which the panel shows them. */
  | { readonly type: 'exportTable'; readonly ids: readonly string[] };

export type ExportKind = 'solution' | 'result' | 'trace' | 'cover';

/** What the panel gives to `setState`, and so what a `WebviewPanelSerializer` gets back. */
export interface SavedState {
  /** The `key` of the latest message. */
  readonly key?: string;
  /** State that only the panel reads, such as zoom and scroll position. */
  readonly view?: object;
}

/** A part that is left out stays as it was, unless `run.id` has changed, which clears it. */
export interface RunMessage {
  readonly type: 'run';
  /** The host's name for what this panel shows, such as the file's URI. */
  readonly key: string;
  readonly run: RunView;
  readonly recording?: Recording;
  readonly picture?: Picture;
  readonly comparison?: readonly ComparedRun[];
}

export interface TableMessage {
  readonly type: 'table';
  readonly key: string;
  readonly rows: readonly TableRow[];
}

export type RunState = 'waiting' | 'reading' | 'running' | 'finished' | 'failed';

export interface Failure {
  readonly file?: string;
  readonly line?: number;
  readonly cause: string;
}

/** A result without its lists of vertices, which can be too long to send with every message. */
export type Outcome = Omit<Result, 'clique' | 'cliques'>;

export interface RunView {
  /** Each run has a new id, which tells the panel to start a new page. */
  readonly id: string;
  /** The file's name as the user knows it. */
  readonly file: string;
  readonly state: RunState;
  readonly options: SolveOptions;
  /** The result in plain words. Its first sentence is set as the headline. It is not used if the run has failed. */
  readonly verdict: string;
  /** Known once the file has been read. */
  readonly graph?: Result['graph'];
  /** The members to show: the best clique so far, or the maximum clique that `cliques.index` names. */
  readonly clique: readonly string[];
  readonly cliques?: { readonly index: number; readonly count: number };
  readonly outcome?: Outcome;
  readonly failure?: Failure;
  /** The file has changed since it was solved. */
  readonly stale?: boolean;
  /** Opened from a saved trace, so there is no graph to solve again or to reveal vertices in. */
  readonly fromTrace?: boolean;
}

export interface BoundsPoint {
  readonly seconds: number;
  readonly best: number;
  /** This is absent until an upper bound is known. */
  readonly upperBound?: number;
  readonly done?: number;
}

export interface Step extends Omit<IterationEvent, 'type' | 'mass'> {
  /** The position on the charts' axis: `step`, less the steps of earlier levels that were not reported. */
  readonly place: number;
}

export interface LevelEnd extends Omit<LevelEvent, 'type'> {
  /** The places of the level's first and last step. */
  readonly places: readonly [first: number, last: number];
}

/** Where the mass lay at one iteration: the heaviest vertices and their shares. */
export interface Frame {
  readonly step: number;
  readonly rounded: number;
  readonly vertices: readonly string[];
  readonly shares: readonly number[];
}

/** A run's events, thinned to a bounded number. Each list is in order of time. */
export interface Recording {
  /** The time of the latest event. */
  readonly seconds: number;
  readonly stages: readonly Omit<StageEvent, 'type'>[];
  readonly bounds: readonly BoundsPoint[];
  readonly steps: readonly Step[];
  readonly levels: readonly LevelEnd[];
  /** How many levels ended in each way, including those that thinning has dropped but not a retrace. */
  readonly levelCounts: Readonly<Partial<Record<LevelEvent['outcome'], number>>>;
  readonly frames: readonly Frame[];
}

/** The most vertices that can be told apart as dots joined by lines. */
export const MOST_NODES = 150;

/** A part of the graph, small enough to draw. */
export interface Picture {
  readonly kind: 'nodes' | 'matrix';
  /** The number of vertices in the whole graph. `labels` may hold fewer. */
  readonly vertexCount: number;
  /** The clique first, then the rest by how close they come to joining it. */
  readonly labels: readonly string[];
  /** Each drawn vertex's degree in the whole graph, not only in the part that is drawn. */
  readonly degrees: readonly number[];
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

export interface TableRow {
  readonly id: string;
  readonly file: string;
  readonly state: RunState;
  readonly outcome?: Outcome;
  readonly failure?: Failure;
}
