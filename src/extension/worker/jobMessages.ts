// What the host gives to the job that answers a question, and what it hears back.
import type { ReadOptions } from '../../formats/names';
import type { Picture, Recording, Result } from '../../protocol';
import type { AnyOptions, AnyResult, Kind } from '../../questions/index';
import type { BoundsEvent } from '../../solve/events';
import type { Precision } from '../../solve/precision';
import type { SavedSearch } from '../runs/records';
import type { ReadGraph } from './content';
import type { GraphContent, StoredColouring } from './messages';

export interface JobInput {
  readonly content: GraphContent | ReadGraph;
  readonly reading: ReadOptions;
  readonly kind: Kind;
  readonly options: AnyOptions;
  /** If given, the job refuses a file whose hash differs, because it has changed since the earlier run. */
  readonly digest?: string;
  /** The run is one of a comparison. Its dynamics are not recorded, and it stops once it reaches any `optimum`. */
  readonly compared?: { readonly optimum?: number };
  /** The run that this one continues, with the best result and the furthest checkpoint of any run. */
  readonly earlier?: {
    readonly result?: AnyResult;
    readonly recording?: Recording;
    readonly best?: AnyResult;
    readonly checkpoint?: string;
  };
}

/** What is known once the file has been read. */
export interface Loaded {
  /** The hashes of the bytes, and of the graph that they were read as. */
  readonly digest: string;
  readonly identity: string;
  readonly graph: Result['graph'];
  readonly seconds: number;
  readonly warnings: Result['warnings'];
  readonly reading?: Result['reading'];
  /** The size or weight of all vertices together: the bound before there is any other. */
  readonly trivialBound: number;
  readonly precision: Precision;
}

export interface JobUpdate {
  /** The share that is done: of the reading of a long file, and then of a count. */
  readonly done?: number;
  readonly loaded?: Loaded;
  /** A solve reports only what has changed, and a partition the whole result that a stop would give. */
  readonly bounds?: BoundsEvent;
  readonly interim?: AnyResult;
  /** It lacks the attempts that an earlier update has brought. */
  readonly recording?: Recording;
  readonly picture?: Picture;
  readonly colouring?: StoredColouring;
  readonly checkpoint?: SavedSearch;
  /** A solve sends its result before its last picture, which can take a while to build. */
  readonly result?: AnyResult;
}
