// The forms in which runs, answers and tables are held. All are plain JSON, because they are stored as they are: a change
// here needs a new version in storage.ts, and a step in migration.ts.
import type { ReadOptions } from '../../formats/names';
import type { ComparedRun, Failure, Picture, Recording, RunState, TableRow } from '../../protocol';
import type { AnyOptions, AnyResult, Kind } from '../../questions/index';
import type { StoredColouring } from '../worker/messages';

/** A question about some contents of the file, read in one way. */
export interface Subject {
  readonly kind: Kind;
  readonly options: AnyOptions;
  readonly reading: ReadOptions;
  /** The hash of the file's bytes, and then that of any table of weights. It is absent until they have been read. */
  readonly digest?: string;
}

/** One run, with what it has found by itself. */
export interface Run extends Subject {
  readonly id: string;
  readonly state: RunState;
  /** The share that is done: of the reading of a long file, and then of a count. */
  readonly done?: number;
  /** While the run goes on, the result so far. */
  readonly result?: AnyResult;
  readonly failure?: Failure;
  readonly recording?: Recording;
  /** The time of day at which its clock stood at 0, and the seconds on that clock at which its limit ends it. */
  readonly startedAt?: number;
  readonly stopsAt?: number;
}

/** Where a search stood. It stays encoded, since the host only stores it. */
export interface SavedSearch {
  readonly text: string;
  readonly work: number;
}

export interface Answer {
  /** The latest run, which also says what the answer is about. */
  readonly run: Run;
  /** The hash of the graph as read. Answers that have the same one learn from each other. Old releases stored none. */
  readonly graph?: string;
  /** The best members and the best bound of all runs. */
  readonly result: AnyResult;
  readonly picture?: Picture;
  /** The picture was drawn for other members or colours than those that are shown now. */
  readonly isPictureOld?: boolean;
  /** The colouring that is the reason for the result, if one is. */
  readonly colouring?: StoredColouring;
  readonly checkpoint?: SavedSearch;
  readonly comparison?: readonly ComparedRun[];
  /** Which of `result.cliques` is shown, counting on from `result.clique`, which is the one that the charts show. */
  readonly shown?: number;
}

/** What is stored of a file, so that it outlives the window. */
export interface FileRecord {
  readonly answers: readonly Answer[];
  /** What each inquiry has last asked, without its findings. The one that was last in front comes last. */
  readonly latest: readonly Run[];
  /** The doubts that the user has accepted, each after the digest for which that holds. */
  readonly accepted?: readonly string[];
  /** The optima that releases before 0.3.0 have proved without keeping their members. See migration.ts. */
  readonly proofs?: Readonly<Record<string, number>>;
}

/** A row keeps its own figures, because only a few of thousands of files stay in memory. Its id is its file's URI. */
export interface SavedRow extends TableRow {
  readonly subject?: Subject;
  readonly stamp?: string;
}

export interface SavedTable {
  readonly kind: Kind;
  /** What was asked of each file, and how to read it if that was said. Releases before 0.3.0 did not store this. */
  readonly options?: AnyOptions;
  readonly rows: readonly SavedRow[];
  /** The tables that the search of a folder has passed over. */
  readonly skipped?: readonly SavedRow[];
}
