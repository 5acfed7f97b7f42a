import type { ReadOptions } from '../formats/names';
import type { SolveOptions } from '../solve/options';
import type { CoverOptions } from '../solve/vertexCover';
import type { OutputFlags } from './outputFiles';

export interface SolveFlags extends SolveOptions, CoverOptions, ReadOptions, OutputFlags {
  readonly json?: boolean;
  readonly checkpoint?: string;
  readonly each?: boolean;
}
